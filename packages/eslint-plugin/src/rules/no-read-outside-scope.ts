import { outsideReadsIn } from "@scopewise/analysis";
import { remediesForOutsideRead } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { suggestionsOf } from "../suggestions.ts";
import { codeOf, placeOf } from "../wording.ts";

export default createRule({
  name: "no-read-outside-scope",
  meta: {
    type: "problem",
    docs: { description: "Disallow reading a context where none of its scopes can be active", preset: "recommended" },
    hasSuggestions: true,
    schema: [],
    messages: {
      load: "{{subject}} while the module loads, when no scope is active. Move the read into the function that needs the value.",
      neverEntered: "{{subject}}, but nothing ever enters that context. Run the code inside one of its scopes.",
      ended: "{{subject}} after the scope on {{place}} has ended. Move the read inside that scope.",
      hidden: "{{subject}} where the code on {{place}} hides it. Read it outside, and pass the value in.",
      awaited: "{{subject}} after the `await` on {{place}}, where it is lost. Read it before the first `await`.",
      deferred: "{{subject}} in a callback that runs later, when it is lost. Read it before the call on {{place}}.",
      readEarlier: "Read it earlier, while the context is still there.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      for (const fault of outsideReadsIn(analysis)) {
        const { call, read, absence } = fault;
        const through =
          call === read.call ? "" : `, through \`${codeOf(read.call)}\` on ${placeOf(read.call, analysis.source)},`;
        context.report({
          node: call,
          messageId: absence.kind,
          data: {
            subject: `\`${codeOf(call)}\` reads a context${through}`,
            place: "node" in absence ? placeOf(absence.node, analysis.source) : "",
          },
          suggest: suggestionsOf(context, () => remediesForOutsideRead(analysis, fault)),
        });
      }
    },
  }),
});
