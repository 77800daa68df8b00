import { about, pairFact, type Analysis } from "../analysis.ts";
import { apiOf, functionCalled } from "../origins/calls.ts";
import { isFunction, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { parameterAt, readsOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { inside, outlineOf, unitOf, type Unit } from "../syntax/outline.ts";
import { guardsOf, isUnconditional } from "../syntax/placement.ts";
import { callOn, isUsing, pathOf, receiverOf } from "../syntax/shapes.ts";
import { conditionOf, partsOf } from "../flow/conditions.ts";
import { namedRelease } from "./patterns.ts";
import { releaseAt, resourceAt } from "./releases.ts";
import type { Resource } from "./resource.ts";

/** A stretch of code at whose end a resource is always released. */
export interface Lifetime {
  readonly by: "using" | "finally" | "callback";
  /** The declaration, the release in the `finally`, or the call that lends it. */
  readonly end: Node;
  readonly region: Node;
  readonly unit: Unit;
  readonly variable: Variable;
  readonly resource: Resource | undefined;
}

/** Whether the release runs whenever there is something to release. */
function alwaysRuns(call: Node, finalizer: Node, variable: Variable): boolean {
  const [guard] = guardsOf(call);
  const isNullCheck =
    guard && partsOf(guard.test).every(([part]) => variableAt(conditionOf(part).subject ?? part) === variable);
  return isUnconditional(isNullCheck ? guard.construct : call, finalizer);
}

function blockLifetimes(analysis: Analysis, unit: Unit): Lifetime[] {
  const { declarators, tries, calls } = outlineOf(unit);
  const usings = declarators.flatMap(({ id, parent }): Lifetime[] => {
    const variable = isUsing(parent) ? variableAt(id) : undefined;
    return variable
      ? [{ by: "using", end: parent, region: parent.parent, unit, variable, resource: resourceAt(analysis, id) }]
      : [];
  });
  const finalizers = tries.flatMap((region) =>
    (region.finalizer ? inside(calls, region.finalizer) : []).flatMap((call): Lifetime[] => {
      const known = releaseAt(analysis, call);
      const named = namedRelease(call);
      const variable = known?.variable ?? (named?.strength === "strong" ? named.variable : undefined);
      if (!variable || !alwaysRuns(call, region.finalizer as Node, variable)) return [];
      return [{ by: "finally", end: call, region, unit, variable, resource: known?.resource }];
    }),
  );
  return [...usings, ...finalizers];
}

/** The summary of a `withConnection(callback)`: which of the callback's parameters it releases afterwards. */
const lentBy = pairFact(
  undefined,
  (analysis, fn: FunctionNode, index: number): [number, Resource | undefined] | undefined => {
    const callback = parameterAt(fn, index);
    const calls = (callback ? readsOf(callback) : [])
      .flatMap((read) => callOn(read) ?? [])
      .filter((call) => unitOf(call) === fn);
    for (const { variable, resource } of calls.length > 0 ? blockLifetimes(analysis, fn) : []) {
      const position = calls[0]?.arguments.findIndex((argument) => variableAt(argument) === variable) ?? -1;
      if (position >= 0) return [position, resource];
    }
    return undefined;
  },
);

function callbackLifetime(analysis: Analysis, call: Invocation): Lifetime[] {
  const index = call.arguments.findLastIndex((argument) => isFunction(unwrap(argument)));
  const unit = call.arguments[index] && unwrap(call.arguments[index]);
  if (!isFunction(unit) || unit.params.length === 0) return [];
  const { scopes, resourceTypes } = analysis.catalog;
  const type = scopes.get(apiOf(analysis, call) ?? "")?.lends;
  const isLender = /(^|\.)#?_?(with|using|use|in|run)([A-Z]|$)|[tT]ransaction|Tx/.test(pathOf(call.callee) ?? "");
  const lender = type
    ? undefined
    : isLender
      ? functionCalled(analysis, call)
      : receiverOf(call)
        ? undefined
        : (functionCalled(about(analysis, "resources"), call) ?? functionCalled(about(analysis, "smallFiles"), call));
  const [position, resource] = type
    ? [0, resourceTypes.get(type)]
    : ((lender && lentBy(analysis, lender, index)) ?? []);
  const variable = position === undefined ? undefined : parameterAt(unit, position);
  return variable ? [{ by: "callback", end: call, region: unit, unit, variable, resource }] : [];
}

/** The lifetimes that a unit's `using`, `finally` and lending calls set. */
export function lifetimesIn(analysis: Analysis, unit: Unit): Lifetime[] {
  return [
    ...blockLifetimes(analysis, unit),
    ...outlineOf(unit).calls.flatMap((call) => callbackLifetime(analysis, call)),
  ];
}
