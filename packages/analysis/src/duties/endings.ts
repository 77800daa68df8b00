import { isFunction, isInvocation, outermost, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt } from "../syntax/bindings.ts";
import { unitOf } from "../syntax/outline.ts";
import { callOn, callTaking, isReturned, pathOf } from "../syntax/shapes.ts";
import { CANCELLING_EVENT, FAILURE_EVENT, LAST_EVENT } from "../vocabulary/endings.ts";
import type { Debt } from "./debts.ts";
import { mentionsOf, routesTo } from "./mentions.ts";
import { isSameThing, keepersOf } from "./places.ts";
import type { Ending } from "./promise-owner.ts";
import { triggerOf } from "./triggers.ts";

/* What brings an ending about, which decides whether a duty is still owed by then. */

/** Whether a timer or a cancellation ends the work before its time. */
export function isCutShort({ triggers }: Ending): boolean {
  return triggers.some(
    ({ by, event = "" }) => CANCELLING_EVENT.test(event) || (isInvocation(by) && pathOf(by.callee) === "setTimeout"),
  );
}

/** Whether a handler for the last event of something meets the duty, whichever settlement came before. */
export function isMetAtLast({ payments, start }: Debt, ending: Ending): boolean {
  if (ending.triggers.some(({ event = "" }) => LAST_EVENT.test(event) || event === "exit")) return false;
  const isFailure = ending.triggers.some(({ event = "" }) => FAILURE_EVENT.test(event));
  return [...routesTo(payments, start)].some(([step, fn]) => {
    const { event = "" } = fn ? triggerOf(step) : {};
    return LAST_EVENT.test(event) || (event === "exit" && !isFailure);
  });
}

export function isRunBy({ triggers }: Ending, call: Node): boolean {
  return triggers.some(({ by }) => by === call);
}

/** Whether one of these events of the subject is what ends the work. */
export function endsTarget({ triggers }: Ending, subject: Node | undefined, events: RegExp): boolean {
  return triggers.some(({ target, event = "" }) => target && events.test(event) && isSameThing(target, subject));
}

/** The `Promise.race` that the promise takes part in: directly, by a variable, or as the result of a function. */
export function raceWith(promise: Node, depth = 0): Node | undefined {
  const { parent } = outermost(promise);
  const race = parent?.type === "ArrayExpression" ? callTaking(parent) : undefined;
  if (race || depth > 2) return race && pathOf(race.callee) === "Promise.race" ? race : undefined;
  const [keeper] = keepersOf(promise);
  const variable = keeper && variableAt(keeper);
  const unit = unitOf(promise);
  const calls =
    isReturned(promise) && isFunction(unit) ? mentionsOf(unit).flatMap((mention) => callOn(mention) ?? []) : [];
  return (variable ? readsOf(variable) : calls).map((use) => raceWith(use, depth + 1)).find(Boolean);
}
