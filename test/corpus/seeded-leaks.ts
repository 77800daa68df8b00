// `tsx test/corpus/seeded-leaks.ts [--misses]`: takes the protection off each local resource of the corpus, one at a
// time, and counts how many of the leaks that this makes are reported.
import fs from "node:fs";
import path from "node:path";
import {
  allIn,
  analyze,
  assignedTo,
  calleeName,
  contains,
  homeOf,
  inside,
  isInvocation,
  leaksIn,
  outlineOf,
  parseSource,
  positionAt,
  receiverOf,
  registerSource,
  unitOf,
  variableAt,
  withoutAwait,
  writesOf,
  type Invocation,
  type Node,
  type Source,
} from "@scopewise/analysis";
import { loadCorpus } from "./packages.ts";

/** What counts as a release here. The list is the script's own, so that the rule is not measured against itself. */
const RELEASE =
  /^(close|dispose|release|destroy|end|unsubscribe|unlock|disconnect|terminate|free|cleanup|stop|kill)|^\[Symbol\.(asyncD|d)ispose/;

interface Seed {
  readonly text: string;
  readonly line: number;
  /** Where the resource is made, in the seeded text. */
  readonly starts: readonly number[];
  /** Whether a `return`, `throw`, `await` or `yield` now stands before the release. */
  readonly hasWayOut: boolean;
}

/** The calls that give its value to a local variable which `release` releases. */
function makersOf(release: Invocation): Node[] {
  if (!RELEASE.test(calleeName(release) ?? "")) return [];
  return [receiverOf(release) ?? release.callee, ...release.arguments.slice(0, 1)].flatMap((subject) => {
    const variable = variableAt(subject);
    if (variable?.defs[0]?.type !== "Variable" || homeOf(variable) !== unitOf(release)) return [];
    const values = writesOf(variable).map((write) =>
      assignedTo(write.parent?.type === "Property" ? write.parent.parent : write),
    );
    return values.flatMap((value) => (value ? [withoutAwait(value)] : [])).filter(isInvocation);
  });
}

/** `try { A } finally { B }` becomes `{ A } { B }`, padded so that every offset stays. A `catch` stays too. */
function seedsIn({ program, text }: Source): Seed[] {
  return allIn(program, "tries").flatMap((statement) => {
    const { block, handler, finalizer, range } = statement;
    const { calls, returns, throws, awaits, yields } = outlineOf(unitOf(statement));
    const makers = finalizer ? inside(calls, finalizer).flatMap(makersOf) : [];
    if (!finalizer || makers.length === 0) return [];
    const blank = (source: string, from: number, to: number) =>
      source.slice(0, from) + source.slice(from, to).replace(/\S/g, " ") + source.slice(to);
    let seeded = blank(text, (handler ?? block).range[1], finalizer.range[0]);
    if (!handler) seeded = `${seeded.slice(0, range[0])};  ${seeded.slice(range[0] + 3)}`;
    const isAfterMaker = (node: Node) => makers.some((maker) => maker.range[1] <= node.range[0]);
    const exits = [...returns, ...throws, ...awaits, ...yields].filter(
      (node) =>
        isAfterMaker(node) &&
        ((handler && contains(handler, node)) ||
          (contains(block, node) && (!handler || /Return|Yield/.test(node.type)))),
    );
    return [
      {
        text: seeded,
        line: positionAt(text, range[0]).line,
        starts: makers.map((maker) => maker.range[0]),
        hasWayOut: exits.length > 0,
      },
    ];
  });
}

function isFound(seed: Seed, file: string): boolean {
  const leaks = leaksIn(analyze(parseSource(seed.text, file)));
  return leaks.some(({ holding }) => seed.starts.includes(holding.call.range[0]));
}

const results = loadCorpus().flatMap(({ spec, root, files }) =>
  files.flatMap((name) => {
    const file = path.join(root, name);
    const text = fs.readFileSync(file, "utf8");
    if (!text.includes("finally")) return [];
    const source = parseSource(text, file);
    registerSource(source);
    return seedsIn(source).map((seed) => ({
      ...seed,
      place: `${spec} ${name}:${seed.line}`,
      found: isFound(seed, file),
    }));
  }),
);

function summarize(label: string, seeds: typeof results): void {
  const found = seeds.filter((seed) => seed.found).length;
  console.log(`${label}: ${found} of ${seeds.length} found (${((100 * found) / seeds.length).toFixed(1)}%)`);
}

if (process.argv.includes("--misses")) {
  for (const { place, found, hasWayOut } of results)
    if (!found) console.log(place, hasWayOut ? "" : "(only calls can fail)");
}
summarize("All seeds", results);
summarize(
  "With a return, throw, await or yield before the release",
  results.filter(({ hasWayOut }) => hasWayOut),
);
