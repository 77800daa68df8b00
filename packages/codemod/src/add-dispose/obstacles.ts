import { effectOfCleanup, type Analysis } from "@scopewise/analysis";
import {
  calleeName,
  functionOf,
  isInvocation,
  membersOf,
  perNode,
  someNode,
  variableOf,
  type ClassNode,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import { ABORT_METHODS, COMPLETES_OUTPUT, GATHERS_OUTPUT } from "@scopewise/analysis/vocabulary";
import { mentionsInFile } from "../edits/names.ts";
import type { Obstacle } from "../transform.ts";
import { hasOwnDisposer, type Family } from "./family.ts";
import { hasLookalike } from "./lookalikes.ts";
import { disposerKindOf, type ReleaseMethod } from "./release-method.ts";

const hasOwnSymbol = perNode((source: Source) =>
  mentionsInFile(source, "Symbol").some((use) => variableOf(source, use)),
);

/** Whether there is a sign that the method completes the work, and its source does not show that it only releases. */
function mayComplete(analysis: Analysis, node: ClassNode, { member }: ReleaseMethod): boolean {
  const completes = (inner: Node): boolean => isInvocation(inner) && COMPLETES_OUTPUT.test(calleeName(inner) ?? "");
  const hasSign =
    GATHERS_OUTPUT.test(node.id?.name ?? "") ||
    [...ABORT_METHODS, "rollback"].some((name) => membersOf(node).has(name)) ||
    someNode(member, completes);
  const body = hasSign ? functionOf(member)?.body : undefined;
  return hasSign && (!body || effectOfCleanup(analysis, body) === "unproven");
}

/** What would break, or behave differently, if the class had a disposer. */
export function findObstacle(
  analysis: Analysis,
  node: ClassNode,
  method: ReleaseMethod,
  family: Family,
): Obstacle | undefined {
  const { source } = analysis;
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
  if (mayComplete(analysis, node, method)) {
    return {
      reason: "completes-work",
      message: `\`${method.name}\` may commit or complete the work, and \`using\` would call it after a failure too. Write a disposer that gives the work up.`,
    };
  }
  return undefined;
}
