import { explore, mayFail, type Analysis, type YieldCount } from "@scopewise/analysis";
import { isInRecovery, outlineOf, triesAround, type FunctionNode, type Node } from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import type { Replacement } from "../edits/rewriter.ts";
import { siblingsOf } from "../edits/using-position.ts";
import { isConstant } from "../expressions.ts";
import { offer, type Remedy } from "./remedy.ts";
import { appendTo, insertBefore, replaceByBlock } from "./statements/insertion.ts";
import { terminated } from "./statements/layout.ts";
import { removeStatements } from "./statements/removal.ts";

type Kind = "removeYield" | "addYield";

/** A `yield` that plainly follows another. One in a `catch` is a retry, and removing it would drop the error. */
function removeYield(node: TSESTree.YieldExpression, first: Node): Remedy<Kind>[] {
  const { parent: statement, argument } = node;
  const follows =
    first !== node && statement.type === "ExpressionStatement" && first.parent?.parent === statement.parent;
  if (!follows || isInRecovery(node) || (argument && !isConstant(argument))) return [];
  const { replacements, comments } = removeStatements([statement]);
  return offer("removeYield", node, insertBefore(statement, comments), replacements);
}

function yieldBefore(exit: Node): Replacement {
  const yields = terminated(exit, "yield");
  if (siblingsOf(exit)) return insertBefore(exit, () => [yields]);
  return replaceByBlock(exit, () => [yields, terminated(exit, "return")]);
}

/** Only a manager that gives no value has an obvious one to yield. */
function addYield(analysis: Analysis, fn: FunctionNode): Remedy<Kind>[] {
  const { yields, returns } = outlineOf(fn);
  const { body } = fn;
  if (body.type !== "BlockStatement" || fn.returnType || yields.some(({ argument }) => argument)) return [];
  const stops = new Set<Node>(yields);
  const paths = explore(fn, { stops, fails: (node) => !stops.has(node) && mayFail(analysis, node, fn) });
  const early = returns.filter((statement) => paths?.reached.has(statement));
  const canYieldFirst = (statement: TSESTree.ReturnStatement): boolean =>
    !statement.argument &&
    !isInRecovery(statement) &&
    triesAround(statement, "block").length === 0 &&
    !yields.some((from) => explore(fn, { from })?.reached.has(statement));
  // Without any `yield`, only an empty function shows where the body should run.
  const first = body.body.length === 0 ? appendTo(body, () => [terminated(fn, "yield")]) : undefined;
  if (yields.length === 0) return offer("addYield", fn, first);
  if (!paths || paths.exits.some(({ kind }) => kind === "end") || early.length === 0 || !early.every(canYieldFirst))
    return [];
  return offer("addYield", fn, early.map(yieldBefore));
}

export function remediesForYieldCount(analysis: Analysis, count: YieldCount): Remedy<Kind>[] {
  return count.kind === "again" ? removeYield(count.node, count.first) : addYield(analysis, count.node);
}
