import { fileOf, type Node } from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import { linesOf } from "../../edits/lines.ts";
import { replaceWith, type Replacement } from "../../edits/rewriter.ts";
import { styleOf } from "../../edits/style.ts";
import { trimRange } from "../../edits/text-edit.ts";
import {
  braced,
  deeper,
  endOf,
  extentOf,
  gapBefore,
  layoutAt,
  needsSemicolonBefore,
  onNewLines,
  shiftedBy,
  type Code,
  type Layout,
} from "./layout.ts";

/** The code as it is written at `offset`, which ends a statement or opens a block. */
function linesAt(offset: number, beside: Node, code: Code, layout: Layout): string {
  const source = fileOf(beside);
  const { text } = source;
  const [next] = trimRange(text, [offset, text.length]);
  const sharesLine = !linesOf(source).isLastOnLine(offset) && text[next] !== "}";
  const added = onNewLines(code, layout);
  return added && (sharesLine || needsSemicolonBefore(text, next)) ? added.replace(/;?$/, ";") : added;
}

/** Keeps a statement up to `end`, and adds text there. */
export function suffix(statement: Node, end: number, text: (layout: Layout) => string): Replacement {
  const range = [statement.range[0], end] as const;
  const layout = layoutAt(statement);
  return {
    range,
    copiesFrom: [statement],
    print: (copy, shift) => copy(range, shift) + text(shiftedBy(layout, shift)),
  };
}

/** Adds statements on new lines after this one. */
export function insertAfter(statement: Node, code: Code): Replacement {
  const [, end] = extentOf(statement);
  return suffix(statement, end, (layout) => linesAt(end, statement, code, layout));
}

/** Puts a block in the place of the lone body of an `if` or a loop. */
export function replaceByBlock(statement: Node, code: Code): Replacement {
  return replaceWith([statement.range[0], endOf(statement)], braced(code, layoutAt(statement.parent as Node)));
}

/** Adds statements on new lines before this one and its comments. */
export function insertBefore(statement: Node, code: Code): Replacement {
  const offset = gapBefore(statement);
  const last = Array.from(fileOf(statement).text.slice(Math.max(0, offset - 2), offset)).at(-1) ?? "";
  return {
    range: [offset - last.length, offset],
    print: (_copy, shift) => last + linesAt(offset, statement, code, shiftedBy(layoutAt(statement), shift)),
  };
}

/** Adds statements at the end of a block. */
export function appendTo(block: TSESTree.BlockStatement, code: Code): Replacement {
  const last = block.body.at(-1);
  const source = fileOf(block);
  const lines = linesOf(source);
  const [start, end] = block.range;
  if (last && lines.isFirstOnLine(end - 1)) return insertAfter(last, code);
  const outer: Layout = {
    indent: lines.indentAt(start),
    step: styleOf(source).indent,
    lineEnd: lines.lineEndAt(start),
  };
  const inner = source.text.slice(start + 1, end - 1).trimEnd();
  const kept = lines.breaksBetween(start, end) === 0 && inner ? onNewLines(() => [inner.trim()], deeper(outer)) : inner;
  return replaceWith(block.range, `{${kept}${onNewLines(code, deeper(outer))}${outer.lineEnd}${outer.indent}}`);
}

/** Puts text in front of a node. */
export function prefix(node: Node, text: string): Replacement {
  const [start] = node.range;
  const [first = ""] = fileOf(node).text.slice(start, start + 2);
  return replaceWith([start, start + first.length], text + first);
}
