import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { callsParameter } from "../flow/failures.ts";
import { isTestCode } from "../flow/tests.ts";
import { functionCalled } from "../origins/calls.ts";
import { unfinishedWorkAt } from "../resources/needs.ts";
import { namedRelease } from "../resources/patterns.ts";
import { resourceAt } from "../resources/releases.ts";
import { entersAgain, finalizerWaits, stepsOf, waitsForWork } from "../scopes/finalizers.ts";
import { effectsOf, isLogLine, setupUndoneBy } from "../scopes/pairing.ts";
import { callBehind, isInAsync, isPending, runsAnyCallback, seemsPending } from "../scopes/pending.ts";
import {
  hasAsyncMethods,
  hasServed,
  isAwaited,
  releasesLock,
  sharesOwner,
  uses,
  worksOn,
} from "../scopes/relations.ts";
import {
  contains,
  isFunction,
  isInvocation,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { homeOf, parameterAt, readsOf, variableAt } from "../syntax/bindings.ts";
import { copiesOf } from "../syntax/copies.ts";
import { allIn, inside, outlineOf, returnedBy, unitOf, unitsIn, type Unit } from "../syntax/outline.ts";
import { isBefore, isInRecovery, isUnconditional, statementOf } from "../syntax/placement.ts";
import { alternativesOf, calleeName, isReturned, isUsing, receiverOf, rootOf } from "../syntax/shapes.ts";
import { callsBuiltIn } from "../vocabulary/built-ins.ts";
import { CANCELS, ERROR_PARAMETER, PROMISE_REACTION, SCHEDULES } from "../vocabulary/callbacks.ts";
import { FLAG_SETTER } from "../vocabulary/cleanup-steps.ts";
import {
  COMMITS,
  HANDS_BACK,
  NAMES_EVENT,
  QUEUES_BEHIND_WORK,
  READS_BODY,
  SETTLES_PROMISE,
} from "../vocabulary/scopes.ts";
import { couldRelease, isReleaseName, releaseStrength } from "../vocabulary/verbs.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";

/** Cleanup that a function runs while work that it has started is still under way. */
export interface EarlyCleanup {
  /** The promise, the call that takes a callback, or the cleanup that is written where a function belongs. */
  readonly node: Node;
  /** With `decorated`, the node is a decorator's call of the method that it is put on. */
  readonly how: "promise" | "callback" | "argument" | "decorated";
  /** A place where that decorator is put on an async method. */
  readonly use?: Node;
  /** The step of a `finally`, the `using` or the release. */
  readonly cleanup: Node;
  readonly doubts: readonly Doubt[];
}

/** The values that a function returns from within a node. */
function returnedIn(region: Node, unit: Unit): Node[] {
  return inside(outlineOf(unit).returns, region).flatMap(({ argument }) => (argument ? alternativesOf(argument) : []));
}

function waitsBetween(first: Node, second: Node): boolean {
  return outlineOf(unitOf(second)).awaits.some(({ range }) => range[0] > first.range[0] && range[0] < second.range[0]);
}

/** Whether the release is of the thing that the call is a method of, and the catalogue says that it lets it finish. */
function isLeftToFinish(analysis: Analysis, call: Node, release: Node): boolean {
  const subject = isInvocation(release) ? receiverOf(release) : undefined;
  if (!subject || !variableAt(subject) || variableAt(subject) !== variableAt(rootOf(call))) return false;
  return resourceAt(analysis, subject)?.entry?.waitsForPending === true;
}

/** The step that a call of unknown result is cut short by, where the two show that it gives a promise. */
function stepAfterLikelyPromise(analysis: Analysis, call: Invocation, steps: Node[], isAll: boolean): Node | undefined {
  if (callsParameter(call)) return runsAnyCallback(call) ? steps.find((step) => isAll || isAwaited(step)) : undefined;
  const evidence = seemsPending(analysis, call);
  if (evidence === "no") return undefined;
  // Nothing else explains why a block that waits for nothing has an async function, a lock or async cleanup around it.
  const isOnlyWork = (step: Node): boolean =>
    isAll && (isAwaited(step) || releasesLock(step) || outlineOf(unitOf(call)).awaits.length === 0);
  return steps.find((step) =>
    evidence === "possibly"
      ? isOnlyWork(step) || (worksOn(call, step) && (isAwaited(step) || hasAsyncMethods(step)))
      : isOnlyWork(step) || isAwaited(step) || uses(call, step) || (isAll && evidence === "awaitedElsewhere"),
  );
}

/** Whether the function began nothing that the step could end, and the work is not seen to need it. */
function endsNothing(statement: TSESTree.TryStatement, work: Invocation, step: Node): boolean {
  if (isAwaited(step) || uses(work, step) || releasesLock(step) || setupUndoneBy(step, work)) return false;
  if (isInvocation(step) && (couldRelease(calleeName(step)) || !receiverOf(step))) return false;
  const { calls, assignments } = outlineOf(unitOf(work));
  return ![...calls, ...assignments].some((other) => isBefore(other, isInvocation(step) ? work : statement));
}

function cutShort(analysis: Analysis, statement: TSESTree.TryStatement, node: Node): EarlyCleanup[] {
  const call = callBehind(node);
  const all = call ? stepsOf(statement, call) : [];
  const steps = all.filter((step) => call && !isLeftToFinish(analysis, call, step));
  if (!call || !steps[0] || !all[0]) return [];
  const isKnown = isPending(analysis, call);
  const isFirstWait = inside(outlineOf(unitOf(node)).awaits, statement.block).length === 0;
  const isAll = isFirstWait && statement.block.body.length <= 2;
  const needed = (step: Node): boolean => isAwaited(step) || uses(call, step) || !hasServed(step, call);
  const cleanup = isKnown ? (steps.find(needed) ?? steps[0]) : stepAfterLikelyPromise(analysis, call, steps, isAll);
  if (!cleanup || finalizerWaits(analysis, statement, all[0]) || entersAgain(analysis, call)) return [];
  const isTail = !isFirstWait && !callsParameter(call) && (!needed(cleanup) || READS_BODY.test(calleeName(call) ?? ""));
  // A callback that is handed the result of the block's own work, and nothing that is cleaned up, only hears of it.
  const isNotice =
    !isFirstWait &&
    callsParameter(call) &&
    !isKnown &&
    call.arguments.length > 0 &&
    !steps.some((step) => uses(call, step));
  return [
    {
      node,
      how: "promise",
      cleanup,
      doubts: doubtsWhere({ harmlessExits: isTail || isNotice || endsNothing(statement, call, cleanup) }),
    },
  ];
}

/** The release of a connection whose commit is not awaited, though its other methods are. */
function releaseAfterCommit(statement: TSESTree.TryStatement, call: Invocation): Node | undefined {
  if (!COMMITS.test(calleeName(call) ?? "") || call.arguments.length > 0) return undefined;
  return stepsOf(statement, call).find(
    (step) => isInvocation(step) && couldRelease(calleeName(step)) && worksOn(call, step) && hasAsyncMethods(step),
  );
}

/**
 * Work that an async function starts and drops, with no `await` that is sure to follow in the block. If the block waits
 * for nothing and ends with it, the `await` was forgotten. Otherwise it may be meant to run on by itself.
 */
function forgotten(analysis: Analysis, statement: TSESTree.TryStatement, call: Invocation): EarlyCleanup[] {
  if (!isInAsync(call) || call.parent.type !== "ExpressionStatement") return [];
  if (PROMISE_REACTION.test(calleeName(call) ?? "") || callsBuiltIn(call) || isLogLine(call)) return [];
  const waits = inside(outlineOf(unitOf(call)).awaits, statement.block);
  const release = waits.some((wait) => isBefore(call, wait)) ? undefined : releaseAfterCommit(statement, call);
  if (release) return [{ node: call, how: "promise", cleanup: release, doubts: [] }];
  if (waits.length === 0 && statementOf(call) === statement.block.body.at(-1))
    return isPending(analysis, call) ? cutShort(analysis, statement, call) : [];
  if (waits.some((wait) => isBefore(call, wait) && isUnconditional(wait, call))) return [];
  const matters = (step: Node): boolean => uses(call, step) || (!hasServed(step, call) && sharesOwner(call, step));
  const cleanup = stepsOf(statement, call).find(matters);
  const isCut = cleanup && isPending(analysis, call) && cutShort(analysis, statement, call).length > 0;
  return isCut ? [{ node: call, how: "promise", cleanup, doubts: ["harmlessExits"] }] : [];
}

/** `(error, result) => …`, or a callback that settles the promise around it. */
function reportsOutcome(argument: Node | undefined): boolean {
  const callback = argument && unwrap(argument);
  if (!isFunction(callback)) return callback?.type === "Identifier" && SETTLES_PROMISE.test(callback.name);
  const first = parameterAt(callback, 0)?.name ?? "";
  return (
    // A lone `e` is as often an event.
    (ERROR_PARAMETER.test(first) && (first !== "e" || callback.params.length > 1)) ||
    allIn(callback, "calls").some((call) => !receiverOf(call) && SETTLES_PROMISE.test(calleeName(call) ?? ""))
  );
}

function inFlight(analysis: Analysis, statement: TSESTree.TryStatement, call: Invocation): EarlyCleanup[] {
  if (!reportsOutcome(call.arguments.at(-1)) || callsBuiltIn(call)) return [];
  if ([SCHEDULES, NAMES_EVENT].some((pattern) => pattern.test(calleeName(call) ?? ""))) return [];
  const { awaits, yields } = outlineOf(unitOf(call));
  if (inside([...awaits, ...yields], statement).some((wait) => wait.range[1] > call.range[0])) return [];
  const takesAway = (step: Node): boolean => {
    const name = isInvocation(step) ? calleeName(step) : undefined;
    if (releasesLock(step)) return true;
    return couldRelease(name) && !QUEUES_BEHIND_WORK.test(name ?? "") && worksOn(call, step);
  };
  const cleanup = stepsOf(statement, call).find(takesAway);
  return cleanup && !isLeftToFinish(analysis, call, cleanup) && !couldRelease(calleeName(call))
    ? [{ node: call, how: "callback", cleanup, doubts: [] }]
    : [];
}

function byFinally(analysis: Analysis, statement: TSESTree.TryStatement): EarlyCleanup[] {
  const { block, finalizer } = statement;
  if (!finalizer) return [];
  const unit = unitOf(statement);
  const returned = returnedIn(statement, unit).filter((node) => isBefore(node, finalizer));
  const started = inside(effectsOf(unit), block).filter(isInvocation);
  return [
    ...returned.flatMap((node) => cutShort(analysis, statement, node)),
    ...started.flatMap((call) => [...inFlight(analysis, statement, call), ...forgotten(analysis, statement, call)]),
  ];
}

/** A `using` whose value is never read is there for its scope alone, which is to cover the rest of the block. */
function byUsing(analysis: Analysis, { id, parent }: TSESTree.VariableDeclarator): EarlyCleanup[] {
  const variable = isUsing(parent) ? variableAt(id) : undefined;
  if (!variable || readsOf(variable).length > 0) return [];
  return returnedIn(parent.parent, unitOf(id)).flatMap((node): EarlyCleanup[] => {
    const call = isBefore(parent, node) ? callBehind(node) : undefined;
    if (!call || !(isPending(analysis, call) || runsAnyCallback(call)) || entersAgain(analysis, call)) return [];
    return [{ node, how: "promise", cleanup: parent, doubts: doubtsWhere({ harmlessExits: waitsBetween(id, node) }) }];
  });
}

/** `const result = run(client); client.release(); return result` */
function byRelease(analysis: Analysis, call: Invocation): EarlyCleanup[] {
  const release = releaseStrength(calleeName(call)) === "strong" ? namedRelease(call) : undefined;
  const unit = unitOf(call);
  if (!release || homeOf(release.variable) !== unit || isInRecovery(call)) return [];
  const isJustBefore = (read: Node): boolean =>
    unitOf(read) === unit &&
    isBefore(read, call) &&
    statementOf(read).parent === statementOf(call).parent &&
    isUnconditional(call, read) &&
    !outlineOf(unit).awaits.some((wait) => wait.range[1] > read.range[0] && isBefore(wait, call));
  const block = statementOf(call).parent ?? unit;
  const reads = readsOf(release.variable).filter((read) => contains(block, read) && isJustBefore(read));
  if (reads.length === 0 || isTestCode(analysis, call)) return [];
  return reads.flatMap((read): EarlyCleanup[] => {
    const work = unfinishedWorkAt(analysis, read, resourceAt(analysis, read));
    if (work?.kind !== "promise" || isLeftToFinish(analysis, work.call, call) || waitsForWork(analysis, call))
      return [];
    // What is awaited after a `close` is often the end that the `close` brings about.
    const isResult = [...copiesOf([work.call])].some(isReturned) && variableAt(rootOf(work.call)) !== release.variable;
    return isResult || HANDS_BACK.test(calleeName(call) ?? "")
      ? [{ node: work.call, how: "promise", cleanup: call, doubts: [] }]
      : [];
  });
}

const givesNothing = summary("gives nothing", false, (_analysis, fn: FunctionNode) => fn.async || !returnedBy(fn)[0]);

/** Whether a call is a step of cleanup, and makes no function for one. */
function isStep(analysis: Analysis, node: Node): boolean {
  if (node.type !== "CallExpression") return false;
  const fn = functionCalled(analysis, node);
  if (fn) return givesNothing(analysis, fn);
  const name = calleeName(node) ?? "";
  const resetsFlag = FLAG_SETTER.test(name) && node.arguments[0]?.type === "Literal";
  return resetsFlag || CANCELS.test(name) || (isReleaseName(name) && node.arguments.length === 0);
}

/** `promise.finally(client.release())` runs the release at once, and hands on its result. */
function byArgument(analysis: Analysis, call: Invocation): EarlyCleanup[] {
  const [argument] = calleeName(call) === "finally" && receiverOf(call) ? call.arguments : [];
  const node = argument && unwrap(argument);
  if (!node || !(node.type === "AssignmentExpression" ? node.right.type === "Literal" : isStep(analysis, node)))
    return [];
  return [{ node, how: "argument", cleanup: node, doubts: [] }];
}

/** Every early cleanup, also those that another search describes better. */
export function allEarlyCleanupsIn(analysis: Analysis): EarlyCleanup[] {
  const found = unitsIn(analysis.source.program).flatMap((unit) => {
    const { tries, declarators, calls } = outlineOf(unit);
    return [
      ...tries.toReversed().flatMap((statement) => byFinally(analysis, statement)),
      ...declarators.flatMap((declarator) => byUsing(analysis, declarator)),
      ...calls.flatMap((call) => [...byRelease(analysis, call), ...byArgument(analysis, call)]),
    ];
  });
  const reported = new Set<Node>();
  return found
    .toSorted((first, second) => first.doubts.length - second.doubts.length)
    .filter(({ node }) => {
      for (let up: Node | undefined = node; up; up = up.parent) if (reported.has(up)) return false;
      return reported.add(node);
    });
}
