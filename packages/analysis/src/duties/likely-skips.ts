import type { Analysis } from "../facts/analysis.ts";
import { worksOutside } from "../flow/outside-work.ts";
import { calleeOf } from "../origins/calls.ts";
import { isFunction, isInvocation, type Node } from "../syntax/ast.ts";
import { assignedTo, soleValueOf, variableAt, writesOf } from "../syntax/bindings.ts";
import { guardsOf } from "../syntax/placement.ts";
import { someNode, withoutAwait } from "../syntax/shapes.ts";
import { FILE_APIS } from "../vocabulary/platform.ts";

/* Which ways out a program that has no other fault takes now and then. */

/** A function that is given its work as an argument cannot count on that work. */
function runsGivenWork(awaited: Node): boolean {
  const value = withoutAwait(awaited);
  const call = soleValueOf(variableAt(value)) ?? value;
  const definition = isInvocation(call) ? variableAt(call.callee)?.defs[0] : undefined;
  return definition?.type === "Parameter" && isFunction(definition.name.parent);
}

export function isLikelyToReject(analysis: Analysis, awaited: Node): boolean {
  return runsGivenWork(awaited) || worksOutside(analysis, awaited);
}

/** Work on local files fails less often than what asks another machine. */
export function worksOnFiles(analysis: Analysis, awaited: Node): boolean {
  const call = withoutAwait(awaited);
  const callee = isInvocation(call) ? calleeOf(analysis, call) : undefined;
  return callee?.kind === "library" && FILE_APIS.test(callee.api);
}

function isAwaitedResult(node: Node): boolean {
  const variable = node.type === "Identifier" ? variableAt(node) : undefined;
  const values = (variable ? writesOf(variable) : []).map((write) =>
    assignedTo(write.parent?.type === "Property" ? write.parent.parent : write),
  );
  return [node, ...values].some((value) => value && someNode(value, ({ type }) => type === "AwaitExpression"));
}

/** A `return` or a `throw` is likely when the outcome of awaited work decides on it. Other tests are mostly defensive. */
export function isLikely(analysis: Analysis, { kind, node }: { kind: string; node: Node }): boolean {
  if (kind === "return" || kind === "throw") return guardsOf(node).some(({ test }) => someNode(test, isAwaitedResult));
  return kind === "await" || kind === "rejection" ? isLikelyToReject(analysis, node) : kind !== "call";
}
