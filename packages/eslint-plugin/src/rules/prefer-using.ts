import { allIn } from "@scopewise/analysis/syntax";
import { rewriteTryFinally } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { takesUsing } from "../suggestions.ts";

type Message = "disposable" | "deferred" | "inline";
type Options = [{ readonly all?: boolean; readonly runtime?: string; readonly force?: boolean }?];

export default createRule<Message, Options>({
  name: "prefer-using",
  meta: {
    type: "suggestion",
    docs: { description: "Prefer a `using` declaration to cleanup in a `finally`", preset: "strict" },
    fixable: "code",
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          all: {
            type: "boolean",
            description: "Also report cleanups that release nothing, and rewrites that would read worse.",
          },
          runtime: {
            type: "string",
            minLength: 1,
            description: "The module that the fix imports `defer` from, or `inline` for no import.",
          },
          force: { type: "boolean", description: "Also report where the package states a Node that has no `using`." },
        },
      },
    ],
    defaultOptions: [{ all: false }],
    messages: {
      disposable: "This `finally` only does what the resource's own disposer does. Bind the resource with `using`.",
      inline: "This cleanup stands apart from the set-up that it undoes. Declare it up front with `using`.",
      deferred:
        "This cleanup stands apart from the set-up that it undoes. Declare it up front with `using` and `defer` or `deferAsync` from {{runtime}}.",
    },
  },
  create: (context) => ({
    Program(): void {
      if (!context.sourceCode.text.includes("finally") || !takesUsing(context)) return;
      const analysis = analysisOf(context);
      for (const node of allIn(analysis.source.program, "tries")) {
        if (!node.finalizer) continue;
        const { rewritten, edits, runtime } = rewriteTryFinally(analysis, [node], context.options[0]);
        if (rewritten.length === 0) continue;
        const isInline = context.options[0]?.runtime === "inline";
        context.report({
          loc: { start: node.loc.start, end: { ...node.loc.start, column: node.loc.start.column + "try".length } },
          messageId: isInline ? "inline" : runtime === undefined ? "disposable" : "deferred",
          data: { runtime },
          fix: (fixer) => edits.map(({ range, text }) => fixer.replaceTextRange(range, text)),
        });
      }
    },
  }),
});
