import { closes, deadlineOf } from "../duties/deadlines.ts";
import { meets, mismatchesOf, type Mismatch } from "../duties/discharges.ts";
import { dutiesOf, listenerArguments, targetOf, type Duty } from "../duties/duties.ts";
import { ownersAround } from "../duties/ownership.ts";
import { isFreshFunction, placeOf } from "../duties/places.ts";
import { functionsNamedBy, isWithin } from "../duties/reach.ts";
import { standingOf } from "../duties/targets.ts";
import { ownTeardownOf } from "../duties/teardowns.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import type { Invocation } from "../syntax/ast.ts";
import { allIn, unitsIn } from "../syntax/outline.ts";
import { calleeName } from "../syntax/shapes.ts";
import { SPELLINGS } from "../vocabulary/duties.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { unlessRecurring } from "./recurring.ts";

/** A call that is meant to remove a listener, and differs from the call that added it. */
export interface WrongRemoval {
  readonly call: Invocation;
  readonly duty: Duty;
  readonly mismatch: Mismatch;
  readonly doubts: readonly Doubt[];
}

function isRemoval(call: Invocation): boolean {
  const name = calleeName(call) ?? "";
  return call.arguments.length > 0 && SPELLINGS.some(({ removedBy }) => removedBy?.test(name));
}

/** The one thing that differs, if the rest shows that the call is meant for this duty. */
function mismatchWith(call: Invocation, duty: Duty): Mismatch | undefined {
  const [only, ...others] = mismatchesOf(call, duty) ?? [];
  if (
    !only ||
    others.length > 0 ||
    duty.once ||
    duty.signal ||
    (duty.target?.type === "ThisExpression" && duty.kind === "subscription")
  )
    return undefined;
  const { handler, event } = listenerArguments(call);
  const [owner] = ownersAround(call);
  const isSameOwner =
    owner !== undefined &&
    ownersAround(duty.call).some(({ node }) => ownersAround(call).some((other) => other.node === node));
  const isAtEnd = isSameOwner && isWithin(call, ownTeardownOf(owner));
  if (only === "capture" || (only === "event" && !event)) return only;
  if (only === "handler") {
    if (!handler || !duty.handler) return undefined;
    const [added = [], removed = []] = [duty.handler, handler].map((node) =>
      functionsNamedBy(node, owner?.members ?? new Map()),
    );
    const isOther = added.length > 0 && removed.length > 0 && !added.some((fn) => removed.includes(fn));
    return isFreshFunction(handler) || (isSameOwner && isFreshFunction(duty.handler)) || (isAtEnd && isOther)
      ? only
      : undefined;
  }
  if (!isAtEnd || !handler || !event || !duty.event) return undefined;
  if (only === "event") return event.type === duty.event.type && event.type !== "Identifier" ? only : undefined;
  const [added, removed] = [duty.target, targetOf(call)].map((node) => node && standingOf(node, ownersAround(call)));
  return added === "global" && removed === "global" ? only : undefined;
}

/** The more a removal shares with a duty, the surer it is that it was meant for that one. */
const SUREST_FIRST: readonly Mismatch[] = ["capture", "handler", "target", "event"];

function doubtsAbout(analysis: Analysis, duty: Duty, mismatch: Mismatch): readonly Doubt[] {
  const { call, target } = duty;
  const owners = ownersAround(call);
  const deadline = deadlineOf(analysis, owners);
  const isOwn = target !== undefined && mismatch !== "event" && standingOf(target, owners) === "own";
  const isClosed = target !== undefined && deadline !== undefined && closes(deadline, placeOf(target));
  return unlessRecurring(analysis, duty, deadline, doubtsWhere({ harmlessLeaks: isOwn || isClosed }));
}

export const wrongRemovalsIn = fileFact<readonly WrongRemoval[]>([], (analysis) => {
  const { program } = analysis.source;
  const calls = allIn(program, "calls");
  const removals = calls.filter(isRemoval);
  if (removals.length === 0) return [];
  const duties = unitsIn(program).flatMap((unit) => dutiesOf(unit).filter(({ target }) => target));
  const pairs = removals
    .filter((call) => !duties.some((duty) => meets(call, duty)))
    .flatMap((call) => {
      // The listener may have been added through another name for the target.
      const mayBeUseful = duties.some((duty) => mismatchesOf(call, duty)?.join() === "target");
      return duties.flatMap((duty) => {
        const mismatch = mismatchWith(call, duty);
        if (!mismatch || (mayBeUseful && mismatch === "handler")) return [];
        return { call, duty, mismatch, distance: Math.abs(duty.call.range[0] - call.range[0]) };
      });
    })
    .sort(
      (one, other) =>
        SUREST_FIRST.indexOf(one.mismatch) - SUREST_FIRST.indexOf(other.mismatch) || one.distance - other.distance,
    );
  const paired = new Set<Duty | Invocation>();
  return pairs.flatMap(({ call, duty, mismatch }) => {
    if (paired.has(call) || paired.has(duty) || calls.some((other) => meets(other, duty))) return [];
    paired.add(call).add(duty);
    return isTestCode(analysis, call) ? [] : { call, duty, mismatch, doubts: doubtsAbout(analysis, duty, mismatch) };
  });
});
