import { fileOf, type Node } from "@scopewise/analysis/syntax";
import { commentsAbove, pastTrailingComments } from "../../edits/comments.ts";
import { linesOf } from "../../edits/lines.ts";
import { Reindenter, shifted, type Shift } from "../../edits/reindent.ts";
import { indentStep, styleOf } from "../../edits/style.ts";
import { continuesLineAbove, trimRange, type Range } from "../../edits/text-edit.ts";
import { siblingsOf } from "../../edits/using-position.ts";

/** How a new line is written beside a statement. */
export interface Layout {
  readonly indent: string;
  readonly step: string;
  readonly lineEnd: string;
}

/** New statements and comments, given where they will stand. Only the first line of each lacks its indentation. */
export type Code = (layout: Layout) => readonly string[];

export function layoutAt(statement: Node): Layout {
  const source = fileOf(statement);
  const lines = linesOf(source);
  const [start] = statement.range;
  const block = statement.parent ?? statement;
  const step = indentStep(source, block, statement);
  const followsBrace = block.type !== "Program" && lines.breaksBetween(block.range[0], start) === 0;
  return { indent: lines.indentAt(start) + (followsBrace ? step : ""), step, lineEnd: lines.lineEndAt(start) };
}

export function deeper(layout: Layout): Layout {
  return { ...layout, indent: layout.indent + layout.step };
}

/** The layout once the code around it has been indented anew. */
export function shiftedBy(layout: Layout, shift: Shift): Layout {
  return { ...layout, indent: shifted(layout.indent, shift) };
}

/** Each statement of the code on a new line. */
export function onNewLines(code: Code, layout: Layout): string {
  return code(layout)
    .map((line) => layout.lineEnd + layout.indent + line)
    .join("");
}

export function braced(code: Code, layout: Layout): string {
  return `{${onNewLines(code, deeper(layout))}${layout.lineEnd}${layout.indent}}`;
}

/** Where a statement ends. In a file without semicolons, one that opens the next line belongs to that line. */
export function endOf(statement: Node): number {
  const source = fileOf(statement);
  const [start, end] = statement.range;
  const opensNextLine = end - 1 > start && source.text[end - 1] === ";" && linesOf(source).isFirstOnLine(end - 1);
  return opensNextLine ? trimRange(source.text, [start, end - 1])[1] : end;
}

/** Whether code, and not a comment, begins at `offset` and would be read as part of the line above. */
export function needsSemicolonBefore(text: string, offset: number): boolean {
  return continuesLineAbove(text, offset) && !/^\/[/*]/.test(text.slice(offset, offset + 2));
}

/** A statement with the comments above it and at its end. */
export function extentOf(statement: Node): Range {
  const source = fileOf(statement);
  const [first = statement] = commentsAbove(source, statement);
  return [first.range[0], pastTrailingComments(source, endOf(statement))];
}

/** The end of whatever comes before the statement in its list: a statement, or the opening of the block. */
export function gapBefore(statement: Node): number {
  const siblings = siblingsOf(statement) ?? [];
  const previous = siblings[siblings.indexOf(statement) - 1];
  return previous ? extentOf(previous)[1] : trimRange(fileOf(statement).text, [0, extentOf(statement)[0]])[1];
}

/** The statements that follow this one in its list. */
export function statementsAfter(statement: Node): readonly Node[] {
  const siblings = siblingsOf(statement) ?? [statement];
  return siblings.slice(siblings.indexOf(statement) + 1);
}

/** From the first of some statements to the last. */
export function spanOf(statements: readonly Node[]): Pick<Node, "range"> {
  return { range: [statements[0]?.range[0] ?? 0, statements.at(-1)?.range[1] ?? 0] };
}

/** A range of a node's text, with its lines moved to stand at `indent`. */
export function textAt(node: Node, { indent }: Layout, range: Range = [node.range[0], endOf(node)]): string {
  const source = fileOf(node);
  const from = linesOf(source).indentAt(range[0]);
  return new Reindenter(source, range, [node]).slice(range, { from, to: indent });
}

/** An expression or a declaration, ended as the file ends its statements. */
export function terminated(near: Node, text: string): string {
  return text + styleOf(fileOf(near)).semicolon;
}
