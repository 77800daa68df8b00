import { splitApi } from "../catalog/api.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { CALLED, type Resource } from "../catalog/resource.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact, summary } from "../facts/fact.ts";
import { conditionOf, partsOf } from "../flow/conditions.ts";
import { apiOf, functionCalled } from "../origins/calls.ts";
import { checkedApis, hasTypesOf } from "../origins/checker.ts";
import { valueOf } from "../origins/evaluate.ts";
import { ASYNC_DISPOSE, DISPOSE, isInvocation, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { assignedTo, parameterAt, readsOf, variableAt, writesOf, type Variable } from "../syntax/bindings.ts";
import { outlineOf, perNode, unitOf } from "../syntax/outline.ts";
import { guardsOf, isBefore, isInRecovery, isUnconditional } from "../syntax/placement.ts";
import { argumentIndex, calleeName, callTaking, receiverOf, withoutAwait } from "../syntax/shapes.ts";
import { couldRelease, releaseStrength } from "../vocabulary/verbs.ts";
import { disposableOf, madeBy } from "./acquisitions.ts";
import { holdingsIn } from "./holdings.ts";
import { usesOfVariable } from "./uses.ts";

/** For each method or function that releases a resource, the modules that have such a resource's type. */
const modulesByRelease = perNode(({ resourceTypes }: Catalog) => {
  const modules = new Map<string, Set<string>>();
  for (const [type, { release, releasedBy, entry }] of resourceTypes) {
    for (const by of entry?.lasting ? [] : [...release, ...releasedBy, DISPOSE, ASYNC_DISPOSE])
      modules.set(by, (modules.get(by) ?? new Set<string>()).add(splitApi(type)[0]));
  }
  return modules;
});

/**
 * The kind of resource that an expression is, whoever owns it. With `by`, the type checker is only asked if it could
 * name one that is released by that.
 */
export function resourceAt(analysis: Analysis, node: Node, by?: string): Resource | undefined {
  const resource = anyResourceAt(analysis, node, by);
  // A server or a child process is still at work after the call that ends it, and that call may wait for others.
  return resource?.entry?.lasting ? undefined : resource;
}

function anyResourceAt(analysis: Analysis, node: Node, by: string | undefined): Resource | undefined {
  const variable = variableAt(node);
  for (const write of variable ? writesOf(variable) : []) {
    const assigned = assignedTo(write.parent?.type === "ArrayPattern" ? write.parent : write);
    const call = assigned && withoutAwait(assigned);
    const made = isInvocation(call) ? madeBy(analysis, call) : undefined;
    if (made) return made.resource;
  }
  const made = isInvocation(withoutAwait(node)) ? madeBy(analysis, withoutAwait(node) as Invocation) : undefined;
  if (made && (!made.async || withoutAwait(node) !== node)) return made.resource;
  const value = valueOf(analysis, node);
  const isVague = value.kind === "unknown" || (value.kind === "library" && !analysis.catalog.lists(value.api));
  const isWorthAsking =
    isVague && (by === undefined || hasTypesOf(analysis, modulesByRelease(analysis.catalog).get(by) ?? []));
  const checked = isWorthAsking
    ? checkedApis(analysis, node)
        .map((api) => analysis.catalog.resourceTypes.get(api))
        .find(Boolean)
    : undefined;
  if (checked) return checked;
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
    const resource = subject && resourceAt(analysis, subject, by);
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

/** Whether the release runs whenever there is something to release. */
export function alwaysRuns(call: Node, within: Node | undefined, variable: Variable): boolean {
  const [guard] = guardsOf(call);
  const isNullCheck =
    guard && partsOf(guard.test).every(([part]) => variableAt(conditionOf(part).subject ?? part) === variable);
  return isUnconditional(isNullCheck ? guard.construct : call, within);
}

/** The summary of a helper that releases an argument on every path. */
const releasesParameter = summary(
  "releases",
  false,
  (analysis, fn: FunctionNode, index: number, resource: Resource): boolean => {
    const parameter = fn.generator ? undefined : parameterAt(fn, index);
    if (!parameter) return false;
    return (usesOfVariable(analysis, parameter, resource) ?? []).some(
      ({ effect, node }) =>
        effect === "releases" &&
        unitOf(node) === fn &&
        alwaysRuns(node, undefined, parameter) &&
        (isInRecovery(node) || !outlineOf(fn).returns.some((exit) => isBefore(exit, node))),
    );
  },
);

/** The calls of the file that release a resource by handing it to one of the project's functions. */
export const helperReleasesIn = fileFact<readonly Release[]>([], (analysis) =>
  holdingsIn(analysis).flatMap(({ variable, resource, pattern }) =>
    (variable && !pattern ? readsOf(variable) : []).flatMap((subject) => {
      const call = callTaking(subject);
      const fn = call?.type === "CallExpression" ? functionCalled(analysis, call) : undefined;
      if (!call || !fn || !releasesParameter(analysis, fn, argumentIndex(call, subject), resource)) return [];
      return [{ call, subject, variable, resource, by: calleeName(call) ?? CALLED }];
    }),
  ),
);
