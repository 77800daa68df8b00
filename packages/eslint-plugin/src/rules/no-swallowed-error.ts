import { swallowedErrorsIn } from "@scopewise/analysis";
import { analysisOf, createRule } from "../create-rule.ts";
import { codeOf } from "../wording.ts";

export default createRule({
  name: "no-swallowed-error",
  meta: {
    type: "problem",
    docs: { description: "Disallow cleanup that drops every error of its block", preset: "strict" },
    schema: [],
    messages: {
      exit: "`{{code}}` always returns `true`, which suppresses every error of the body. Return `true` only for the errors you expect.",
      catch: "This `catch` drops every error of the manager's body. Throw again those that you do not expect.",
      finally:
        "`{{code}}` in a `finally` replaces the outcome of the `try`, an error included. Move it after the `try`.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      for (const { kind, node } of swallowedErrorsIn(analysis)) {
        context.report({ node, messageId: kind, data: { code: codeOf(node).replace(/;$/, "") } });
      }
    },
  }),
});
