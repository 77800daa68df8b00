import type { Doubt } from "@scopewise/analysis";
import type { JSONSchema } from "@typescript-eslint/utils";
import type { Rule } from "./create-rule.ts";

/*
 * Kinds of finding that only `strict` reports, within a rule that `recommended` has too. Each is an option of the rule.
 * To add one, name it in the analysis's `Doubt` and describe it here. The rule then spreads `optionsFor(…)` into its
 * `meta`, and asks `isWanted` before it reports.
 */

const DESCRIPTIONS: Record<Doubt, string> = {
  failedTests: "Also report cleanup that is skipped only when a test has already failed.",
  unlikelyFailures: "Also report cleanup that is skipped only by a failure that there is little reason to expect.",
  longLivedOwners: "Also report an object or a component that may last as long as the program does.",
  pendingTimers: "Also report a timer that fires once, and may do so after its owner has ended.",
  unreleasedMembers: "Report a resource that an object or a component keeps and does not release.",
  renderedGetters: "Also report a read in a getter that may only ever run while its component renders.",
  presumedCallers: "Also report a read in a function that is presumed, and not seen, to be called without its context.",
  harmlessExits: "Also report a scope that ends early where the rest of the work is not seen to need it.",
  harmlessLeaks: "Also report what is left behind where nothing is seen to come of it.",
};

/** These are on for whoever names the rule, and `recommended` turns them off. */
const ON_BY_DEFAULT: readonly string[] = ["unreleasedMembers"] satisfies Doubt[];

export type DoubtOptions = [Partial<Record<Doubt, boolean>>?];

/** The part of a rule's `meta` that gives it an option for each doubt. */
export function optionsFor(...doubts: Doubt[]): { schema: JSONSchema.JSONSchema4[]; defaultOptions: DoubtOptions } {
  const properties = doubts.map((doubt) => [doubt, { type: "boolean", description: DESCRIPTIONS[doubt] }] as const);
  return {
    schema: [{ type: "object", additionalProperties: false, properties: Object.fromEntries(properties) }],
    defaultOptions: [Object.fromEntries(doubts.map((doubt) => [doubt, ON_BY_DEFAULT.includes(doubt)]))],
  };
}

/** Whether the options ask for a finding that has these doubts. */
export function isWanted({ options }: { readonly options: Readonly<DoubtOptions> }, doubts: readonly Doubt[]): boolean {
  return doubts.every((doubt) => options[0]?.[doubt] ?? ON_BY_DEFAULT.includes(doubt));
}

/** Whether the options turn every doubt of the rule off, so that its search may leave out what has one. */
export function wantsSureOnly({ options }: { readonly options: Readonly<DoubtOptions> }): boolean {
  return !Object.values(options[0] ?? {}).includes(true);
}

/** How `recommended` sets the rule: with every doubt turned off. */
export function recommendedSettingOf({ meta }: Rule): "error" | ["error", Record<string, false>] {
  const doubts = Object.keys(meta.defaultOptions?.[0] ?? {}).filter((option) => ON_BY_DEFAULT.includes(option));
  return doubts.length === 0 ? "error" : ["error", Object.fromEntries(doubts.map((doubt) => [doubt, false] as const))];
}

/** How `strict` sets the rule: with every doubt that it knows turned on. */
export function strictSettingOf({ meta }: Rule): "error" | ["error", Record<string, true>] {
  const doubts = Object.keys(meta.defaultOptions?.[0] ?? {}).filter((option) => option in DESCRIPTIONS);
  return doubts.length === 0 ? "error" : ["error", Object.fromEntries(doubts.map((doubt) => [doubt, true] as const))];
}
