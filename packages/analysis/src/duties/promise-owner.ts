import type { Analysis } from "../facts/analysis.ts";
import { explore } from "../flow/explore.ts";
import { mayFail } from "../flow/failures.ts";
import { contains, isFunction, isInvocation, type Node } from "../syntax/ast.ts";
import { unitOf } from "../syntax/outline.ts";
import { triesAround } from "../syntax/placement.ts";
import { calleeName, callOn } from "../syntax/shapes.ts";
import { DEFERS_CALLBACK } from "../vocabulary/callbacks.ts";
import { outcomesWhileOwed, type Debt } from "./debts.ts";
import { mentionsOf, routesTo } from "./mentions.ts";
import { callerOf, type Pending, type Settlement } from "./settlements.ts";
import { triggerOf, type Trigger } from "./triggers.ts";

/*
 * A promise owns a duty until it settles. A settlement meets the duty if every path through it does so in its own
 * function, or else if that holds wherever the function is called or handed on.
 *
 *   const poll = setInterval(…);
 *   const finish = (error) => reject(error);        not met here, so look at the mentions of `finish`:
 *   socket.on("end", () => { clearInterval(poll); finish(); });       met
 *   socket.on("error", finish);                                       not met
 */

/** One way by which the work comes to an end, with the triggers on the way, innermost first. */
export interface Ending extends Settlement {
  readonly triggers: readonly Trigger[];
  readonly isMet: boolean;
}

/** Whether a function goes to code that may call it at any time, as in `disposables.push(cleanup)`. */
export function isStored(mention: Node): boolean {
  const { by, event } = triggerOf(mention);
  return !callOn(mention) && !event && !(isInvocation(by) && DEFERS_CALLBACK.test(calleeName(by) ?? ""));
}

/** The ways by which the work can end once the duty is owed. */
export function endingsOf(analysis: Analysis, debt: Debt, pending: Pending): Ending[] {
  const { settlements } = pending;
  const { start } = debt;
  const home = unitOf(start);
  const decide = outcomesWhileOwed(debt);
  const settling = routesTo(
    settlements.map(({ node }) => node),
    start,
  );
  // A function that is handed on and settles is a way out of its own, which does nothing for the others.
  const routes = routesTo(debt.payments, start);
  const paying = [...routes].flatMap(([step, fn]) => (fn && !callOn(step) && settling.has(step) ? [] : [step]));
  if (paying.some((step) => contains(callerOf(pending), step) && !debt.payments.includes(step) && isStored(step)))
    return [];
  const fails = (step: Node): boolean => triesAround(step, "block").length > 0 && mayFail(analysis, step, unitOf(step));

  /** It is `undefined` where the point does not come after the start. */
  function isMetAround(point: Node): boolean | undefined {
    const unit = unitOf(point);
    const stops = new Set(paying.filter((step) => unitOf(step) === unit && step !== point));
    const from = unit === home && start.type !== "Identifier" ? start : undefined;
    const isLeftAfter = (node: Node): boolean => explore(unit, { from: node, stops, decide })?.exits.length !== 0;
    if (from && !callOn(point) && point.range[0] < start.range[1]) {
      if (!explore(unit, { from: point, goals: [start] })?.reached.has(start)) return undefined;
      return [...stops].some((step) => step.range[0] < start.range[0] && !callOn(step)) || !isLeftAfter(start);
    }
    const reaches = (ends?: Set<Node>): boolean | undefined =>
      explore(unit, { from, stops: ends, decide, fails, watch: [point] })?.reached.has(point);
    if (!reaches()) return undefined;
    return stops.size > 0 && (!reaches(stops) || !isLeftAfter(point));
  }

  const seen = new Set<Node>();
  function follow(settlement: Settlement, point: Node, outer: readonly Trigger[], wasMet: boolean): Ending[] {
    const unit = unitOf(point);
    if (!isFunction(unit) || seen.has(point) || (unit !== home && contains(unit, start))) return [];
    seen.add(point);
    const isMetHere = isMetAround(point);
    if (isMetHere === undefined) return [];
    const isMet = wasMet || isMetHere;
    const triggers = callOn(point) ? outer : [...outer, triggerOf(point)];
    if (unit === home) return [{ ...settlement, triggers, isMet }];
    return mentionsOf(unit).flatMap((mention) => follow(settlement, mention, triggers, isMet));
  }

  return settlements.flatMap((settlement) => {
    seen.clear();
    return follow(settlement, settlement.node, [], routes.has(settlement.node));
  });
}
