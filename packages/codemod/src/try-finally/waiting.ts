import { wakingOf, type Analysis } from "@scopewise/analysis";
import {
  allIn,
  awaitOf,
  inside,
  isLoop,
  isUnconditional,
  isUsing,
  outlineOf,
  perNode,
  unitOf,
  type Node,
  type Unit,
} from "@scopewise/analysis/syntax";
import { indexFrom } from "../edits/ranges.ts";
import { siblingsOf } from "../edits/using-position.ts";
import { isMovedFinally } from "../types/context.ts";
import { returnsSettledValue } from "./following.ts";
import { ancestorsInFunction, awaits, isTryFinally, ownNodes, type TryFinally } from "./site.ts";

/** Where a function stops and lets its caller go on. An `await using` does so when its block ends, not where it stands. */
const pausesOf = perNode((unit: Unit) => {
  const { awaits: waits, yields } = outlineOf(unit);
  return [...waits.filter((wait) => !isUsing(wait)), ...yields].sort((a, b) => a.range[0] - b.range[0]);
});

/** The site and the code around it, innermost first. A `finally` around it is judged as the function that it becomes. */
function surroundingsOf(site: TryFinally, isRewritten: (statement: Node) => boolean): Node[] {
  const path = [site, ...ancestorsInFunction(site)];
  const end = path.findIndex((node) => isMovedFinally(node, { isRewritten }));
  return end < 0 ? path : path.slice(0, end + 1);
}

const declaresUsing = perNode((statements: readonly Node[]) => statements.some(isUsing));

/** Whether more of the function can run after the site, apart from a next statement that `isBlind` to the order. */
function isFollowed(around: readonly Node[], isBlind: (next: Node) => boolean = () => false): boolean {
  return around.slice(0, -1).some((node, depth) => {
    const siblings = siblingsOf(node) ?? [node];
    const leadsOn = isLoop(node) || node.type === "SwitchStatement" || (depth > 0 && node.type === "TryStatement");
    const next = siblings[indexFrom(siblings, node.range[1])];
    return leadsOn || (next !== undefined && !isBlind(next)) || declaresUsing(siblings);
  });
}

/**
 * `await using` always waits. Where the function could run to its end without waiting, the code after the site
 * would then come after the caller's next statement instead of before it.
 */
export function addsFirstWait(site: TryFinally, isRewritten: (statement: Node) => boolean): boolean {
  const inCleanup = inside(outlineOf(unitOf(site)).awaits, site.finalizer);
  // An `await using` may be what an earlier run made of a conditional wait, and must not change the verdict.
  const isCertain = (wait: Node): boolean => !isUsing(wait) && isUnconditional(wait, site.finalizer);
  if (inCleanup.length === 0 || inCleanup.some(isCertain)) return false;
  const around = surroundingsOf(site, isRewritten);
  const pauses = pausesOf(unitOf(site));
  if (indexFrom(pauses, (around.at(-1) ?? site).range[0]) < indexFrom(pauses, site.finalizer.range[0])) return false;
  return isFollowed(around);
}

/** Whether a rewrite waits once more after the cleanup. Compilers do so for a whole block that has an `await using`. */
function waitsAfterCleanup(site: TryFinally): boolean {
  const disposesAsync = (node: Node): boolean =>
    isTryFinally(node) ? awaits(node.finalizer) : isUsing(node) && node.kind === "await using";
  return awaits(site.finalizer) || (!site.handler && ownNodes(site.block).some(disposesAsync));
}

const wakesAnywhere = perNode((analysis: Analysis) =>
  perNode((unit: Unit) => allIn(unit, "calls").some((call) => wakingOf(analysis, call) === "wakes")),
);

/** Whether what the cleanup does from its last certain wait on may wake a waiter. */
function endsByWaking(analysis: Analysis, { finalizer }: TryFinally): boolean {
  const outline = outlineOf(unitOf(finalizer));
  if (ownNodes(finalizer).some(isUsing)) return true;
  const lastWait = inside(outline.awaits, finalizer).findLast((wait) => isUnconditional(wait, finalizer));
  // Where the cleanup may not wait at all, the step that wakes can lie anywhere before it.
  if (!lastWait && awaits(finalizer) && wakesAnywhere(analysis)(unitOf(finalizer))) return true;
  const start = lastWait?.range[0] ?? finalizer.range[0];
  return inside(outline.calls, { range: [start, finalizer.range[1]] }).some((call) => {
    const waking = wakingOf(analysis, call);
    // The turns that an awaited call takes were never the function's to count on, unless it plainly ends a lock.
    const isAwaited = awaitOf(call) !== undefined || call.range[0] < (lastWait?.range[1] ?? 0);
    return waking === "wakes" || (waking === "unknown" && awaits(finalizer) && !isAwaited);
  });
}

/**
 * After the last step of a `finally`, the statements that follow run at once. After a disposer they wait a turn, in
 * which whoever that step woke would overtake them.
 */
export function letsWaiterOvertake(
  analysis: Analysis,
  site: TryFinally,
  isRewritten: (statement: Node) => boolean,
): boolean {
  const isBlind = (next: Node): boolean => returnsSettledValue(analysis.source, site, next);
  return (
    waitsAfterCleanup(site) && isFollowed(surroundingsOf(site, isRewritten), isBlind) && endsByWaking(analysis, site)
  );
}
