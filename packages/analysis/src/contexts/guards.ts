import type { Analysis } from "../facts/analysis.ts";
import { conditionOf, partsOf } from "../flow/conditions.ts";
import { contains, isFunction, type Invocation, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { copiesOf } from "../syntax/copies.ts";
import { inside, outlineOf, unitOf } from "../syntax/outline.ts";
import { ancestry, guardsOf, isBefore, leaves, statementsOf, triesAround, type Guard } from "../syntax/placement.ts";
import { calleeName, isNullish, pathOf, someNode } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { ASKS_FOR_CONTEXT, IN_BROWSER, ON_SERVER } from "../vocabulary/contexts.ts";
import { accessAt, type Access } from "./accesses.ts";

/* The conditions under which a read runs, and what they say of it. */

/** The earlier `if` statements that leave, so that the node runs only when their test has failed. */
function exitsBefore(node: Node): Guard[] {
  return [...ancestry(node)].flatMap(([parent, child]) =>
    (parent.type === "BlockStatement" || parent.type === "Program" ? parent.body : []).flatMap((construct) =>
      construct.type === "IfStatement" && isBefore(construct, child) && leaves(construct.consequent)
        ? [{ test: construct.test, outcome: false, construct }]
        : [],
    ),
  );
}

function conditionsOf(node: Node): Guard[] {
  return [...guardsOf(node), ...exitsBefore(node)];
}

/** Where a test has shown the code to run. */
export function testedSide(node: Node): "browser" | "server" | undefined {
  for (const [part, outcome] of conditionsOf(node).flatMap(({ test, outcome }) => partsOf(test, outcome))) {
    if (outcome === undefined) continue;
    const { subject, positive } = conditionOf(part);
    const name = textOf(subject ?? part);
    if (IN_BROWSER.test(name)) return outcome === positive ? "browser" : "server";
    if (ON_SERVER.test(name)) return outcome === positive ? "server" : "browser";
  }
  return undefined;
}

/** A `try` that waits is there for what it waits for, and only hides the failure of a read. */
function isCaught(node: Node): boolean {
  const { awaits } = outlineOf(unitOf(node));
  return triesAround(node, "block").some(
    ({ block, handler }) =>
      handler &&
      inside(awaits, block).length === 0 &&
      !statementsOf(handler.body).some(({ type }) => type === "ThrowStatement"),
  );
}

/** Whether the code asks if there is a scope before it reads, is ready for the error, or runs where none is needed. */
export function isGuarded(analysis: Analysis, node: Node, read: Access): boolean {
  if (read.throws && isCaught(node)) return true;
  if (read.context.kind.entry.serverOnly && testedSide(node) === "browser") return true;
  const tests = conditionsOf(node).map(({ test }) => test);
  const asks = (other: Invocation): boolean =>
    ASKS_FOR_CONTEXT.test(calleeName(other) ?? "") || accessAt(analysis, other, "tryRead") !== undefined;
  const isTested = (other: Invocation): boolean =>
    [...copiesOf([other])].some((copy) => tests.some((test) => contains(test, copy)));
  return (
    tests.length > 0 &&
    outlineOf(unitOf(node)).calls.some((other) => isBefore(other, node) && asks(other) && isTested(other))
  );
}

/** Whether a test is of something that the function sets itself, so that only its first call may get past. */
function testsMemo({ test }: Guard): boolean {
  const { assignments, calls } = outlineOf(unitOf(test));
  const targets = [
    ...assignments.map((it) => (it.type === "AssignmentExpression" ? it.left : it.argument)),
    ...calls.flatMap((it) =>
      it.callee.type === "MemberExpression" && calleeName(it) === "set" ? [it.callee.object] : [],
    ),
  ].map((target) => pathOf(target));
  return someNode(test, (part) => pathOf(part) !== undefined && targets.includes(pathOf(part)));
}

/** `if (!id) return;` only turns bad input away. A `return` of more is another way to do the work. */
function onlyGivesUp({ argument }: { readonly argument: Node | null }): boolean {
  return !argument || isNullish(argument) || argument.type === "Literal" || /^(\[\]|\{\})$/.test(textOf(argument));
}

function isOptional(parent: Node, child: Node): boolean {
  const isDefault = parent.type === "AssignmentPattern" && parent.right === child;
  const isLazy = parent.type === "AssignmentExpression" && /^(\?\?|\|\|)=$/.test(parent.operator);
  return isDefault || isLazy;
}

/** Whether every call of its function that has work to do gets to the node. */
export function isUsuallyRun(node: Node): boolean {
  return (
    guardsOf(node).length === 0 &&
    ![...ancestry(node)].some(([up, child]) => /^(CatchClause|SwitchCase)$/.test(up.type) || isOptional(up, child)) &&
    outlineOf(unitOf(node)).returns.every((exit) => !isBefore(exit, node) || onlyGivesUp(exit)) &&
    !exitsBefore(node).some(testsMemo)
  );
}

/** Whether a caller can steer the function past the node, as by giving it an injector, or by having called it before. */
export function isUpToCaller(node: Node): boolean {
  const fn = unitOf(node);
  const isParameter = (part: Node): boolean =>
    part.type === "Identifier" &&
    variableAt(part)?.defs[0]?.type === "Parameter" &&
    variableAt(part)?.defs[0]?.node === fn;
  return (
    isFunction(fn) &&
    ([...ancestry(node)].some(([up, child]) => isOptional(up, child)) ||
      guardsOf(node).some(({ test }) => someNode(test, isParameter)))
  );
}
