import { isLikelyToReject } from "../duties/likely-skips.ts";
import type { Analysis } from "../facts/analysis.ts";
import { callsParameter, isKnownToThrow } from "../flow/failures.ts";
import { calleeOf, functionCalled } from "../origins/calls.ts";
import { isOwnCall } from "../resources/exemptions.ts";
import type { Holding } from "../resources/holdings.ts";
import { isFunction, isInvocation, type Invocation, type Node } from "../syntax/ast.ts";
import { homeOf, readsOf, soleValueOf, variableAt, variableSetBy, type Variable } from "../syntax/bindings.ts";
import { calleeName, methodCallOn, someNode, withoutAwait } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { PROMISE_REACTION } from "../vocabulary/callbacks.ts";
import { APPLIES_SETTING, MAKES_EMPTY_PART, NOTIFIES, ONLY_WAITS, SQL_SETTING } from "../vocabulary/failures.ts";
import { FILLING_APIS } from "../vocabulary/platform.ts";
import { looksUp } from "../vocabulary/verbs.ts";
import { stakeOf } from "./stakes.ts";

/* Which of the failures that lose a resource happen often enough to matter. */

/** `const result = work(); … result.then(…).catch(…)`: the code expects a failure as a rejection, and sees to that. */
function hasRejectionHandled(call: Node): boolean {
  const result = variableSetBy(call.parent);
  return (result ? readsOf(result) : []).some((read) => {
    let link = methodCallOn(read);
    while (link && calleeName(link) === "then" && link.arguments.length < 2) link = methodCallOn(link);
    return link !== undefined && PROMISE_REACTION.test(calleeName(link) ?? "");
  });
}

/** Whether nothing in the expression differs from one call of its function to the next. */
export function isConstant(expression: Node): boolean {
  return !someNode(expression, (node) => {
    const variable = node.type === "Identifier" ? variableAt(node) : undefined;
    return node.type === "ThisExpression" || (variable?.defs[0] !== undefined && isFunction(homeOf(variable)));
  });
}

/** `page.setViewport({ width: 800 })` or `query("SET …")`. */
function appliesSetting(call: Invocation): boolean {
  const [first] = call.arguments;
  if (!first || !(APPLIES_SETTING.test(calleeName(call) ?? "") || SQL_SETTING.test(textOf(first)))) return false;
  return call.arguments.every(isConstant);
}

/** Whether there is little reason to expect the step to fail, for what is at stake. */
export function isUnlikely(analysis: Analysis, step: Node, holding: Holding): boolean {
  const { resource, pattern } = holding;
  const call = withoutAwait(step);
  if (!isInvocation(call)) return false;
  const isPath = resource.kind === "temporary-path";
  const name = calleeName(call) ?? "";
  if (call !== step) {
    if (appliesSetting(call) || (isOwnCall(call, holding) && MAKES_EMPTY_PART.test(name))) return true;
    const callee = isPath ? calleeOf(analysis, call) : undefined;
    if (callee) return callee.kind === "library" && FILLING_APIS.test(callee.api);
    return isOwnCall(call, holding) && call.arguments.length === 0 && ONLY_WAITS.test(name);
  }
  // A span that is lost this way is one gap in a trace, where a lock would stay taken.
  if (resource.kind === "span" && hasRejectionHandled(call)) return true;
  // A callback may throw anything, unless it is only there to be told, or to look something up.
  if (callsParameter(call)) return NOTIFIES.test(name) || (pattern !== undefined && looksUp(name) === "maybe");
  return pattern !== undefined || isPath || !isKnownToThrow(analysis, call);
}

/** Whether the expression mentions the resource, or something that was made from it. */
function dependsOn(expression: Node, holding: Holding, seen = new Set<Variable>()): boolean {
  return someNode(expression, (node) => {
    const variable = node.type === "Identifier" ? variableAt(node) : undefined;
    if (!variable || seen.has(variable)) return false;
    const value = homeOf(variable) === holding.unit ? soleValueOf(variable) : undefined;
    return variable === holding.variable || (value !== undefined && dependsOn(value, holding, seen.add(variable)));
  });
}

/**
 * Whether the step fails often enough for what is at stake. Where it takes many leaks to hurt, that needs a sign: the
 * step puts the resource to work, asks the outside world, or runs what the caller gave.
 */
export function failsOftenEnough(analysis: Analysis, step: Node, holding: Holding): boolean {
  if (isUnlikely(analysis, step, holding)) return false;
  const work = step.type === "ForOfStatement" ? step.right : withoutAwait(step);
  if (work === step || stakeOf(holding) !== "low") return true;
  if (isLikelyToReject(analysis, work)) return true;
  // A function that is given the resource, and can be read, has just shown no such sign.
  const isRead = isInvocation(work) && !dependsOn(work.callee, holding) && functionCalled(analysis, work) !== undefined;
  return !isRead && dependsOn(work, holding);
}
