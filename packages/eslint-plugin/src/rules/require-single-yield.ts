import { yieldCountsIn } from "@scopewise/analysis";
import { remediesForYieldCount } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { suggestionsOf } from "../suggestions.ts";
import { placeOf } from "../wording.ts";

export default createRule({
  name: "require-single-yield",
  meta: {
    type: "problem",
    docs: { description: "Require a context manager's generator to yield exactly once", preset: "recommended" },
    hasSuggestions: true,
    schema: [],
    messages: {
      again:
        "This `yield` can run after the one on {{place}}, and a manager that yields twice throws. Yield once on each path.",
      loop: "This `yield` can run again in its loop, and a manager that yields twice throws. Yield once, outside the loop.",
      never:
        "This generator can finish without yielding, on {{place}}, and entering the manager then throws. Yield once on each path.",
      removeYield: "Remove this `yield`.",
      addYield: "Yield on that path too.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      const { source } = analysis;
      for (const count of yieldCountsIn(analysis)) {
        const suggest = suggestionsOf(context, () => remediesForYieldCount(analysis, count));
        if (count.kind === "again") {
          const messageId = count.first === count.node ? "loop" : "again";
          context.report({ node: count.node, messageId, data: { place: placeOf(count.first, source) }, suggest });
          continue;
        }
        const { node, exit } = count;
        const place = placeOf(exit, source, exit === node ? node.range[1] - 1 : exit.range[0]);
        context.report({
          node,
          loc: { start: node.loc.start, end: node.body.loc.start },
          messageId: "never",
          data: { place },
          suggest,
        });
      }
    },
  }),
});
