import { stuckStateIn, unrestoredStateIn, type Source, type StuckState } from "@scopewise/analysis";
import { remediesForStuckState, remediesForUnrestoredState } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { isWanted, optionsFor, wantsSureOnly } from "../doubts.ts";
import { placesOfEscape, reportAt } from "../places.ts";
import { suggestionsOf } from "../suggestions.ts";
import { endingOf } from "../unmet-duties.ts";
import { codeOf, placeOf, wayOut } from "../wording.ts";

const HARMS: Record<StuckState["mark"]["kind"], string> = {
  flag: "it stays set after the work is over",
  counter: "the count is off for good",
  entry: "the entry stays",
  pair: "what it began never ends",
};

function harmOf({ mark, refusal, isRendered }: StuckState, source: Source): string {
  if (!refusal) return HARMS[mark.kind];
  if (isRendered) return `the test on ${placeOf(refusal, source)} goes on showing the work as under way`;
  const outcome = mark.kind === "entry" ? "finds the old entry on every later call" : "turns later calls away";
  return `the test on ${placeOf(refusal, source)} ${outcome}`;
}

function alsoOf(names: readonly string[]): string {
  return names.length === 0 ? "" : ` The same goes for ${names.map((name) => `\`${name}\``).join(", ")}.`;
}

const UNDONE = "`{{change}}` is taken back on {{place}}, but not when {{wayOut}}, so {{harm}}.{{also}}";

export default createRule({
  name: "require-state-restore",
  meta: {
    type: "problem",
    docs: { description: "Require changed state to be restored on every way out, and exactly", preset: "recommended" },
    hasSuggestions: true,
    ...optionsFor("failedTests", "unlikelyFailures", "harmlessLeaks"),
    messages: {
      skipped:
        "`{{state}}` is changed on {{place}}, and this restore is skipped when {{wayOut}}, so later code sees the changed value.{{also}} Restore it in a `finally`.",
      absent:
        'If `{{state}}` was not set, this stores the text "undefined". Delete it when the saved value is `undefined`.',
      flag: `${UNDONE} Reset it {{where}}.`,
      counter: `${UNDONE} Count it down {{where}}.`,
      entry: `${UNDONE} Remove it {{where}}.`,
      pair: `${UNDONE} Make the second call {{where}}.`,
      restoreInFinally: "Restore it in a `finally`.",
      deleteWhenAbsent: "Delete it when the saved value is `undefined`.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      const { source } = analysis;
      for (const fault of unrestoredStateIn(analysis)) {
        if (!isWanted(context, fault.doubts)) continue;
        const evidence = fault.kind === "skipped" && {
          place: placeOf(fault.change, source),
          wayOut: wayOut(fault.exit, source),
          also: alsoOf(fault.others.map(({ state }) => state)),
        };
        reportAt(context, {
          node: fault.node,
          places:
            fault.kind === "skipped"
              ? [[fault.change, "changed here"], ...placesOfEscape(fault.exit, [fault.node], "this restore is skipped")]
              : [],
          messageId: fault.kind,
          data: { state: fault.state, ...evidence },
          suggest: suggestionsOf(context, () => remediesForUnrestoredState(analysis, fault)),
        });
      }
      for (const fault of stuckStateIn(analysis, { sureOnly: wantsSureOnly(context) })) {
        if (!isWanted(context, fault.doubts)) continue;
        const { mark, others, payment, skip } = fault;
        reportAt(context, {
          node: mark.node,
          label: "set here",
          places: [...placesOfEscape(skip, [payment], "this is skipped"), [fault.refusal, "tested here"]],
          messageId: mark.kind,
          data: {
            change: codeOf(mark.node),
            place: placeOf(payment, source),
            wayOut: endingOf(skip, source),
            where: skip.kind === "settlement" ? "on that path too" : "in a `finally`",
            harm: harmOf(fault, source),
            also: alsoOf(others.map(({ node }) => codeOf(node))),
          },
          suggest: suggestionsOf(context, () => remediesForStuckState(analysis, fault)),
        });
      }
    },
  }),
});
