import type { Analysis } from "../facts/analysis.ts";
import { explore, type Exit } from "../flow/explore.ts";
import { callsParameter, mayFail, mayReject } from "../flow/failures.ts";
import { isManager } from "../scopes/managers.ts";
import { contains, isFunction, isInvocation, type FunctionNode, type Node } from "../syntax/ast.ts";
import { unitOf, type Unit } from "../syntax/outline.ts";
import { guardsOf, isBefore, isInRecovery, isUnconditional } from "../syntax/placement.ts";
import { argumentIndex, calleeName, callOn, callTaking, receiverOf } from "../syntax/shapes.ts";
import { outcomesWhileOwed, type Debt } from "./debts.ts";
import { isLikelyToReject, worksOnFiles } from "./likely-skips.ts";
import { mentionsOf, routesTo, wrapped, type Routes } from "./mentions.ts";
import { isSettledElsewhere } from "./settlements.ts";

/* A call owns a duty when its ordinary path meets it. Every other way out then has to as well. */

/**
 * How an owner ends with its duty unmet: by a way out of a call, by the rejection of a promise whose `then` would have
 * met it, by a settlement, or when other work wins a race.
 */
export type Skip = Exit | { readonly kind: "rejection" | "settlement" | "race"; readonly node: Node };

export function isExit(skip: Skip): skip is Exit {
  return skip.kind !== "rejection" && skip.kind !== "settlement" && skip.kind !== "race";
}

export interface Skipped {
  /** The step of the ordinary path that meets the duty. */
  readonly payment: Node;
  readonly skips: readonly Skip[];
  /** Every step of the function that may meet it. */
  readonly steps: readonly Node[];
}

/** When a promise runs the function that is handed to it. */
function reactionOf(mention: Node): "fulfilled" | "rejected" | undefined {
  const taker = callTaking(wrapped(mention));
  const name = taker && calleeName(taker);
  if (taker && name === "then") return argumentIndex(taker, wrapped(mention)) === 0 ? "fulfilled" : "rejected";
  return name === "catch" || name === "finally" ? "rejected" : undefined;
}

/** Whether the step is in a `catch` or a `finally`, or is a function that a promise runs as one. */
export function followsFailure(step: Node): boolean {
  return isInRecovery(step) || reactionOf(step) === "rejected";
}

class Search {
  readonly #analysis: Analysis;
  readonly #routes: Routes;
  readonly #decide: (test: Node) => boolean | undefined;
  readonly #steps = new Map<Unit, Node[]>();
  readonly #helpers = new Map<Unit, Skipped | undefined>();

