import { closes, deadlineOf, isAtEnd } from "../duties/deadlines.ts";
import { meets, mismatchesOf, type Mismatch } from "../duties/discharges.ts";
import { dutiesOf, listenerArguments, targetOf, type Duty } from "../duties/duties.ts";
import { ownersAround } from "../duties/ownership.ts";
import { isFreshFunction, isSameThing, placeOf } from "../duties/places.ts";
import { functionsNamedBy, isWithin } from "../duties/reach.ts";
import { standingOf } from "../duties/targets.ts";
import { ownTeardownOf } from "../duties/teardowns.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import type { Invocation, Node } from "../syntax/ast.ts";
import { isExported, readsOf, variableAt } from "../syntax/bindings.ts";
import { allIn, unitOf, unitsIn } from "../syntax/outline.ts";
import { calleeName, callTaking } from "../syntax/shapes.ts";
import { SPELLINGS } from "../vocabulary/duties.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { unlessRecurring } from "./recurring.ts";

/** A call that is meant to remove a listener, and differs from the call that added it. */
export interface WrongRemoval {
  readonly call: Invocation;
  readonly duty: Duty;
  /** With `addition`, the teardown adds the listener once more. */
  readonly mismatch: Mismatch | "addition";
  readonly doubts: readonly Doubt[];
}

function isRemoval(call: Invocation): boolean {
  const name = calleeName(call) ?? "";
  return call.arguments.length > 0 && SPELLINGS.some(({ removedBy }) => removedBy?.test(name));
}

/** A function that is never added, nor used in any other way. */
function isOnlyRemoved(handler: Node): boolean {
  const variable = variableAt(handler);
  const isRemoved = (read: Node): boolean => {
    const taker = callTaking(read);
    return taker !== undefined && isRemoval(taker);
  };
  return variable !== undefined && !isExported(variable) && readsOf(variable).every(isRemoved);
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
  const isInEnd = isSameOwner && isWithin(call, ownTeardownOf(owner));
  if (only === "capture" || (only === "event" && !event)) return only;
  if (only === "handler") {
    if (!handler || !duty.handler) return undefined;
    const [added = [], removed = []] = [duty.handler, handler].map((node) =>
      functionsNamedBy(node, owner?.members ?? new Map()),
    );
    const isOther = added.length > 0 && removed.length > 0 && !added.some((fn) => removed.includes(fn));
    return isFreshFunction(handler) ||
      (isSameOwner && isFreshFunction(duty.handler)) ||
      (isOther && (isInEnd || isOnlyRemoved(handler)))
      ? only
      : undefined;
  }
  if (!isInEnd || !handler || !event || !duty.event) return undefined;
  if (only === "event") return event.type === duty.event.type && event.type !== "Identifier" ? only : undefined;
  const [added, removed] = [duty.target, targetOf(call)].map((node) => node && standingOf(node, ownersAround(call)));
  return added === "global" && removed === "global" ? only : undefined;
}

/** The more a removal shares with a duty, the surer it is that it was meant for that one. */
const SUREST_FIRST: readonly Mismatch[] = ["capture", "handler", "target", "event"];

function doubtsAbout(analysis: Analysis, duty: Duty, mismatch: WrongRemoval["mismatch"]): readonly Doubt[] {
  const { call, target } = duty;
  const owners = ownersAround(call);
  const deadline = deadlineOf(analysis, owners);
  // After these two, each run leaves one more listener, also on what is the owner's own.
  const pilesUp = mismatch === "event" || mismatch === "addition";
  const isOwn = target !== undefined && !pilesUp && standingOf(target, owners) === "own";
  const isClosed =
    target !== undefined && mismatch !== "addition" && deadline !== undefined && closes(deadline, placeOf(target));
  return unlessRecurring(analysis, duty, deadline, doubtsWhere({ harmlessLeaks: isOwn || isClosed }));
}

/** A teardown that repeats the call which added a listener, as one that was copied from the set-up does. */
function additionsIn(analysis: Analysis, duties: readonly Duty[], calls: readonly Invocation[]): WrongRemoval[] {
  const named = duties.filter(
    ({ kind, once, handler }) => kind === "listener" && !once && handler && !isFreshFunction(handler),
  );
  return (named.length > 1 ? named : []).flatMap((again) => {
    const owners = ownersAround(again.call);
    if (!owners.some(({ ends }) => ends.some(({ fn }) => fn === unitOf(again.call)))) return [];
    const duty = named.find(
      (first) =>
        (["target", "event", "handler"] as const).every((part) => isSameThing(first[part], again[part])) &&
        ownersAround(first.call)[0] === owners[0] &&
        !isAtEnd(first.call, owners),
    );
    if (!duty || calls.some((call) => meets(call, duty)) || isTestCode(analysis, again.call)) return [];
    return { call: again.call, duty, mismatch: "addition", doubts: doubtsAbout(analysis, duty, "addition") };
  });
}

function mismatchedIn(analysis: Analysis, duties: readonly Duty[], calls: readonly Invocation[]): WrongRemoval[] {
  const removals = calls.filter(isRemoval);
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
}

export const wrongRemovalsIn = fileFact<readonly WrongRemoval[]>([], (analysis) => {
  const { program } = analysis.source;
  const duties = unitsIn(program).flatMap((unit) => dutiesOf(unit).filter(({ target }) => target));
  const calls = duties.length > 0 ? allIn(program, "calls") : [];
  return [...mismatchedIn(analysis, duties, calls), ...additionsIn(analysis, duties, calls)];
});
