import type { ScopeManager } from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/types";
import { attached } from "./attached.ts";
import type { Component } from "./script-blocks.ts";

/** A parsed file, from ESLint or from `parseSource`. Nodes have `parent` and `range`; do not rely on `loc`. */
export interface Source {
  readonly filename: string;
  readonly text: string;
  readonly program: TSESTree.Program;
  readonly scopeManager: ScopeManager;
  readonly comments: readonly { readonly value: string; readonly range: TSESTree.Range }[];
  /** For a Vue, Svelte or Astro file. `text` is then the whole file, and `program` holds the code of all its blocks. */
  readonly component?: Component;
  /** The text is a part that an ESLint processor cut out of the file, such as a script of an Astro page. */
  readonly isExcerpt?: boolean;
}

/** The 1-based line and column of an offset. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const breaks = /\r\n|[\n\r\u2028\u2029]/g;
  let line = 1;
  let lineStart = 0;
  while (breaks.test(text) && breaks.lastIndex <= offset) {
    line += 1;
    lineStart = breaks.lastIndex;
  }
  return { line, column: offset - lineStart + 1 };
}

const sources = attached<TSESTree.Node, Source>();

/** Lets `sourceOf` find the file from any of its nodes. */
export function registerSource(source: Source): void {
  sources.set(source.program, source);
}

export function sourceOf(node: TSESTree.Node): Source {
  while (node.parent) node = node.parent;
  const source = sources.get(node);
  if (!source) throw new Error("The node belongs to a file that was not analysed.");
  return source;
}

export function textOf(node: TSESTree.Node): string {
  return sourceOf(node).text.slice(node.range[0], node.range[1]);
}

/** Whether the file belongs to an installed package, and not to the project. */
export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}
