import { leaksIn, pipedSourcesIn, replacedHandlesIn, unmetDutiesIn, type Leak } from "@scopewise/analysis";
import { fileOf, frameworkOf, runsAtSetUp } from "@scopewise/analysis/syntax";
import { remediesForLeak } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { isWanted, optionsFor } from "../doubts.ts";
import { placesOfEscape, reportAt } from "../places.ts";
import { suggestionsOf, takesUsing } from "../suggestions.ts";
import { UNMET_DUTY_MESSAGES, unmetDutyData } from "../unmet-duties.ts";
import { codeOf, harmOfLosing, wayOut } from "../wording.ts";

/** A `finally` would come too early for a resource that goes on living along some path. */
function remedyFor({ holding: { resource, call }, ownership, escape }: Leak): string {
  const { filename } = fileOf(call);
  if (escape.kind === "never" && runsAtSetUp(call) && frameworkOf(filename) !== "astro")
    return "This code runs for each instance: release it when the component is destroyed.";
  if (resource.kind === "transaction") return "Commit it or roll it back on every path.";
  if (resource.takenOverBy.has("getTracks")) return "Call `stop()` on each of its tracks, on every path.";
  if (escape.kind === "rejection") return "Release it in a rejection handler too.";
  if (ownership.moves.length > 0) return "Release it on that path too.";
  if (frameworkOf(filename)) return "Release it in a `finally`.";
  if (!resource.disposer) return "Release it in a `finally`, or with `using` and `defer`.";
  return `Release it in a \`finally\`, or bind it with \`${resource.disposer === "async" ? "await " : ""}using\`.`;
}

/** `client = secure ? connectTls() : connect()` has two acquisitions, and one fault. */
function isFirstOfItsFault({ holding: { variable }, escape }: Leak, index: number, leaks: readonly Leak[]): boolean {
  const isSame = (other: Leak): boolean => other.holding.variable === variable && other.escape.node === escape.node;
  return !variable || leaks.findIndex(isSame) === index;
}

export default createRule({
  name: "no-undisposed-resource",
  meta: {
    type: "problem",
    docs: {
      description: "Require a resource to be released on every way out of the function that owns it",
      preset: "recommended",
    },
    hasSuggestions: true,
    ...optionsFor("failedTests", "unlikelyFailures", "harmlessLeaks"),
    messages: {
      never: "{{subject}} is never released, so {{harm}}. {{remedy}}",
      skipped: "{{subject}} is not released when {{wayOut}}, so {{harm}}. {{remedy}}",
      dropped:
        "The {{cleanup}} that `{{callee}}` returns is dropped, so what that call sets up is never undone. Keep it, and call it when the work ends.",
      pipeSource:
        "`{{open}}` stays open when `{{failing}}` fails or is cut off, because `pipe` does not destroy its source. Use `pipeline` from `node:stream`.",
      replaced:
        "Each call puts a new {{label}} in `{{name}}`, and the one from the call before can then never be released. Release that one first, or use it again.",
      ...UNMET_DUTY_MESSAGES,
      bindWithUsing: "Bind it with `{{keyword}}`.",
      deferRelease: "Release it with `{{keyword}}` and `{{deferrer}}` from {{runtime}}.",
      releaseInFinally: "Release it in a `finally`.",
      abortOnFailure: "Run `{{abort}}` when the work fails.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      for (const duty of unmetDutiesIn(analysis)) {
        if (!isWanted(context, duty.doubts)) continue;
        reportAt(context, {
          node: duty.node.callee,
          label: "begun here",
          places: placesOfEscape(duty.skip, [duty.payment], "this cleanup is skipped"),
          messageId: duty.kind,
          data: unmetDutyData(duty, analysis.source),
        });
      }
      for (const { pipe, open, failing, doubts } of pipedSourcesIn(analysis)) {
        if (!isWanted(context, doubts)) continue;
        context.report({ node: pipe, messageId: "pipeSource", data: { open: codeOf(open), failing: codeOf(failing) } });
      }
      for (const { call, variable, resource, release, doubts } of replacedHandlesIn(analysis)) {
        if (!isWanted(context, doubts)) continue;
        reportAt(context, {
          node: call,
          label: "acquired here",
          places: [[release, "this releases only the latest"]],
          messageId: "replaced",
          data: { label: resource.label, name: variable.name },
        });
      }
      const leaks = leaksIn(analysis).filter(({ doubts }) => isWanted(context, doubts));
      for (const leak of leaks.filter(isFirstOfItsFault)) {
        const { holding, escape } = leak;
        const { call, variable, resource } = holding;
        if (resource.evidence === "cleanup") {
          const data = { cleanup: resource.label, callee: codeOf(call.callee) };
          context.report({ node: call, messageId: "dropped", data });
          continue;
        }
        const isOwnName = variable && !resource.release.has("()");
        reportAt(context, {
          node: holding.start ? call : call.callee,
          label: "acquired here",
          places: placesOfEscape(escape, leak.ownership.releases, "this release is skipped"),
          messageId: escape.kind === "never" ? "never" : "skipped",
          data: {
            subject: isOwnName ? `\`${variable.name}\`` : `The ${resource.label} from \`${codeOf(call.callee)}\``,
            wayOut: wayOut(escape, analysis.source),
            harm: harmOfLosing(holding),
            remedy: remedyFor(leak),
          },
          suggest: suggestionsOf(context, () =>
            remediesForLeak(analysis, leak).filter(
              ({ kind }) => (kind !== "bindWithUsing" && kind !== "deferRelease") || takesUsing(context),
            ),
          ),
        });
      }
    },
  }),
});
