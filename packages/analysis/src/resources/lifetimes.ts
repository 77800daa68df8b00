import type { Resource } from "../catalog/resource.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact, summary } from "../facts/fact.ts";
import { apiOf, functionCalled } from "../origins/calls.ts";
import { scopeOpenedBy } from "../scopes/entries.ts";
import { generatorOfManager } from "../scopes/managers.ts";
import {
  isFunction,
  isInvocation,
  memberName,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { homeOf, parameterAt, readsOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { inside, outlineOf, returnedBy, unitOf, type Unit } from "../syntax/outline.ts";
import { calleeName, callOn, isUsing, memberOn, methodCallOn, withoutAwait } from "../syntax/shapes.ts";
import { callsBuiltIn } from "../vocabulary/built-ins.ts";
import { CLOSING_MANAGER, EMPTIES_STACK, RUNS_IN_MANAGER, RUNTIME_API } from "../vocabulary/runtime.ts";
import { boundTo, dependentsOf } from "./dependents.ts";
import { namedRelease } from "./patterns.ts";
import { alwaysRuns, releaseAt, resourceAt } from "./releases.ts";

/** A resource that something releases. */
interface Released {
  readonly variable: Variable;
  readonly resource: Resource | undefined;
  /** The expressions that stand for it, where `variable` only leads to it, as in `scope.value`. */
  readonly references?: readonly Node[];
}

/** A stretch of code at whose end a resource is always released. */
export interface Lifetime extends Released {
  readonly by: "using" | "finally" | "callback";
  /** The declaration, the release in the `finally`, or the call that lends it. */
  readonly end: Node;
  readonly region: Node;
  readonly unit: Unit;
}

/** What a piece of cleanup code always releases. */
function releasedIn(analysis: Analysis, unit: Unit, cleanup: Node): (Released & { readonly end: Node })[] {
  return inside(outlineOf(unit).calls, cleanup).flatMap((call) => {
    const known = releaseAt(analysis, call);
    const named = namedRelease(call);
    const variable = known?.variable ?? (named?.strength === "strong" ? named.variable : undefined);
    return variable && alwaysRuns(call, cleanup, variable) ? [{ end: call, variable, resource: known?.resource }] : [];
  });
}

function releasedByCallback(analysis: Analysis, callback: Node | undefined): Released[] {
  return isFunction(callback) ? releasedIn(analysis, callback, callback.body) : [];
}

/** The name of the runtime's function that a call runs. */
function runtimeName(analysis: Analysis, call: Invocation): string | undefined {
  return RUNTIME_API.exec(apiOf(analysis, call) ?? "")?.[1];
}

interface Managed {
  readonly resource: Resource | undefined;
}

/** Whether a manager gives its block something that it releases at its exit, and of what kind. */
const managedBy = fact(undefined, (analysis, expression: Node): Managed | undefined => {
  const call = unwrap(expression);
  if (!isInvocation(call)) return undefined;
  const name = runtimeName(analysis, call);
  const [first] = call.arguments;
  if (first && CLOSING_MANAGER.test(name ?? "")) return { resource: resourceAt(analysis, first) };
  if (name === "tempDir" || name === "tempFile") return { resource: analysis.catalog.resources.get("fs#mkdtempSync") };
  const generator = generatorOfManager(analysis, call);
  return generator && yieldedBy(analysis, generator);
});

/** What a manager's generator yields and then releases. */
const yieldedBy = summary("yields", undefined, (analysis, generator: FunctionNode): Managed | undefined => {
  const yielded = outlineOf(generator).yields.map(({ argument }) => argument && variableAt(argument));
  const lifetime = blockLifetimes(analysis, generator).find(({ variable }) =>
    yielded.every((other) => other === variable),
  );
  return lifetime && { resource: lifetime.resource };
});

/** What was put on a stack that is never moved. */
function releasedByStack(analysis: Analysis, stack: Variable): Released[] {
  const calls = readsOf(stack).map(methodCallOn);
  if (calls.some((call) => !call || EMPTIES_STACK.test(calleeName(call) ?? ""))) return [];
  return calls.flatMap((call): Released[] => {
    const [first] = call?.arguments ?? [];
    if (!call || !first || unitOf(call) !== homeOf(stack)) return [];
    const name = calleeName(call);
    if (name === "defer" || name === "callback") return releasedByCallback(analysis, first);
    const held = name === "use" || name === "adopt" ? { resource: resourceAt(analysis, first) } : undefined;
    const { resource } = held ??
      (name === "enterContext" ? managedBy(analysis, first) : undefined) ?? { resource: null };
    const variable = boundTo(call) ?? (held && variableAt(first));
    return variable && resource !== null ? [{ variable, resource }] : [];
  });
}

/** What a `using` releases besides the value that it binds. */
function releasedThrough(analysis: Analysis, { variable, resource }: Released, init: Node | null): Released[] {
  if (resource?.kind === "stack") return releasedByStack(analysis, variable);
  const call = init && withoutAwait(init);
  const [first] = isInvocation(call) && resource?.entry ? call.arguments : [];
  if (resource?.kind === "deferred-cleanup") return releasedByCallback(analysis, first);
  const managed = first && resource?.kind === "entered-manager" ? managedBy(analysis, first) : undefined;
  if (!managed) return [];
  const values = readsOf(variable)
    .flatMap((read) => memberOn(read) ?? [])
    .filter((member) => memberName(member) === "value");
  const named = values.flatMap((value) => boundTo(value) ?? []);
  return [...named.map((name) => ({ ...managed, variable: name })), { ...managed, variable, references: values }];
}

function blockLifetimes(analysis: Analysis, unit: Unit): Lifetime[] {
  const { declarators, tries } = outlineOf(unit);
  const usings = declarators.flatMap(({ id, init, parent }): Lifetime[] => {
    const variable = isUsing(parent) ? variableAt(id) : undefined;
    if (!variable) return [];
    const own = { variable, resource: resourceAt(analysis, id) };
    return [own, ...releasedThrough(analysis, own, init)].map(({ variable, resource, references }: Released) => ({
      variable,
      resource,
      references,
      by: "using",
      end: parent,
      region: parent.parent,
      unit,
    }));
  });
  const finalizers = tries.flatMap((region) =>
    (region.finalizer ? releasedIn(analysis, unit, region.finalizer) : []).map((released): Lifetime => ({
      ...released,
      by: "finally",
      region,
      unit,
    })),
  );
  return [...usings, ...finalizers];
}

type Loan = readonly [position: number, resource: Resource | undefined];

/** The summary of a `withConnection(callback)`: which of the callback's parameters it releases afterwards. */
const lentBy = summary("lends", undefined, (analysis, fn: FunctionNode, index: number): Loan | undefined => {
  const callback = parameterAt(fn, index);
  const calls = (callback ? readsOf(callback) : [])
    .flatMap((read) => callOn(read) ?? [])
    .filter((call) => unitOf(call) === fn);
  for (const { variable, resource, references } of calls.length > 0 ? blockLifetimes(analysis, fn) : []) {
    const position = calls[0]?.arguments.findIndex((argument) => variableAt(argument) === variable) ?? -1;
    if (position >= 0 && !references) return [position, resource];
  }
  return undefined;
});

function loanAt(analysis: Analysis, call: Invocation, index: number): Loan | undefined {
  const { lends, lasts } = scopeOpenedBy(analysis, call) ?? {};
  // What is lent for one synchronous call has a search of its own.
  if (lends) return lasts === "call" ? undefined : [0, analysis.catalog.resourceTypes.get(lends)];
  const managed =
    RUNS_IN_MANAGER.test(runtimeName(analysis, call) ?? "") && managedBy(analysis, call.arguments[0] as Node);
  if (managed) return [0, managed.resource];
  const lender = callsBuiltIn(call) ? undefined : functionCalled(analysis, call);
  return lender && lentBy(analysis, lender, index);
}

/** A transaction only ends with its callback when that gives a promise. One that gives none commits when it is ready. */
function settlesByHand(callback: FunctionNode, variable: Variable, resource: Resource): boolean {
  if (resource.kind !== "transaction" || callback.async || returnedBy(callback).length > 0) return false;
  return readsOf(variable).some((read) => {
    const member = memberOn(read);
    return member !== undefined && resource.release.has(memberName(member) ?? "");
  });
}

function callbackLifetime(analysis: Analysis, call: Invocation): Lifetime[] {
  const index = call.arguments.findLastIndex((argument) => isFunction(unwrap(argument)));
  const unit = call.arguments[index] && unwrap(call.arguments[index]);
  if (!isFunction(unit) || unit.params.length === 0) return [];
  const [position, resource] = loanAt(analysis, call, index) ?? [];
  const variable = position === undefined ? undefined : parameterAt(unit, position);
  if (variable && resource && settlesByHand(unit, variable, resource)) return [];
  return variable ? [{ by: "callback", end: call, region: unit, unit, variable, resource }] : [];
}

/** The lifetimes that a unit's `using`, `finally` and lending calls set. */
export function lifetimesIn(analysis: Analysis, unit: Unit): Lifetime[] {
  const lifetimes = blockLifetimes(analysis, unit);
  for (const call of outlineOf(unit).calls)
    if (call.arguments.length > 0) lifetimes.push(...callbackLifetime(analysis, call));
  return lifetimes.flatMap((lifetime) => [
    lifetime,
    ...dependentsOf(analysis, lifetime.variable, lifetime.resource).flatMap((dependent) =>
      dependent.resource ? [{ ...lifetime, ...dependent }] : [],
    ),
  ]);
}
