import { perNode, type Source } from "@scopewise/analysis/syntax";
import type { Site } from "../migration.ts";
import { lowerBound } from "./ranges.ts";
import type { Range } from "./text-edit.ts";

/** Answers questions about the line that holds an offset, without scanning the text again. */
export class Lines {
  readonly #text: string;
  readonly #starts: number[] = [0];

  constructor(text: string) {
    this.#text = text;
    const breaks = /\r\n|[\n\r\u2028\u2029]/g;
    while (breaks.test(text)) this.#starts.push(breaks.lastIndex);
  }

  #indexAt(offset: number): number {
    return lowerBound(this.#starts, offset + 1, (start) => start) - 1;
  }

  #match(pattern: RegExp, offset: number): string | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(this.#text)?.[0];
  }

  positionAt(offset: number): Site {
    return { line: this.#indexAt(offset) + 1, column: offset - this.startOf(offset) + 1 };
  }

  startOf(offset: number): number {
    return this.#starts[this.#indexAt(offset)] ?? 0;
  }

  /** The starts of the lines that begin after the range does, up to and including its end. */
  startsIn([start, end]: Range): number[] {
    return this.#starts.slice(this.#indexAt(start) + 1, this.#indexAt(end) + 1);
  }

  /** How many line breaks lie between two offsets. */
  breaksBetween(start: number, end: number): number {
    return this.#indexAt(end) - this.#indexAt(start);
  }

  indentAt(offset: number): string {
    return this.#match(/[ \t]*/y, this.startOf(offset)) ?? "";
  }

  isFirstOnLine(offset: number): boolean {
    return this.startOf(offset) + this.indentAt(offset).length === offset;
  }

  /** Whether only white space follows on the line. */
  isLastOnLine(offset: number): boolean {
    return this.#match(/[ \t]*(?:[\r\n]|$)/y, offset) !== undefined;
  }

  /** The line end used at this place, since one file may mix several. */
  lineEndAt(offset: number): string {
    const next = this.#starts[this.#indexAt(offset) + 1] ?? this.startOf(offset);
    if (this.#text[next - 1] === "\r") return "\r";
    return this.#text[next - 2] === "\r" ? "\r\n" : "\n";
  }
}

export const linesOf: (source: Source) => Lines = perNode((source) => new Lines(source.text));
