import {
  abandonedObjectsIn,
  forgottenMembersIn,
  lateStartsIn,
  partialRemovalsIn,
  skippedParentsIn,
  survivingDutiesIn,
  undisposedMembersIn,
  wrongRemovalsIn,
  type Doubt,
} from "@scopewise/analysis";
import type { Invocation, Node } from "@scopewise/analysis/syntax";
import { remediesForUndisposedMember } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { isWanted, optionsFor } from "../doubts.ts";
import { reportAt } from "../places.ts";
import { suggestionsOf } from "../suggestions.ts";
import { placeOf } from "../wording.ts";

const messages = {
  noDisposer:
    "The class keeps the {{label}} that it made in `{{field}}`, and has no disposer. Add one that releases it.",
  missed:
    "The class keeps the {{label}} that it made in `{{field}}`, but `{{disposer}}` does not release it. Release it there.",
  forgotten: "`{{name}}` is made here and not released by {{end}}, so {{held}} stays behind. Release it there.",
  repeating: "Nothing clears this {{label}} when the {{owner}} ends, so it goes on firing. {{clear}} in {{end}}.",
  pending: "Nothing clears this {{label}} when the {{owner}} ends, so it can fire afterwards. {{clear}} in {{end}}.",
  listening:
    "This {{label}}{{others}} is not removed when the {{owner}} ends, so it keeps running, and each new one adds another. Remove it in {{end}}.",
  everyRender:
    "Each render adds this {{label}}{{others}} again, and nothing ends it. Start it in an effect, and end it in the effect's cleanup.",
  wrongRemoval: "This removes nothing, so the {{label}} from {{place}} stays: {{reason}}.",
  partialRemoval:
    "The listeners that are added beside this one are removed on {{place}}, but it is not, so it keeps running and each new set adds another. Remove it there too.",
  lateStart:
    "The {{owner}} can end during the wait on {{place}}. This {{label}} then starts after {{end}} has run, and nothing ends it. Check for that after the wait.",
  abandoned:
    "`{{name}}` is never torn down, so each call leaves its {{label}} behind. Call `{{name}}.{{method}}()` in a `finally`.",
  skippedParent:
    "This `{{name}}` replaces the parent's and does not call it, so what that one releases stays behind. Call the parent's through `super`.",
  addDisposer: "Add a disposer that releases what the class made.",
  releaseInDisposer: "Release `{{field}}` in `{{disposer}}`.",
};

const REASONS = {
  handler: "it names another function than was added. Keep the one that is added, and pass it here",
  event: "it does not name the event that was listened to. Pass the same one",
  target: "the listener was added to another target. Remove it from that one",
  addition: "it adds the same listener again. Call the method that removes it",
  capture: "the two calls differ in `capture`. Pass the same flag to both",
};

export default createRule({
  name: "require-member-disposal",
  meta: {
    type: "problem",
    docs: {
      description: "Require an object, a component or an effect to end what it starts",
      preset: "recommended",
    },
    hasSuggestions: true,
    ...optionsFor("unreleasedMembers", "longLivedOwners", "pendingTimers", "harmlessLeaks"),
    messages,
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      const wanted = <Finding extends { doubts: readonly Doubt[] }>(findings: readonly Finding[]): Finding[] =>
        findings.filter(({ doubts }) => isWanted(context, doubts));

      const members = undisposedMembersIn(analysis);
      for (const member of wanted(members)) {
        const { node, field, resource, disposer } = member;
        context.report({
          node,
          messageId: disposer ? "missed" : "noDisposer",
          data: { field, label: resource.label, disposer: disposer?.name },
          suggest: suggestionsOf(context, () => remediesForUndisposedMember(analysis, member, members)),
        });
      }
      for (const { call, name, holds, deadline } of wanted(forgottenMembersIn(analysis))) {
        const held = holds === undefined ? "what it holds" : `its ${holds}`;
        context.report({ node: call, messageId: "forgotten", data: { name, held, end: deadline.endName } });
      }
      for (const { kind, duty, deadline, others } of wanted(survivingDutiesIn(analysis))) {
        const data = {
          label: duty.spelling.label,
          end: deadline.endName,
          clear: duty.keepers.length > 0 ? "Clear it" : "Keep its handle, and clear it",
          owner: deadline.owner.kind === "connection" ? `life of \`${deadline.owner.name}\`` : deadline.owner.kind,
          others: others > 0 ? `, like ${others} more on the same target below,` : "",
        };
        context.report({ node: headOf(duty.call), messageId: kind, data });
      }
      for (const { call, duty, mismatch } of wanted(wrongRemovalsIn(analysis))) {
        const data = {
          label: duty.spelling.label,
          place: placeOf(duty.call, analysis.source),
          reason: REASONS[mismatch],
        };
        reportAt(context, {
          node: headOf(call),
          label: "removes nothing",
          places: [[headOf(duty.call), "added here"]],
          messageId: "wrongRemoval",
          data,
        });
      }
      for (const { duty, removal } of wanted(partialRemovalsIn(analysis))) {
        const data = { place: placeOf(removal, analysis.source) };
        context.report({ node: headOf(duty.call), messageId: "partialRemoval", data });
      }
      for (const { call, label, deadline, wait } of wanted(lateStartsIn(analysis))) {
        const { endName: end, owner } = deadline;
        const data = { label, end, owner: owner.kind, place: placeOf(wait, analysis.source) };
        reportAt(context, {
          node: headOf(call),
          label: "starts too late",
          places: [[wait, "the teardown can run during this wait"]],
          messageId: "lateStart",
          data,
        });
      }
      for (const { method, name } of wanted(skippedParentsIn(analysis))) {
        context.report({ node: method, messageId: "skippedParent", data: { name } });
      }
      for (const { call, name, holder } of wanted(abandonedObjectsIn(analysis))) {
        const data = { name, label: holder.held?.label, method: holder.ends[0] };
        context.report({ node: call, messageId: "abandoned", data });
      }
    },
  }),
});

/** A call with a long callback is marked by its callee alone. */
function headOf(call: Invocation): Node {
  return call.loc.start.line === call.loc.end.line ? call : call.callee;
}
