import { contextLeaksIn } from "@scopewise/analysis";
import { remediesForContextLeak } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { reportAt } from "../places.ts";
import { suggestionsOf } from "../suggestions.ts";
import { codeOf, placeOf } from "../wording.ts";

export default createRule({
  name: "no-context-leak",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow entering a context where the caller or the consumer comes to see it",
      preset: "recommended",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      caller:
        "`{{enter}}` runs before the first `await`, so the caller is inside this context from the `await` on {{place}}. Use `run` instead.",
      consumer:
        "`{{enter}}` is still in force at the `yield` on {{place}}, so the consumer is inside this context. Use `run` for the work between the yields.",
      useRun: "Run the rest of the scope inside `{{owner}}.run`.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      for (const leak of contextLeaksIn(analysis)) {
        const { enter, pause } = leak;
        reportAt(context, {
          node: enter.call,
          label: "entered here",
          places: [[pause, "still in force here"]],
          messageId: pause.type === "YieldExpression" ? "consumer" : "caller",
          data: { enter: codeOf(enter.call.callee), place: placeOf(pause, analysis.source) },
          suggest: suggestionsOf(context, () => remediesForContextLeak(analysis, leak)),
        });
      }
    },
  }),
});
