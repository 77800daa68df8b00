import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact, summary, type Summary } from "../facts/fact.ts";
import { calleeOf, functionCalled } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { lazinessOf } from "../origins/laziness.ts";
import { fieldAssignments } from "../origins/members.ts";
import {
  contains,
  isFunction,
  isInvocation,
  memberName,
  unwrap,
  type ClassNode,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { parameterAt, readsOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { outlineOf, returnedBy } from "../syntax/outline.ts";
import { ancestry, triesAround } from "../syntax/placement.ts";
import { alternativesOf, calleeName, isNullish, pathOf, receiverOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { CALLS_INDIRECTLY, CONTINUATION } from "../vocabulary/callbacks.ts";
import {
  CAN_BE_ABORTED,
  COPIES_MEMORY,
  HARMLESS_CALLS,
  JOINS_PROMISES,
  NEVER_REJECTS,
  NEVER_RETURNS,
  PROMISES_AN_END,
} from "../vocabulary/failures.ts";
import { THROWING_APIS } from "../vocabulary/platform.ts";
import { isReleaseName, keepsArgument } from "../vocabulary/verbs.ts";
import { explore } from "./explore.ts";

function isCaught(node: Node): boolean {
  return triesAround(node, "block").some(({ handler }) => handler);
}

/** How many calls deep to look for a `throw`. */
const THROW_DEPTH = 2;

const hasThrow = summary("throws", false, (analysis, fn: FunctionNode, depth: number): boolean => {
  if (fn.generator) return false;
  const { throws, calls } = outlineOf(fn);
  if (throws.some((statement) => !isCaught(statement))) return true;
  return depth > 1 && calls.some((call) => !isCaught(call) && throwsVisibly(analysis, call, depth - 1));
});

function throwsVisibly(analysis: Analysis, call: Invocation, depth: number): boolean {
  const callee = calleeOf(analysis, call);
  if (callee.kind !== "library") {
    const fn = functionCalled(analysis, call);
    return fn !== undefined && !fn.async && hasThrow(analysis, fn, depth);
  }
  const receiver = receiverOf(call);
  const owner = receiver && valueOf(analysis, receiver);
  const entry = owner?.kind === "library" ? analysis.catalog.resourceTypes.get(owner.api)?.entry : undefined;
  return THROWING_APIS.test(callee.api) || listOf(entry?.throwingMethods).includes(calleeName(call) ?? "");
}

const alwaysThrows = summary("always throws", false, (_analysis, fn: FunctionNode): boolean => {
  const exits = fn.generator || outlineOf(fn).throws.length === 0 ? undefined : explore(fn, {})?.exits;
  return exits !== undefined && exits.every(({ kind }) => kind === "throw");
});

/** Whether the call is of a function, such as `fail(message)`, whose every path throws. */
export function neverReturns(analysis: Analysis, call: Invocation): boolean {
  if (NEVER_RETURNS.test(pathOf(call.callee) ?? "")) return true;
  const fn = functionCalled(analysis, call);
  return fn !== undefined && alwaysThrows(analysis, fn);
}

/** Whether the callee is a function that the caller passed in, and so could be anything. */
export function callsParameter(call: Invocation): boolean {
  const isIndirect = CALLS_INDIRECTLY.test(calleeName(call) ?? "");
  return variableAt((isIndirect && receiverOf(call)) || call.callee)?.defs[0]?.type === "Parameter";
}

/** Whether the callee has a `throw` in sight, or is a library function that fails by throwing. */
export function isKnownToThrow(analysis: Analysis, call: Invocation): boolean {
  return throwsVisibly(analysis, call, THROW_DEPTH);
}

/** Any call can throw. Only one that gives a reason to expect it counts. */
const callMayThrow = fact(false, (analysis, call: Invocation): boolean => {
  if (isReleaseName(calleeName(call)) || keepsArgument(calleeName(call))) return false;
  if (callsParameter(call) && !CONTINUATION.test(calleeName(call) ?? "")) return true;
  if (isKnownToThrow(analysis, call)) return true;
  const isLibrary = calleeOf(analysis, call).kind === "library";
  return (
    !isLibrary && call.type === "CallExpression" && isCaught(call) && !HARMLESS_CALLS.test(pathOf(call.callee) ?? "")
  );
});

/** An async function returns plain values too, so one that catches its errors is only doubted for a known promise. */
function returnsRejection(analysis: Analysis, fn: FunctionNode, returned: Node): boolean {
  if (!fn.async) return mayReject(analysis, returned);
  const value = unwrap(soleValueOf(variableAt(returned)) ?? returned);
  const isPromise = isInvocation(value) && (outlineOf(fn).tries.length === 0 || lazinessOf(analysis, value));
  return Boolean(isPromise) && mayReject(analysis, value);
}

/** Whether calling the function and awaiting its result can fail. */
export const functionMayReject: Summary<FunctionNode, [], boolean> = summary(
  "rejects",
  true,
  (analysis, fn: FunctionNode) => {
    const { awaits, throws, calls } = outlineOf(fn);
    if (throws.some((statement) => !isCaught(statement))) return true;
    const rejects = (wait: Node): boolean => wait.type !== "AwaitExpression" || mayReject(analysis, wait.argument);
    return (
      awaits.some((wait) => !isCaught(wait) && rejects(wait)) ||
      returnedBy(fn).some((value) => alternativesOf(value).some((one) => returnsRejection(analysis, fn, one))) ||
      calls.some((call) => !isCaught(call) && callMayThrow(analysis, call))
    );
  },
);

const fieldMayReject = summary("field rejects", true, (analysis, owner: ClassNode, field: string): boolean => {
  const stored = fieldAssignments(owner, field);
  return stored.length === 0 || stored.some((value) => mayReject(analysis, value));
});

/** Whether a promise that is kept in a variable or in a field can reject. */
const storedMayReject = fact(true, (analysis, node: Node): boolean => {
  const sole = soleValueOf(variableAt(node));
  if (sole || node.type !== "MemberExpression") return !sole || mayReject(analysis, sole);
  const owner = valueOf(analysis, node.object);
  const name = memberName(node) ?? "";
  return owner.kind === "instance" ? fieldMayReject(analysis, owner.node, name) : !PROMISES_AN_END.test(name);
});

/** `new Promise((resolve) => …)` has no way to reject, and neither has one that never uses its `reject`. */
function executorMayReject(executor: FunctionNode): boolean {
  const reject = parameterAt(executor, 1);
  return reject ? readsOf(reject).length > 0 : executor.params.length > 1;
}

function callMayReject(analysis: Analysis, call: Invocation): boolean {
  const name = calleeName(call) ?? "";
  const path = pathOf(call.callee) ?? "";
  const receiver = receiverOf(call);
  const [first, second] = call.arguments;
  if (NEVER_REJECTS.test(name) && !CAN_BE_ABORTED.test(textOf(second ?? first ?? call))) return false;
  if (receiver && !first && COPIES_MEMORY.test(name)) return false;
  if (isReleaseName(name) || (name === "then" && second)) return false;
  if (path === "Promise.resolve") return first !== undefined && mayReject(analysis, first);
  if (name === "Promise" && isFunction(first)) return executorMayReject(first);
  if (JOINS_PROMISES.test(path) && first?.type === "ArrayExpression")
    return first.elements.some((element) => element !== null && mayReject(analysis, element));
  if (receiver && (name === "then" || name === "finally") && isFunction(first))
    return mayReject(analysis, receiver) || functionMayReject(analysis, first);
  const fn = call.type === "CallExpression" ? functionCalled(analysis, call) : undefined;
  return !fn || functionMayReject(analysis, fn);
}

/** Whether there is reason to expect that awaiting the expression throws. A promise of unknown origin may reject. */
export function mayReject(analysis: Analysis, awaited: Node): boolean {
  return alternativesOf(awaited).some((node) => {
    if (isInvocation(node)) return callMayReject(analysis, node);
    const isSettled = /Literal$|^(Await|Object|Array|Binary|Unary)Expression$/.test(node.type) || isNullish(node);
    return !isSettled && storedMayReject(analysis, node);
  });
}

/** Whether the node is in a `catch` or `finally` that began after `start`. A failure there would be a second one. */
function isRecoveringSince(node: Node, start: Node): boolean {
  for (const [parent, child] of ancestry(node)) {
    if (parent.type === "TryStatement" && parent.block !== child && !contains(child, start)) return true;
  }
  return false;
}

/** Whether there is reason to expect that a step after `start` throws, rejects or is abandoned. */
export function mayFail(analysis: Analysis, node: Node, start: Node): boolean {
  if (isRecoveringSince(node, start)) return false;
  if (node.type === "AwaitExpression") return mayReject(analysis, node.argument);
  if (node.type === "ForOfStatement") return node.await;
  return isInvocation(node) ? callMayThrow(analysis, node) : node.type === "YieldExpression";
}
