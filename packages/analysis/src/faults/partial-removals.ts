import { deadlineOf } from "../duties/deadlines.ts";
import { meets, mismatchesOf } from "../duties/discharges.ts";
import { dutiesOf, listenerArguments, type Duty } from "../duties/duties.ts";
import { ownersAround } from "../duties/ownership.ts";
import { isSameThing, placeOf } from "../duties/places.ts";
import { standingOf } from "../duties/targets.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import { contains, type Invocation } from "../syntax/ast.ts";
import { allIn, unitOf, unitsIn, type Unit } from "../syntax/outline.ts";
import { FINAL_EVENT } from "../vocabulary/callbacks.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { unlessRecurring } from "./recurring.ts";
import { survivingDutiesIn } from "./surviving-duties.ts";
import { wrongRemovalsIn } from "./wrong-removals.ts";

/** A listener that nothing removes, though another function removes most of those that were added with it. */
export interface PartialRemoval {
  readonly duty: Duty;
  /** The removal of one of its siblings. */
  readonly removal: Invocation;
  readonly doubts: readonly Doubt[];
}

function isReportedElsewhere(analysis: Analysis, { call, target }: Duty): boolean {
  return (
    wrongRemovalsIn(analysis).some(({ duty }) => duty.call === call) ||
    survivingDutiesIn(analysis).some(
      ({ duty }) => unitOf(duty.call) === unitOf(call) && isSameThing(duty.target, target),
    )
  );
}

function partialRemovalsOf(analysis: Analysis, unit: Unit): PartialRemoval[] {
  const listeners = dutiesOf(unit).filter(
    ({ kind, once, signal, call }) =>
      kind === "listener" && !once && !signal && /^(ExpressionStatement|ChainExpression)$/.test(call.parent.type),
  );
  if (listeners.length < 3) return [];
  const calls = allIn(analysis.source.program, "calls");
  const removals = new Map(listeners.map((duty) => [duty, calls.filter((call) => meets(call, duty))]));
  const isRemoved = (duty: Duty): boolean => removals.get(duty)?.length !== 0;
  return listeners.flatMap((duty) => {
    const group = listeners.filter(({ target }) => isSameThing(target, duty.target));
    // A listener for a failure or for the end is often left on purpose.
    const left = group.filter(
      (each) => !isRemoved(each) && !FINAL_EVENT.test((each.event && placeOf(each.event)) ?? ""),
    );
    const ends = group.flatMap(
      (each) => removals.get(each)?.find((call) => !contains(unit, call) || unit.type === "Program") ?? [],
    );
    const [removal] = ends;
    if (left[0] !== duty || !removal || !duty.target || ends.length < 2 || ends.length <= left.length) return [];
    if (
      calls.some(
        (call) => listenerArguments(call).event && /^(handler|target)$/.test(mismatchesOf(call, duty)?.join() ?? ""),
      )
    )
      return [];
    if (isReportedElsewhere(analysis, duty) || isTestCode(analysis, duty.call)) return [];
    const owners = ownersAround(duty.call);
    const doubts = doubtsWhere({ harmlessLeaks: standingOf(duty.target, owners) === "own" });
    return { duty, removal, doubts: unlessRecurring(analysis, duty, deadlineOf(analysis, owners), doubts) };
  });
}

export const partialRemovalsIn = fileFact<readonly PartialRemoval[]>([], (analysis) =>
  unitsIn(analysis.source.program).flatMap((unit) => partialRemovalsOf(analysis, unit)),
);
