import { perNode, walk, type Node, type Source } from "@scopewise/analysis/syntax";
import { linesOf } from "./lines.ts";

/** The habits of a file that new code should share. */
export interface Style {
  /** One level of indentation. */
  readonly indent: string;
  readonly quote: '"' | "'";
  readonly semicolon: ";" | "";
  /** The padding inside the braces of `import { name }`. */
  readonly bracePadding: " " | "";
  /** The usual limit that the file's lines keep to. */
  readonly width: number;
}

// A file's habits show early, and generated files are long.
const SAMPLED_CHARACTERS = 40_000;
const SAMPLED_STATEMENTS = 60;
const TERMINATED = /^(?:Expression|Return|Throw)Statement$|^(?:Import|Variable)Declaration$/;

function commonestIndent(lines: readonly string[]): string {
  const counts = new Map<string, number>();
  let above = "";
  for (const line of lines) {
    const indent = /^[ \t]*(?=[^\s*])/.exec(line)?.[0];
    if (indent === undefined) continue;
    if (indent.length > above.length && indent.startsWith(above)) {
      const step = indent.slice(above.length);
      counts.set(step, (counts.get(step) ?? 0) + 1);
    }
    above = indent;
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "  ";
}

export function widthOf(line: string): number {
  return line.replaceAll("\t", "    ").length;
}

function usualWidth(lines: readonly string[]): number {
  const widths = lines.filter((line) => !/^\s*(?:\*|\/[/*])/.test(line)).map(widthOf);
  const keepsTo = (limit: number): boolean => widths.filter((width) => width > limit).length <= widths.length / 50;
  // A short file that has no long line says little about its limit.
  if (widths.length >= 100 && keepsTo(80)) return 80;
  return keepsTo(100) ? 100 : 120;
}

export const styleOf: (source: Source) => Style = perNode((source) => {
  const { text, program } = source;
  let statements = 0;
  let semicolons = 0;
  let doubleQuoteLead = 0;
  walk(program, (node) => {
    if (statements >= SAMPLED_STATEMENTS || node.type === "JSXAttribute") return false;
    if (node.type === "Literal" && typeof node.value === "string") {
      doubleQuoteLead += text[node.range[0]] === '"' ? 1 : -1;
    } else if (TERMINATED.test(node.type) && !node.parent?.type.startsWith("For")) {
      const [, end] = node.range;
      // One that begins a line guards the next statement, and the last in `{ a(); b() }` is left out in either style.
      const isTerminated = text[end - 1] === ";" && !linesOf(source).isFirstOnLine(end - 1);
      if (isTerminated) semicolons += 1;
      if (isTerminated || !/^ *\}/.test(text.slice(end, end + 4))) statements += 1;
    }
    return true;
  });
  const sample = text.slice(0, SAMPLED_CHARACTERS);
  const lines = sample.split(/\r\n?|\n/);
  return {
    indent: commonestIndent(lines),
    quote: doubleQuoteLead >= 0 ? '"' : "'",
    semicolon: semicolons * 2 >= statements ? ";" : "",
    bracePadding: /\b(?:import|const) (?:type )?\{([ \w])/.exec(sample)?.[1]?.trim() ? "" : " ",
    width: usualWidth(lines),
  };
});

/** One level of indentation as `inner` shows it within `outer`, or else as the file does. */
export function indentStep(source: Source, outer: Node, inner: Node | undefined): string {
  const lines = linesOf(source);
  if (inner && lines.isFirstOnLine(inner.range[0])) {
    const [outside, inside] = [lines.indentAt(outer.range[0]), lines.indentAt(inner.range[0])];
    if (inside.length > outside.length && inside.startsWith(outside)) return inside.slice(outside.length);
  }
  return styleOf(source).indent;
}

/** A string literal in the file's quotes. */
export function quoted(source: Source, value: string): string {
  const literal = JSON.stringify(value);
  return styleOf(source).quote === '"' ? literal : `'${literal.slice(1, -1).replaceAll("'", "\\'")}'`;
}
