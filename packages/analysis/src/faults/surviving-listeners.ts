import { isInSetUp } from "../duties/courses.ts";
import { closes, type Deadline } from "../duties/deadlines.ts";
import { meets, mismatchesOf } from "../duties/discharges.ts";
import { dutyAt, type Duty } from "../duties/duties.ts";
import type { Owner } from "../duties/owners.ts";
import { isFreshFunction, isSameThing, namesOf, placeOf } from "../duties/places.ts";
import { functionsNamedBy, isWithin, reachOf, valuesOf } from "../duties/reach.ts";
import { outlivesRun } from "../duties/repetition.ts";
import { seemsShared, standingOf } from "../duties/targets.ts";
import { contains, isInvocation, unwrap, type Node } from "../syntax/ast.ts";
import { unitOf } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { calleeName, pathOf, propertyOf, receiverOf } from "../syntax/shapes.ts";
import { COMPLETES_STREAM, EARLY_EVENT, MEANT_AS_END, ROUTE_STREAM } from "../vocabulary/owners.ts";
import { doubtsWhere } from "./doubts.ts";
import type { Verdict } from "./surviving-timers.ts";

/** `takeUntil(…)` and the like, anywhere in the pipes that lead to a subscription, or a source that ends with its owner. */
function completes(target: Node, { members }: Owner): boolean {
  const mayEnd = (operator: Node): boolean =>
    !isInvocation(operator) || COMPLETES_STREAM.test(calleeName(operator) ?? "");
  const streams = new Set([unwrap(target)]);
  for (const stream of streams) {
    if (ROUTE_STREAM.test(pathOf(stream) ?? "")) return true;
    const isPipe = isInvocation(stream) && calleeName(stream) === "pipe";
    if (isPipe && stream.arguments.some(mayEnd)) return true;
    for (const source of isPipe ? [receiverOf(stream)] : valuesOf(stream, members))
      if (source) streams.add(unwrap(source));
  }
  return false;
}

/** Whether the call shows that the listener needs no removal, or is no listener at all. */
function endsByItself({ kind, call, target, event, handler, setting, once, signal }: Duty, owner: Owner): boolean {
  if (once || signal || EARLY_EVENT.test((event && placeOf(event)) ?? "")) return true;
  // Options that cannot be seen may hold a signal.
  if (kind === "listener") return setting !== undefined && unwrap(setting).type === "Identifier";
  if (kind !== "subscription") return false;
  // VS Code's events take a list to add the subscription to.
  if (call.arguments.length > 2 || (target && completes(target, owner))) return true;
  // `mailingList.subscribe(address)`
  return (
    handler !== undefined && functionsNamedBy(propertyOf(handler, "next")?.value ?? handler, owner.members).length === 0
  );
}

/** Whether the end removes another listener from the same target, which shows that the target outlives the owner. */
function removesSibling({ call, target }: Duty, { allCalls, calls }: Deadline): boolean {
  return allCalls.some((other) => {
    const sibling = other === call ? undefined : dutyAt(other);
    return sibling?.target && isSameThing(sibling.target, target) && calls.some((end) => meets(end, sibling));
  });
}

/** An object that can be started again keeps what its constructor added. */
function outlastsStop({ call }: Duty, { ends, members }: Owner): boolean {
  const isRestartable = ends.length > 0 && ends.every(({ name }) => name.startsWith("stop"));
  return isRestartable && members.get("constructor")?.[0] === unitOf(call);
}

/** A listener on what lasts can be left between two calls. What one function both adds and removes is that call's duty. */
function mayBeThereAtEnd({ call, target }: Duty, { ends, owners }: Deadline, removals: readonly Node[]): boolean {
  if (!ends || !target || standingOf(target, owners) !== "global") return false;
  const unit = unitOf(call);
  return !removals.some((removal) => (unitOf(removal) === unit ? isBefore(call, removal) : contains(unit, removal)));
}

export function judgeListener(duty: Duty, deadline: Deadline): Verdict | undefined {
  const { owner, owners, allCalls } = deadline;
  const { target, handler } = duty;
  const mayEnd = deadline.ends || owner.stops.some(({ name, fn }) => MEANT_AS_END.test(name) && fn.params.length === 0);
  if (!mayEnd || endsByItself(duty, owner)) return undefined;
  // What a component keeps outlives each run of its effects.
  const pilesUp = owner.kind === "effect" && target !== undefined && outlivesRun(target, owner);
  if (!pilesUp && target && namesOf(target).some((place) => closes(deadline, place))) return undefined;
  const mayHaveOtherName = handler !== undefined && !isFreshFunction(handler);
  if (mayHaveOtherName && allCalls.some((call) => mismatchesOf(call, duty)?.join() === "handler")) return undefined;

  const removals = allCalls.filter((call) => meets(call, duty));
  const running = reachOf(handler ? functionsNamedBy(handler, owner.members) : [], owner.members);
  if (removals.some((removal) => isWithin(removal, running))) return undefined;
  // One that is added and removed as things happen, such as for a drag, is seldom there at the end.
  const comesAndGoes = removals.length > 0 && !(deadline.isComponent && isInSetUp(duty.call, deadline));
  if (comesAndGoes && !mayBeThereAtEnd(duty, deadline, removals)) return undefined;
  // What it watches may well be the owner's own.
  if (!target) return deadline.ends ? { kind: "listening", doubts: ["harmlessLeaks"] } : undefined;

  const standing = standingOf(target, owners);
  const isOutlived = pilesUp || standing === "global" || (standing !== "own" && removesSibling(duty, deadline));
  const isPresumed = !isOutlived && standing !== "given";
  if (isPresumed && (standing === "own" || !seemsShared(target, owners))) return undefined;
  // What is added in answer to an event does not come with each instance.
  const isSeldomAdded = deadline.isComponent && !isInSetUp(duty.call, deadline);
  const doubts = doubtsWhere({
    longLivedOwners:
      isPresumed || !deadline.ends || (!deadline.isComponent && !isOutlived) || outlastsStop(duty, owner),
    harmlessLeaks: removals.length > 0 || isSeldomAdded,
  });
  return { kind: "listening", doubts };
}
