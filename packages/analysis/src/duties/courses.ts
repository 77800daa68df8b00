import { explore } from "../flow/explore.ts";
import { isFunction, isInvocation, walk, type Node } from "../syntax/ast.ts";
import { outlineOf, unitOf, type Unit } from "../syntax/outline.ts";
import { isBefore, isInFieldInitializer } from "../syntax/placement.ts";
import { calleeName, callTaking, someNode, withoutAwait } from "../syntax/shapes.ts";
import { PROMISE_REACTION, RUNS_CALLBACK } from "../vocabulary/callbacks.ts";
import { BRIEF_WAIT, SAYS_ENDED } from "../vocabulary/owners.ts";
import { isPartOf, placesReadIn, type Deadline } from "./deadlines.ts";
import type { Duty } from "./duties.ts";
import { functionsNamedBy, type Members } from "./reach.ts";

/* When in an owner's life some code runs. */

/** The given units and what they go on to run, without the handlers that they only add. */
function courseOf(starts: readonly Unit[], members: Members): Set<Unit> {
  const running = new Set(starts);
  for (const unit of running) {
    for (const call of outlineOf(unit).calls) {
      const callbacks = [RUNS_CALLBACK, BRIEF_WAIT].some((name) => name.test(calleeName(call) ?? ""))
        ? call.arguments
        : [];
      for (const named of [call.callee, ...callbacks])
        for (const next of functionsNamedBy(named, members)) running.add(next);
    }
  }
  return running;
}

/** Whether the step runs as the owner begins, and not in answer to an event. */
export function isInSetUp(node: Node, { owners }: Deadline): boolean {
  return (
    isInFieldInitializer(node) || owners.some(({ starts, members }) => courseOf(starts, members).has(unitOf(node)))
  );
}

/** What a timer's callback runs, if that arms the timer again. */
export function cycleOf({ call, handler }: Duty, { owner: { members } }: Deadline): Set<Unit> | undefined {
  const running = courseOf(handler ? functionsNamedBy(handler, members) : [], members);
  return running.has(unitOf(call)) ? running : undefined;
}

/** Whether the code tests something that the teardown changes. */
export function checksForEnd(code: Iterable<Node>, { changes }: Deadline): boolean {
  const isChanged = (place: string): boolean =>
    SAYS_ENDED.test(place) || [...changes].some((changed) => isPartOf(place, changed));
  return [...code].some((root) =>
    someNode(root, (node) => {
      const test = testOf(node);
      return test !== undefined && placesReadIn(test).some(isChanged);
    }),
  );
}

/** The condition of a branch or a loop. */
export function testOf(node: Node): Node | undefined {
  return "test" in node ? (node.test ?? undefined) : node.type === "LogicalExpression" ? node.left : undefined;
}

function isBrief(wait: Node): boolean {
  const awaited = withoutAwait(wait);
  return isInvocation(awaited) && BRIEF_WAIT.test(calleeName(awaited) ?? "");
}

/** The last wait before a step of the same function. */
export function waitBefore(step: Node): Node | undefined {
  const unit = unitOf(step);
  if (!isFunction(unit)) return undefined;
  const taker = callTaking(unit);
  const waits = outlineOf(unit).awaits.filter(
    (wait) => wait.type === "AwaitExpression" && !isBrief(wait) && isBefore(wait, step),
  );
  const last = waits.findLast((from) => explore(unit, { from, goals: [step] })?.reached.has(step));
  return last ?? (taker && PROMISE_REACTION.test(calleeName(taker) ?? "") ? taker : undefined);
}

/** The statements and expressions with a test, in the function of a step. */
export function testsAround(step: Node): Node[] {
  const tests: Node[] = [];
  walk(unitOf(step), (node) => !testOf(node) || tests.push(node) > 0);
  return tests;
}

/** Those of them whose test lies between a wait and the step. */
export function testsBetween(wait: Node, step: Node): Node[] {
  const start = wait.type === "AwaitExpression" ? wait.range[1] : unitOf(step).range[0];
  return testsAround(step).filter((node) => {
    const test = testOf(node) as Node;
    return test.range[1] >= start && isBefore(test, step);
  });
}
