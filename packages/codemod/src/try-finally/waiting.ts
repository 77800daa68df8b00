import {
  inside,
  isLoop,
  isUnconditional,
  isUsing,
  outlineOf,
  perNode,
  unitOf,
  type Node,
  type Unit,
} from "@scopewise/analysis";
import { indexFrom } from "../edits/ranges.ts";
import { siblingsOf } from "../edits/using-position.ts";
import { isMovedFinally } from "../types/context.ts";
import { ancestorsInFunction, type TryFinally } from "./site.ts";

/** Where a function stops and lets its caller go on. An `await using` does so when its block ends, not where it stands. */
const pausesOf = perNode((unit: Unit) => {
  const { awaits: waits, yields } = outlineOf(unit);
  return [...waits.filter((wait) => !isUsing(wait)), ...yields].sort((a, b) => a.range[0] - b.range[0]);
});

/**
 * `await using` always waits. Where the function could run to its end without waiting, the code after the site
 * would then come after the caller's next statement instead of before it.
 */
export function addsFirstWait(site: TryFinally, isRewritten: (statement: Node) => boolean): boolean {
  const inCleanup = inside(outlineOf(unitOf(site)).awaits, site.finalizer);
  // An `await using` may be what an earlier run made of a conditional wait, and must not change the verdict.
  const isCertain = (wait: Node): boolean => !isUsing(wait) && isUnconditional(wait, site.finalizer);
  if (inCleanup.length === 0 || inCleanup.some(isCertain)) return false;
  // A `finally` around the site is judged as the function that it becomes.
  const path = [site, ...ancestorsInFunction(site)];
  const end = path.findIndex((node) => isMovedFinally(node, { isRewritten }));
  const around = end < 0 ? path : path.slice(0, end + 1);
  const pauses = pausesOf(unitOf(site));
  if (indexFrom(pauses, (around.at(-1) ?? site).range[0]) < indexFrom(pauses, site.finalizer.range[0])) return false;
  return around.slice(0, -1).some((node) => {
    const siblings = siblingsOf(node) ?? [node];
    const leadsOn = isLoop(node) || node.type === "SwitchStatement" || (node !== site && node.type === "TryStatement");
    return leadsOn || siblings.at(-1) !== node || siblings.some(isUsing);
  });
}
