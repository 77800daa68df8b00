import type { Resource } from "../catalog/resource.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import { apiOf } from "../origins/calls.ts";
import { usesOfVariable } from "../resources/uses.ts";
import { contains, isFunction, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { homeOf, isExported, readsOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { allIn, outlineOf, unitOf } from "../syntax/outline.ts";
import { guardsOf, isBefore } from "../syntax/placement.ts";
import { awaitOf, callOn, carrierOf } from "../syntax/shapes.ts";
import { RUNS_ONCE } from "../vocabulary/releases.ts";
import type { Doubt } from "./doubts.ts";

/** Each call of a function puts a new resource in an outer variable, and loses the one that was there. */
export interface ReplacedHandle {
  readonly call: Invocation;
  readonly variable: Variable;
  readonly resource: Resource;
  /** A release elsewhere, which only ever finds the latest. */
  readonly release: Node;
  readonly doubts: readonly Doubt[];
}

function nameOf(fn: FunctionNode): Variable | undefined {
  const holder = fn.type === "FunctionDeclaration" ? fn : carrierOf(fn).parent;
  const isNamed = holder?.type === "FunctionDeclaration" || holder?.type === "VariableDeclarator";
  return isNamed && holder.id ? variableAt(holder.id) : undefined;
}

/** Whether the step's function may have dealt with the old value, or asked if there is one, before it gets there. */
function isPrepared(step: Node, variable: Variable): boolean {
  const unit = unitOf(step);
  const users = readsOf(variable).map(unitOf).filter(isFunction).map(nameOf);
  return (
    guardsOf(step).length > 0 ||
    outlineOf(unit).returns.some((exit) => isBefore(exit, step)) ||
    [variable, ...users].some(
      (user) => user && readsOf(user).some((read) => contains(unit, read) && isBefore(read, step)),
    )
  );
}

function replacedAt(analysis: Analysis, call: Invocation): ReplacedHandle | undefined {
  const write = carrierOf(awaitOf(call) ?? call).parent;
  if (write?.type !== "AssignmentExpression" || write.operator !== "=") return undefined;
  const variable = variableAt(write.left);
  const fn = unitOf(call);
  if (!variable || !isFunction(fn) || homeOf(variable) === fn) return undefined;
  const name = nameOf(fn);
  if (!name || RUNS_ONCE.test(name.name) || isPrepared(write, variable)) return undefined;
  const callers = readsOf(name).flatMap((read) => callOn(read) ?? []);
  if (callers.some((caller) => isPrepared(caller, variable)) || (callers.length < 2 && !isExported(name)))
    return undefined;
  const resource = analysis.catalog.resources.get(apiOf(analysis, call) ?? "");
  // A connection that serves the whole program is replaced once it has been lost.
  if (!resource || resource.entry?.shared || isTestCode(analysis, call)) return undefined;
  const uses = usesOfVariable(analysis, variable, resource) ?? [];
  if (uses.some(({ effect, node }) => effect !== "borrows" && contains(fn, node))) return undefined;
  const release = uses.find(({ effect }) => effect === "releases")?.node;
  return release && { call, variable, resource, release, doubts: ["harmlessLeaks"] };
}

export const replacedHandlesIn = fileFact<readonly ReplacedHandle[]>([], (analysis) =>
  allIn(analysis.source.program, "calls").flatMap((call) => replacedAt(analysis, call) ?? []),
);
