import { skippedCleanupsIn } from "@scopewise/analysis";
import { analysisOf, createRule } from "../create-rule.ts";
import { codeOf, placeOf } from "../wording.ts";

export default createRule({
  name: "require-cleanup-on-throw",
  meta: {
    type: "problem",
    docs: {
      description: "Require a context manager's cleanup to run when its body or its set-up fails",
      preset: "recommended",
    },
    schema: [],
    messages: {
      body: "A body that fails is thrown at this `yield`, which skips `{{cleanup}}` on {{place}}. Put the `yield` in a `try` and the cleanup in its `finally`.",
      setup:
        "The set-up on {{setup}} can fail before this `yield` is protected, which skips `{{cleanup}}` on {{place}}. Move that set-up inside the `try`.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      for (const { node, cleanup, setup } of skippedCleanupsIn(analysis)) {
        context.report({
          node,
          messageId: setup ? "setup" : "body",
          data: {
            cleanup: codeOf(cleanup),
            place: placeOf(cleanup, analysis.source),
            setup: setup && placeOf(setup, analysis.source),
          },
        });
      }
    },
  }),
});
