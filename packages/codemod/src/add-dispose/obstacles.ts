import { perNode, variableOf, type ClassNode, type Source } from "@scopewise/analysis/syntax";
import { mentionsInFile } from "../edits/names.ts";
import type { Obstacle } from "../transform.ts";
import { hasOwnDisposer, type Family } from "./family.ts";
import { hasLookalike } from "./lookalikes.ts";
import { disposerKindOf, type ReleaseMethod } from "./release-method.ts";

const hasOwnSymbol = perNode((source: Source) =>
  mentionsInFile(source, "Symbol").some((use) => variableOf(source, use)),
);

/** What would break, or behave differently, if the class had a disposer. */
export function findObstacle(
  source: Source,
  node: ClassNode,
  method: ReleaseMethod,
  family: Family,
): Obstacle | undefined {
  if (family.hasUnknownBase) {
    return {
      reason: "unknown-base",
      message:
        "The class extends one from elsewhere, whose disposer a new one could override. Check that, and add it by hand.",
    };
  }
  const disagrees = (child: ClassNode): boolean =>
    hasOwnDisposer(source, child) || (method.kind === "sync" && disposerKindOf(source, child) === "async");
  if (family.descendants.some(disagrees)) {
    return {
      reason: "subclass-differs",
      message: "A subclass has a disposer already, or closes asynchronously. Give the two matching disposers by hand.",
    };
  }
  if (hasOwnSymbol(source)) {
    return {
      reason: "symbol-shadowed",
      message: "This file has a `Symbol` of its own. Rename it, or add the disposer through `globalThis.Symbol`.",
    };
  }
  if (hasLookalike(source, node, method, family)) {
    return {
      reason: "used-as-interface",
      message:
        "Other objects here stand in for this class, and would lack the disposer. Give them an interface of their own.",
    };
  }
  return undefined;
}
