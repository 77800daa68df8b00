import type { Analysis } from "../facts/analysis.ts";
import { fact, summary, type Fact, type Summary } from "../facts/fact.ts";
import { calleeOf, functionCalled } from "../origins/calls.ts";
import { isFunction, isInvocation, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { outlineOf, returnedBy } from "../syntax/outline.ts";
import { triesAround } from "../syntax/placement.ts";
import { alternativesOf, calleeName, pathOf, receiverOf, someNode, withoutAwait } from "../syntax/shapes.ts";
import { PROMISE_REACTION } from "../vocabulary/callbacks.ts";
import { JOINS_PROMISES } from "../vocabulary/failures.ts";
import { wordsOf } from "../vocabulary/opposites.ts";
import { ASKS_OUTSIDE, OUTSIDE_MODULE, SPEAKS_TO_OUTSIDE } from "../vocabulary/outside-work.ts";
import { mayReject } from "./failures.ts";

/* Any promise of unknown origin may reject. These are the ones with a sign that they do: the network, a file, a process. */

function passesFailureOn(node: Node): boolean {
  return triesAround(node, "block").every(
    ({ handler }) => !handler || someNode(handler, ({ type }) => type === "ThrowStatement"),
  );
}

const functionWorksOutside: Summary<FunctionNode, [], boolean> = summary(
  "works outside",
  false,
  (analysis, fn: FunctionNode) => {
    const awaited = outlineOf(fn).awaits.filter(passesFailureOn).map(withoutAwait);
    return [...awaited, ...returnedBy(fn).filter(passesFailureOn)].some((value) => worksOutside(analysis, value));
  },
);

function isNamedForOutside(call: Invocation): boolean {
  const receiver = receiverOf(call);
  const owner = pathOf(isInvocation(receiver) ? receiver.callee : receiver) ?? "";
  const name = wordsOf(calleeName(call) ?? "");
  return (
    [...name, name.join("")].some((word) => ASKS_OUTSIDE.test(word)) ||
    wordsOf(owner).some((word) => SPEAKS_TO_OUTSIDE.test(word))
  );
}

function callWorksOutside(analysis: Analysis, call: Invocation): boolean {
  const [receiver, [first]] = [receiverOf(call), call.arguments];
  const isPartOutside = (part: Node | null | undefined): boolean =>
    isFunction(part ?? undefined)
      ? functionWorksOutside(analysis, part as FunctionNode)
      : !!part && worksOutside(analysis, part);
  if (isFunction(call.callee)) return isPartOutside(call.callee);
  if (JOINS_PROMISES.test(pathOf(call.callee) ?? ""))
    return (first?.type === "ArrayExpression" ? first.elements : isInvocation(first) ? first.arguments : []).some(
      isPartOutside,
    );
  if (PROMISE_REACTION.test(calleeName(call) ?? "")) return isPartOutside(receiver) || isPartOutside(first);
  if (isNamedForOutside(call)) return true;
  const fn = functionCalled(analysis, call);
  if (fn) return functionWorksOutside(analysis, fn);
  const callee = calleeOf(analysis, call);
  // The body of a response, or a method of what such work gave.
  return (
    (callee.kind === "library" && OUTSIDE_MODULE.test(callee.api)) ||
    (isInvocation(receiver && withoutAwait(receiver)) && isPartOutside(receiver))
  );
}

/** Whether awaiting the expression fails when the network, a database, a file or another process does. */
export const worksOutside: Fact<Node, boolean> = fact(false, (analysis, awaited: Node) =>
  alternativesOf(withoutAwait(awaited)).some((node) => {
    if (isInvocation(node)) return mayReject(analysis, node) && callWorksOutside(analysis, node);
    const value = soleValueOf(variableAt(node));
    return value !== undefined && value === withoutAwait(value) && worksOutside(analysis, value);
  }),
);
