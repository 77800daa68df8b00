import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { functionCalled } from "../origins/calls.ts";
import { contains, isFunction, isInvocation, unwrap, type FunctionNode, type Node } from "../syntax/ast.ts";
import { assignedTo, homeOf, variableAt, writesOf } from "../syntax/bindings.ts";
import { memberKey } from "../syntax/classes.ts";
import { allIn, inside, outlineOf, perNode, unitOf, type Unit } from "../syntax/outline.ts";
import { guardsOf, isBefore } from "../syntax/placement.ts";
import { calleeName, isNullish, pathOf, receiverOf, rootOf, someNode } from "../syntax/shapes.ts";
import { WAITS_FOR_WORK } from "../vocabulary/scopes.ts";
import { couldRelease, opens } from "../vocabulary/verbs.ts";
import { clockStartOf, effectsOf, isLogLine, isPrivate } from "./pairing.ts";

/* What a `finally` does to work that is still under way when it runs. */

/** `if (!handedOver) close()`: the block says whether the step is wanted. */
function isSwitchedOff(step: Node, { block, finalizer }: TSESTree.TryStatement): boolean {
  const isSwitch = (node: Node): boolean => {
    const variable = node.type === "Identifier" ? variableAt(node) : undefined;
    if (!variable || homeOf(variable) !== unitOf(step)) return false;
    const values = writesOf(variable).flatMap((write) => (contains(block, write) && assignedTo(write)) || []);
    const isSubject = someNode(step, (part) => part.type === "Identifier" && variableAt(part) === variable);
    return isSubject ? values.some(isNullish) : values.length > 0;
  };
  return guardsOf(step).some(({ test }) => contains(finalizer as Node, test) && someNode(test, isSwitch));
}

/** The steps of a `finally` that do more than log, when `work` leaves its block. */
export function stepsOf(statement: TSESTree.TryStatement, work: Node): Node[] {
  const { finalizer } = statement;
  return (finalizer ? inside(effectsOf(unitOf(statement)), finalizer) : []).filter(
    (step) => (!isLogLine(step) || clockStartOf(step, work)) && !isPrivate(step) && !isSwitchedOff(step, statement),
  );
}

/** `await this.pending`, `await Promise.all(jobs)` or `await queue.onIdle()`, as opposed to the wait for a release. */
function isWaitForWork(wait: Node): boolean {
  if (wait.type !== "AwaitExpression") return false;
  const awaited = unwrap(wait.argument);
  if (!isInvocation(awaited)) return pathOf(awaited) !== undefined;
  if (calleeName(awaited) === "catch") return pathOf(receiverOf(awaited)) !== undefined;
  if (!pathOf(awaited.callee)?.startsWith("Promise.")) return WAITS_FOR_WORK.test(calleeName(awaited) ?? "");
  return !someNode(awaited, (part) => isInvocation(part) && couldRelease(calleeName(part)));
}

const firstWaitsForWork = summary("waits for work", false, (_analysis, fn: FunctionNode): boolean => {
  const [first] = outlineOf(fn).awaits;
  return first !== undefined && isWaitForWork(first);
});

/** Whether the release's own source shows that it lets the work under way finish. */
export function waitsForWork(analysis: Analysis, release: Node): boolean {
  const fn = isInvocation(release) ? functionCalled(analysis, release) : undefined;
  return fn !== undefined && firstWaitsForWork(analysis, fn);
}

/** Whether a `finally` starts by waiting for the work. */
export function finalizerWaits(analysis: Analysis, statement: TSESTree.TryStatement, first: Node): boolean {
  const [wait] = inside(outlineOf(unitOf(statement)).awaits, statement.finalizer as Node);
  return (wait !== undefined && !isBefore(first, wait) && isWaitForWork(wait)) || waitsForWork(analysis, first);
}

const makesCall = summary("makes call", false, (_analysis, fn: FunctionNode, paths: readonly string[]): boolean =>
  allIn(fn, "calls").some((call) => paths.includes(pathOf(call.callee) ?? "")),
);

/** The ways in which the functions around a node call themselves. */
function ownNames(node: Node): string[] {
  const unit = unitOf(node);
  if (!isFunction(unit)) return [];
  const { parent } = unit;
  const key = memberKey(parent)?.replace(/^static /, "");
  const name = key ? `this.${key}` : pathOf(parent.type === "VariableDeclarator" ? parent.id : (unit.id ?? undefined));
  return name === undefined ? ownNames(unit) : [name];
}

/** The first awaited call, for each callee, that takes something which is not the function's own. */
const sharedOpeningsIn = perNode((unit: Unit): ReadonlyMap<string, Node> => {
  const openings = new Map<string, Node>();
  for (const call of outlineOf(unit).calls) {
    const path = call.parent.type === "AwaitExpression" && opens(calleeName(call)) ? pathOf(call.callee) : undefined;
    if (path === undefined || openings.has(path)) continue;
    const variable = variableAt(rootOf(call));
    if (!variable || homeOf(variable) !== unit) openings.set(path, call);
  }
  return openings;
});

/** Whether the work starts the function over, or takes the same lock. It must then wait until this run has let go. */
export function entersAgain(analysis: Analysis, work: Node): boolean {
  const taken = [...sharedOpeningsIn(unitOf(work))].flatMap(([path, call]) => (isBefore(call, work) ? path : []));
  const paths = [...ownNames(work), ...taken];
  return someNode(work, (node) => {
    if (!isInvocation(node)) return false;
    if (paths.includes(pathOf(node.callee) ?? "")) return true;
    const fn = functionCalled(analysis, node);
    return fn !== undefined && (fn === unitOf(work) || makesCall(analysis, fn, paths));
  });
}
