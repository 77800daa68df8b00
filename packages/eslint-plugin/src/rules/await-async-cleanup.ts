import { droppedCleanupsIn } from "@scopewise/analysis";
import { remediesForDroppedCleanup } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { isWanted, optionsFor } from "../doubts.ts";
import { suggestionsOf } from "../suggestions.ts";
import { codeOf } from "../wording.ts";

export default createRule({
  name: "await-async-cleanup",
  meta: {
    type: "problem",
    docs: { description: "Require asynchronous cleanup to be awaited", preset: "recommended" },
    hasSuggestions: true,
    ...optionsFor("harmlessLeaks"),
    messages: {
      call: "`{{code}}` returns a promise that is dropped, so the code goes on before the release is done and a failure is unhandled. Await it, or mark the drop with `void`.",
      callback: "`{{code}}` does not wait for this asynchronous cleanup. Use its async twin with `await using`.",
      using: "`{{code}}` only disposes asynchronously, so plain `using` throws. Write `await using`.",
      awaitCall: "Await the call.",
      markDropped: "Mark the drop as meant, with `void`.",
      awaitUsing: "Write `await using`.",
      useAsyncTwin: "Use `{{twin}}` with `await using`.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      for (const cleanup of droppedCleanupsIn(analysis)) {
        if (cleanup.kind === "call" && !isWanted(context, cleanup.doubts)) continue;
        const { kind, node } = cleanup;
        const named = kind === "using" ? node.id : kind === "callback" ? node.callee : node;
        context.report({
          node,
          messageId: kind,
          data: { code: codeOf(named) },
          suggest: suggestionsOf(context, () => remediesForDroppedCleanup(analysis, cleanup)),
        });
      }
    },
  }),
});
