import type { TSESTree } from "@typescript-eslint/types";
import { walk } from "./ast.ts";
import type { Source } from "./source.ts";

/** Turns offsets into ESLint's lines and columns. */
export function locator(text: string): (range: readonly [number, number]) => TSESTree.SourceLocation {
  const starts = [0, ...Array.from(text.matchAll(/\r\n|[\n\r\u2028\u2029]/g), (end) => end.index + end[0].length)];
  const positionAt = (offset: number): TSESTree.Position => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (starts[low] as number) };
  };
  return ([start, end]) => ({ start: positionAt(start), end: positionAt(end) });
}

/** Gives each node of a tree from `parseSource` the `loc` that ESLint reports it at. */
export function addLocations({ text, program }: Source): void {
  const locate = locator(text);
  walk(program, (node) => {
    node.loc ??= locate(node.range);
    return true;
  });
}
