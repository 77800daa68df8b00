import type { Analysis } from "../analysis.ts";
import { apiOf } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { ASYNC_DISPOSE, DISPOSE, isInvocation, type Invocation, type Node } from "../syntax/ast.ts";
import { assignedTo, variableAt, writesOf, type Variable } from "../syntax/bindings.ts";
import { calleeName, receiverOf, withoutAwait } from "../syntax/shapes.ts";
import { disposableOf, madeBy } from "./acquisitions.ts";
import { CALLED, type Resource } from "./resource.ts";
import { couldRelease, releaseStrength } from "./verbs.ts";

/** The kind of resource that an expression is, whoever owns it. */
export function resourceAt(analysis: Analysis, node: Node): Resource | undefined {
  const variable = variableAt(node);
  for (const write of variable ? writesOf(variable) : []) {
    const assigned = assignedTo(write.parent?.type === "ArrayPattern" ? write.parent : write);
    const call = assigned && withoutAwait(assigned);
    const made = isInvocation(call) ? madeBy(analysis, call) : undefined;
    if (made) return made.resource;
  }
  const value = valueOf(analysis, node);
  return value.kind === "promise"
    ? undefined
    : value.kind === "library" && analysis.catalog.resourceTypes.has(value.api)
      ? analysis.catalog.resourceTypes.get(value.api)
      : disposableOf(analysis, node);
}

/** A call that is known to release a resource. */
export interface Release {
  readonly call: Invocation;
  readonly subject: Node;
  readonly variable: Variable | undefined;
  readonly resource: Resource;
  /** The method, or the API of the function. */
  readonly by: string;
}

export function releaseAt(analysis: Analysis, call: Invocation): Release | undefined {
  const name = calleeName(call);
  const { releaseWords } = analysis.catalog;
  if (call.type !== "CallExpression" || name === undefined || !(releaseWords.has(name) || couldRelease(name)))
    return undefined;
  const release = (
    subject: Node | undefined,
    by: string,
    test: (resource: Resource) => boolean,
  ): Release | undefined => {
    const resource = subject && resourceAt(analysis, subject);
    return resource && test(resource) ? { call, subject, variable: variableAt(subject), resource, by } : undefined;
  };
  const receiver = receiverOf(call);
  const api = call.arguments.length > 0 ? apiOf(analysis, call) : undefined;
  const isOwnMethod = (resource: Resource): boolean =>
    name === DISPOSE ||
    name === ASYNC_DISPOSE ||
    resource.release.has(name) ||
    (resource.evidence !== "catalog" && releaseStrength(name) === "strong");
  return (
    (api === undefined ? undefined : release(call.arguments[0], api, (resource) => resource.releasedBy.has(api))) ??
    (receiver
      ? release(receiver, name, isOwnMethod)
      : release(call.callee, CALLED, (resource) => resource.release.has(CALLED)))
  );
}
