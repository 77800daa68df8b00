import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import type { Ref } from "../facts/remote.ts";
import { explore } from "../flow/explore.ts";
import type { Laziness } from "../origins/laziness.ts";
import { contains, isInvocation, outermost, unwrap, type Node } from "../syntax/ast.ts";
import { copiesOf } from "../syntax/copies.ts";
import { allIn, inside, outlineOf, unitOf, type Unit } from "../syntax/outline.ts";
import { ancestry, isBefore, isInRecovery, statementsOf, triesAround } from "../syntax/placement.ts";
import {
  awaitOf,
  calleeName,
  callTaking,
  carrierOf,
  isReturned,
  memberOn,
  methodCallOn,
  pathOf,
  someNode,
} from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { KEEPS_PROMISE_VALUE, PROMISE_REACTION } from "../vocabulary/callbacks.ts";
import { ONLY_REJECTS } from "../vocabulary/failures.ts";
import { ASKS_ABOUT_VALUE, LEAVES_GENERATOR_UNRUN, LEAVES_PROMISE_UNHANDLED } from "../vocabulary/values.ts";
import { clockStartOf, effectsOf, isLogLine, isPrivate, setupUndoneBy } from "./pairing.ts";
import { probe, type Samples } from "./probe.ts";
import { sampleResult } from "./samples.ts";

/* What one function does between getting an unfinished result from a call, and returning. */

/** Code that ends a scope while the result is still unfinished. */
export interface Ending {
  readonly by: "cleanup" | "catch";
  readonly node: Ref;
}

export interface Handling {
  readonly ending?: Ending;
  /** It waits for the result, or runs it to its end, with a scope around that. */
  readonly holds: boolean;
  /** It returns the unfinished result. */
  readonly passesOn: boolean;
}

const UNKNOWN: Handling = { holds: true, passesOn: false };

function isChained(call: Node | undefined): call is TSESTree.CallExpression {
  return isInvocation(call) && PROMISE_REACTION.test(calleeName(call) ?? "");
}

/** The result, and what is as unfinished as it is: `result.then(…)`, or a generator after `await`. */
function resultsOf(call: Node, laziness: Laziness): Set<Node> {
  return copiesOf([call], (value) => {
    const taker = callTaking(value);
    if (taker && pathOf(taker.callee) === "Promise.resolve") return taker;
    const chained = methodCallOn(value);
    if (laziness === "promise") return isChained(chained) ? chained : undefined;
    return awaitOf(value) ?? (chained && KEEPS_PROMISE_VALUE.test(calleeName(chained) ?? "") ? chained : undefined);
  });
}

/** The step that waits for a promise, or that may run a generator. */
function consumerOf(result: Node, laziness: Laziness): Node | undefined {
  if (laziness === "promise") {
    return [...ancestry(result)].find(([up]) => up.type === "AwaitExpression" || up.type === "YieldExpression")?.[0];
  }
  const value = carrierOf(result);
  const parent = value.parent as Node;
  const isPattern = parent.type === "VariableDeclarator" && parent.id.type === "ArrayPattern";
  if (isPattern || /^(ForOfStatement|SpreadElement|YieldExpression)$/.test(parent.type)) return result;
  const taker = callTaking(value);
  const isQuestion = LEAVES_GENERATOR_UNRUN.test((taker && calleeName(taker)) ?? "");
  const method = methodCallOn(value);
  if (method) return KEEPS_PROMISE_VALUE.test(calleeName(method) ?? "") ? undefined : method;
  return isQuestion ? undefined : taker;
}

/** A promise that is kept in a list or a field may be awaited from there. */
function laterAwaits(unit: Unit, call: Node, results: ReadonlySet<Node>): Node[] {
  const isStored = [...results].some((result) => {
    const { parent } = carrierOf(result);
    const taker = callTaking(result);
    return (
      (taker && !ASKS_ABOUT_VALUE.test(calleeName(taker) ?? "")) ||
      /^(ArrayExpression|Property)$/.test(parent?.type ?? "") ||
      (parent?.type === "AssignmentExpression" && parent.left.type !== "Identifier")
    );
  });
  // A function whose result is dropped only pulls a trigger, and the wait that follows is for what it sets off.
  const isTrigger = outermost(call).parent?.type === "ExpressionStatement";
  const waits = outlineOf(unit).awaits.filter((node) => isBefore(call, node));
  if (isTrigger) return waits.filter((wait) => !isInRecovery(wait) && !waitsForCleanup(wait, call));
  return isStored ? waits : [];
}

