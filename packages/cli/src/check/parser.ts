import type { Analysis } from "@scopewise/analysis";
import { addLocations, childKeysByType, locator, type Source } from "@scopewise/analysis/syntax";
import type { AST, Linter } from "eslint";
import type { PlaceListener } from "eslint-plugin-scopewise";

/* Hands ESLint the tree and the analysis that the command already has, so that no second parser is loaded. */

/** Adds what ESLint asks of a tree. It has no tokens, which none of our rules reads. */
function completed(source: Source): AST.Program {
  const { text, program, comments } = source;
  const locate = locator(text);
  addLocations(source);
  const typed = comments.map(({ value, range }) => {
    const type = text[range[0] + 1] === "*" ? "Block" : "Line";
    return { type, value, range, loc: locate(range) };
  });
  return Object.assign(program, { tokens: [], comments: typed }) as unknown as AST.Program;
}

/** `analysisOf` gives the analysis of the file with that text: its own, or the one after some fixes. */
export function parserFor(analysisOf: (text: string) => Analysis, onPlaces: PlaceListener): Linter.Parser {
  return {
    meta: { name: "scopewise" },
    parseForESLint(text: string) {
      const analysis = analysisOf(text);
      const { source } = analysis;
      const services = { scopewiseAnalysis: analysis, scopewisePlaces: onPlaces };
      return { ast: completed(source), scopeManager: source.scopeManager, visitorKeys: childKeysByType, services };
    },
  } as unknown as Linter.Parser;
}
