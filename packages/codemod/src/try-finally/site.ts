import { isFunction, walk, type Node, type Source } from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import { isAwait } from "../edits/module-format.ts";
import { lowerBound } from "../edits/ranges.ts";

export type TryFinally = TSESTree.TryStatement & { readonly finalizer: TSESTree.BlockStatement };

export function isTryFinally(node: Node): node is TryFinally {
  return node.type === "TryStatement" && Boolean(node.finalizer);
}

/** Every try/finally, outer ones first. Only the branches of the tree that hold the keyword are visited. */
export function findSites({ text, program }: Source): TryFinally[] {
  const keywords = Array.from(text.matchAll(/\bfinally\b/g), ({ index }) => index);
  const sites: TryFinally[] = [];
  walk(program, (node) => {
    if (isTryFinally(node)) sites.push(node);
    return (keywords[lowerBound(keywords, node.range[0], (offset) => offset)] ?? Infinity) < node.range[1];
  });
  return sites;
}

/** The nodes that run as part of `root` itself, leaving out the insides of functions. */
export function ownNodes(root: Node): Node[] {
  const nodes: Node[] = [];
  walk(root, (node) => {
    nodes.push(node);
    return !isFunction(node) && node.type !== "StaticBlock";
  });
  return nodes;
}

export function awaits(root: Node): boolean {
  return ownNodes(root).some(isAwait);
}

export function statementsOf(node: Node): Node[] {
  return node.type === "BlockStatement" ? node.body.filter(({ type }) => type !== "EmptyStatement") : [node];
}

/** The statements and expressions around the node, innermost first, up to its function. */
export function ancestorsInFunction(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let up = node.parent; up && !isFunction(up); up = up.parent) ancestors.push(up);
  return ancestors;
}
