import {
  isFunction,
  isInvocation,
  outermost,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { parameterAt, parametersOf, readsOf, variableAt, variableSetBy, type Variable } from "../syntax/bindings.ts";
import { outlineOf, perNode, unitOf, type Unit } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { calleeName, callOn, callTaking, pathOf } from "../syntax/shapes.ts";
import { ERROR_PARAMETER } from "../vocabulary/callbacks.ts";
import { COMPLETION_CALLBACK, ENDING_EVENT, FAILURE_EVENT, PROMISE_CLASS } from "../vocabulary/endings.ts";
import { wrapped } from "./mentions.ts";
import { triggerOf } from "./triggers.ts";

/** A mention of `resolve`, `reject` or a completion callback, which is called there or handed on. */
export interface Settlement {
  readonly node: Node;
  readonly fails: boolean;
}

/** Work that goes on in callbacks, and is over at the first of its settlements. */
export interface Pending {
  readonly fn: FunctionNode;
  /** The `new Promise`, where `fn` is its executor. */
  readonly promise?: Invocation;
  readonly settlements: readonly Settlement[];
  /** Nothing is told of the end, so the settlements are the handlers of a last event and of a failure. */
  readonly isImplied?: boolean;
}

function usesOf(variable: Variable | undefined): Node[] {
  return (variable ? readsOf(variable) : []).flatMap((read) => {
    const value = wrapped(read);
    const alias = value.parent?.type === "VariableDeclarator" ? variableSetBy(value.parent) : undefined;
    if (alias && alias !== variable) return usesOf(alias);
    return callOn(read) || callTaking(value) || /^(Property|AssignmentExpression)$/.test(value.parent?.type ?? "")
      ? [read]
      : [];
  });
}

function settlementsBy(resolve: Variable | undefined, reject: Variable | undefined): Settlement[] {
  return [
    ...usesOf(resolve).map((node) => ({ node, fails: false })),
    ...usesOf(reject).map((node) => ({ node, fails: true })),
  ];
}

/** `const { promise, resolve, reject } = Promise.withResolvers()` */
function resolversIn(fn: FunctionNode): Settlement[] {
  const made = outlineOf(fn).declarators.filter(
    ({ init }) => isInvocation(init) && pathOf(init.callee) === "Promise.withResolvers",
  );
  const properties = made.length === 1 && made[0]?.id.type === "ObjectPattern" ? made[0].id.properties : [];
  const named = (name: string): Variable | undefined => {
    const property = properties.find((item) => item.type === "Property" && pathOf(item.key) === name);
    return property?.value && variableAt(property.value);
  };
  return settlementsBy(named("resolve"), named("reject"));
}

function passesError(mention: Node): boolean {
  const first = callOn(mention)?.arguments[0];
  const value = first && unwrap(first);
  return value?.type === "NewExpression" || ERROR_PARAMETER.test(pathOf(value) ?? "");
}

/** A last parameter that is called with an error first. One that never is may well be called again and again. */
function completionsIn(fn: FunctionNode): Settlement[] {
  const callback = parameterAt(fn, parametersOf(fn).length - 1);
  const uses = COMPLETION_CALLBACK.test(callback?.name ?? "") ? usesOf(callback) : [];
  return uses.some(passesError) ? uses.map((node) => ({ node, fails: passesError(node) })) : [];
}

/** The handlers of a function that listens both for the end of some work and for its failure. */
function handlersIn(fn: FunctionNode): Settlement[] {
  const handlers = outlineOf(fn).functions.flatMap((node) => {
    const { event = "", target } = triggerOf(node);
    // An object goes on after its own errors.
    if (target?.type === "ThisExpression") return [];
    return FAILURE_EVENT.test(event) || ENDING_EVENT.test(event) ? [{ node, fails: FAILURE_EVENT.test(event) }] : [];
  });
  return new Set(handlers.map(({ fails }) => fails)).size === 2 ? handlers : [];
}

const pendingOf = perNode((fn: Unit): Pending | undefined => {
  if (!isFunction(fn)) return undefined;
  const taker = callTaking(fn);
  if (
    taker?.type === "NewExpression" &&
    PROMISE_CLASS.test(calleeName(taker) ?? "") &&
    taker.arguments[0] === outermost(fn)
  )
    return { fn, promise: taker, settlements: settlementsBy(parameterAt(fn, 0), parameterAt(fn, 1)) };
  const settlements = [...resolversIn(fn), ...completionsIn(fn)];
  return settlements.length > 0 ? { fn, settlements } : undefined;
});

/** The work that a step belongs to: the promise that its function goes on to make, or else the nearest around it. */
export function pendingAt(step: Node): Pending | undefined {
  const home = unitOf(step);
  const later = outlineOf(home).functions.filter((fn) => isBefore(step, fn) && pendingOf(fn)?.promise);
  if (!pendingOf(home) && isFunction(home) && later.length === 1) return pendingOf(later[0] as Unit);
  for (let unit = home; isFunction(unit); unit = unitOf(unit)) if (pendingOf(unit)) return pendingOf(unit);
  const settlements = isFunction(home) ? handlersIn(home) : [];
  return isFunction(home) && settlements.length > 0 ? { fn: home, settlements, isImplied: true } : undefined;
}

/** Whether a `new Promise` only stores its `reject`, for code that may meet the duty before it calls that. */
export function isSettledElsewhere(promise: Node): boolean {
  const [executor] = promise.type === "NewExpression" ? promise.arguments : [];
  const pending = isFunction(executor) ? pendingOf(executor) : undefined;
  return pending?.settlements.every(({ node, fails }) => !fails || !(callOn(node) ?? callTaking(node))) ?? false;
}

/** The function whose call lasts as long as the work does. */
export function callerOf({ fn, promise }: Pending): FunctionNode {
  const unit = promise && unitOf(promise);
  return unit && isFunction(unit) ? unit : fn;
}
