import { skippedByCall, type Skip } from "../duties/call-owner.ts";
import type { Debt } from "../duties/debts.ts";
import { delayOf, dutiesOf, isUnreferenced, type Duty } from "../duties/duties.ts";
import { endsTarget, isMetAtLast, isRunBy, raceWith } from "../duties/endings.ts";
import { handlesOf } from "../duties/handles.ts";
import { endingsOf, type Ending } from "../duties/promise-owner.ts";
import { callsOfHandler, debtOf, onlySetsFlag, outlives, tearsDown, usesLocalOf } from "../duties/running.ts";
import { callerOf, pendingAt, type Pending } from "../duties/settlements.ts";
import { eventName } from "../duties/triggers.ts";
import type { Analysis } from "../facts/analysis.ts";
import { isTestCode } from "../flow/tests.ts";
import { contains, isFunction, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { outlineOf, unitsIn, unitOf } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { pathOf } from "../syntax/shapes.ts";
import { ENDING_EVENT, FAILURE_EVENT, PASSES_ABORT_ON, READY_FOR_MORE, TEARS_DOWN } from "../vocabulary/endings.ts";
import { brokenPipeAt } from "./broken-pipes.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { allLeaksIn } from "./leaks.ts";
import { pilesUpBy } from "./piling-listeners.ts";
import { likeliestSkip } from "./skips.ts";
import { survivingDutiesIn } from "./surviving-duties.ts";
import { timedOutAt } from "./timed-out-handles.ts";
import { unreleasedAt } from "./unreleased-handles.ts";

/** A timer, a listener or a handle that is still there when the call or the promise that made it is over. */
export interface UnmetDuty {
  readonly kind: "interval" | "timeout" | "listener" | "piling" | "handle" | "piped";
  readonly node: Invocation;
  /** What is listened to, or the handle. */
  readonly subject?: Node;
  readonly skip: Skip;
  /** A step that meets the duty on another path. */
  readonly payment?: Node;
  readonly doubts: readonly Doubt[];
}

type Found = Pick<UnmetDuty, "skip" | "payment" | "doubts">;

/** A shorter timer is gone before anyone notices. */
const NOTICEABLE_MS = 1000;
const LONG_MS = 10_000;

function isSignal({ event }: Duty): boolean {
  return eventName(event) === "abort";
}

/** An interval never lets the process end, and a long timer holds it up and then closes what may be in use. */
function isHarmful(duty: Duty): boolean {
  return (
    duty.kind === "interval" || (duty.kind === "timeout" && tearsDown(duty) && (delayOf(duty) ?? LONG_MS) >= LONG_MS)
  );
}

/** With no step that meets the duty, whether there is still a sign that it is only there for this work. */
function servesOnly(pending: Pending, duty: Duty, endings: readonly Ending[]): boolean {
  const { kind, call, target } = duty;
  if (pending.isImplied) return false;
  const goesOn = endings.some((ending) => endsTarget(ending, target, READY_FOR_MORE) && !isRunBy(ending, call));
  // A stream that is passed in, or waited for to its end, mostly serves this one call.
  const isGiven = target !== undefined && variableAt(target)?.defs[0]?.type === "Parameter" && !isSignal(duty);
  if (!goesOn && (isGiven || endings.some((ending) => endsTarget(ending, target, ENDING_EVENT)))) return false;
  if (endings.some((ending) => isRunBy(ending, call))) return true;
  if (unitOf(call) !== pending.fn) return false;
  return kind === "timeout"
    ? callsOfHandler(duty).some((name) => TEARS_DOWN.test(name))
    : isSignal(duty) || (kind === "listener" && usesLocalOf(duty, pending.fn));
}

function leftByPromise(analysis: Analysis, duty: Duty, debt: Debt, pending: Pending): Found | undefined {
  const { kind, call, target } = duty;
  const fn = callerOf(pending);
  // A promise at the top level is made once.
  if (target && (!outlives(target, fn) || (fn === pending.fn && pending.promise))) return undefined;
  const endings = endingsOf(analysis, debt, pending);
  const payment = endings.some(({ isMet }) => isMet) ? debt.payments.find((step) => contains(fn, step)) : undefined;
  if (!payment && (debt.payments.length > 0 || !servesOnly(pending, duty, endings))) return undefined;
  const isOver = (ending: Ending): boolean =>
    ((kind === "timeout" || duty.once || isSignal(duty)) && isRunBy(ending, call)) ||
    isMetAtLast(debt, ending) ||
    [ENDING_EVENT, FAILURE_EVENT].some((events) => endsTarget(ending, target, events));
  const open = endings.filter((ending) => !ending.isMet && !isOver(ending));
  const ending = open.find(({ fails }) => !fails) ?? open[0];
  const race = ending || payment || !pending.promise ? undefined : raceWith(pending.promise);
  const skip: Skip | undefined = race
    ? { kind: "race", node: race }
    : ending && { kind: "settlement", node: ending.node };
  const harmlessLeaks = !isHarmful(duty) || pending.isImplied === true;
  return skip && { skip, payment, doubts: doubtsWhere({ failedTests: isTestCode(analysis, call), harmlessLeaks }) };
}

/** Nothing ends it, though it is only there for the work that the function goes on to wait for. */
function neverEnded(analysis: Analysis, duty: Duty, fn: FunctionNode): Found | undefined {
  const { kind, call, target } = duty;
  if (!outlineOf(fn).awaits.some((wait) => isBefore(call, wait)) || isTestCode(analysis, call)) return undefined;
  const calls = callsOfHandler(duty);
  const onlyAborts = calls.length === 1 && PASSES_ABORT_ON.test(calls[0] ?? "");
  const isOnProcess =
    pathOf(target) === "process" &&
    !calls.includes("exit") &&
    fn.parent.type === "MethodDefinition" &&
    fn.parent.kind === "method";
  const isOnLonger = target !== undefined && ((isSignal(duty) && onlyAborts) || isOnProcess) && outlives(target, fn);
  return (kind === "timeout" && (onlyAborts || onlySetsFlag(duty, fn))) || isOnLonger
    ? { skip: { kind: "end", node: fn }, doubts: ["harmlessLeaks"] }
    : undefined;
}

function leftByCall(analysis: Analysis, duty: Duty, debt: Debt, fn: FunctionNode): Found | undefined {
  if (debt.payments.length === 0) return neverEnded(analysis, duty, fn);
  if (duty.target && !outlives(duty.target, fn)) return undefined;
  const skipped = skippedByCall(analysis, debt);
  const likeliest = skipped && likeliestSkip(analysis, fn, skipped.skips, () => isHarmful(duty));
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

function pilingAt(analysis: Analysis, duty: Duty, fn: FunctionNode): UnmetDuty | undefined {
  const node = pilesUpBy(duty, fn);
  if (!node || isTestCode(analysis, node) || survivingDutiesIn(analysis).some((other) => other.duty === duty))
    return undefined;
  return {
    kind: "piling",
    node: duty.call,
    subject: duty.target,
    skip: { kind: "end", node },
    doubts: ["harmlessLeaks"],
  };
}

export function unmetDutiesIn(analysis: Analysis): UnmetDuty[] {
  return unitsIn(analysis.source.program).flatMap((fn) => {
    if (!isFunction(fn)) return [];
    const found = dutiesOf(fn).flatMap((duty) => unmetAt(analysis, duty, fn) ?? pilingAt(analysis, duty, fn) ?? []);
    // Of the listeners that one way out leaves behind, the first stands for all.
    const isFirst = (one: UnmetDuty): boolean =>
      (one.kind !== "listener" && one.kind !== "piling") ||
      found.find(({ kind, skip }) => kind === one.kind && skip.node === one.skip.node) === one;
    const { calls, declarators, functions } = outlineOf(fn);
    const handles = handlesOf(fn).flatMap((handle) => unreleasedAt(analysis, handle) ?? []);
    const timedOut = functions.length > 0 ? declarators.flatMap((each) => timedOutAt(analysis, each) ?? []) : [];
    return [
      ...found.filter(isFirst),
      ...handles,
      ...timedOut.filter(({ node }) => !handles.some((handle) => handle.node === node)),
      ...calls.flatMap((call) => brokenPipeAt(analysis, call) ?? []),
    ];
  });
}
