import { checksForEnd, cycleOf, testOf } from "../duties/courses.ts";
import { deadlineOf, type Deadline } from "../duties/deadlines.ts";
import { meets } from "../duties/discharges.ts";
import { dutiesOf, type Duty } from "../duties/duties.ts";
import { ownersAround } from "../duties/ownership.ts";
import { functionsNamedBy, isWithin } from "../duties/reach.ts";
import { standingOf } from "../duties/targets.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { explore } from "../flow/explore.ts";
import { isTestCode } from "../flow/tests.ts";
import { isFunction, isInvocation, walk, type Node } from "../syntax/ast.ts";
import { outlineOf, unitOf, unitsIn } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { calleeName, callTaking, withoutAwait } from "../syntax/shapes.ts";
import { PROMISE_REACTION } from "../vocabulary/callbacks.ts";
import { BRIEF_WAIT } from "../vocabulary/owners.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { unlessRecurring } from "./recurring.ts";

/** A duty that the teardown meets, but that is created after a wait in which the teardown may have run. */
export interface LateStart {
  readonly duty: Duty;
  readonly deadline: Deadline;
  /** The `await`, or the call of `then`. */
  readonly wait: Node;
  readonly doubts: readonly Doubt[];
}

function isBrief(wait: Node): boolean {
  const awaited = withoutAwait(wait);
  return isInvocation(awaited) && BRIEF_WAIT.test(calleeName(awaited) ?? "");
}

/** The last wait before a step of the same function. */
function waitBefore(step: Node): Node | undefined {
  const unit = unitOf(step);
  if (!isFunction(unit)) return undefined;
  const taker = callTaking(unit);
  const waits = outlineOf(unit).awaits.filter(
    (wait) => wait.type === "AwaitExpression" && !isBrief(wait) && isBefore(wait, step),
  );
  const last = waits.findLast((from) => explore(unit, { from, goals: [step] })?.reached.has(step));
  return last ?? (taker && PROMISE_REACTION.test(calleeName(taker) ?? "") ? taker : undefined);
}

/** The statements and expressions with a test that lies between a wait and a step. */
function testsBetween(wait: Node, step: Node): Node[] {
  const tests: Node[] = [];
  const start = wait.type === "AwaitExpression" ? wait.range[1] : unitOf(step).range[0];
  walk(unitOf(step), (node) => {
    const test = testOf(node);
    if (test && test.range[1] >= start && isBefore(test, step)) tests.push(node);
    return true;
  });
  return tests;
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
  return { duty, deadline, wait, doubts: cycle ? doubts : unlessRecurring(analysis, duty, deadline, doubts) };
}

export const lateStartsIn = fileFact<readonly LateStart[]>([], (analysis) =>
  unitsIn(analysis.source.program).flatMap((unit) =>
    dutiesOf(unit).flatMap((duty) => lateStartOf(analysis, duty) ?? []),
  ),
);
