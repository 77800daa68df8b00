import { checksForEnd, cycleOf, isInSetUp } from "../duties/courses.ts";
import { lastsWith, type Deadline } from "../duties/deadlines.ts";
import { meets } from "../duties/discharges.ts";
import { delayOf, isUnreferenced, placesOf, type Duty } from "../duties/duties.ts";
import type { Owner } from "../duties/owners.ts";
import { functionsNamedBy, isWithin, reachOf } from "../duties/reach.ts";
import { contains, type FunctionNode, type Invocation } from "../syntax/ast.ts";
import { outlineOf, unitOf } from "../syntax/outline.ts";
import { guardsOf } from "../syntax/placement.ts";
import { calleeName } from "../syntax/shapes.ts";
import { GATHERS_CALLS, RESTARTS } from "../vocabulary/owners.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";

/** What comes of a duty that its owner's end does not meet. */
export interface Verdict {
  readonly kind: "repeating" | "pending" | "listening" | "everyRender";
  readonly doubts: readonly Doubt[];
}

/** A timer that is this long is likely to be pending when its owner ends, and to hold the process. */
const LONG_DELAY = 5000;

/** One that is this short only waits for the next render. */
const SHORT_DELAY = 100;

interface Timer {
  readonly duty: Duty;
  readonly deadline: Deadline;
  readonly callbacks: readonly FunctionNode[];
  /** The calls that clear it, none of which runs at the end. */
  readonly clears: readonly Invocation[];
  /** A method such as `stop` clears it, which the owner's user may call as well. */
  readonly isStoppable: boolean;
  /** It is kept in a collection of the owner's. */
  readonly isCollected: boolean;
}

function judgeInterval({ duty, deadline, callbacks, clears, isStoppable, isCollected }: Timer): Verdict | undefined {
  const running = reachOf(callbacks, deadline.owner.members);
  const clearsItself = clears.some((call) => isWithin(call, running));
  if (clearsItself && checksForEnd(running, deadline)) return undefined;
  if (!deadline.ends && (isStoppable || clearsItself)) return undefined;
  // What a function both starts and clears is that call's duty.
  const isLocal = !isCollected && !duty.keepers.some((keeper) => lastsWith(keeper, deadline.owners));
  if (isLocal && clears.some((call) => contains(unitOf(duty.call), call)) && !isInSetUp(duty.call, deadline))
    return undefined;
  const doubts = doubtsWhere({
    longLivedOwners: !deadline.ends,
    harmlessLeaks: clearsItself || isStoppable || isUnreferenced(duty),
  });
  return { kind: "repeating", doubts };
}

/** Whether the callback starts the owner again, as it does to reconnect, and so undoes a stop that came first. */
function restarts(callbacks: readonly FunctionNode[], { members }: Owner): boolean {
  return callbacks
    .flatMap((callback) => outlineOf(callback).calls)
    .some((call) => RESTARTS.test(calleeName(call) ?? "") && functionsNamedBy(call.callee, members).length > 0);
}

function judgeTimeout({ duty, deadline, callbacks, clears, isStoppable, isCollected }: Timer): Verdict | undefined {
  const { isComponent, owner, owners } = deadline;
  const unit = unitOf(duty.call);
  const isFrame = duty.spelling.isPerFrame === true;
  const delay = isFrame
    ? 0
    : (delayOf(duty) ??
      ([...placesOf(duty), owner.name ?? ""].some((place) => GATHERS_CALLS.test(place)) ? SHORT_DELAY : LONG_DELAY));
  const cycle = cycleOf(duty, deadline);
  const isGuarded = checksForEnd(cycle ?? callbacks, deadline);
  if (cycle && !isGuarded && guardsOf(duty.call).length === 0 && outlineOf(unit).returns.length === 0) {
    const harmlessLeaks = isStoppable || isUnreferenced(duty) || (isFrame && clears.length > 0);
    return { kind: "repeating", doubts: doubtsWhere({ harmlessLeaks }) };
  }
  const holdsProcess = !isComponent && delay >= LONG_DELAY;
  if (isGuarded && !holdsProcess) return undefined;
  const isOwned = cycle !== undefined || isCollected || duty.keepers.some((keeper) => lastsWith(keeper, owners));
  const isPartOfStart = duty.keepers.length === 0 && !isFrame && owner.starts.includes(unit);
  const isRestart = duty.keepers.length === 0 && restarts(callbacks, owner);
  if (!isOwned && !isRestart && (!isPartOfStart || (isComponent && delay <= SHORT_DELAY))) return undefined;
  const pendingTimers = !holdsProcess || !isOwned || isStoppable || isUnreferenced(duty);
  return { kind: "pending", doubts: doubtsWhere({ pendingTimers }) };
}

export function judgeTimer(duty: Duty, deadline: Deadline, isCollected: boolean): Verdict | undefined {
  if (duty.kind === "timeout" && !deadline.ends) return undefined;
  const { members, stops } = deadline.owner;
  const clears = deadline.allCalls.filter((call) => meets(call, duty));
  const stopping = reachOf(deadline.isComponent ? [] : stops.map(({ fn }) => fn), members);
  const callbacks = duty.handler ? functionsNamedBy(duty.handler, members) : [];
  const isStoppable = clears.some((call) => isWithin(call, stopping));
  return (duty.kind === "interval" ? judgeInterval : judgeTimeout)({
    duty,
    deadline,
    callbacks,
    clears,
    isStoppable,
    isCollected,
  });
}