function waitsForCleanup(wait: Node, call: Node): boolean {
  return wait.type === "AwaitExpression" && setupUndoneBy(unwrap(wait.argument), call) !== undefined;
}

function mentionsAny(node: Node, results: ReadonlySet<Node>): boolean {
  return [...results].some((result) => contains(node, result));
}

/** A flag that is set for work which the function awaits itself is no scope for a callback that it then notifies. */
function followsOwnWork(call: Node, setup: Node): boolean {
  return (
    outermost(call).parent?.type === "ExpressionStatement" &&
    outlineOf(unitOf(call)).awaits.some((wait) => isBefore(setup, wait) && isBefore(wait, call))
  );
}

function cleanupAmong(reached: ReadonlySet<Node>, call: Node, results: ReadonlySet<Node>): Node | undefined {
  const effects = effectsOf(unitOf(call));
  const finalizers = triesAround(call, "block").flatMap(({ finalizer }) => finalizer ?? []);
  const hasSetup = effects.some((effect) => isBefore(effect, call));
  return effects.find((effect) => {
    if (!reached.has(effect) || !isBefore(call, effect) || isPrivate(effect)) return false;
    const setup = setupUndoneBy(effect, call);
    if (setup && !isInvocation(effect) && followsOwnWork(call, setup)) return false;
    if (finalizers.some((finalizer) => contains(finalizer, effect)))
      return !isLogLine(effect) || hasSetup || clockStartOf(effect, call);
    return (
      (setup && (!mentionsAny(effect, results) || setup.parent?.type !== "ExpressionStatement")) ||
      clockStartOf(effect, call)
    );
  });
}

/** A `catch` that only turns a throw into a rejection, or throws again, is meant for the synchronous part alone. */
function onlyForwards({ body }: TSESTree.CatchClause): boolean {
  return (
    statementsOf(body).every(
      (statement) =>
        (statement.type === "ThrowStatement" && statement.argument.type === "Identifier") ||
        ONLY_REJECTS.test(textOf(statement)),
    ) && body.body.length > 0
  );
}

function handlesRejection(results: ReadonlySet<Node>): boolean {
  return [...results].some((result) => {
    const chained = methodCallOn(result);
    if (isChained(chained)) return calleeName(chained) === "catch" || chained.arguments.length > 1;
    const taker = callTaking(result);
    return taker !== undefined && !LEAVES_PROMISE_UNHANDLED.test(calleeName(taker) ?? "");
  });
}

/** Whether the code around a call sees to the rejection of its promise. */
export function catchesRejection(call: Node): boolean {
  const results = resultsOf(call, "promise");
  const isCaught = (result: Node): boolean =>
    awaitOf(result) !== undefined && triesAround(result, "block").some(({ handler }) => handler);
  return handlesRejection(results) || [...results].some(isCaught);
}

/** A wrapper that waits for the promise in a callback, and has other cleanup that it does at once, means both. */
function splitsCleanup(unit: Unit, cleanup: Node, results: ReadonlySet<Node>): boolean {
  const waits = [...results].some(
    (result) => isChained(result) && (calleeName(result) === "finally" || result.arguments.length > 1),
  );
  const text = textOf(cleanup);
  return waits && !allIn(unit, "calls").some((call) => unitOf(call) !== unit && textOf(call) === text);
}

/** A generator that is stepped by hand from another function can be given its scope back for each step. */
export function isSteppedElsewhere(call: Node, laziness: Laziness): boolean {
  const isStep = (result: Node): boolean =>
    unitOf(result) !== unitOf(call) && (memberOn(result) ?? callTaking(result)) !== undefined;
  return laziness !== "promise" && [...resultsOf(call, laziness)].some(isStep);
}

