import { skippedByCall, type Skip } from "../duties/call-owner.ts";
import type { Debt } from "../duties/debts.ts";
import { delayOf, dutiesOf, isUnreferenced, type Duty } from "../duties/duties.ts";
import { handlesOf, type Handle } from "../duties/handles.ts";
import { mentionsOf, routesTo } from "../duties/mentions.ts";
import { isSameThing, keepersOf } from "../duties/places.ts";
import { endingsOf, eventName, triggerOf, type Ending } from "../duties/promise-owner.ts";
import { callsOfHandler, debtOf, isGiven, outlives, tearsDown } from "../duties/running.ts";
import { pendingAt, type Pending } from "../duties/settlements.ts";
import type { Analysis } from "../facts/analysis.ts";
import { isTestCode } from "../flow/tests.ts";
import { resourceAt } from "../resources/releases.ts";
import {
  contains,
  isFunction,
  isInvocation,
  outermost,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { readsOf, variableAt } from "../syntax/bindings.ts";
import { outlineOf, unitOf, unitsIn } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { callOn, callTaking, isReturned, pathOf } from "../syntax/shapes.ts";
import { CANCELLING_EVENT, ENDING_EVENT, FAILURE_EVENT, LAST_EVENT, PASSES_ABORT_ON } from "../vocabulary/endings.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { allLeaksIn } from "./leaks.ts";
import { likeliestSkip } from "./skips.ts";
import { survivingDutiesIn } from "./surviving-duties.ts";

/** A way out of a call, a settlement, or the other work of a race that ends first. */
export type Ended = Skip | { readonly kind: "settlement" | "race"; readonly node: Node };

/** A timer, a listener or a handle that is still there when the call or the promise that made it is over. */
export interface UnmetDuty {
  readonly kind: "interval" | "timeout" | "listener" | "handle";
  readonly node: Invocation;
  /** What is listened to, or the handle. */
  readonly subject?: Node;
  readonly skip: Ended;
  /** A step that meets the duty on another path. */
  readonly payment?: Node;
  readonly doubts: readonly Doubt[];
}

type Found = Pick<UnmetDuty, "skip" | "payment" | "doubts">;

/** A shorter timer is gone before anyone notices. */
const NOTICEABLE_MS = 1000;
const LONG_MS = 10_000;

/** Whether a handler for the last event of something meets the duty, whichever settlement came before. */
function isMetAtLast({ payments, start }: Debt, ending: Ending): boolean {
  const isFailure = ending.triggers.some(({ event = "" }) => FAILURE_EVENT.test(event));
  return [...routesTo(payments, start)].some(([step, fn]) => {
    const { event = "" } = fn ? triggerOf(step) : {};
    return LAST_EVENT.test(event) || (event === "exit" && !isFailure);
  });
}

function isRunBy({ triggers }: Ending, call: Node): boolean {
  return triggers.some(({ by }) => by === call);
}

function endsTarget({ triggers }: Ending, subject: Node | undefined, events: RegExp): boolean {
  return triggers.some(({ target, event = "" }) => target && events.test(event) && isSameThing(target, subject));
}

/** The `Promise.race` that the promise takes part in: directly, by a variable, or as the result of a function. */
function raceWith(promise: Node, depth = 0): Node | undefined {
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

function isSignal({ event }: Duty): boolean {
  return eventName(event) === "abort";
}

/** The function whose call lasts as long as the work does. */
function callerOf({ fn, promise }: Pending): FunctionNode {
  const unit = promise && unitOf(promise);
  return unit && isFunction(unit) ? unit : fn;
}

/** An interval never lets the process end, and a long timer holds it up and then closes what may be in use. */
function isHarmful(duty: Duty): boolean {
  return (
    duty.kind === "interval" || (duty.kind === "timeout" && tearsDown(duty) && (delayOf(duty) ?? LONG_MS) >= LONG_MS)
  );
}

function leftByPromise(analysis: Analysis, duty: Duty, debt: Debt, pending: Pending): Found | undefined {
  const { kind, call, target } = duty;
  const fn = callerOf(pending);
  const endings = endingsOf(analysis, debt, pending);
  const isSpent = (ending: Ending): boolean =>
    (kind === "timeout" || duty.once || isSignal(duty)) && isRunBy(ending, call);
  const settles = endings.some((ending) => isRunBy(ending, call));
  const payment = endings.some(({ isMet }) => isMet) ? debt.payments.find((step) => contains(fn, step)) : undefined;
  if (!payment) {
    const isForThisWork =
      settles || (unitOf(call) === pending.fn && (isSignal(duty) || (kind === "timeout" && tearsDown(duty))));
    if (debt.payments.length > 0 || !isForThisWork) return undefined;
    if (
      target &&
      ((isGiven(target) && !isSignal(duty)) || endings.some((ending) => endsTarget(ending, target, ENDING_EVENT)))
    )
      return undefined;
  }
  if (target && (!outlives(target, fn) || (fn === pending.fn && pending.promise))) return undefined;
  const open = endings.filter(
    (ending) =>
      !ending.isMet &&
      !isSpent(ending) &&
      !isMetAtLast(debt, ending) &&
      !endsTarget(ending, target, ENDING_EVENT) &&
      !endsTarget(ending, target, FAILURE_EVENT),
  );
  const ending = open.find(({ fails }) => !fails) ?? open[0];
  const race = !ending && !payment && settles && pending.promise && raceWith(pending.promise);
  const skip: Ended | undefined = race
    ? { kind: "race", node: race }
    : ending && { kind: "settlement", node: ending.node };
  return (
    skip && {
      skip,
      payment,
      doubts: doubtsWhere({ failedTests: isTestCode(analysis, call), harmlessLeaks: !isHarmful(duty) }),
    }
  );
}

/** Nothing ends it, though it is only there for the work that the function goes on to wait for. */
function neverEnded(analysis: Analysis, duty: Duty, fn: FunctionNode): Found | undefined {
  const { kind, call, target } = duty;
  if (!outlineOf(fn).awaits.some((wait) => isBefore(call, wait)) || isTestCode(analysis, call)) return undefined;
  const calls = callsOfHandler(duty);
  const onlyAborts = calls.length === 1 && PASSES_ABORT_ON.test(calls[0] ?? "");
  const isOnProcess =
    pathOf(target) === "process" && fn.parent.type === "MethodDefinition" && fn.parent.kind === "method";
  const isOnLonger = target !== undefined && ((isSignal(duty) && onlyAborts) || isOnProcess) && outlives(target, fn);
  return (kind === "timeout" && onlyAborts) || isOnLonger
    ? { skip: { kind: "end", node: fn }, doubts: ["harmlessLeaks"] }
    : undefined;
}

function leftByCall(analysis: Analysis, duty: Duty, debt: Debt, fn: FunctionNode): Found | undefined {
  if (debt.payments.length === 0) return neverEnded(analysis, duty, fn);
  if (duty.target && !outlives(duty.target, fn)) return undefined;
  const skipped = skippedByCall(analysis, debt);
  const likeliest = skipped && likeliestSkip(analysis, fn, skipped.skips, isHarmful(duty));
  return likeliest && { ...likeliest, payment: skipped.payment };
}

function unmetAt(analysis: Analysis, duty: Duty, fn: FunctionNode): UnmetDuty | undefined {
  const pending = pendingAt(duty.call);
  if (!pending && !fn.async && duty.keepers.length === 0) return undefined;
  const { kind, call, target } = duty;
  if (kind === "timeout" && (delayOf(duty) ?? Infinity) < NOTICEABLE_MS) return undefined;
  const debt = debtOf(duty);
  if (!debt || (kind === "timeout" && isUnreferenced(duty))) return undefined;
  // What an executor starts may be ended by the function that waits for the promise.
  const waiter = pending?.promise && pending.fn === fn ? callerOf(pending) : fn;
  const isEndedOutside = waiter !== fn && debt.payments.some((step) => contains(waiter, step) && !contains(fn, step));
  const found = isEndedOutside
    ? leftByCall(analysis, duty, { ...debt, start: pending?.promise as Node }, waiter)
    : ((pending && leftByPromise(analysis, duty, debt, pending)) ?? leftByCall(analysis, duty, debt, fn));
  if (!found || allLeaksIn(analysis).some(({ holding }) => holding.call === call)) return undefined;
  // The teardown of an object or a component is the more specific deadline, unless it is the more doubtful one.
  const survivor = survivingDutiesIn(analysis).find((other) => other.duty === duty);
  if (survivor && (survivor.doubts.length === 0 || found.doubts.length > 0)) return undefined;
  return { kind: kind === "timeout" || kind === "interval" ? kind : "listener", node: call, subject: target, ...found };
}

function unreleased(analysis: Analysis, handle: Handle): UnmetDuty | undefined {
  const { call, subject, releases } = handle;
  const pending = pendingAt(call);
  if (!pending) return undefined;
  const isCutShort = ({ triggers }: Ending): boolean =>
    triggers.some(
      ({ by, event = "" }) => CANCELLING_EVENT.test(event) || (isInvocation(by) && pathOf(by.callee) === "setTimeout"),
    );
  const released = endingsOf(analysis, { ...handle, payments: releases }, pending).filter(
    (ending) => ending.isMet && !isCutShort(ending),
  );
  const isForSuccess = released.some(({ fails }) => !fails);
  const ending = endingsOf(analysis, handle, pending).find(
    (other) =>
      !other.isMet &&
      other.triggers.length > 0 &&
      (isForSuccess || other.fails) &&
      !other.triggers.some(({ by }) => by && (contains(call, by) || releases.includes(by))) &&
      !endsTarget(other, subject, ENDING_EVENT) &&
      !endsTarget(other, subject, FAILURE_EVENT) &&
      !isMetAtLast(handle, other),
  );
  if (!ending || released.length === 0 || allLeaksIn(analysis).some(({ holding }) => holding.call === call))
    return undefined;
  const doubts = doubtsWhere({
    failedTests: isTestCode(analysis, call),
    harmlessLeaks: !isForSuccess || !resourceAt(analysis, subject),
  });
  return {
    kind: "handle",
    node: call,
    subject,
    skip: { kind: "settlement", node: ending.node },
    payment: releases[0],
    doubts,
  };
}

export function unmetDutiesIn(analysis: Analysis): UnmetDuty[] {
  return unitsIn(analysis.source.program).flatMap((fn) => {
    if (!isFunction(fn)) return [];
    return [
      ...dutiesOf(fn).flatMap((duty) => unmetAt(analysis, duty, fn) ?? []),
      ...handlesOf(fn).flatMap((handle) => unreleased(analysis, handle) ?? []),
    ];
  });
}
