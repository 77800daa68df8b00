import type { Analysis } from "../facts/analysis.ts";
import type { Input } from "../facts/evaluation.ts";
import type { Remote } from "../facts/remote.ts";
import { childrenOf, type Node } from "../syntax/ast.ts";
import { ParseError, parseSource } from "../syntax/parse.ts";
import { registerSource, type Source } from "../syntax/source.ts";
import { isSafeToParse } from "./limits.ts";

/** A tree takes some fifty times the memory of its text. This bounds memory, and never changes an answer. */
const MAX_KEPT_CHARACTERS = 3_000_000;
/** However large they are, so that a package of a few big files is not parsed again for each question. */
const MIN_KEPT_TREES = 8;

export interface Tree {
  readonly content: Input;
  /** There is none when the file cannot be parsed. */
  readonly source: Source | undefined;
  /** The facts that it has worked out for other files, with the catalogue that was asked last. */
  open?: { readonly analysis: Analysis; readonly epoch: number };
}

function parse(file: string, text: string): Source | undefined {
  if (!isSafeToParse(text, file)) return undefined;
  try {
    const source = parseSource(text, file);
    registerSource(source);
    return source;
  } catch (error) {
    // The error is reported when that file is checked itself.
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** The trees that were used last. */
export class Trees {
  readonly #kept = new Map<string, Tree>();
  #characters = 0;

  find(content: Input): Tree | undefined {
    const tree = this.#kept.get(content.key);
    if (tree?.content !== content) return undefined;
    this.#kept.delete(content.key);
    this.#kept.set(content.key, tree);
    return tree;
  }

  add(content: Input, text: string): Tree {
    const tree = { content, source: parse(content.key, text) };
    this.#drop(content.key);
    this.#kept.set(content.key, tree);
    this.#characters += tree.source?.text.length ?? 0;
    for (const oldest of this.#kept.keys()) {
      if (this.#characters <= MAX_KEPT_CHARACTERS || this.#kept.size <= MIN_KEPT_TREES) break;
      this.#drop(oldest);
    }
    return tree;
  }

  #drop(file: string): void {
    this.#characters -= this.#kept.get(file)?.source?.text.length ?? 0;
    this.#kept.delete(file);
  }
}

/** The node at a place. */
export function findNode({ program }: Source, { type, range: [start, end] }: Remote): Node | undefined {
  if (type === "Program") return program;
  // A decorator can stand before the start of the class that it belongs to.
  const covers = (node: Node): boolean => node.range[0] <= start && end <= node.range[1];
  const pending: Node[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === type && node.range[0] === start && node.range[1] === end) return node;
    const children = childrenOf(node);
    const around = children.filter(covers);
    pending.push(...(around.length > 0 ? around : children.filter((child) => child.range[0] > start).slice(0, 1)));
  }
  return undefined;
}
