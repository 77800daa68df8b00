import { outsideReadsIn } from "@scopewise/analysis";
import { analysisOf, createRule } from "../create-rule.ts";
import { codeOf, placeOf } from "../wording.ts";

export default createRule({
  name: "no-read-outside-scope",
  meta: {
    type: "problem",
    docs: { description: "Disallow reading a context where none of its scopes can be active", preset: "recommended" },
    schema: [],
    messages: {
      load: "{{subject}} while the module loads, when no scope is active. Move the read into the function that needs the value.",
      neverEntered: "{{subject}}, but nothing ever enters that context. Run the code inside one of its scopes.",
      ended: "{{subject}} after the scope on {{place}} has ended. Move the read inside that scope.",
      hidden: "{{subject}} where the code on {{place}} hides it. Read it outside, and pass the value in.",
      awaited: "{{subject}} after the `await` on {{place}}, where it is lost. Read it before the first `await`.",
      deferred: "{{subject}} in a callback that runs later, when it is lost. Read it before the call on {{place}}.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      for (const { call, read, absence } of outsideReadsIn(analysis)) {
        const through =
          call === read.call ? "" : `, through \`${codeOf(read.call)}\` on ${placeOf(read.call, analysis.source)},`;
        context.report({
          node: call,
          messageId: absence.kind,
          data: {
            subject: `\`${codeOf(call)}\` reads a context${through}`,
            place: "node" in absence ? placeOf(absence.node, analysis.source) : "",
          },
        });
      }
    },
  }),
});
