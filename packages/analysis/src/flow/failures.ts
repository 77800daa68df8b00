import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact, summary } from "../facts/fact.ts";
import { calleeOf, functionCalled } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { fieldAssignments } from "../origins/members.ts";
import {
  contains,
  isInvocation,
  memberName,
  unwrap,
  type ClassNode,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { outlineOf } from "../syntax/outline.ts";
import { ancestry, triesAround } from "../syntax/placement.ts";
import { calleeName, pathOf, receiverOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { CALLS_INDIRECTLY, CONTINUATION } from "../vocabulary/callbacks.ts";
import { CAN_BE_ABORTED, HARMLESS_CALLS, NEVER_REJECTS, NEVER_RETURNS } from "../vocabulary/failures.ts";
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

/** Any call can throw. Only one that gives a reason to expect it counts. */
const callMayThrow = fact(false, (analysis, call: Invocation): boolean => {
  if (isReleaseName(calleeName(call)) || keepsArgument(calleeName(call))) return false;
  if (callsParameter(call) && !CONTINUATION.test(calleeName(call) ?? "")) return true;
  if (throwsVisibly(analysis, call, THROW_DEPTH)) return true;
  const isLibrary = calleeOf(analysis, call).kind === "library";
  return (
    !isLibrary && call.type === "CallExpression" && isCaught(call) && !HARMLESS_CALLS.test(pathOf(call.callee) ?? "")
  );
});

/** An async function that awaits and throws only inside a `try` that catches. */
const handlesOwnErrors = summary("handles errors", false, (analysis, fn: FunctionNode): boolean => {
  const { awaits, throws, calls, tries } = outlineOf(fn);
  if (tries.length === 0 && calls.length > 0) return false;
  const risks = [...awaits, ...throws, ...calls.filter((call) => callMayThrow(analysis, call))];
  return fn.async && fn.body.type === "BlockStatement" && risks.every(isCaught);
});

const fieldMayReject = summary("field rejects", true, (analysis, owner: ClassNode, field: string): boolean => {
  const stored = fieldAssignments(owner, field);
  return stored.length === 0 || stored.some((value) => mayReject(analysis, value));
});

/** Whether a promise that is kept in a variable or in a field can reject. */
const storedMayReject = fact(true, (analysis, node: Node): boolean => {
  const sole = soleValueOf(variableAt(node));
  if (sole || node.type !== "MemberExpression") return !sole || mayReject(analysis, sole);
  const owner = valueOf(analysis, node.object);
  return owner.kind !== "instance" || fieldMayReject(analysis, owner.node, memberName(node) ?? "");
});

function mayReject(analysis: Analysis, awaited: Node): boolean {
  const node = unwrap(awaited);
  if (node.type === "Literal") return false;
  if (!isInvocation(node)) return storedMayReject(analysis, node);
  const name = calleeName(node) ?? "";
  const [first, second] = node.arguments;
  if (NEVER_REJECTS.test(name) && !CAN_BE_ABORTED.test(textOf(second ?? first ?? node))) return false;
  if (
    isReleaseName(name) ||
    (name === "then" && second) ||
    (pathOf(node.callee) === "Promise.resolve" && (!first || /^(Literal|ObjectExpression)$/.test(first.type)))
  )
    return false;
  if (name === "Promise" && first && "params" in first) return first.params.length > 1;
  const fn = functionCalled(analysis, node);
  return !fn || !handlesOwnErrors(analysis, fn);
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
