import type { TSESTree } from "@typescript-eslint/types";
import type { Api } from "../catalog/api.ts";
import type { ClassNode, FunctionNode, Invocation, Node } from "../syntax/ast.ts";

/** A function of which only the type is written. */
export type SignatureNode =
  | TSESTree.TSDeclareFunction
  | TSESTree.TSEmptyBodyFunctionExpression
  | TSESTree.TSFunctionType
  | TSESTree.TSMethodSignature;

/** What an expression is known to be. */
export type Value =
  | { readonly kind: "unknown" }
  /** From a package, Node or the global scope. `site` is the call that made it, or made the object it is part of. */
  | { readonly kind: "library"; readonly api: Api; readonly site?: Invocation }
  | { readonly kind: "function"; readonly node: FunctionNode }
  | { readonly kind: "signature"; readonly node: SignatureNode }
  | { readonly kind: "class"; readonly node: ClassNode }
  | { readonly kind: "instance"; readonly node: ClassNode }
  /** What `new` gives for a plain function, whose methods are assigned to its `prototype`. */
  | { readonly kind: "constructed"; readonly node: FunctionNode }
  | { readonly kind: "object"; readonly node: TSESTree.ObjectExpression }
  | { readonly kind: "shape"; readonly node: TSESTree.TSInterfaceDeclaration | TSESTree.TSTypeLiteral }
  | { readonly kind: "namespace"; readonly node: TSESTree.TSModuleDeclaration }
  /** A source file of the project. `key` is the name under which the user's settings list it. */
  | { readonly kind: "module"; readonly file: string; readonly key?: string }
  | { readonly kind: "promise"; readonly of: Value }
  | { readonly kind: "generator"; readonly async: boolean };

export const UNKNOWN: Value = { kind: "unknown" };

export function library(api: Api, site?: Invocation): Value {
  return { kind: "library", api, site };
}

export function promiseOf(value: Value): Value {
  return value.kind === "promise" ? value : { kind: "promise", of: value };
}

export function awaited(value: Value): Value {
  return value.kind === "promise" ? value.of : value;
}

/** The first value, unless the second says more. The result of an unlisted library call says little. */
export function orElse(value: Value, other: () => Value): Value {
  const inner = awaited(value);
  const isVague = inner.kind === "unknown" || (inner.kind === "library" && inner.api.includes("()"));
  if (!isVague) return value;
  const second = other();
  return awaited(second).kind === "unknown" && value.kind !== "unknown" ? value : second;
}

function merge(first: Value, second: Value): Value {
  if (first.kind === "promise" && second.kind === "promise") return promiseOf(merge(first.of, second.of));
  if (first.kind === "library" && second.kind === "library" && first.api === second.api) {
    return first.site === second.site ? first : library(first.api);
  }
  if (first.kind === "generator" && second.kind === "generator") return first;
  const nodeOf = (value: Value): Node | undefined => ("node" in value ? value.node : undefined);
  return first.kind === second.kind && nodeOf(first) && nodeOf(first) === nodeOf(second) ? first : UNKNOWN;
}

/** What holds for each of the things that an expression can be. It stops at the first that is unknown. */
export function common<Item>(items: readonly Item[], evaluate: (item: Item) => Value): Value {
  let result: Value | undefined;
  for (const item of items) {
    result = result ? merge(result, evaluate(item)) : evaluate(item);
    if (result.kind === "unknown") break;
  }
  return result ?? UNKNOWN;
}
