import jsTokens from "js-tokens";
import { readComponent } from "../syntax/script-blocks.ts";

/* What is never given to a parser. The native one overflows its stack, and ends the process, at a few thousand levels. */

export const MAX_MEBIBYTES = 8;
export const MAX_NESTING = 500;
/** Links of one chain: `a + b + c`, `a.b().c()`, or `else if` after `else if`. */
const MAX_LINKS = 4000;

/** Counts characters, in strings and comments too. It is fast, and nearly always clears the file. */
function roughMeasure(text: string): { depth: number; links: number } {
  let [depth, deepest, links, longest] = [0, 0, 0, 0];
  for (let index = 0; index < text.length; index += 1) {
    const code = text.charCodeAt(index);
    if (code >= 0x61 ? code <= 0x7a : code === 0x20 || (code >= 0x41 && code <= 0x5a)) continue;
    if (code === 0x28 || code === 0x5b || code === 0x7b) deepest = Math.max(deepest, (depth += 1));
    else if (code === 0x29 || code === 0x5d || code === 0x7d) depth = Math.max(0, depth - 1);
    if (code === 0x3b) links = 0;
    else if (code > 0x20 && code < 0x7f) longest = Math.max(longest, (links += 1));
  }
  return {
    depth: deepest,
    links: Math.max(longest, text.length > MAX_LINKS ? (text.match(/else/g)?.length ?? 0) + 1 : 0),
  };
}

/** The offset of the first bracket that is nested deeper than the limit, or of the first link past `maxLinks`. */
function findExcess(text: string, file: string, maxLinks: number): number | undefined {
  const rough = roughMeasure(text);
  if (rough.depth <= MAX_NESTING && rough.links <= maxLinks) return undefined;
  const links = [0];
  let [offset, hasEnded] = [0, false];
  for (const { type, value } of /\.[cm]?ts$/i.test(file) ? jsTokens(text) : jsTokens(text, { jsx: true })) {
    const sign = type === "Punctuator" || type === "JSXPunctuator" ? value : undefined;
    const last = links.length - 1;
    if (!/Comment$|^WhiteSpace$|^LineTerminator/.test(type)) {
      // A word right after a complete expression or block starts a new statement.
      if (sign === "," || (hasEnded && type === "IdentifierName" && value !== "else")) links[last] = 0;
      else if (sign !== undefined || value === "else") links[last] = (links[last] ?? 0) + 1;
      hasEnded = sign === undefined ? value !== "else" : /^[;}\]]$/.test(sign);
    }
    if (type === "TemplateHead" || sign === "(" || sign === "[" || sign === "{") links.push(0);
    else if ((type === "TemplateTail" || sign === ")" || sign === "]" || sign === "}") && last > 0) links.pop();
    if (links.length > MAX_NESTING + 1 || (links[last] ?? 0) > maxLinks) return offset;
    offset += value.length;
  }
  return undefined;
}

/** Of a component, only the scripts are parsed. */
function findExcessInCode(text: string, file: string, maxLinks: number): number | undefined {
  const component = readComponent(text, file);
  if (!component) return findExcess(text, file, maxLinks);
  for (const { range, language } of component.blocks) {
    const excess = findExcess(text.slice(...range), `${file}.${language}`, maxLinks);
    if (excess !== undefined) return range[0] + excess;
  }
  return undefined;
}

export function findExcessNesting(text: string, file: string): number | undefined {
  return findExcessInCode(text, file, Infinity);
}

/** An import is parsed inside the linter's own process, which must not die of it. */
export function isSafeToParse(text: string, file: string): boolean {
  return findExcessInCode(text, file, MAX_LINKS) === undefined;
}
