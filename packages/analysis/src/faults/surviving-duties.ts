import { closes, deadlineOf, isPassedOn, lastsWith, mentionsOf, type Deadline } from "../duties/deadlines.ts";
import { checksForEnd, cycleOf, isInSetUp } from "../duties/courses.ts";
import { meets, mismatchesOf } from "../duties/discharges.ts";
import { delayOf, dutiesOf, dutyAt, isUnreferenced, placesOf, type Duty } from "../duties/duties.ts";
import type { Owner } from "../duties/owners.ts";
import { ownersAround } from "../duties/ownership.ts";
import { isFreshFunction, isSameThing, namesOf, placeOf } from "../duties/places.ts";
import { functionsNamedBy, isWithin, reachOf, valuesOf } from "../duties/reach.ts";
import { outlivesRun } from "../duties/repetition.ts";
import { standingOf } from "../duties/targets.ts";
import { callsIn } from "../duties/teardowns.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import { isInvocation, unwrap, type Invocation, type Node } from "../syntax/ast.ts";
import { outlineOf, unitOf, unitsIn } from "../syntax/outline.ts";
import { guardsOf } from "../syntax/placement.ts";
import { calleeName, propertyOf, receiverOf } from "../syntax/shapes.ts";
import { COMPLETES_STREAM, EARLY_EVENT } from "../vocabulary/owners.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { wrongRemovalsIn } from "./wrong-removals.ts";

/** A timer, a listener or a subscription that goes on when its owner has ended. */
export interface SurvivingDuty {
  readonly kind: "repeating" | "pending" | "listening";
  readonly duty: Duty;
  readonly deadline: Deadline;
  /** How many more listeners the function leaves on the same target. */
  readonly others: number;
  readonly doubts: readonly Doubt[];
}

type Verdict = Pick<SurvivingDuty, "kind"> & { readonly doubts: Partial<Record<Doubt, boolean>> };

/** A timer that is this long is likely to be pending when its owner ends, and to hold the process. */
const LONG_DELAY = 5000;

/** One that is this short only waits for the next render. */
const SHORT_DELAY = 100;

/** Whether the duty's result goes to someone who may meet it, or the teardown does something with it. */
function isTakenCareOf(duty: Duty, deadline: Deadline): boolean {
  if (deadline.calls.some((call) => meets(call, duty))) return true;
  const places = placesOf(duty);
  const isRead = (place: string): boolean =>
    deadline.reads.has(place) || deadline.reads.has(place.replace(/\.\[\].*/, ""));
  if (places.some(isRead) || duty.keepers.some(({ type }) => type.endsWith("Pattern"))) return true;
  const values = [duty.call, ...mentionsOf(places, duty.keepers, deadline.owners.at(-1) ?? deadline.owner)];
  return values.some((value) => isPassedOn(value, (call) => meets(call, duty)));
}

function judgeTimer(duty: Duty, deadline: Deadline): Verdict | undefined {
  const { owner, owners } = deadline;
  const handlers = reachOf(duty.handler ? functionsNamedBy(duty.handler, owner.members) : [], owner.members);
  const clears = callsIn(owners.at(-1) ?? owner).filter((call) => meets(call, duty));
  const stops = reachOf(
    owner.stops.map(({ fn }) => fn),
    owner.members,
  );
  const isStoppable = !deadline.isComponent && clears.some((call) => isWithin(call, stops));
  const longLivedOwners = deadline.repetition === "once";
  if (duty.kind === "interval") {
    const clearsItself = clears.some((call) => isWithin(call, handlers));
    if (clearsItself && checksForEnd(handlers, deadline)) return undefined;
    // What a function both starts and clears is that call's duty.
    if (
      clears.some((call) => isWithin(call, new Set([unitOf(duty.call)]))) &&
      duty.keepers[0]?.parent?.type === "VariableDeclarator" &&
      !isInSetUp(duty.call, deadline)
    )
      return undefined;
    if (!deadline.ends && (isStoppable || clearsItself)) return undefined;
    return {
      kind: "repeating",
      doubts: {
        longLivedOwners: longLivedOwners || !deadline.ends,
        harmlessLeaks: clearsItself || isStoppable || isUnreferenced(duty),
      },
    };
  }
  if (!deadline.ends) return undefined;
  const cycle = cycleOf(duty, deadline);
  const isFrame = duty.spelling.label !== "timer";
  const delay = isFrame ? 0 : delayOf(duty);
  const isGuarded = checksForEnd(
    cycle ?? (duty.handler ? functionsNamedBy(duty.handler, owner.members) : []),
    deadline,
  );
  const isConditional = guardsOf(duty.call).length > 0 || outlineOf(unitOf(duty.call)).returns.length > 0;
  if (cycle && !isGuarded && !isConditional)
    return {
      kind: "repeating",
      doubts: { longLivedOwners, harmlessLeaks: isStoppable || isUnreferenced(duty) || (isFrame && clears.length > 0) },
    };
  if (isGuarded && (deadline.isComponent || (delay ?? LONG_DELAY) < LONG_DELAY)) return undefined;
  const isKept = duty.keepers.some((keeper) => lastsWith(keeper, owners));
  if (!isKept && !cycle && (duty.keepers.length > 0 || isFrame || !owner.starts.includes(unitOf(duty.call))))
    return undefined;
  if (!isKept && !cycle && deadline.isComponent && (delay ?? LONG_DELAY) <= SHORT_DELAY) return undefined;
  const holdsProcess = !deadline.isComponent && (delay ?? LONG_DELAY) >= LONG_DELAY && !isUnreferenced(duty);
  return {
    kind: "pending",
    doubts: { longLivedOwners, pendingTimers: !holdsProcess || isStoppable || !(isKept || cycle) },
  };
}

