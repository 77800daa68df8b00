import { checkSyntax, isFunction, ParseError, walk, type Source } from "@scopewise/analysis/syntax";
import { lowerBound } from "./ranges.ts";
import { applyEdits, type TextEdit } from "./text-edit.ts";

/** Looking into a shorter node costs more than parsing it again. */
const SHORTEST_SKIPPED = 200;

/** Edits that empty the function bodies which no real edit touches. They parsed before, and are most of a file. */
function emptyUntouchedBodies({ program }: Source, edits: readonly TextEdit[]): TextEdit[] {
  const sorted = edits.toSorted((a, b) => a.range[1] - b.range[1]);
  const emptied: TextEdit[] = [];
  walk(program, (node) => {
    const [start, end] = node.range;
    if (end - start < SHORTEST_SKIPPED) return false;
    if (node.type !== "BlockStatement" || !isFunction(node.parent)) return true;
    const next = sorted[lowerBound(sorted, start, ({ range }) => range[1])];
    if (next && next.range[0] <= end) return true;
    emptied.push({ range: node.range, text: "{}" });
    return false;
  });
  return emptied;
}

/** Parses the result of the edits, and throws rather than let a broken file be written. */
export function verifyEdits(source: Source, edits: readonly TextEdit[]): void {
  const { text, filename } = source;
  try {
    checkSyntax(applyEdits(text, [...edits, ...emptyUntouchedBodies(source, edits)]), filename);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // The first parse lets early errors through, such as a name declared twice, so the input may be at fault.
    checkSyntax(text, filename);
    throw new Error(`The rewritten code would not parse (${error.reason}). This is a fault in Scopewise.`, {
      cause: error,
    });
  }
}
