import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { withoutTrees } from "../facts/plain.ts";
import type { Ref } from "../facts/remote.ts";
import { isFunction, isInvocation, type FunctionNode, type Invocation } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { unitOf } from "../syntax/outline.ts";
import { calleeName } from "../syntax/shapes.ts";
import { COMPOSABLE } from "../vocabulary/contexts.ts";
import { accessAt, type Access } from "./accesses.ts";
import { askCallers, callsOf, isCallableElsewhere, type Callee } from "./callers.ts";
import { isUpToCaller, isUsuallyRun } from "./guards.ts";
import { isLoss, mayOnlyRender, verdictAt } from "./losses.ts";
import { isNamedForSetUp } from "./presuming.ts";
import { memberHolding } from "./references.ts";
import type { Site } from "./sites.ts";
import { isDecorated, startsOf } from "./starts.ts";

/* When other files call a function without the context that it needs, the fault is the function's or the call's. */

/** A call of a composable, or a method's `new`, which runs the fields of that class. */
export function mayRead(step: Site): boolean {
  if (step.type !== "NewExpression") return isInvocation(step) && COMPOSABLE.test(calleeName(step) ?? "");
  const fn = unitOf(step);
  const owner = isFunction(fn) ? memberHolding(fn)?.parent.parent : undefined;
  return isDecorated(owner) && variableAt(step.callee) !== undefined && step.parent.type !== "ThrowStatement";
}

/** Whether the step reads a context in a function that, by its name, anyone would call at any time. */
export function isHiddenRead(analysis: Analysis, step: Site): boolean {
  const fn = unitOf(step);
  if (!isFunction(fn) || !isInvocation(step)) return false;
  return (
    !isNamedForSetUp(fn) &&
    (mayRead(step) || accessAt(analysis, step, "read") !== undefined) &&
    [...leadingTo(analysis, fn)].some((next) => isCallableElsewhere(analysis, next))
  );
}

interface Caller {
  readonly call: Ref<Invocation>;
  readonly isOutside: boolean;
}

const judgedCalls = summary(
  "judged calls",
  [],
  (analysis, program: TSESTree.Program, callee: Callee, read: Access): readonly Caller[] =>
    callsOf(analysis, program, callee).flatMap((call) => {
      const verdict = verdictAt(analysis, call, read);
      const isUnsure =
        verdict === undefined || (isLoss(verdict) && (verdict.kind === "handedOut" || mayOnlyRender(verdict, read)));
      return isUnsure ? [] : [{ call, isOutside: isLoss(verdict) }];
    }),
);

/** Only a function at the top level could be a composable under another name. */
function looksLikeAction(fn: FunctionNode): boolean {
  return fn.async || memberHolding(fn) !== undefined || fn.parent.type === "Property" || isFunction(unitOf(fn));
}

/** The function, and the plain functions of its file that always lead to it. */
function leadingTo(analysis: Analysis, fn: FunctionNode): Set<FunctionNode> {
  const all = new Set([fn]);
  for (const next of all) {
    for (const { runs, node } of startsOf(analysis, next)) {
      const caller = unitOf(node);
      if (runs === "now" && isFunction(caller) && !isNamedForSetUp(caller) && isUsuallyRun(node)) all.add(caller);
    }
  }
  return all;
}

function callersOf(analysis: Analysis, fn: FunctionNode, read: Access): Caller[] {
  return [...leadingTo(analysis, fn)].flatMap((next) =>
    askCallers(analysis, next, (program, callee) => judgedCalls(analysis, program, callee, read)),
  );
}

/** Whether another file is seen to call the function with the context. */
export function hasInsideCaller(analysis: Analysis, fn: FunctionNode, read: Access): boolean {
  return callersOf(analysis, fn, withoutTrees(analysis.catalog, read) as Access).some(({ isOutside }) => !isOutside);
}

const blamingCaller = summary(
  "outside caller",
  undefined,
  (analysis, step: Site, read: Access): Ref<Invocation> | undefined => {
    const fn = unitOf(step);
    if (!isFunction(fn) || !isHiddenRead(analysis, step) || isUpToCaller(step)) return undefined;
    if (verdictAt(analysis, step, read) === "inside") return undefined;
    const callers = callersOf(analysis, fn, read);
    const outside = callers.filter(({ isOutside }) => isOutside);
    const inside = callers.length - outside.length;
    const isAtFault =
      inside === 0
        ? outside.length > 1 || looksLikeAction(fn)
        : outside.length > 1 && outside.length >= inside && isUsuallyRun(step);
    return isAtFault ? outside[0]?.call : undefined;
  },
);

/**
 * A call from another file that has no context, where that makes this step the fault: most calls are like it, or it is
 * the only call of a method or an action. One wrong call of a plain function is reported where it stands.
 */
export function outsideCallerOf(analysis: Analysis, step: Ref<Site>, read: Access): Ref<Invocation> | undefined {
  return blamingCaller(analysis, step, withoutTrees(analysis.catalog, read) as Access);
}
