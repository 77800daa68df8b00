import { displayPath } from "../files/paths.ts";

/** Shows control characters as escapes, so that text from a user's files stays on its line and cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) => {
    return character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** `file:line:column`, the form that editors and terminals turn into a link. */
export function place(file: string, { line, column }: { readonly line?: number; readonly column?: number }): string {
  return [displayPath(file), line, column].filter((part) => part !== undefined).join(":");
}

/** The first few names, and how many more there are. */
export function someOf(names: readonly string[], most = 3): string {
  const more = names.length - most;
  return names.slice(0, most).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
