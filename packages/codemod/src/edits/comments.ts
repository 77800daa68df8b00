import type { Node, Source } from "@scopewise/analysis/syntax";
import { linesOf } from "./lines.ts";
import { indexFrom } from "./ranges.ts";

export type Comment = Source["comments"][number];

/** The comments on lines of their own that lead up to the node with no blank line between, first to last. */
export function commentsAbove(source: Source, node: Node): Comment[] {
  const lines = linesOf(source);
  const above: Comment[] = [];
  let next = node.range[0];
  for (let index = indexFrom(source.comments, next) - 1; index >= 0; index -= 1) {
    const comment = source.comments[index] as Comment;
    const [start, end] = comment.range;
    if (lines.breaksBetween(end, next) > 1 || !lines.isFirstOnLine(start)) break;
    if (source.text.slice(end, next).trim() !== "") break;
    above.push(comment);
    next = start;
  }
  return above.reverse();
}

/** The offset past any comments that follow `offset` on its line. */
export function pastTrailingComments(source: Source, offset: number): number {
  for (let index = indexFrom(source.comments, offset); index < source.comments.length; index += 1) {
    const [start, end] = (source.comments[index] as Comment).range;
    if (!/^[ \t]*$/.test(source.text.slice(offset, start))) break;
    offset = end;
  }
  return offset;
}

/** Whether the comment tells a formatter or a coverage tool to pass over the whole statement below it. */
export function governsNextStatement(comment: Comment | undefined): boolean {
  return /^\s*(?:prettier-ignore\s*$|(?:istanbul|[cv]8) ignore next\b)/.test(comment?.value ?? "");
}

/** Whether the comment opens or closes a stretch of code that a tool treats apart. */
export function boundsRegion({ value }: Comment): boolean {
  return /^[\s/]*(?:eslint-(?:dis|en)able(?!-)|(?:istanbul|[cv]8) ignore (?:start|stop|end)|#\s*(?:if|ifn?def|endif)\b)/.test(
    value,
  );
}

/** Whether the comment tells a tool something about the line below it. */
export function governsNextLine(comment: Comment): boolean {
  return /@ts-(?:ignore|expect-error)|-next-line|(?:prettier|biome|lint)-ignore(?!-)|ignore next/.test(comment.value);
}