  constructor(analysis: Analysis, debt: Debt) {
    this.#analysis = analysis;
    this.#routes = routesTo(debt.payments, debt.start);
    this.#decide = outcomesWhileOwed(debt);
    for (const step of this.#routes.keys())
      if (!this.#steps.get(unitOf(step))?.push(step)) this.#steps.set(unitOf(step), [step]);
  }

  stepsIn(unit: Unit): readonly Node[] {
    return this.#steps.get(unit) ?? [];
  }

  /** Whether the step is done with the duty by the time its statement, or its promise, is. */
  isInLine(step: Node): boolean {
    return !this.#routes.get(step) || callOn(step) !== undefined || reactionOf(step) !== undefined;
  }

  /** The ways out of a unit, after `from` or from its beginning. */
  through(unit: Unit, from: Node | undefined): Skipped | undefined {
    const stops = new Set(this.stepsIn(unit));
    const ordinary = stops.size > 0 ? explore(unit, { from, stops, decide: this.#decide }) : undefined;
    const reached = [...stops].filter((step) => ordinary?.reached.has(step) && this.#pays(step));
    const payment = reached.sort((first, second) => first.range[0] - second.range[0]).at(-1);
    if (!payment || !ordinary) return undefined;
    const isEarly = ({ kind, node }: Exit): boolean =>
      (kind === "throw" || (kind === "return" && isBefore(node, payment))) && this.#isOnMainPath(payment, from);
    if (!ordinary.exits.every(isEarly)) return undefined;
    const isAbandoned = isFunction(unit) && unit.async && !isManager(this.#analysis, unit);
    const fails = (step: Node): boolean =>
      (isInvocation(step) ? callsParameter(step) : step.type !== "YieldExpression" || isAbandoned) &&
      mayFail(this.#analysis, step, from ?? unit);
    const exitsWhen = (failing: typeof fails): readonly Exit[] =>
      explore(unit, { from, stops, decide: this.#decide, fails: failing })?.exits ?? [];
    const nearest = exitsWhen(fails);
    const isLikely = (step: Node): boolean =>
      step.type === "AwaitExpression" && fails(step) && isLikelyToReject(this.#analysis, step);
    const isLocal = (step: Node): boolean => step.type === "AwaitExpression" && worksOnFiles(this.#analysis, step);
    const likely = nearest.some(({ kind }) => kind === "await") ? exitsWhen(isLikely) : [];
    const remote = likely.some(({ node }) => isLocal(node))
      ? exitsWhen((step) => isLikely(step) && !isLocal(step))
      : [];
    return {
      payment,
      steps: [...stops],
      skips: [...remote, ...nearest, ...likely, ...reached.flatMap((step) => this.within(step))],
    };
  }

  #inside(fn: FunctionNode): Skipped | undefined {
    if (!this.#helpers.has(fn)) this.#helpers.set(fn, undefined).set(fn, this.through(fn, undefined));
    return this.#helpers.get(fn);
  }

  /** Whether the step meets the duty as a rule. One that only may do so is a reason for silence, and no evidence. */
  #pays(step: Node): boolean {
    const fn = this.#routes.get(step);
    return !fn || (this.isInLine(step) && this.#inside(fn) !== undefined);
  }

  #isOnMainPath(payment: Node, from: Node | undefined): boolean {
    const [guard] = guardsOf(payment);
    return isUnconditional(guard && this.#decide(guard.test) === guard.outcome ? guard.construct : payment, from);
  }

  /** The failures of the asynchronous work that a step leaves the duty to. */
  within(step: Node): Skip[] {
    const fn = this.#routes.get(step);
    const isFulfilled = reactionOf(step) === "fulfilled";
    if (!fn || !(isFulfilled || callOn(step)) || this.stepsIn(unitOf(step)).some(followsFailure)) return [];
    const inner = this.#inside(fn);
    if (!inner) return [];
    const failures = inner.skips.filter(({ kind }) => kind === "await" || kind === "rejection");
    const then = isFulfilled ? callTaking(wrapped(step)) : undefined;
    const promise = then && receiverOf(then);
    const isRejected = promise && !isSettledElsewhere(promise) && mayReject(this.#analysis, promise);
    return isRejected ? [{ kind: "rejection", node: promise }, ...failures] : failures;
  }

  /** Whether a caller in this file makes up for the function's failure. */
  isMetByCaller(fn: FunctionNode): boolean {
    return mentionsOf(fn).some(
      (mention) => unitOf(mention) !== fn && this.stepsIn(unitOf(mention)).some(followsFailure),
    );
  }
}

/** The ways out that leave a duty unmet, if the call that creates it owns it. */
export function skippedByCall(analysis: Analysis, debt: Debt): Skipped | undefined {
  const { start, work, payments } = debt;
  const unit = unitOf(start);
  if (!isFunction(unit) || payments.length === 0) return undefined;
  const search = new Search(analysis, debt);
  const steps = search.stepsIn(unit);
  const own = work && steps.findLast((step) => contains(work, step));
  // A handler that is already in place may meet it at any time.
  if (steps.some((step) => step.range[0] < start.range[1] && !search.isInLine(step))) return undefined;
  const skipped = own ? { payment: own, steps, skips: search.within(own) } : search.through(unit, start);
  const isCovered = skipped?.skips.length && search.isMetByCaller(unit);
  return isCovered || !skipped?.skips.length ? undefined : skipped;
}