/** `Promise.resolve(result).finally(cleanup)` waits for a promise, and not at all for a generator. */
function finallyOn(results: ReadonlySet<Node>): Node | undefined {
  return [...results].find((result) => isChained(result) && calleeName(result) === "finally");
}

/** How the function around `call` treats its result, which is unfinished in the given way. */
export function handlingOf(analysis: Analysis, call: Node, laziness: Laziness, targets: Samples): Handling {
  const unit = unitOf(call);
  const results = resultsOf(call, laziness);
  const here = [...results].filter((result) => unitOf(result) === unit);

  const consumers = here.flatMap((result) => consumerOf(result, laziness) ?? []);
  if (laziness === "promise") consumers.push(...laterAwaits(unit, call, results));
  const samples: Samples = (node) => (results.has(node) ? { value: sampleResult(laziness) } : targets(node));
  let isUndecided = false;
  let asksForKind = false;
  const decide = (test: Node): boolean | undefined => {
    const { asked, outcome } = probe(analysis, test.type === "SwitchStatement" ? test.discriminant : test, samples);
    asksForKind ||= asked;
    isUndecided ||= asked && (outcome === undefined || test.type === "SwitchStatement");
    return test.type === "SwitchStatement" ? undefined : outcome;
  };
  const stops = new Set(consumers);
  if (stops.has(call)) return UNKNOWN;
  const paths = explore(unit, {
    from: call,
    stops,
    watch: effectsOf(unit).filter((effect) => isBefore(call, effect)),
    decide,
  });
  if (!paths || isUndecided || isSteppedElsewhere(call, laziness)) return UNKNOWN;
  const live = new Set([...results].filter((result) => result === call || paths.reached.has(result)));
  if (consumers.some((consumer) => paths.reached.has(consumer)))
    return heldUntil(unit, call, consumers, paths.disposed, paths.reached, results);

  const using = [...paths.disposed].find((declaration) => isBefore(declaration, call));
  const cleanup =
    using ?? cleanupAmong(paths.reached, call, results) ?? (laziness === "promise" ? undefined : finallyOn(live));
  const passesOn = [...live].some((result) => isReturned(carrierOf(result)));
  // A generator that is neither returned nor stepped went somewhere that cannot be seen.
  if (laziness !== "promise" && !passesOn && [...live].some((result) => memberOn(result))) return UNKNOWN;
  if (cleanup && !(asksForKind && splitsCleanup(unit, cleanup, live)))
    return { ending: { by: "cleanup", node: cleanup }, holds: false, passesOn };
  const handler = triesAround(call, "block").find((statement) => statement.handler)?.handler;
  const isBlind =
    handler &&
    !onlyForwards(handler) &&
    (laziness === "promise" ? !handlesRejection(live) && !(asksForKind && finallyOn(live)) : passesOn);
  if (isBlind) return { ending: { by: "catch", node: handler }, holds: false, passesOn };
  return { holds: [...live].some(isChained), passesOn };
}

/** The result is waited for on some path. Only cleanup that comes before every such wait is too early. */
function heldUntil(
  unit: Unit,
  call: Node,
  consumers: readonly Node[],
  disposed: ReadonlySet<Node>,
  reached: ReadonlySet<Node>,
  results: ReadonlySet<Node>,
): Handling {
  const cleanup =
    [...disposed].find((declaration) => isBefore(declaration, call)) ?? cleanupAmong(reached, call, results);
  const end = cleanup?.type === "VariableDeclaration" ? cleanup.parent : cleanup;
  const isEarly = cleanup && end && consumers.every((consumer) => isBefore(end, consumer));
  // `const pending = run(); restore(); await pending; finish()` has two scopes, and the short one is meant.
  const hasLaterCleanup = outlineOf(unit).tries.some(
    ({ block, finalizer }) => finalizer && inside([...consumers], block).length > 0,
  );
  const isOwnWait = consumers.every((consumer) => someNode(consumer, (node) => results.has(node)));
  return isEarly && isOwnWait && !hasLaterCleanup
    ? { ending: { by: "cleanup", node: cleanup }, holds: false, passesOn: false }
    : UNKNOWN;
}
