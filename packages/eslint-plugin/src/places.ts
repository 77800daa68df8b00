import type { Escape } from "@scopewise/analysis";
import type { Node } from "@scopewise/analysis/syntax";
import type { TSESLint } from "@typescript-eslint/utils";
import type { PlaceListener } from "./public-types.ts";

type Labelled = readonly [node: Node | undefined, label: string];

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** Names the places behind the finding that is reported on a node. Those that are missing are left out. */
export function markPlaces(context: Context, reported: Node, places: () => readonly Labelled[]): void {
  const { scopewisePlaces } = (context.sourceCode.parserServices ?? {}) as { scopewisePlaces?: PlaceListener };
  scopewisePlaces?.(
    context.id,
    reported,
    places().flatMap(([node, label]) => (node ? [{ node, label }] : [])),
  );
}

const WAYS_OUT: Partial<Record<Escape["kind"], string>> = {
  return: "leaves here",
  throw: "throws here",
  await: "may reject here",
  yield: "may be abandoned here",
  call: "may throw here",
  overwritten: "overwritten here",
  rejection: "no handler for a rejection",
};

/** Where a path leaves, and the cleanup that it misses: the first that stands after that, or else the last. */
export function placesOfEscape(escape: Escape, cleanups: readonly Node[], label: string): Labelled[] {
  const wayOut = WAYS_OUT[escape.kind];
  const inOrder = cleanups.toSorted((first, second) => first.range[0] - second.range[0]);
  const skipped = inOrder.find(({ range }) => range[0] > escape.node.range[0]) ?? inOrder.at(-1);
  return [
    [wayOut ? escape.node : undefined, wayOut ?? ""],
    ["givesUpAt" in escape ? escape.givesUpAt : undefined, "then leaves here"],
    [skipped, label],
  ];
}
