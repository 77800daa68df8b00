import { unrestoredStateIn } from "@scopewise/analysis";
import { remediesForUnrestoredState } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { isWanted, optionsFor } from "../doubts.ts";
import { suggestionsOf } from "../suggestions.ts";
import { placeOf, wayOut } from "../wording.ts";

export default createRule({
  name: "require-state-restore",
  meta: {
    type: "problem",
    docs: { description: "Require saved state to be restored on every way out, and exactly", preset: "recommended" },
    hasSuggestions: true,
    ...optionsFor("failedTests", "harmlessLeaks"),
    messages: {
      skipped:
        "`{{state}}` is changed on {{place}}, and this restore is skipped when {{wayOut}}, so later code sees the changed value. Restore it in a `finally`.",
      absent:
        'If `{{state}}` was not set, this stores the text "undefined". Delete it when the saved value is `undefined`.',
      restoreInFinally: "Restore it in a `finally`.",
      deleteWhenAbsent: "Delete it when the saved value is `undefined`.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      const { source } = analysis;
      for (const fault of unrestoredStateIn(analysis)) {
        if (!isWanted(context, fault.doubts)) continue;
        const evidence =
          fault.kind === "skipped" ? { place: placeOf(fault.change, source), wayOut: wayOut(fault.exit, source) } : {};
        context.report({
          node: fault.node,
          messageId: fault.kind,
          data: { state: fault.state, ...evidence },
          suggest: suggestionsOf(context, () => remediesForUnrestoredState(analysis, fault)),
        });
      }
    },
  }),
});
