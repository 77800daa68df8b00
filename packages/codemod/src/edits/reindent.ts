import { walk, type Node, type Source } from "@scopewise/analysis/syntax";
import { linesOf } from "./lines.ts";
import { indexFrom, startingIn } from "./ranges.ts";
import type { Range } from "./text-edit.ts";

/** Lines that begin with `from` begin with `to` instead. */
export interface Shift {
  readonly from: string;
  readonly to: string;
}

export const NO_SHIFT: Shift = { from: "", to: "" };

export function shifted(indent: string, { from, to }: Shift): string {
  return indent.startsWith(from) ? to + indent.slice(from.length) : indent;
}

/** Copies text from within one range at another indentation. Lines inside a literal or a free-form comment stay. */
export class Reindenter {
  readonly #source: Source;
  readonly #verbatim: { readonly range: Range }[];

  /** `nodes` must cover all the code in `range`. */
  constructor(source: Source, range: Range, nodes: readonly Node[]) {
    this.#source = source;
    const lines = linesOf(source);
    this.#verbatim = startingIn(source.comments, range).filter(({ value }) => /[\r\n][ \t]*[^\s*]/.test(value));
    for (const root of nodes) {
      walk(root, (node) => {
        const isText = node.type === "TemplateElement" || node.type === "Literal";
        if (isText && lines.breaksBetween(...node.range) > 0) this.#verbatim.push(node);
        return true;
      });
    }
    this.#verbatim.sort((a, b) => a.range[0] - b.range[0]);
  }

  #isVerbatim(lineStart: number): boolean {
    const last = this.#verbatim[indexFrom(this.#verbatim, lineStart) - 1];
    return last !== undefined && lineStart <= last.range[1];
  }

  /** The text of the range, with every line but its first shifted. */
  slice(range: Range, shift: Shift): string {
    const { text } = this.#source;
    if (shift.from === shift.to) return text.slice(...range);
    const lines = linesOf(this.#source);
    let output = "";
    let done = range[0];
    for (const start of lines.startsIn(range)) {
      if (this.#isVerbatim(start) || lines.isLastOnLine(start) || !text.startsWith(shift.from, start)) continue;
      output += text.slice(done, start) + shift.to;
      done = start + shift.from.length;
    }
    return output + text.slice(done, range[1]);
  }
}
