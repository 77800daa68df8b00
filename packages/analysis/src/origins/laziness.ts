import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact, summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { isFunction, isInvocation, unwrap, type FunctionNode, type Node } from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { returnedBy } from "../syntax/outline.ts";
import { alternativesOf, calleeName, receiverOf } from "../syntax/shapes.ts";
import { annotatedValue } from "./annotations.ts";
import { calleeOf, resultOf } from "./calls.ts";
import { checkedLaziness, checkedResultLaziness } from "./checker.ts";
import { valueOf } from "./evaluate.ts";
import type { Value } from "./value.ts";

/** A result that stands for work which is not finished when it is returned. */
export type Laziness = "promise" | "generator" | "asyncGenerator";

function lazinessOfValue(value: Value): Laziness | undefined {
  if (value.kind === "generator") return value.async ? "asyncGenerator" : "generator";
  return value.kind === "promise" ? "promise" : undefined;
}

/** What the `async` and `*` of a function say. */
export function declaredLaziness(fn: Ref<FunctionNode>): Laziness | undefined {
  if (fn.generator) return fn.async ? "asyncGenerator" : "generator";
  return fn.async ? "promise" : undefined;
}

/** Whether calling the function gives a promise or a generator on some path. */
export function lazinessOfFunction(analysis: Analysis, fn: Ref<FunctionNode>): Laziness | undefined {
  return declaredLaziness(fn) ?? lazinessOfResult(analysis, fn);
}

const lazinessOfResult = summary("laziness", undefined, (analysis, fn: FunctionNode): Laziness | undefined => {
  const known = lazinessOfValue(annotatedValue(analysis, fn.returnType));
  if (known) return known;
  for (const returned of returnedBy(fn).flatMap(alternativesOf)) {
    const laziness = lazinessOf(analysis, returned);
    if (laziness) return laziness;
  }
  return undefined;
});

/** Whether the expression is a promise or a generator. */
export const lazinessOf: (analysis: Analysis, expression: Node) => Laziness | undefined = fact(
  undefined,
  (analysis, expression: Node): Laziness | undefined => {
    const node = unwrap(expression);
    if (node.type === "Identifier") {
      const value = soleValueOf(variableAt(node));
      return value && lazinessOf(analysis, value);
    }
    if (!isInvocation(node)) return undefined;
    const callee = calleeOf(analysis, node);
    if (callee.kind === "function") {
      const own = node.type === "CallExpression" ? lazinessOfFunction(analysis, callee.node) : undefined;
      return own ?? (callee.route && lazinessOfValue(valueOf(analysis, node)));
    }
    const receiver = receiverOf(node);
    const owner = receiver && valueOf(analysis, receiver);
    const entry = owner?.kind === "library" ? analysis.catalog.resourceTypes.get(owner.api)?.entry : undefined;
    if (listOf(entry?.asyncMethods).includes(calleeName(node) ?? "")) return "promise";
    return lazinessOfValue(valueOf(analysis, node)) ?? checkedLaziness(analysis, node);
  },
);

/** Whether the expression is a function that gives a promise or a generator. */
export function lazinessOfCallable(analysis: Analysis, expression: Node): Laziness | undefined {
  const node = unwrap(expression);
  const value = isFunction(node) ? ({ kind: "function", node } as const) : valueOf(analysis, node);
  if (value.kind === "function") return lazinessOfFunction(analysis, value.node);
  return lazinessOfValue(resultOf(analysis, value)) ?? checkedResultLaziness(analysis, node);
}
