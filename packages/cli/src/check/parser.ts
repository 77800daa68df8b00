import type { Analysis } from "@scopewise/analysis";
import { childKeysByType, walk, type Source } from "@scopewise/analysis/syntax";
import type { AST, Linter } from "eslint";

/* Hands ESLint the tree and the analysis that the command already has, so that no second parser is loaded. */

type Range = readonly [number, number];

function locator(text: string): (range: Range) => AST.SourceLocation {
  const starts = [0, ...Array.from(text.matchAll(/\r\n|[\n\r\u2028\u2029]/g), (end) => end.index + end[0].length)];
  const positionAt = (offset: number): AST.SourceLocation["start"] => {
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

/** Adds what ESLint asks of a tree. It has no tokens, which none of our rules reads. */
function completed({ text, program, comments }: Source): AST.Program {
  const locate = locator(text);
  walk(program, (node) => {
    node.loc ??= locate(node.range);
    return true;
  });
  const typed = comments.map(({ value, range }) => {
    const type = text[range[0] + 1] === "*" ? "Block" : "Line";
    return { type, value, range, loc: locate(range) };
  });
  return Object.assign(program, { tokens: [], comments: typed }) as unknown as AST.Program;
}

/** `analysisOf` gives the analysis of the file with that text: its own, or the one after some fixes. */
export function parserFor(analysisOf: (text: string) => Analysis): Linter.Parser {
  return {
    meta: { name: "scopewise" },
    parseForESLint(text: string) {
      const analysis = analysisOf(text);
      const { source } = analysis;
      const services = { scopewiseAnalysis: analysis };
      return { ast: completed(source), scopeManager: source.scopeManager, visitorKeys: childKeysByType, services };
    },
  } as unknown as Linter.Parser;
}
