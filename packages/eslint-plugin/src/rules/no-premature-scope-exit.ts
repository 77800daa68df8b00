import {
  earlyCleanupsIn,
  idleTransactionsIn,
  prematureExitsIn,
  type PrematureExit,
  type Source,
} from "@scopewise/analysis";
import { remediesForEarlyCleanup, remediesForPrematureExit } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { isWanted, optionsFor } from "../doubts.ts";
import { reportAt } from "../places.ts";
import { suggestionsOf } from "../suggestions.ts";
import { codeOf, placeOf } from "../wording.ts";

const CLEANUP_MESSAGES = {
  promise: "earlyCleanup",
  callback: "callbackInFlight",
  argument: "calledAtOnce",
  decorated: "hastyDecorator",
} as const;

const HARM = "the work after the first `await` runs outside it";

function wrapperOf({ node }: PrematureExit): string {
  const wrapper = node.type === "Decorator" ? node.expression : node.type === "Property" ? node.value : node;
  return (node.type === "Decorator" ? "@" : "") + codeOf("callee" in wrapper ? wrapper.callee : wrapper);
}

/** What follows from the exit of a promise, and what to do. A library's entry has words of its own for both. */
function adviceOn({ end, late }: PrematureExit, source: Source): { harm: string; remedy: string } {
  if (end.by !== "library")
    return { harm: HARM, remedy: "Make the wrapper wait for the promise, or give it a synchronous function" };
  const { harm = HARM, remedy = "Give it a synchronous function" } = end.entry;
  return { harm: late ? `${harm} (${placeOf(late, source)})` : harm, remedy };
}

export default createRule({
  name: "no-premature-scope-exit",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a scope that ends before the promise, the callback or the generator in it has run",
      preset: "recommended",
    },
    hasSuggestions: true,
    ...optionsFor("harmlessExits"),
    messages: {
      promise:
        "`{{wrapper}}` ends its scope{{where}} as soon as the function returns a promise, so {{harm}}. {{remedy}}.",
      generator:
        "`{{wrapper}}` ends its scope{{where}} as soon as the generator is created, before its body runs. Iterate inside the scope, or use a wrapper that holds the scope for each step.",
      blindCatch:
        "`{{wrapper}}` runs this function under a `catch`{{where}} that never sees it fail, because its {{result}} is returned unfinished. Make the wrapper {{wait}} inside the `try`.",
      earlyCleanup:
        "`{{cleanup}}` on {{place}} runs while this promise is still pending, so the rest of its work goes on after the cleanup. Await it first.",
      callbackInFlight:
        "`{{cleanup}}` on {{place}} runs as soon as this call has started, so the work goes on after the cleanup. Clean up when it calls back.",
      calledAtOnce:
        "`{{cleanup}}` runs at once, and `finally` is only given its result, so the work goes on after the cleanup. Pass a function.",
      hastyDecorator:
        "`{{cleanup}}` on {{place}} runs as soon as this call returns, so {{method}} does the work after its first `await` outside the scope. When the result is a promise, run it once that settles.",
      idleTransaction:
        "The IndexedDB transaction of {{place}} commits while this waits for other work, so what follows fails or is not rolled back with it. Wait before or after the transaction.",
      awaitWork: "Await it.",
      awaitInWrapper: "Await the function inside the wrapper.",
      makeWrapperAsync: "Make the wrapper `async`, and await the function inside it.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      const { source } = analysis;
      const exits = prematureExitsIn(analysis);
      for (const exit of exits.filter(({ doubts }) => isWanted(context, doubts))) {
        const { node, laziness, end, target } = exit;
        const isPromise = laziness === "promise";
        const isInLibrary = end.by === "library" && (end.node === node || end.node.parent === node);
        reportAt(context, {
          node: isInLibrary && end.entry.option ? target : node,
          places: [[isInLibrary ? undefined : end.node, "the scope ends here"]],
          messageId: end.by === "catch" ? "blindCatch" : isPromise ? "promise" : "generator",
          data: {
            wrapper: wrapperOf(exit),
            where: isInLibrary ? "" : ` on ${placeOf(end.node, source)}`,
            result: isPromise ? "promise" : "generator",
            wait: isPromise ? "await it" : "delegate to it with `yield*`",
            ...adviceOn(exit, source),
          },
          suggest: suggestionsOf(context, () => remediesForPrematureExit(analysis, exit, exits)),
        });
      }
      for (const early of earlyCleanupsIn(analysis).filter(({ doubts }) => isWanted(context, doubts))) {
        reportAt(context, {
          node: early.node,
          messageId: CLEANUP_MESSAGES[early.how],
          label: "still under way",
          places: [[early.cleanup, "when this runs"]],
          data: {
            cleanup: codeOf(early.cleanup),
            place: placeOf(early.cleanup, source),
            method: early.use ? `the async method on ${placeOf(early.use, source)}` : "an async method",
          },
          suggest: suggestionsOf(context, () => remediesForEarlyCleanup(analysis, early)),
        });
      }
      for (const { node, call } of idleTransactionsIn(analysis))
        context.report({ node, messageId: "idleTransaction", data: { place: placeOf(call, source) } });
    },
  }),
});
