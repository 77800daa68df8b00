/*
 * Works out facts that depend on each other, so that no value depends on which fact was asked for first.
 *
 * A fact that is being worked out waits for one other at a time, so a circle of them is the same circle wherever it
 * was entered. It is broken by a rule that looks only at its members:
 *
 *   function even(n) { return odd(n - 1); }     odd's fact sees "unknown" for even, which stands first in the file,
 *   function odd(n) { return even(n - 1); }     whether the search began at even or at odd.
 *
 * A circle through several files makes each of its shared answers "unknown" for everyone, since those outlive the
 * facts of the files that asked for them.
 */

/** Something outside the analysis that a fact relied on, such as a file's content. */
export interface Input {
  readonly key: string;
  readonly version: string;
}

/** Lists are shared between facts, and only flattened for an answer that is kept. */
type Reliance = Input | readonly Reliance[];

interface Reader {
  reliesOn: Reliance[] | undefined;
}

/** One fact about one thing. */
export abstract class Cell implements Reader {
  value: unknown = undefined;
  isDone = false;
  reliesOn: Reliance[] | undefined = undefined;
  /** Its place among the facts that are being worked out, or -1. */
  depth = -1;
  /** The facts that it sees as unknown, to break a circle. */
  blindTo: Set<Cell> | undefined = undefined;

  abstract get unknown(): unknown;
  /** Where a circle within one file is broken: before the member that sorts first. A shared answer has no rank. */
  abstract get rank(): readonly (number | string)[] | undefined;
  abstract compute(): unknown;

  finish(value: unknown): void {
    this.value = value;
    this.isDone = true;
  }
}

/** How many facts may wait on the call stack. Those below are set aside, and start again when their turn comes. */
const MAX_NESTING = 100;

/** Thrown when `waiting` has been rearranged, and the call stack no longer matches it. */
const UNWIND = new Error("A fact was set aside, and nothing took it up again.");

const waiting: Cell[] = [];
let nesting = 0;
let tracker: Reader | undefined;

export function relyOn(reliance: Reliance): void {
  const reader = waiting.at(-1) ?? tracker;
  if (reader && reader.reliesOn?.at(-1) !== reliance) (reader.reliesOn ??= []).push(reliance);
}

export function inputsOf({ reliesOn }: Reader): Input[] {
  const seen = new Set<Reliance>(reliesOn);
  const inputs: Input[] = [];
  for (const item of seen) {
    if ("key" in item) inputs.push(item);
    else for (const inner of item) seen.add(inner);
  }
  return inputs;
}

/** Runs `work`, and gives what its result relied on as well. */
export function track<Result>(work: () => Result): { result: Result; inputs: Input[] } {
  const [outer, own] = [tracker, { reliesOn: undefined }];
  tracker = own;
  try {
    return { result: work(), inputs: inputsOf(own) };
  } finally {
    tracker = outer;
  }
}

function dropFrom(depth: number): void {
  for (const cell of waiting.splice(depth)) cell.depth = -1;
}

function sortsFirst(first: Cell, second: Cell): Cell {
  const [ours = [], theirs = []] = [first.rank, second.rank];
  const at = ours.findIndex((part, index) => part !== theirs[index]);
  return at < 0 || (ours[at] as number) < (theirs[at] as number) ? first : second;
}

/** `head` is being worked out, and the last fact has asked for it again. */
function breakCircle(head: Cell): void {
  const circle = waiting.slice(head.depth);
  const reliance = circle.flatMap(({ reliesOn }) => reliesOn ?? []);
  const shared = circle.filter(({ rank }) => rank === undefined);
  for (const cell of shared) {
    cell.reliesOn = [reliance];
    cell.finish(cell.unknown);
  }
  const hidden = shared[0] ?? circle.reduce(sortsFirst);
  if (shared.length === 0) {
    const asker = circle.at(circle.indexOf(hidden) - 1) as Cell;
    (asker.blindTo ??= new Set()).add(hidden);
    if (reliance.length > 0) (asker.reliesOn ??= []).push(reliance);
    if (hidden === head) return;
  }
  dropFrom(hidden.depth);
  throw UNWIND;
}

function runLast(): void {
  const cell = waiting.at(-1) as Cell;
  nesting += 1;
  try {
    cell.finish(cell.compute());
    waiting.pop();
    cell.depth = -1;
  } finally {
    nesting -= 1;
  }
}

/** At the bottom of the call stack: takes up whatever was set aside. */
function runAll(): void {
  while (waiting.length > 0) {
    try {
      runLast();
    } catch (error) {
      if (error === UNWIND) continue;
      dropFrom(0);
      throw error;
    }
  }
}

function start(cell: Cell): void {
  const depth = (cell.depth = waiting.push(cell) - 1);
  if (depth === 0) return runAll();
  if (nesting >= MAX_NESTING) throw UNWIND;
  try {
    runLast();
  } catch (error) {
    // The asker goes on if it is the last one left.
    if (error !== UNWIND || waiting.length !== depth) throw error;
  }
}

export function valueIn(cell: Cell): unknown {
  const asker = waiting.at(-1);
  for (;;) {
    if (asker?.blindTo?.has(cell)) return cell.unknown;
    if (cell.isDone) break;
    if (cell.depth < 0) start(cell);
    else breakCircle(cell);
  }
  if (cell.reliesOn) relyOn(cell.reliesOn);
  return cell.value;
}
