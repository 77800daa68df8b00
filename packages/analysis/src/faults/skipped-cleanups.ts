import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { explore } from "../flow/explore.ts";
import { mayFail } from "../flow/failures.ts";
import { boundTo } from "../resources/dependents.ts";
import { isManager, managersIn } from "../scopes/managers.ts";
import { effectsOf, isLogLine, setupUndoneBy, targetOf } from "../scopes/pairing.ts";
import { contains, isInvocation, type FunctionNode, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { outlineOf } from "../syntax/outline.ts";
import { isBefore, triesAround } from "../syntax/placement.ts";
import { awaitOf, calleeName, isUsing, pathOf, receiverOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { ROLLS_BACK, RUNS_SQL, SAYS_COMMIT, SQL_THAT_COMMITS } from "../vocabulary/state.ts";
import { commits, couldRelease, isReleaseName, releasesArgument } from "../vocabulary/verbs.ts";
import { allLeaksIn, type Leak } from "./leaks.ts";

/** Cleanup in a manager's generator that a failure skips. */
export interface SkippedCleanup {
  readonly node: TSESTree.YieldExpression;
  readonly cleanup: Node;
  /** Set-up that can fail before the protecting `try`. Without it, the body's own failure skips the cleanup. */
  readonly setup?: Node;
}

/** Work that is made final is meant to be skipped by a failure, so it never goes into a `finally`. */
export function isCommit(effect: Node): boolean {
  if (!isInvocation(effect)) return false;
  const [first] = effect.arguments;
  const isText = first?.type === "Literal" || first?.type === "TemplateLiteral";
  return (
    commits(calleeName(effect)) ||
    SAYS_COMMIT.test(textOf(effect)) ||
    (isText && SQL_THAT_COMMITS.test(textOf(first)) && RUNS_SQL.test(calleeName(effect) ?? ""))
  );
}

export function isCleanup(effect: Node, point: Node): boolean {
  if (isCommit(effect) || isLogLine(effect)) return false;
  const name = isInvocation(effect) ? calleeName(effect) : undefined;
  return isReleaseName(name) || releasesArgument(name) || setupUndoneBy(effect, point) !== undefined;
}

/** Whether `other`, on the path of a failure, does the job of `cleanup`. */
function standsInFor(other: Node, cleanup: Node): boolean {
  if (textOf(other) === textOf(cleanup)) return true;
  if (!isInvocation(other) || !isInvocation(cleanup))
    return pathOf(targetOf(other)) !== undefined && pathOf(targetOf(other)) === pathOf(targetOf(cleanup));
  const name = calleeName(other) ?? "";
  const isSameSubject = pathOf(receiverOf(other)) === pathOf(receiverOf(cleanup));
  return (
    isSameSubject &&
    (name === calleeName(cleanup)
      ? cleanup.arguments[0]?.type !== "Literal"
      : couldRelease(name) && !ROLLS_BACK.test(name))
  );
}

function skippedByBody(fn: FunctionNode, node: TSESTree.YieldExpression): SkippedCleanup | undefined {
  const effects = effectsOf(fn);
  const afterSuccess = explore(fn, { from: node, stops: new Set(outlineOf(fn).yields) })?.reached;
  const afterFailure = explore(fn, { from: node, failing: true })?.reached;
  const onFailure = effects.filter((effect) => afterFailure?.has(effect));
  const isSkipped = (effect: Node): boolean =>
    isBefore(node, effect) &&
    afterSuccess?.has(effect) === true &&
    !onFailure.some((other) => standsInFor(other, effect));
  const cleanup = effects.find((effect) => isSkipped(effect) && isCleanup(effect, node));
  return cleanup && { node, cleanup };
}

function skippedBySetup(
  analysis: Analysis,
  fn: FunctionNode,
  node: TSESTree.YieldExpression,
): SkippedCleanup | undefined {
  const finalizers = triesAround(node, "block").flatMap(({ finalizer }) => finalizer ?? []);
  for (const cleanup of effectsOf(fn).filter((effect) => finalizers.some((finalizer) => contains(finalizer, effect)))) {
    const acquired = setupUndoneBy(cleanup, node);
    if (!acquired || isUsing(acquired.parent?.parent)) continue;
    const from = awaitOf(acquired) ?? acquired;
    const stops = new Set([
      node,
      ...effectsOf(fn).filter((effect) => isBefore(from, effect) && standsInFor(effect, cleanup)),
    ]);
    // `if (await lock.tryAcquire())` holds nothing where the test fails.
    const decide = (test: Node): boolean | undefined =>
      test === from || (variableAt(test) && variableAt(test) === boundTo(acquired)) ? true : undefined;
    const exits = explore(fn, { from, stops, decide, fails: (step) => mayFail(analysis, step, from) })?.exits;
    const exit = exits?.find(
      ({ kind, node: step }) =>
        kind !== "end" && kind !== "return" && !finalizers.some(({ parent }) => contains(parent, step)),
    );
    if (exit) return { node, cleanup, setup: exit.node };
  }
  return undefined;
}

/** A leak in a manager that is down to a failure, before its `yield` or at it, is this rule's to report. */
export function isSkippedCleanup(analysis: Analysis, { holding: { unit }, escape, ownership }: Leak): boolean {
  if (!isManager(analysis, unit) || ownership.releases.length === 0 || !/^(yield|await|call|throw)$/.test(escape.kind))
    return false;
  return outlineOf(unit).yields.some((node) => !node.delegate && escape.node.range[0] <= node.range[0]);
}

function fromLeak(leak: Leak, node: TSESTree.YieldExpression): SkippedCleanup {
  const cleanup = leak.ownership.releases.at(-1) as Node;
  return leak.escape.kind === "yield" ? { node, cleanup } : { node, cleanup, setup: leak.escape.node };
}

export function skippedCleanupsIn(analysis: Analysis): SkippedCleanup[] {
  return [...managersIn(analysis)].flatMap((fn) =>
    outlineOf(fn).yields.flatMap((node) => {
      if (node.delegate) return [];
      const leak = allLeaksIn(analysis).find(
        (item) =>
          item.holding.unit === fn && isSkippedCleanup(analysis, item) && item.escape.node.range[0] <= node.range[0],
      );
      return skippedByBody(fn, node) ?? skippedBySetup(analysis, fn, node) ?? (leak && fromLeak(leak, node)) ?? [];
    }),
  );
}

/** The leaks that no more specific rule reports. */
export function leaksIn(analysis: Analysis): Leak[] {
  return allLeaksIn(analysis).filter((leak) => !isSkippedCleanup(analysis, leak));
}