/** `takeUntil(…)` and the like, anywhere in the pipes that lead to a subscription. */
function completes(target: Node, { members }: Owner): boolean {
  const streams = new Set([unwrap(target)]);
  for (const stream of streams) {
    const isPipe = isInvocation(stream) && calleeName(stream) === "pipe";
    if (
      isPipe &&
      stream.arguments.some((operator) => !isInvocation(operator) || COMPLETES_STREAM.test(calleeName(operator) ?? ""))
    )
      return true;
    for (const source of isPipe ? [receiverOf(stream)] : valuesOf(stream, members))
      if (source) streams.add(unwrap(source));
  }
  return false;
}

/** Not `mailingList.subscribe(address)`. */
function listens({ kind, handler }: Duty, { members }: Owner): boolean {
  if (kind !== "subscription" || !handler) return true;
  return functionsNamedBy(propertyOf(handler, "next")?.value ?? handler, members).length > 0;
}

function judgeListener(duty: Duty, deadline: Deadline): Verdict | undefined {
  const { owner, owners } = deadline;
  const { target, event, call } = duty;
  if (
    !deadline.ends ||
    !listens(duty, owner) ||
    duty.signal ||
    (duty.setting && duty.kind === "listener" && unwrap(duty.setting).type === "Identifier")
  )
    return undefined;
  if (duty.once || EARLY_EVENT.test((event && placeOf(event)) ?? "") || (target && completes(target, owner)))
    return undefined;
  // VS Code's events take a list to add the subscription to.
  if (duty.kind === "subscription" && call.arguments.length > 2) return undefined;
  const targets = target ? namesOf(target) : [];
  // What a component keeps outlives each run of its effects.
  const piles = owner.kind === "effect" && target !== undefined && outlivesRun(target, owner);
  if (!piles && targets.some((place) => closes(deadline, place))) return undefined;
  const all = callsIn(owners.at(-1) ?? owner);
  const removals = all.filter((other) => meets(other, duty));
  const mayBeRemoved = (other: Invocation): boolean => mismatchesOf(other, duty)?.join() === "handler";
  if (duty.handler && !isFreshFunction(duty.handler) && all.some(mayBeRemoved)) return undefined;
  const isSetUp = isInSetUp(call, deadline);
  const handlers = reachOf(duty.handler ? functionsNamedBy(duty.handler, owner.members) : [], owner.members);
  if (removals.some((removal) => isWithin(removal, handlers))) return undefined;
  if (removals.length > 0 && (!isSetUp || !deadline.isComponent)) return undefined;
  const standing = target ? standingOf(target, owners) : duty.kind === "observer" ? "unknown" : "given";
  const removesSibling = all.some((other) => {
    const sibling = other === call ? undefined : dutyAt(other);
    return (
      sibling?.target &&
      target &&
      placeOf(target) !== undefined &&
      placeOf(sibling.target) === placeOf(target) &&
      deadline.calls.some((end) => meets(end, sibling))
    );
  });
  const { repetition } = deadline;
  // An object that can be started again keeps what its constructor added.
  const outlastsStop =
    owner.ends.length > 0 &&
    owner.ends.every(({ name }) => name.startsWith("stop")) &&
    owner.members.get("constructor")?.[0] === unitOf(call);
  if (duty.kind === "observer") return { kind: "listening", doubts: { harmlessLeaks: true } };
  if (!piles && (standing === "own" || (standing === "unknown" && !removesSibling))) return undefined;
  return {
    kind: "listening",
    doubts: {
      longLivedOwners:
        repetition === "once" || outlastsStop || (repetition === "unknown" && standing !== "global" && !removesSibling),
      harmlessLeaks: removals.length > 0,
    },
  };
}

function survivalOf(analysis: Analysis, duty: Duty): SurvivingDuty | undefined {
  const owners = ownersAround(duty.call);
  if (owners.some(({ ends }) => isWithin(duty.call, new Set(ends.map(({ fn }) => fn))))) return undefined;
  const deadline = deadlineOf(analysis, owners);
  if (!deadline || isTakenCareOf(duty, deadline)) return undefined;
  const verdict = (duty.kind === "timeout" || duty.kind === "interval" ? judgeTimer : judgeListener)(duty, deadline);
  if (!verdict || wrongRemovalsIn(analysis).some((removal) => removal.duty === duty)) return undefined;
  if (isTestCode(analysis, duty.call)) return undefined;
  return { kind: verdict.kind, duty, deadline, others: 0, doubts: doubtsWhere(verdict.doubts) };
}

/** Of the listeners that one function adds to one target, the first stands for all. */
export const survivingDutiesIn = fileFact<readonly SurvivingDuty[]>([], (analysis) =>
  unitsIn(analysis.source.program).flatMap((unit) => {
    const found = dutiesOf(unit).flatMap((duty) => survivalOf(analysis, duty) ?? []);
    return found.flatMap((survivor) => {
      const { target } = survivor.duty;
      const alike = found.filter(
        ({ duty, doubts }) => target && isSameThing(duty.target, target) && doubts.join() === survivor.doubts.join(),
      );
      return (alike[0] ?? survivor) === survivor ? { ...survivor, others: Math.max(alike.length - 1, 0) } : [];
    });
  }),
);
