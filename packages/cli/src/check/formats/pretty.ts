import { stripVTControlCharacters } from "node:util";
import colors from "picocolors";
import { count, place, printable } from "../../terminal/text.ts";
import type { Finding, Mark, Report } from "../report.ts";

/** A longer line of code is cut down to the part around its mark. */
const MOST_COLUMNS = 160;

/** The message's last sentence is its remedy. A full stop inside quoted code ends none. */
function split(message: string): [fault: string, remedy: string | undefined] {
  const masked = message.replace(/`[^`]*`/g, (code) => "X".repeat(code.length));
  const at = [...masked.matchAll(/\. (?=[A-Z])/g)].at(-1)?.index;
  return at === undefined ? [message, undefined] : [message.slice(0, at + 1), message.slice(at + 2)];
}

function shown(code: string): string {
  return printable(code.replaceAll("\t", "  "));
}

/** The columns that text takes in a terminal, where East Asian characters and emoji take two. */
function widthOf(text: string): number {
  const WIDE =
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff00-\uff60]/gu;
  return [...text.replace(/\p{M}/gu, "").replace(WIDE, "  ")].length;
}

/** One line of code, with a row beneath it for each of its marks. */
function rowsOf(marks: readonly [Mark, ...Mark[]], paint: (mark: Mark, text: string) => string): string[] {
  const [{ code, column: first }] = marks;
  const from = code.length > MOST_COLUMNS ? Math.max(0, first - 1 - MOST_COLUMNS / 4) : 0;
  const text = code.slice(from, from + MOST_COLUMNS).trimEnd();
  const underlines = marks.map((mark) => {
    const start = Math.min(mark.column - 1 - from, text.length);
    const end = mark.endLine === mark.line ? mark.endColumn - 1 - from : text.length;
    const line = "^".repeat(Math.max(1, widthOf(shown(text.slice(start, end)))));
    return " ".repeat(widthOf(shown(text.slice(0, start)))) + paint(mark, `${line} ${mark.label ?? ""}`.trimEnd());
  });
  return [shown(text), ...underlines];
}

function frameOf({ marks = [], severity }: Finding): string[] {
  const inOrder = marks.toSorted((first, second) => first.line - second.line || first.column - second.column);
  const lines = [...new Set(inOrder.map(({ line }) => line))];
  const gutter = (text: string | number, bar = "|"): string =>
    colors.dim(`${String(text).padStart(String(lines.at(-1)).length + 1)} ${bar}`);
  const paint = (mark: Mark, text: string): string =>
    (mark !== marks[0] ? colors.cyan : severity === 2 ? colors.red : colors.yellow)(printable(text));
  return lines.flatMap((line, index) => {
    const [code, ...underlines] = rowsOf(inOrder.filter((mark) => mark.line === line) as [Mark], paint);
    const gap = index > 0 && lines[index - 1] !== line - 1 ? [gutter("", ":")] : [];
    return [...gap, `${gutter(line)} ${code}`, ...underlines.map((row) => `${gutter("")} ${row}`)];
  });
}

/** Breaks a paragraph at spaces, so that a terminal does not break it inside a word. */
function wrapped(text: string): string {
  const width = Math.min(process.stdout.columns || 100, 100);
  const rows = [""];
  for (const word of text.split(" ")) {
    const longer = `${rows.at(-1)} ${word}`.trimStart();
    if (rows.at(-1) && stripVTControlCharacters(longer).length > width) rows.push(word);
    else rows[rows.length - 1] = longer;
  }
  return rows.join("\n");
}

function describe(file: string, finding: Finding): string {
  const [fault, remedy] = split(printable(finding.message));
  const severity = finding.severity === 2 ? colors.red("error") : colors.yellow("warning");
  return [
    `${colors.bold(printable(place(file, finding)))}  ${severity}  ${colors.dim(finding.ruleId)}`,
    wrapped(fault),
    "",
    ...frameOf(finding),
    ...(remedy === undefined ? [] : ["", wrapped(`${colors.green("Remedy:")} ${remedy}`)]),
    "\n",
  ].join("\n");
}

export function format({ results }: Report): string {
  const findings = results.flatMap(({ filePath, messages }) => messages.map((message) => describe(filePath, message)));
  if (findings.length === 0) return results.length > 0 ? `No findings in ${count(results.length, "file")}.\n` : "";
  const errors = results.reduce((sum, { errorCount }) => sum + errorCount, 0);
  const total = `${count(errors, "error")} and ${count(findings.length - errors, "warning")}.`;
  return `${findings.join("")}${colors.bold(total)} \`scopewise explain RULE\` says more.\n`;
}
