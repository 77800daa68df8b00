import { leaksIn } from "@scopewise/analysis";
import { remediesForLeak } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { suggestionsOf, takesUsing } from "../suggestions.ts";
import { codeOf, wayOut } from "../wording.ts";

export default createRule({
  name: "no-undisposed-resource",
  meta: {
    type: "problem",
    docs: {
      description: "Require a resource to be released on every way out of the function that owns it",
      preset: "recommended",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      never: "{{subject}} is never released. {{remedy}}",
      skipped: "{{subject}} is not released when {{wayOut}}. {{remedy}}",
      bindWithUsing: "Bind it with `{{keyword}}`.",
      deferRelease: "Release it with `{{keyword}}` and `{{deferrer}}` from {{runtime}}.",
      releaseInFinally: "Release it in a `finally`.",
      abortOnFailure: "Run `{{abort}}` when the work fails.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      for (const leak of leaksIn(analysis)) {
        const { holding, escape } = leak;
        const { call, variable, resource } = holding;
        const isOwnName = variable && !resource.release.has("()");
        context.report({
          node: holding.start ? call : call.callee,
          messageId: escape.kind === "never" ? "never" : "skipped",
          data: {
            subject: isOwnName ? `\`${variable.name}\`` : `The ${resource.label} from \`${codeOf(call.callee)}\``,
            wayOut: wayOut(escape, analysis.source),
            remedy: resource.disposer
              ? `Release it in a \`finally\`, or bind it with \`${resource.disposer === "async" ? "await " : ""}using\`.`
              : resource.kind === "transaction"
                ? "Commit it or roll it back on every path."
                : "Release it in a `finally`, or with `using` and `defer`.",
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
