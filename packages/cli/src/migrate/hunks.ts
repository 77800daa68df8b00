import type { TextEdit } from "@scopewise/codemod";
import { diffArrays, type StructuredPatchHunk } from "diff";

/** Lines of the old text that edits touch, from `start` up to `end`, and how many more the new text has there. */
export interface Region {
  readonly start: number;
  end: number;
  growth: number;
}

const CONTEXT = 3;
/** Comparing costs the square of the lines that differ. A region with more is shown as replaced whole. */
const MOST_COMPARED = 2000;

const breaksIn = (text: string): number => text.split("\n").length - 1;

export function regionsOf(text: string, edits: readonly TextEdit[]): Region[] {
  const regions: Region[] = [];
  let [offset, line] = [0, 0];
  for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])) {
    const start = line + breaksIn(text.slice(offset, edit.range[0]));
    line = start + breaksIn(text.slice(...edit.range));
    offset = edit.range[1];
    const growth = breaksIn(edit.text) - (line - start);
    const last = regions.at(-1);
    if (last && start <= last.end) Object.assign(last, { end: line + 1, growth: last.growth + growth });
    else regions.push({ start, end: line + 1, growth });
  }
  return regions;
}

/** Every line of both texts, behind a space, `-` or `+`. */
function* markedLines(before: string, after: string, regions: readonly Region[]): Generator<string> {
  const [old, fresh] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
  const marked = (mark: string, lines: readonly string[]): string[] => lines.map((line) => mark + line);
  let [done, shift] = [0, 0];
  for (const { start, end, growth } of regions) {
    yield* marked(" ", old.slice(done, start));
    const [from, to] = [old.slice(start, end), fresh.slice(start + shift, end + shift + growth)];
    const changes = diffArrays(from, to, { maxEditLength: MOST_COMPARED });
    if (!changes) yield* [...marked("-", from), ...marked("+", to)];
    for (const { added, removed, value } of changes ?? []) yield* marked(added ? "+" : removed ? "-" : " ", value);
    [done, shift] = [end, shift + growth];
  }
  yield* marked(" ", old.slice(done));
}

/** The hunks of a unified diff. Only the regions are compared, so the cost grows with the file and not its square. */
export function hunksOf(before: string, after: string, regions: readonly Region[]): StructuredPatchHunk[] {
  const lines = [...markedLines(before, after, regions)];
  const isShown = new Uint8Array(lines.length);
  for (const [index, line] of lines.entries()) {
    if (!line.startsWith(" ")) isShown.fill(1, Math.max(0, index - CONTEXT), index + CONTEXT + 1);
  }
  const hunks: StructuredPatchHunk[] = [];
  let [oldStart, newStart] = [1, 1];
  for (const [index, line] of lines.entries()) {
    const [inOld, inNew] = [Number(!line.startsWith("+")), Number(!line.startsWith("-"))];
    if (isShown[index]) {
      if (!isShown[index - 1]) hunks.push({ oldStart, newStart, oldLines: 0, newLines: 0, lines: [] });
      const hunk = hunks.at(-1) as StructuredPatchHunk;
      hunk.lines.push(...(line.endsWith("\n") ? [line.slice(0, -1)] : [line, "\\ No newline at end of file"]));
      hunk.oldLines += inOld;
      hunk.newLines += inNew;
    }
    oldStart += inOld;
    newStart += inNew;
  }
  return hunks;
}
