import { mismatchesOf } from "../duties/discharges.ts";
import type { Duty } from "../duties/duties.ts";
import { mentionsOf, wrapped } from "../duties/mentions.ts";
import { isFreshFunction } from "../duties/places.ts";
import { debtOf, outlives } from "../duties/running.ts";
import { standingOf } from "../duties/targets.ts";
import { eventName } from "../duties/triggers.ts";
import { isFunction, type FunctionNode, type Node } from "../syntax/ast.ts";
import { homeOf, variableAt } from "../syntax/bindings.ts";
import { allIn, outlineOf, unitOf } from "../syntax/outline.ts";
import { isBefore, isUnconditional } from "../syntax/placement.ts";
import { calleeName, callOn, callTaking } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { HAPPENS_ONCE, REGISTERS_HANDLER } from "../vocabulary/endings.ts";

/** Whether the step runs on each call of its function. Any test before it may be there to let it run once. */
function runsEachTime(step: Node): boolean {
  return isUnconditional(step) && !outlineOf(unitOf(step)).returns.some((exit) => exit.range[1] <= step.range[0]);
}

function registersForGood(mention: Node): boolean {
  const taker = callTaking(wrapped(mention));
  const [first] = taker?.arguments ?? [];
  if (!taker || !first) return false;
  if (calleeName(taker) === "setInterval") return true;
  const isNamed = first.type === "Literal" && isBefore(first, mention);
  return isNamed && REGISTERS_HANDLER.test(calleeName(taker) ?? "") && !HAPPENS_ONCE.test(eventName(first) ?? "");
}

/** The place where the function, or one that always calls it, is made the handler of something that recurs. */
function recurrenceOf(fn: FunctionNode, seen = new Set<Node>()): Node | undefined {
  if (seen.has(fn)) return undefined;
  seen.add(fn);
  for (const mention of mentionsOf(fn)) {
    if (registersForGood(mention)) return mention;
    const caller = unitOf(mention);
    const found = callOn(mention) && isFunction(caller) && runsEachTime(mention) && recurrenceOf(caller, seen);
    if (found) return found;
  }
  return undefined;
}

/** For a new function that each run of a handler adds to an emitter which lasts, where that handler is registered. */
export function pilesUpBy(duty: Duty, fn: FunctionNode): Node | undefined {
  const { kind, call, target, handler, once } = duty;
  if (kind !== "listener" || once || !target || !handler || !runsEachTime(call)) return undefined;
  const named = variableAt(handler);
  const isNew = named ? homeOf(named) === fn && named.defs[0]?.type !== "Parameter" : isFreshFunction(handler);
  if (!isNew || standingOf(target, []) !== "global" || !outlives(target, fn)) return undefined;
  const recurrence = recurrenceOf(fn);
  if (!recurrence || debtOf(duty)?.payments.length !== 0) return undefined;
  const removes = allIn(sourceOf(call).program, "calls").some(
    (other) => mismatchesOf(other, duty)?.join() === "handler",
  );
  return removes ? undefined : recurrence;
}
