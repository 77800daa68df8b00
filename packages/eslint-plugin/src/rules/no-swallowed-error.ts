import { swallowedErrorsIn } from "@scopewise/analysis";
import { remediesForSwallowedError } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { suggestionsOf } from "../suggestions.ts";
import { codeOf } from "../wording.ts";

export default createRule({
  name: "no-swallowed-error",
  meta: {
    type: "problem",
    docs: { description: "Disallow cleanup that drops every error of its block", preset: "strict" },
    hasSuggestions: true,
    schema: [],
    messages: {
      exit: "`{{code}}` always returns `true`, which suppresses every error of the body. Return `true` only for the errors you expect.",
      catch: "This `catch` drops every error of the manager's body. Throw again those that you do not expect.",
      finally:
        "`{{code}}` in a `finally` replaces the outcome of the `try`, an error included. Move it after the `try`.",
      returnFalse: "Return `false`, which lets errors through.",
      rethrow: "Throw the error again.",
      moveAfterTry: "Move it after the `try`.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      for (const fault of swallowedErrorsIn(analysis)) {
        const { kind, node } = fault;
        context.report({
          node,
          messageId: kind,
          data: { code: codeOf(node).replace(/;$/, "") },
          suggest: suggestionsOf(context, () => remediesForSwallowedError(fault)),
        });
      }
    },
  }),
});
