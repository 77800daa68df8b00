import type { TSESTree } from "@typescript-eslint/types";
import { isFunction, type Node } from "../syntax/ast.ts";
import { sourceOf } from "../syntax/source.ts";

/** Where a node of another file stands. It holds no tree: to learn more, ask a `summary` about it. */
export type Remote<Kind extends Node = Node> = Kind extends unknown
  ? Readonly<Pick<Kind, keyof Kind & ("type" | "range" | "async" | "generator")>> & { readonly file: string }
  : never;

/** A node of this file, or of another. */
export type Ref<Kind extends Node = Node> = Kind | Remote<Kind>;

export function isRemote<Kind extends Node>(ref: Ref<Kind>): ref is Remote<Kind> {
  return "file" in ref;
}

export function remoteOf(node: Node): Remote {
  const flags = isFunction(node) ? { async: node.async, generator: node.generator } : {};
  return { file: sourceOf(node).filename, type: node.type, range: [...node.range], ...flags } as Remote;
}

/** The top level of a file. */
export function programIn(file: string): Remote<TSESTree.Program> {
  return { file, type: "Program", range: [0, 0] } as Remote<TSESTree.Program>;
}

export function filenameOf(ref: Ref): string {
  return isRemote(ref) ? ref.file : sourceOf(ref).filename;
}

/** A node of this file can come back from another as a `Remote`, so `===` does not tell. */
export function isSameNode(first: Ref | undefined, second: Ref | undefined): boolean {
  if (!first || !second) return false;
  if (first.type !== second.type || first.range[0] !== second.range[0] || first.range[1] !== second.range[1])
    return false;
  return first === second || filenameOf(first) === filenameOf(second);
}
