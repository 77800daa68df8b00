import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { summary, type Summary } from "../facts/fact.ts";
import { callsParameter } from "../flow/failures.ts";
import { calleeOf, functionCalled } from "../origins/calls.ts";
import { declaredLaziness, lazinessOf } from "../origins/laziness.ts";
import {
  isFunction,
  isInvocation,
  memberName,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { readsOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { memberKey } from "../syntax/classes.ts";
import { copiesOf } from "../syntax/copies.ts";
import { allIn, outlineOf, perNode, returnedBy, unitOf, type Unit } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { alternativesOf, awaitOf, calleeName, callOn, memberOn, pathOf, receiverOf, rootOf } from "../syntax/shapes.ts";
import { sourceOf, textOf } from "../syntax/source.ts";
import { callsBuiltIn } from "../vocabulary/built-ins.ts";
import { CONTINUATION, PROMISE_REACTION } from "../vocabulary/callbacks.ts";
import { ERROR_CLASS, GIVES_PLAIN_VALUE, SOURCELESS_GLOBAL, STARTS_WORK } from "../vocabulary/scopes.ts";

/* Whether an expression stands for work that is still under way. */

/** `Promise.resolve(1)`, or an async function that waits for nothing, is done by the time it gives its promise. */
function isSettled(analysis: Analysis, value: Node): boolean {
  if (!isInvocation(value))
    return /^(Literal|TemplateLiteral|(Object|Array|Binary|Unary|Update)Expression)$/.test(value.type);
  if (/^Promise\.re(solve|ject)$/.test(pathOf(value.callee) ?? ""))
    return !value.arguments.some((argument) => lazinessOf(analysis, argument));
  const [executor] = value.arguments;
  // One that can never settle is there to stop the caller, and does no work.
  if (value.type === "NewExpression") return isFunction(executor) && allIn(executor, "calls").length === 0;
  const fn = functionCalled(analysis, value);
  return fn !== undefined && finishesAtOnce(analysis, fn);
}

/** Whether a function has run to its end by the time it returns its promise. */
export const finishesAtOnce: Summary<FunctionNode, [], boolean> = summary(
  "finishes at once",
  false,
  (analysis, fn: FunctionNode): boolean =>
    !fn.generator &&
    outlineOf(fn).awaits.length === 0 &&
    (declaredLaziness(fn) === "promise" || returnedBy(fn).length > 0) &&
    returnedBy(fn)
      .flatMap(alternativesOf)
      .every((value) => isSettled(analysis, value)),
);

/** The call whose result a variable or a field holds at `node`, unless the function has waited for it since. */
export function callBehind(node: Node): Invocation | undefined {
  if (isInvocation(node)) return node;
  if (node.type === "AssignmentExpression") return callBehind(unwrap(node.right));
  const path = pathOf(node);
  if (path === undefined) return undefined;
  const { assignments, awaits } = outlineOf(unitOf(node));
  const assignment = assignments.findLast((it) => "left" in it && isBefore(it, node) && pathOf(it.left) === path);
  const given = soleValueOf(variableAt(node)) ?? (assignment && "right" in assignment ? assignment.right : undefined);
  const call = given && unwrap(given);
  if (!isInvocation(call) || unitOf(call) !== unitOf(node)) return undefined;
  return awaits.some((wait) => isBefore(call, wait) && isBefore(wait, node)) ? undefined : call;
}

/** Whether the call is known to give a promise of work that goes on. */
export function isPending(analysis: Analysis, call: Invocation): boolean {
  return lazinessOf(analysis, call) === "promise" && !isSettled(analysis, call);
}

/** The functions and methods whose result a file awaits somewhere. */
const awaitedCallees = perNode(
  (program: Unit) => new Set(allIn(program, "calls").flatMap((call) => (awaitOf(call) && pathOf(call.callee)) || [])),
);

/** The methods that a file's interfaces declare to give a promise. */
const promisingMethods = perNode((program: TSESTree.Program) => {
  const statements = program.body.map((node) => ("declaration" in node ? node.declaration : node));
  const members = statements.flatMap((node) => (node?.type === "TSInterfaceDeclaration" ? node.body.body : []));
  const promises = (member: Node): boolean =>
    member.type === "TSMethodSignature" && /^:\s*Promise</.test(member.returnType ? textOf(member.returnType) : "");
  return new Set(members.filter(promises).map(memberKey));
});

/** A callback whose type names no result, or leaves it to the caller, may well be an async function. */
function takesAnyCallback(call: Invocation): boolean {
  const called = variableAt(call.callee) ?? variableAt(receiverOf(call) ?? call);
  const type = called?.identifiers[0]?.typeAnnotation;
  return !type || !/=>\s*(void|string|number|boolean)$/.test(textOf(type));
}

/** `done(…)`, or a callback that is somewhere given `null` or an error first, is told how the work went. */
function isToldOutcome(call: Invocation): boolean {
  const callback = variableAt(call.callee);
  const owner = callback?.defs[0]?.node;
  if (!callback || !isFunction(owner)) return false;
  // The `next` of `(context, next)` gives the promise of the later middleware. That of `(req, res, next)` gives none.
  if (CONTINUATION.test(callback.name) && (callback.name !== "next" || owner.params.length > 2)) return true;
  const isOutcome = (first: Node): boolean =>
    (first.type === "Literal" && first.value === null) ||
    variableAt(first)?.defs[0]?.type === "CatchClause" ||
    (first.type === "NewExpression" && ERROR_CLASS.test(calleeName(first) ?? ""));
  return readsOf(callback).some((read) => callOn(read)?.arguments.slice(0, 1).map(unwrap).some(isOutcome));
}

/** Whether the code looks into the call's result, as nobody does with a promise. */
function isInspected(call: Invocation): boolean {
  return [...copiesOf([call])].some((copy) => {
    const [member, { parent }] = [memberOn(copy), copy];
    if (member) return !PROMISE_REACTION.test(memberName(member) ?? "");
    if (parent?.type === "BinaryExpression") return pathOf(parent.right) !== "Promise";
    return parent?.type === "IfStatement" || (parent?.type === "UnaryExpression" && parent.operator === "!");
  });
}

/** Whether the call is of a callback that may well be async, in a function that is. */
export function runsAnyCallback(call: Invocation): boolean {
  return isInAsync(call) && callsParameter(call) && takesAnyCallback(call) && !isToldOutcome(call);
}

export function isInAsync(node: Node): boolean {
  const unit = unitOf(node);
  return isFunction(unit) && unit.async;
}

/** Whether a function of undeclared result only returns what, by its name, starts work in unknown code. */
const handsOnWork = summary("hands on work", false, (analysis, fn: FunctionNode): boolean => {
  const values = fn.returnType ? [] : returnedBy(fn).flatMap(alternativesOf);
  const startsWork = (value: Node): boolean =>
    isInvocation(value) && STARTS_WORK.test(calleeName(value) ?? "") && !functionCalled(analysis, value);
  return values.length > 0 && values.every(startsWork);
});

/** What speaks for a promise, where nothing declares the call's result. `possibly` is that nothing speaks against one. */
export function seemsPending(analysis: Analysis, call: Invocation): "awaitedElsewhere" | "byName" | "possibly" | "no" {
  const name = calleeName(call) ?? "";
  if (!isInAsync(call) || call.type === "NewExpression" || GIVES_PLAIN_VALUE.test(name) || isInspected(call))
    return "no";
  if (lazinessOf(analysis, call) ?? SOURCELESS_GLOBAL.test(pathOf(rootOf(call)) ?? "")) return "no";
  const callee = calleeOf(analysis, call);
  if (callee.kind === "function") return handsOnWork(analysis, callee.node) ? "byName" : "no";
  if (callee.kind === "signature") return "no";
  const { program } = sourceOf(call);
  if (awaitedCallees(program).has(pathOf(call.callee) ?? "")) return "awaitedElsewhere";
  if (callsBuiltIn(call)) return "no";
  return STARTS_WORK.test(name) || (receiverOf(call) && promisingMethods(program).has(name)) ? "byName" : "possibly";
}
