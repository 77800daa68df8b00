import { checksForEnd, cycleOf, testsBetween, waitBefore } from "../duties/courses.ts";
import { deadlineOf, type Deadline } from "../duties/deadlines.ts";
import { meets } from "../duties/discharges.ts";
import { dutyAt, type Duty } from "../duties/duties.ts";
import { ownersAround } from "../duties/ownership.ts";
import { functionsNamedBy, isWithin } from "../duties/reach.ts";
import { standingOf } from "../duties/targets.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import { isFunction, type Invocation, type Node } from "../syntax/ast.ts";
import { outlineOf, unitOf, unitsIn } from "../syntax/outline.ts";
import { callTaking } from "../syntax/shapes.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { lateMemberAt } from "./late-members.ts";
import { unlessRecurring } from "./recurring.ts";

/** A duty that the teardown meets, but that is created after a wait in which the teardown may have run. */
export interface LateStart {
  readonly call: Invocation;
  /** What a message calls it. */
  readonly label: string;
  readonly deadline: Deadline;
  /** The `await`, or the call of `then`. */
  readonly wait: Node;
  readonly doubts: readonly Doubt[];
}

function lateStartOf(analysis: Analysis, duty: Duty): LateStart | undefined {
  const unit = unitOf(duty.call);
  if (!isFunction(unit) || !(unit.async || callTaking(unit)) || duty.kind === "observer" || duty.once) return undefined;
  const owners = ownersAround(duty.call);
  const wait = owners.length > 0 ? waitBefore(duty.call) : undefined;
  const deadline = wait && deadlineOf(analysis, owners);
  if (!wait || !deadline?.ends) return undefined;
  const { owner } = deadline;
  const ends = new Set<Node>(owners.flatMap((each) => each.ends.map(({ fn }) => fn)));
  if (ends.size === 0 || isWithin(duty.call, ends)) return undefined;
  if (!deadline.calls.some((call) => meets(call, duty) && !isWithin(call, new Set([unit])))) return undefined;
  if (checksForEnd(testsBetween(wait, duty.call), deadline)) return undefined;
  const cycle = duty.kind === "timeout" ? cycleOf(duty, deadline) : undefined;
  if (duty.kind === "timeout" && !cycle) return undefined;
  if (duty.target && !/^(global|given)$/.test(standingOf(duty.target, owners))) return undefined;
  if (duty.target && !deadline.isComponent) return undefined;
  if (isTestCode(analysis, duty.call)) return undefined;
  const callbacks = cycle ?? (duty.handler ? functionsNamedBy(duty.handler, owner.members) : []);
  // A poll spends much of its life in the wait. A listener needs an end during one wait, and then seldom does anything.
  const doubts = doubtsWhere({ harmlessLeaks: duty.target !== undefined || checksForEnd(callbacks, deadline) });
  return {
    call: duty.call,
    label: duty.spelling.label,
    deadline,
    wait,
    doubts: cycle ? doubts : unlessRecurring(analysis, duty, deadline, doubts),
  };
}

export const lateStartsIn = fileFact<readonly LateStart[]>([], (analysis) =>
  unitsIn(analysis.source.program).flatMap((unit) =>
    outlineOf(unit).calls.flatMap((call) => {
      const duty = dutyAt(call);
      return (duty && lateStartOf(analysis, duty)) ?? lateMemberAt(analysis, call) ?? [];
    }),
  ),
);
