import { deadlineOf, isAtEnd, isPassedOn, isReadAtEnd, mentionsOf, type Deadline } from "../duties/deadlines.ts";
import { meets } from "../duties/discharges.ts";
import { dutiesOf, placesOf, type Duty } from "../duties/duties.ts";
import { ownersAround } from "../duties/ownership.ts";
import { isSameThing, placeOf } from "../duties/places.ts";
import { valuesOf } from "../duties/reach.ts";
import { isOfEachRender } from "../duties/recurrence.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import { isClass, isInvocation, memberName, unwrap, type Invocation, type Node } from "../syntax/ast.ts";
import { unitsIn, type Unit } from "../syntax/outline.ts";
import { calleeName, methodCallOn, pathOf, receiverOf } from "../syntax/shapes.ts";
import { HOLDS_REF } from "../vocabulary/owners.ts";
import { APPENDS } from "../vocabulary/releases.ts";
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

/** Whether the call adds to a list of the object's own that nothing ever goes through. */
function addsToDeadEnd(call: Invocation, { owner }: Deadline): boolean {
  const appends = (use: Invocation | undefined): boolean => use !== undefined && APPENDS.test(calleeName(use) ?? "");
  const list = appends(call) ? receiverOf(call) : undefined;
  const place = list && placeOf(list);
  if (!list || !place?.startsWith("this.") || !isClass(owner.node) || owner.node.superClass) return false;
  const isEmptyList = (value: Node): boolean =>
    value.type === "ArrayExpression" ||
    (isInvocation(value) && value.arguments.length === 0 && value.type === "NewExpression");
  const values = valuesOf(list, owner.members).map(unwrap);
  return (
    values.length > 0 &&
    values.every(isEmptyList) &&
    mentionsOf([place], [], owner).every((mention) => appends(methodCallOn(mention)))
  );
}

/** `entry.timer`, where the end passes on a `timer` that it takes from some entry. */
function isOnRecord(keeper: Node, { calls }: Deadline): boolean {
  const name =
    keeper.type === "MemberExpression" && !placeOf(keeper)?.startsWith("this.") ? memberName(keeper) : undefined;
  if (name === undefined || HOLDS_REF.test(name)) return false;
  return calls.some(({ arguments: [first] }) => pathOf(first)?.split(".").at(-1) === name);
}

/** Whether the end meets the duty or does something with its handle, or the handle goes to someone who may. */
function isTakenCareOf(duty: Duty, deadline: Deadline): boolean {
  const places = placesOf(duty);
  if (deadline.calls.some((call) => meets(call, duty)) || isReadAtEnd(places, deadline)) return true;
  if (duty.keepers.some(({ type }) => type.endsWith("Pattern"))) return true;
  if (duty.keepers.some((keeper) => isOnRecord(keeper, deadline))) return true;
  const values = [duty.call, ...mentionsOf(places, duty.keepers, deadline.owners.at(-1) ?? deadline.owner)];
  return values.some((value) => isPassedOn(value, (call) => meets(call, duty) || addsToDeadEnd(call, deadline)));
}

function survivalOf(analysis: Analysis, duty: Duty): SurvivingDuty | undefined {
  const owners = ownersAround(duty.call);
  const deadline = isAtEnd(duty.call, owners) ? undefined : deadlineOf(analysis, owners);
  if (!deadline || isTakenCareOf(duty, deadline)) return undefined;
  const verdict = (duty.kind === "timeout" || duty.kind === "interval" ? judgeTimer : judgeListener)(duty, deadline);
  if (!verdict || wrongRemovalsIn(analysis).some((removal) => removal.duty === duty)) return undefined;
  if (isTestCode(analysis, duty.call)) return undefined;
  const kind = verdict.kind !== "pending" && isOfEachRender(duty, deadline) ? "everyRender" : verdict.kind;
  return { kind, doubts: unlessRecurring(analysis, duty, deadline, verdict.doubts), duty, deadline, others: 0 };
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
