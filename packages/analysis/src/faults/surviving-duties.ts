import { neglectedCollectionOf } from "../duties/collections.ts";
import { connectionAround } from "../duties/connections.ts";
import {
  deadlineFor,
  deadlineOf,
  isAtEnd,
  isPassedOn,
  isReadAtEnd,
  mentionsOf,
  type Deadline,
} from "../duties/deadlines.ts";
import { meets } from "../duties/discharges.ts";
import { dutiesOf, placesOf, type Duty } from "../duties/duties.ts";
import type { Owner } from "../duties/owners.ts";
import { ownersAround } from "../duties/ownership.ts";
import { isSameThing, placeOf } from "../duties/places.ts";
import { isOfEachRender } from "../duties/recurrence.ts";
import { pendingAt } from "../duties/settlements.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import { contains, memberName, type Node } from "../syntax/ast.ts";
import { homeOf, variableAt } from "../syntax/bindings.ts";
import { unitsIn, type Unit } from "../syntax/outline.ts";
import { pathOf } from "../syntax/shapes.ts";
import { HOLDS_REF } from "../vocabulary/owners.ts";
import { unlessRecurring } from "./recurring.ts";
import { judgeListener } from "./surviving-listeners.ts";
import { judgeTimer, type Verdict } from "./surviving-timers.ts";
import { wrongRemovalsIn } from "./wrong-removals.ts";

/** A timer, a listener or a subscription that goes on when its owner has ended. */
export interface SurvivingDuty extends Verdict {
  readonly duty: Duty;
  readonly deadline: Deadline;
  /** How many more listeners the function leaves on the same target. */
  readonly others: number;
}

/** `entry.timer`, where the end passes on a `timer` that it takes from some entry. */
function isOnRecord(keeper: Node, { calls }: Deadline): boolean {
  const name =
    keeper.type === "MemberExpression" && !placeOf(keeper)?.startsWith("this.") ? memberName(keeper) : undefined;
  if (name === undefined || HOLDS_REF.test(name)) return false;
  return calls.some(({ arguments: [first] }) => pathOf(first)?.split(".").at(-1) === name);
}

/** The call, and every mention of what it gives. */
function handlesOf(duty: Duty, { owners, owner }: Deadline): Node[] {
  const places = placesOf(duty).filter(
    (place) => !place.endsWith(".[]") || duty.keepers.some((keeper) => placeOf(keeper) === place),
  );
  return [duty.call, ...mentionsOf(places, duty.keepers, owners.at(-1) ?? owner)];
}

/** Whether the end meets the duty or does something with its handle, or the handle goes to someone who may. */
function isTakenCareOf(duty: Duty, deadline: Deadline, handles: readonly Node[], collected: readonly Node[]): boolean {
  const places = placesOf(duty).filter((place) => collected.length === 0 || !place.endsWith(".[]"));
  if (deadline.calls.some((call) => meets(call, duty)) || isReadAtEnd(places, deadline)) return true;
  if (duty.keepers.some(({ type }) => type.endsWith("Pattern"))) return true;
  if (duty.keepers.some((keeper) => isOnRecord(keeper, deadline))) return true;
  return handles.some((value) => !collected.includes(value) && isPassedOn(value, (call) => meets(call, duty)));
}

function survivalPast(analysis: Analysis, duty: Duty, deadline: Deadline | undefined): SurvivingDuty | undefined {
  if (!deadline || isAtEnd(duty.call, deadline.owners)) return undefined;
  const handles = handlesOf(duty, deadline);
  const collected = handles.filter((value) => neglectedCollectionOf(value, deadline));
  if (isTakenCareOf(duty, deadline, handles, collected)) return undefined;
  const isTimer = duty.kind === "timeout" || duty.kind === "interval";
  const verdict = isTimer ? judgeTimer(duty, deadline, collected.length > 0) : judgeListener(duty, deadline);
  if (!verdict || wrongRemovalsIn(analysis).some((removal) => removal.duty === duty)) return undefined;
  if (isTestCode(analysis, duty.call)) return undefined;
  const kind = verdict.kind !== "pending" && isOfEachRender(duty, deadline) ? "everyRender" : verdict.kind;
  const isSlight = deadline.owner.kind === "connection" || collected.length > 0;
  const doubts = isSlight && verdict.doubts.length === 0 ? (["harmlessLeaks"] as const) : verdict.doubts;
  return { kind, doubts: unlessRecurring(analysis, duty, deadline, doubts), duty, deadline, others: 0 };
}

/** The connection that a duty is for, unless its handle is kept elsewhere, or a promise or a callback marks its end. */
function connectionOf({ call, keepers }: Duty): Owner | undefined {
  const owner = connectionAround(call);
  if (!owner || pendingAt(call)?.promise) return undefined;
  const isLocal = (keeper: Node): boolean => {
    const variable = variableAt(keeper);
    return variable !== undefined && contains(owner.node, homeOf(variable));
  };
  return keepers.every(isLocal) ? owner : undefined;
}

function survivalOf(analysis: Analysis, duty: Duty): SurvivingDuty | undefined {
  const found = survivalPast(analysis, duty, deadlineOf(analysis, ownersAround(duty.call)));
  const connection = found ? undefined : connectionOf(duty);
  return connection ? survivalPast(analysis, duty, deadlineFor(analysis, [connection])) : found;
}

/** Of the listeners that one function adds to one target, the first stands for all. */
function survivorsOf(analysis: Analysis, unit: Unit): SurvivingDuty[] {
  const found = dutiesOf(unit).flatMap((duty) => survivalOf(analysis, duty) ?? []);
  return found.flatMap((survivor) => {
    const { target } = survivor.duty;
    const [first = survivor, ...others] = found.filter(
      ({ duty, doubts }) => target && isSameThing(duty.target, target) && doubts.join() === survivor.doubts.join(),
    );
    return first === survivor ? { ...survivor, others: others.length } : [];
  });
}

export const survivingDutiesIn = fileFact<readonly SurvivingDuty[]>([], (analysis) =>
  unitsIn(analysis.source.program).flatMap((unit) => survivorsOf(analysis, unit)),
);
