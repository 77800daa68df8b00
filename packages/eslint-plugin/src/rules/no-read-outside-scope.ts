import { outsideReadsIn, type OutsideRead } from "@scopewise/analysis";
import { remediesForOutsideRead } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { isWanted, optionsFor } from "../doubts.ts";
import { reportAt } from "../places.ts";
import { suggestionsOf } from "../suggestions.ts";
import { codeOf, placeOf } from "../wording.ts";

type Kind = OutsideRead["absence"]["kind"];

/** The remedy for each kind, unless the catalogue has better for the library. */
const ADVICE: Record<Kind, string> = {
  load: "Move the read into the function that needs the value.",
  neverEntered: "Run the code inside one of its scopes.",
  ended: "Move the read inside that scope.",
  hidden: "Read it outside, and pass the value in.",
  awaited: "Read it before the first `await`.",
  deferred: "Read it before the callback is set up.",
  lazy: "Read it outside the getter.",
  hook: "Read it during set-up, and keep the value.",
  action: "Read it during set-up, and pass the value in.",
  handedOut: "Read it during set-up, and keep the value.",
  called: "Read it during set-up, and pass the value in.",
  foreign: "Read it beforehand, or wrap the function in `AsyncResource.bind`.",
  job: "Open a scope in that method.",
};

export default createRule({
  name: "no-read-outside-scope",
  meta: {
    type: "problem",
    docs: { description: "Disallow reading a context where none of its scopes can be active", preset: "recommended" },
    hasSuggestions: true,
    ...optionsFor("harmlessLeaks", "renderedGetters", "presumedCallers"),
    messages: {
      load: "{{subject}} while the module loads, when no scope is active{{harm}}. {{advice}}",
      neverEntered: "{{subject}}, but nothing ever enters that context{{harm}}. {{advice}}",
      ended: "{{subject}} after the scope on {{place}} has ended{{harm}}. {{advice}}",
      hidden: "{{subject}} inside the code on {{place}}, which runs without it{{harm}}. {{advice}}",
      awaited: "{{subject}} after the `await` on {{place}}, where it is lost{{harm}}. {{advice}}",
      deferred:
        "{{subject}} from a callback that the code on {{place}} runs later, when it is lost{{harm}}. {{advice}}",
      lazy: "{{subject}} from the getter on {{place}}, which can run after set-up, when it is lost{{harm}}. {{advice}}",
      hook: "{{subject}} from the hook, handler or method on {{place}}, which runs after set-up{{harm}}. {{advice}}",
      action:
        "{{subject}} from the function on {{place}}, which by its name a user starts after set-up{{harm}}. {{advice}}",
      handedOut:
        "{{subject}} from the function on {{place}}, which is handed out to be called after set-up{{harm}}. {{advice}}",
      called: "{{subject}}, but its function is called on {{place}}, where that is lost{{harm}}. {{advice}}",
      foreign:
        "{{subject}} from the callback on {{place}}, which runs in the context of whoever calls it{{harm}}. {{advice}}",
      job: "{{subject}} from the method on {{place}}, which runs outside any request{{harm}}. {{advice}}",
      readEarlier: "Read it earlier, while the context is still there.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      for (const fault of outsideReadsIn(analysis)) {
        const { call, read, absence, doubts } = fault;
        if (!isWanted(context, doubts)) continue;
        const { label = "a context", harm, advice = ADVICE[absence.kind] } = read.context.kind.entry;
        const through =
          call === read.call ? "" : `, through \`${codeOf(read.call)}\` on ${placeOf(read.call, analysis.source)},`;
        reportAt(context, {
          node: call,
          label: "read here",
          places: [["node" in absence ? absence.node : undefined, "the context is gone here"]],
          messageId: absence.kind,
          data: {
            subject: `\`${codeOf(call)}\` ${read.context.kind.entry.label ? "needs" : "reads"} ${label}${through}`,
            place: "node" in absence ? placeOf(absence.node, analysis.source) : "",
            harm: harm ? `, so ${harm}` : "",
            advice,
          },
          suggest: suggestionsOf(context, () => remediesForOutsideRead(analysis, fault)),
        });
      }
    },
  }),
});
