import { skippedCleanupsIn } from "@scopewise/analysis";
import { remediesForSkippedCleanup } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { reportAt } from "../places.ts";
import { suggestionsOf } from "../suggestions.ts";
import { codeOf, placeOf } from "../wording.ts";

export default createRule({
  name: "require-cleanup-on-throw",
  meta: {
    type: "problem",
    docs: {
      description: "Require a context manager's cleanup to run when its body or its set-up fails",
      preset: "recommended",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      body: "A body that fails is thrown at this `yield`, which skips `{{cleanup}}` on {{place}}. Put the `yield` in a `try` and the cleanup in its `finally`.",
      setup:
        "The set-up on {{setup}} can fail before this `yield` is protected, which skips `{{cleanup}}` on {{place}}. Move that set-up inside the `try`.",
      protectYield: "Put the `yield` in a `try` and the cleanup in its `finally`.",
      protectSetup: "Begin the `try` before that set-up.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      for (const fault of skippedCleanupsIn(analysis)) {
        const { node, cleanup, setup } = fault;
        reportAt(context, {
          node,
          places: [
            [setup, "may fail here"],
            [cleanup, "this cleanup is skipped"],
          ],
          messageId: setup ? "setup" : "body",
          data: {
            cleanup: codeOf(cleanup),
            place: placeOf(cleanup, analysis.source),
            setup: setup && placeOf(setup, analysis.source),
          },
          suggest: suggestionsOf(context, () => remediesForSkippedCleanup(analysis, fault)),
        });
      }
    },
  }),
});
