import { expiredLoansIn, lateUsesIn, outlivingsIn, retriedReleasesIn, type Outliving } from "@scopewise/analysis";
import { remediesForLateUse, remediesForOutliving } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { reportAt } from "../places.ts";
import { suggestionsOf } from "../suggestions.ts";
import { codeOf, placeOf } from "../wording.ts";

const ENDS: Record<Outliving["lifetime"]["by"], string> = {
  using: "the `using`",
  finally: "the `finally`",
  callback: "the call",
};

export default createRule({
  name: "no-use-after-dispose",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow using a resource after its release, or letting it outlive its scope",
      preset: "recommended",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      released: "`{{name}}` is used after its release on {{place}}. Release it after its last use.",
      returned:
        "`{{name}}` is returned, but {{end}} releases it first. Return the result of the work, or let the caller release it.",
      kept: "The returned value keeps `{{name}}`, but {{end}} releases it first. Let that value own it.",
      assigned:
        "`{{name}}` is stored where it outlives {{end}}, which releases it. Store the result of the work, or move the release.",
      usedLater: "This uses `{{name}}` after {{end}} has released it. Move the use inside.",
      captured:
        "This callback uses `{{name}}` later, after {{end}} has released it. Wait for the callback, or cancel it first.",
      promise: "This promise still needs `{{name}}` when {{end}} releases it. Await it first.",
      iterator:
        "This reads from `{{name}}` later, after {{end}} has released it. Read it to the end first, or let the reader own it.",
      unguarded: "This work is unfinished when {{end}} releases the lock. Wait for it first.",
      retried:
        "A failed attempt releases `{{name}}`, and `{{retry}}` on {{place}} runs the next one with it released. Release it after the last attempt, or acquire it in each.",
      expired:
        "`{{name}}` only works until the function that {{lender}} returns, and this uses it later. Take what is needed from it before any `await` or callback.",
      awaitWork: "Await it.",
      handOver: "Declare `{{name}}` with `const`, and leave its release to the caller.",
      releaseLater: "Release it in a `finally`, after its last use.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      const outlivings = outlivingsIn(analysis);
      for (const outliving of outlivings) {
        const { node, how, lifetime } = outliving;
        const end = `${ENDS[lifetime.by]} on ${placeOf(lifetime.end, analysis.source)}`;
        reportAt(context, {
          node,
          places: [[lifetime.end, "released here"]],
          messageId: how,
          data: { name: lifetime.variable.name, end },
          suggest: suggestionsOf(context, () => remediesForOutliving(analysis, outliving)),
        });
      }
      for (const { node, subject, retry } of retriedReleasesIn(analysis)) {
        const data = { name: codeOf(subject), retry: codeOf(retry.callee), place: placeOf(retry, analysis.source) };
        context.report({ node, messageId: "retried", data });
      }
      for (const { node, variable, lender } of expiredLoansIn(analysis)) {
        const data = { name: variable.name, lender: lender ? `\`${codeOf(lender.callee)}\` runs` : "is given it" };
        context.report({ node, messageId: "expired", data });
      }
      for (const use of lateUsesIn(analysis)) {
        const { node, reference, release } = use;
        if (outlivings.some((outliving) => outliving.node === node)) continue;
        reportAt(context, {
          node,
          label: "used here",
          places: [[release.call, "released here"]],
          messageId: "released",
          data: { name: codeOf(reference), place: placeOf(release.call, analysis.source) },
          suggest: suggestionsOf(context, () => remediesForLateUse(analysis, use)),
        });
      }
    },
  }),
});
