import type { TSESTree } from "@typescript-eslint/types";
import type { Api } from "../catalog/api.ts";
import { isSameNode, type Ref } from "../facts/remote.ts";
import type { ClassNode, FunctionNode, Invocation } from "../syntax/ast.ts";

/** A function of which only the type is written. */
export type SignatureNode =
  | TSESTree.TSDeclareFunction
  | TSESTree.TSEmptyBodyFunctionExpression
  | TSESTree.TSFunctionType
  | TSESTree.TSMethodSignature;

/** How a value is reached from an import of an installed package: names of members, and `()` for a call. */
export interface Route {
  readonly importer: string;
  readonly specifier: string;
  readonly steps: readonly string[];
}

/** What an expression is known to be. It is plain data, so it can cross from one file to another. */
export type Value = { readonly route?: Route } & (
  | { readonly kind: "unknown" }
  /** Known by name only, or from the catalogue. `site` is the call that made it, or made the object it is part of. */
  | { readonly kind: "library"; readonly api: Api; readonly site?: Ref<Invocation> }
  | { readonly kind: "function"; readonly node: Ref<FunctionNode> }
  | { readonly kind: "signature"; readonly node: Ref<SignatureNode> }
  | { readonly kind: "class"; readonly node: Ref<ClassNode> }
  | { readonly kind: "instance"; readonly node: Ref<ClassNode> }
  /** What `new` gives for a plain function, whose methods are assigned to its `prototype`. */
  | { readonly kind: "constructed"; readonly node: Ref<FunctionNode> }
  | { readonly kind: "object"; readonly node: Ref<TSESTree.ObjectExpression> }
  | { readonly kind: "shape"; readonly node: Ref<TSESTree.TSInterfaceDeclaration | TSESTree.TSTypeLiteral> }
  | { readonly kind: "namespace"; readonly node: Ref<TSESTree.TSModuleDeclaration> }
  /** A source file. `key` is the name under which the catalogue lists it. */
  | { readonly kind: "module"; readonly file: string; readonly key?: string }
  | { readonly kind: "promise"; readonly of: Value }
  | { readonly kind: "generator"; readonly async: boolean }
);

export const UNKNOWN: Value = { kind: "unknown" };

export function library(api: Api, site?: Ref<Invocation>): Value {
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
    return first.site === second.site || isSameNode(first.site, second.site) ? first : library(first.api);
  }
  if (first.kind === "generator" && second.kind === "generator") return first;
  const isSame = "node" in first && "node" in second && isSameNode(first.node, second.node);
  return isSame && first.kind === second.kind ? first : UNKNOWN;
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
