import jsTokens from "js-tokens";

export const MAX_MEBIBYTES = 8;
export const MAX_NESTING = 500;

/** Counts every bracket, in strings and comments too. It is fast, and nearly always clears the file. */
function looksDeep(text: string): boolean {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0x28 || code === 0x5b || code === 0x7b) {
      if (++depth > MAX_NESTING) return true;
    } else if ((code === 0x29 || code === 0x5d || code === 0x7d) && depth > 0) {
      depth--;
    }
  }
  return false;
}

/** The offset of the first bracket that is nested deeper than the limit. */
export function findExcessNesting(text: string, file: string): number | undefined {
  if (!looksDeep(text)) return undefined;
  let depth = 0;
  let offset = 0;
  const tokens = /\.[cm]?ts$/i.test(file) ? jsTokens(text) : jsTokens(text, { jsx: true });
  for (const { type, value } of tokens) {
    const bracket = type === "Punctuator" || type === "JSXPunctuator" ? value : undefined;
    if (type === "TemplateHead" || bracket === "(" || bracket === "[" || bracket === "{") depth++;
    if (type === "TemplateTail" || bracket === ")" || bracket === "]" || bracket === "}") depth--;
    if (depth > MAX_NESTING) return offset;
    offset += value.length;
  }
  return undefined;
}
