import type { Node, Source } from "@scopewise/analysis/syntax";
import { indexFrom } from "./ranges.ts";
import { NO_SHIFT, Reindenter, type Shift } from "./reindent.ts";
import type { Range, TextEdit } from "./text-edit.ts";

/** Gives the original text of a range, re-indented, with the replacements inside it made. */
export type Copy = (range: Range, shift: Shift) => string;

/** An edit whose new text is built from pieces of the old, which may hold further replacements. */
export interface Replacement {
  readonly range: Range;
  /** The nodes that the pieces come from. */
  readonly copiesFrom?: readonly Node[];
  /** `shift` is how the replacements around this one have moved its lines. */
  print(copy: Copy, shift: Shift): string;
}

/** Text that opens with a line break also replaces the spaces before it, which would be left at the end of a line. */
function startFor({ text }: Source, offset: number, replacement: string): number {
  if (/^[\r\n]/.test(replacement)) while (/[ \t]/.test(text.charAt(offset - 1))) offset -= 1;
  return offset;
}

/** Turns nested replacements into flat edits, copying each piece of text once however deep it lies. */
export function flatten(source: Source, replacements: readonly Replacement[]): TextEdit[] {
  const sorted = replacements.toSorted((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1]);

  const printed = new Set<number>();

  function print(index: number, shift: Shift, reindenter: Reindenter): string {
    printed.add(index);
    const copy: Copy = ([start, end], inner) => {
      let output = "";
      let next = Math.max(index + 1, indexFrom(sorted, start));
      for (let nested = sorted[next]; nested && nested.range[0] < end; nested = sorted[next]) {
        const text = print(next, inner, reindenter);
        output += reindenter.slice([start, Math.max(start, startFor(source, nested.range[0], text))], inner) + text;
        start = nested.range[1];
        next = indexFrom(sorted, start);
      }
      return start < end ? output + reindenter.slice([start, end], inner) : output;
    };
    return (sorted[index] as Replacement).print(copy, shift);
  }

  const edits: TextEdit[] = [];
  for (let index = 0; index < sorted.length;) {
    const { range, copiesFrom = [] } = sorted[index] as Replacement;
    const text = print(index, NO_SHIFT, new Reindenter(source, range, copiesFrom));
    const start = Math.max(edits.at(-1)?.range[1] ?? 0, startFor(source, range[0], text));
    edits.push({ range: [start, range[1]], text });
    index = indexFrom(sorted, range[1]);
  }
  if (printed.size < sorted.length) throw new Error("An edit was lost inside another. This is a fault in Scopewise.");
  return edits;
}

/** A replacement by fixed text. The range must not be empty. */
export function replaceWith(range: Range, text: string): Replacement {
  return { range, print: () => text };
}
