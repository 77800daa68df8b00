import type { TSESTree } from "@typescript-eslint/types";
import { visitorKeys } from "@typescript-eslint/visitor-keys";

export type Node = TSESTree.Node;
export type FunctionNode =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;
export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
export type Invocation = TSESTree.CallExpression | TSESTree.NewExpression;

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && typeof (value as Node).type === "string";
}

export { visitorKeys as childKeysByType };

const KEYS = new Map(Object.entries(visitorKeys));

function childKeys(node: Node): readonly string[] {
  return KEYS.get(node.type) ?? Object.keys(node).filter((key) => key !== "parent" && key !== "range");
}

export function eachChild(node: Node, visit: (child: Node, parent: Node) => unknown): void {
  for (const key of childKeys(node)) {
    const value = (node as unknown as Record<string, unknown>)[key];
    if (Array.isArray(value)) {
      for (const item of value) if (item) visit(item as Node, node);
    } else if (isNode(value)) {
      visit(value, node);
    }
  }
}

/** The child nodes, in source order. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  eachChild(node, (child) => children.push(child));
  return children;
}

/** Visits `root` and all below it, parents first. Return `false` to skip a node's children. */
export function walk(root: Node, visit: (node: Node) => boolean | undefined): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    const keys = childKeys(node);
    for (let key = keys.length - 1; key >= 0; key -= 1) {
      const value = (node as unknown as Record<string, unknown>)[keys[key] as string];
      if (Array.isArray(value)) {
        for (let index = value.length - 1; index >= 0; index -= 1) if (value[index]) pending.push(value[index] as Node);
      } else if (isNode(value)) {
        pending.push(value);
      }
    }
  }
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  const type = node?.type;
  return type === "FunctionDeclaration" || type === "FunctionExpression" || type === "ArrowFunctionExpression";
}

export function isClass(node: Node | null | undefined): node is ClassNode {
  return node?.type === "ClassDeclaration" || node?.type === "ClassExpression";
}

export function isInvocation(node: Node | null | undefined): node is Invocation {
  return node?.type === "CallExpression" || node?.type === "NewExpression";
}

/** Whether the node has the same run-time value as its `expression`. */
export function isTransparent(node: Node): node is Node & { expression: Node } {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
    case "ChainExpression":
      return true;
    default:
      return false;
  }
}

/** Looks through casts, `!` and the wrapper of an optional chain. */
export function unwrap(node: Node): Node {
  while (isTransparent(node)) node = node.expression;
  return node;
}

/** The reverse of `unwrap`: the outermost node that stands for the same value. */
export function outermost(node: Node): Node {
  while (node.parent && isTransparent(node.parent)) node = node.parent;
  return node;
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  for (let up = node.parent; up; up = up.parent) if (isFunction(up)) return up;
  return undefined;
}

export const DISPOSE = "[Symbol.dispose]";
export const ASYNC_DISPOSE = "[Symbol.asyncDispose]";

/** The name of a property: `close`, `#close`, `[Symbol.dispose]`, or `undefined` when it is computed. */
export function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  if (key.type === "Identifier") return computed ? undefined : key.name;
  if (key.type === "Literal") return String(key.value);
  if (key.type === "MemberExpression" && key.object.type === "Identifier" && key.object.name === "Symbol") {
    const name = keyName(key.property, key.computed);
    return name === undefined ? undefined : `[Symbol.${name}]`;
  }
  return undefined;
}

export function memberName(member: TSESTree.MemberExpression): string | undefined {
  return keyName(member.property, member.computed);
}
