import type { Escape, UnmetDuty } from "@scopewise/analysis";
import { fileOf, type Node } from "@scopewise/analysis/syntax";
import type { TSESLint } from "@typescript-eslint/utils";
import type { PlaceListener } from "./public-types.ts";

type Labelled = readonly [node: Node | undefined, label: string | undefined];

type Finding<Message extends string> = TSESLint.ReportDescriptor<Message> & {
  readonly node: Node;
  /** The part that the reported node plays. */
  readonly label?: string;
  /** The other places behind the finding. Those that are missing, or in another file, are left out. */
  readonly places: readonly Labelled[];
};

/** Reports a finding that is about several places. */
export function reportAt<Message extends string>(
  context: Readonly<TSESLint.RuleContext<Message, readonly unknown[]>>,
  { label, places, ...descriptor }: Finding<Message>,
): void {
  const { scopewisePlaces } = (context.sourceCode.parserServices ?? {}) as { scopewisePlaces?: PlaceListener };
  const reported = descriptor.node;
  scopewisePlaces?.(
    context.id,
    reported,
    [[reported, label] as const, ...places].flatMap(([node, label]) =>
      node && label && fileOf(node) === fileOf(reported) ? [{ node, label }] : [],
    ),
  );
  context.report(descriptor);
}

type WayOut = Escape | UnmetDuty["skip"];

const WAYS_OUT: Partial<Record<WayOut["kind"], string>> = {
  return: "leaves here",
  throw: "throws here",
  await: "may reject here",
  yield: "may be abandoned here",
  call: "may throw here",
  overwritten: "overwritten here",
  rejection: "may reject",
  settlement: "the work ends here",
  race: "other work wins this race",
};

/** Where a path leaves, and the cleanup that it misses: the first that stands after that, or else the last. */
export function placesOfEscape(escape: WayOut, cleanups: readonly (Node | undefined)[], label: string): Labelled[] {
  const inOrder = cleanups
    .filter((node) => node !== undefined)
    .sort((first, second) => first.range[0] - second.range[0]);
  return [
    [escape.node, WAYS_OUT[escape.kind]],
    ["givesUpAt" in escape ? escape.givesUpAt : undefined, "then leaves here"],
    [inOrder.find(({ range }) => range[0] > escape.node.range[0]) ?? inOrder.at(-1), label],
  ];
}
