import { prematureExitsIn } from "@scopewise/analysis";
import { remediesForPrematureExit } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { suggestionsOf } from "../suggestions.ts";
import { codeOf, placeOf } from "../wording.ts";

export default createRule({
  name: "no-premature-scope-exit",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a wrapper whose scope ends before an async function or a generator has run",
      preset: "recommended",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      promise:
        "`{{wrapper}}` ends its scope{{where}} as soon as the function returns a promise, so the work after the first `await` runs outside it. Make the wrapper wait for the promise, or give it a synchronous function.",
      generator:
        "`{{wrapper}}` ends its scope{{where}} as soon as the generator is created, before its body runs. Iterate inside the scope, or use a wrapper that holds the scope for each step.",
      blindCatch:
        "The `catch` of `{{wrapper}}`{{where}} never sees this function fail, because its {{result}} is returned unfinished. Make the wrapper {{remedy}} inside the `try`.",
      awaitInWrapper: "Await the function inside the wrapper.",
      makeWrapperAsync: "Make the wrapper `async`, and await the function inside it.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      const exits = prematureExitsIn(analysis);
      for (const exit of exits) {
        const { node, laziness, end } = exit;
        const isPromise = laziness === "promise";
        const wrapper = node.type === "Decorator" ? node.expression : node;
        const isInLibrary = end.by === "library" && end.node === wrapper;
        context.report({
          node,
          messageId: end.by === "catch" ? "blindCatch" : isPromise ? "promise" : "generator",
          data: {
            wrapper: (node.type === "Decorator" ? "@" : "") + codeOf("callee" in wrapper ? wrapper.callee : wrapper),
            where: isInLibrary ? "" : ` on ${placeOf(end.node, analysis.source)}`,
            result: isPromise ? "promise" : "generator",
            remedy: isPromise ? "await it" : "delegate to it with `yield*`",
          },
          suggest: suggestionsOf(context, () => remediesForPrematureExit(analysis, exit, exits)),
        });
      }
    },
  }),
});
