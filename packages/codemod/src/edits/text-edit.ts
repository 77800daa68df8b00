export type Range = readonly [start: number, end: number];

/** Replaces a range of the original text. An empty range inserts. */
export interface TextEdit {
  readonly range: Range;
  readonly text: string;
}

/** Applies edits given in any order. Insertions at one offset keep their order, ahead of a replacement there. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let output = "";
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])) {
    if (edit.range[0] < done) throw new RangeError(`Two edits overlap at offset ${edit.range[0]}.`);
    output += text.slice(done, edit.range[0]) + edit.text;
    done = edit.range[1];
  }
  return output + text.slice(done);
}

export function insertAt(offset: number, text: string): TextEdit {
  return { range: [offset, offset], text };
}

/** The range without the white space at its ends. */
export function trimRange(text: string, [start, end]: Range): Range {
  while (start < end && /\s/.test(text.charAt(start))) start += 1;
  while (end > start && /\s/.test(text.charAt(end - 1))) end -= 1;
  return [start, end];
}

/** Whether a statement that begins at `offset` would be read as part of a line above it that has no semicolon. */
export function continuesLineAbove(text: string, offset: number): boolean {
  return /[([`+\-/<]/.test(text.charAt(offset));
}
