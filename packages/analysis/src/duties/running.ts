import {
  isFunction,
  isInvocation,
  outermost,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { assignedTo, homeOf, readsOf, soleValueOf, variableAt, variableSetBy, writesOf } from "../syntax/bindings.ts";
import { allIn, outlineOf, type Unit } from "../syntax/outline.ts";
import { guardsOf } from "../syntax/placement.ts";
import { calleeName, callTaking, memberOn, pathOf, receiverOf, rootOf } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { STARTS_OR_ENDS_EMITTER, TEARS_DOWN } from "../vocabulary/endings.ts";
import type { Debt } from "./debts.ts";
import { meets, mismatchesOf } from "./discharges.ts";
import { placesOf, type Duty } from "./duties.ts";
import { isFreshFunction, isSameThing, placeOf } from "./places.ts";

/* What the owners need to know of a timer, a listener or a subscription. */

function isOnlyLookedAt(read: Node): boolean {
  const { parent } = outermost(read);
  return /^(If|While)Statement$|^(Unary|Binary|Logical|Conditional|Member)Expression$/.test(parent?.type ?? "");
}

/** Whether code that is out of sight gets what it takes to end the duty. */
function isHandedOver(duty: Duty, payments: readonly Node[]): boolean {
  const { call, keepers, handler, kind } = duty;
  const isPayment = (read: Node): boolean => payments.includes(callTaking(read) ?? (read.parent as Node));
  const escapes = (node: Node | undefined): boolean => {
    const variable = node && variableAt(node);
    return (variable ? readsOf(variable) : []).some(
      (read) => !isPayment(read) && !isOnlyLookedAt(read) && callTaking(read) !== call && !isInvocation(read.parent),
    );
  };
  const isPassed = (keeper: Node): boolean => {
    const variable = variableAt(keeper);
    return !variable
      ? payments.length === 0
      : readsOf(variable).some((read) => !isPayment(read) && !isOnlyLookedAt(read));
  };
  if (kind === "listener" && handler?.type === "MemberExpression" && payments.length === 0) return true;
  if (keepers.some(isPassed) || (kind === "listener" && escapes(handler))) return true;
  const holder = outermost(call).parent;
  const isDropped = holder?.type === "ExpressionStatement" || isFunction(holder) || memberOn(call) !== undefined;
  return keepers.length === 0 && !isDropped && !/^(Logical|Unary)Expression$/.test(holder?.type ?? "");
}

/** `dom.on(element, "click", handler)` and `subscribe(event, handler, true)` follow rules of their own. */
function hasUnknownArguments({ kind, call, setting }: Duty): boolean {
  if (kind === "timeout" || kind === "interval" || call.arguments.length < 3) return false;
  return calleeName(call) !== "addEventListener" || !/^(Literal|ObjectExpression)$/.test(setting?.type ?? "");
}

/** A removal that names a function which could be the handler under another name. */
function mayRemove(call: Invocation, duty: Duty): boolean {
  const differences = mismatchesOf(call, duty);
  return (
    differences?.join() === "handler" && !call.arguments.some(isFreshFunction) && !isFreshFunction(duty.handler ?? call)
  );
}

/** There is none where someone else may end the duty. */
export function debtOf(duty: Duty): Debt | undefined {
  if (duty.signal || hasUnknownArguments(duty)) return undefined;
  const payments = allIn(sourceOf(duty.call).program, "calls").filter(
    (call) => meets(call, duty) || mayRemove(call, duty),
  );
  if (isHandedOver(duty, payments)) return undefined;
  const held = [duty.target, duty.kind === "listener" ? duty.handler : undefined].flatMap(
    (node) => (node && placeOf(node)) ?? [],
  );
  return { start: duty.call, payments, held: [...placesOf(duty), ...held] };
}

function handlerOf({ handler }: Duty): FunctionNode | undefined {
  const variable = handler && variableAt(handler);
  const value = handler && unwrap(soleValueOf(variable) ?? variable?.defs[0]?.node ?? handler);
  return isFunction(value) ? value : undefined;
}

/** The names of the calls that a duty's handler makes. */
export function callsOfHandler(duty: Duty): string[] {
  const handler = handlerOf(duty);
  return handler ? allIn(handler, "calls").flatMap((call) => calleeName(call) ?? []) : [];
}

/** Whether the handler does nothing but set a variable of the function, such as `timedOut`. */
export function onlySetsFlag(duty: Duty, fn: Unit): boolean {
  const handler = handlerOf(duty);
  const { calls = [], assignments = [] } = handler ? outlineOf(handler) : {};
  const isOwn = (write: Node): boolean => {
    const variable = variableSetBy(write);
    return variable !== undefined && homeOf(variable) === fn;
  };
  return calls.length === 0 && assignments.length > 0 && assignments.every(isOwn);
}

/** Whether the handler works on an object that the function makes, and so keeps that alive. */
export function usesLocalOf(duty: Duty, fn: Unit): boolean {
  const handler = handlerOf(duty);
  return (handler ? allIn(handler, "calls") : []).some((call) => {
    const variable = receiverOf(call) && variableAt(rootOf(call));
    return variable !== undefined && homeOf(variable) === fn && isInvocation(soleValueOf(variable));
  });
}

/** Whether the handler closes or kills something without asking if that is still wanted. */
export function tearsDown(duty: Duty): boolean {
  const handler = handlerOf(duty);
  if (!handler || outlineOf(handler).returns.some((exit) => guardsOf(exit).length > 0)) return false;
  return allIn(handler, "calls").some((call) => TEARS_DOWN.test(calleeName(call) ?? "") && guardsOf(call).length === 0);
}

/** Whether the thing that is listened to was there before the function's call, and is not finished with by it. */
export function outlives(target: Node, fn: Unit): boolean {
  const root = rootOf(target);
  const variable = variableAt(root);
  if (variable?.defs[0]?.type === "Variable" && isFunction(homeOf(variable))) {
    const [write, second] = writesOf(variable);
    const value = write && !second && assignedTo(write.parent?.type === "Property" ? write.parent.parent : write);
    if (!value || pathOf(value) === undefined || !outlives(value, fn)) return false;
  }
  const isItself = (node: Node | undefined): boolean => node !== undefined && isSameThing(node, target);
  return (
    pathOf(target) !== undefined &&
    !allIn(fn, "assignments").some(
      (node) => "left" in node && `${placeOf(target)}.`.startsWith(`${placeOf(node.left)}.`),
    ) &&
    !allIn(fn, "calls").some(
      (call) => STARTS_OR_ENDS_EMITTER.test(calleeName(call) ?? "") && isItself(receiverOf(call)),
    )
  );
}
