import { contains, fileOf, isUsing, unitOf, type Node } from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import type { Comment } from "../../edits/comments.ts";
import { linesOf } from "../../edits/lines.ts";
import { mentions } from "../../edits/names.ts";
import { startingIn } from "../../edits/ranges.ts";
import { shifted } from "../../edits/reindent.ts";
import { replaceWith, type Replacement } from "../../edits/rewriter.ts";
import { continuesLineAbove, trimRange, type Range } from "../../edits/text-edit.ts";
import { siblingsOf } from "../../edits/using-position.ts";
import { isNamed } from "../../expressions.ts";
import { blockScopedNames } from "../../try-finally/placement.ts";
import { extentOf, layoutAt, needsSemicolonBefore, textAt, type Code } from "./layout.ts";

export interface Removal {
  readonly replacements: readonly Replacement[];
  /** The comments that stood with the statements, for wherever their work is done now. */
  readonly comments: Code;
}

function removeStatement(statement: Node): Replacement {
  const source = fileOf(statement);
  const { text } = source;
  const [start, end] = extentOf(statement);
  const [, previous] = trimRange(text, [0, start]);
  const [next] = trimRange(text, [end, text.length]);
  const filler = needsSemicolonBefore(text, next) && !/[;{]/.test(text.charAt(previous - 1)) ? ";" : "";
  const lines = linesOf(source);
  const keepsLine = filler !== "" || (lines.isFirstOnLine(start) && !lines.isLastOnLine(end));
  return replaceWith([keepsLine ? start : previous, end], filler);
}

function mustKeepBraces({ block, parent }: TSESTree.TryStatement): boolean {
  const { text } = fileOf(block);
  const [, end] = trimRange(text, [block.range[0], block.range[1] - 1]);
  const isTerminated = block.body.at(-1)?.range[1] === end && text[end - 1] === ";";
  const isSeenOutside = (name: string): boolean =>
    mentions(block, name, unitOf(block).range).some((use) => !contains(block, use));
  return (
    siblingsOf(block.parent) === undefined ||
    parent.type === "SwitchCase" ||
    (!isTerminated && !linesOf(fileOf(block)).isLastOnLine(block.parent.range[1])) ||
    continuesLineAbove(text, block.body[0]?.range[0] ?? block.range[0]) ||
    block.body.some(isUsing) ||
    block.body.flatMap(blockScopedNames).some(isSeenOutside)
  );
}

/** Leaves the body of a `try` that has lost its last clause. */
function unwrapTry(statement: TSESTree.TryStatement): Replacement {
  const { block, range } = statement;
  const { indent } = layoutAt(statement);
  const from = block.body[0] ? layoutAt(block.body[0]).indent : indent;
  return {
    range,
    copiesFrom: [block],
    print: (copy, shift) =>
      mustKeepBraces(statement)
        ? copy(block.range, shift)
        : copy([block.range[0] + 1, block.range[1] - 1], { from, to: shifted(indent, shift) }).trim(),
  };
}

function onlyRethrows({ param, body }: TSESTree.CatchClause, removed: ReadonlySet<Node>): boolean {
  const [only, second] = body.body.filter((statement) => !removed.has(statement));
  if (second || only?.type !== "ThrowStatement" || body.body.length === 1) return false;
  return param?.type === "Identifier" && isNamed(only.argument, param.name);
}

/** The clauses of a `try` that do nothing once the statements are gone. */
function idleClauses(statement: TSESTree.TryStatement, removed: ReadonlySet<Node>): [Range, Replacement] | undefined {
  const { block, handler, finalizer } = statement;
  const losesFinally = !finalizer || finalizer.body.every((inner) => removed.has(inner));
  const losesCatch = !handler || onlyRethrows(handler, removed);
  if (losesFinally && losesCatch) return [[block.range[1], statement.range[1]], unwrapTry(statement)];
  let range: Range | undefined;
  if (handler && losesCatch) range = [block.range[1], handler.range[1]];
  else if (handler && finalizer && losesFinally) range = [handler.range[1], finalizer.range[1]];
  return range && [range, replaceWith(range, "")];
}

function tryWithClause({ parent: block }: Node): TSESTree.TryStatement[] {
  const owner = block?.parent?.type === "CatchClause" ? block.parent.parent : block?.parent;
  return owner?.type === "TryStatement" && owner.block !== block ? [owner] : [];
}

/**
 * Removes statements from their lists, along with any `catch` or `finally` that was only there for them.
 * The comments in `copied` go with a copy of that text.
 */
export function removeStatements(statements: readonly Node[], copied: readonly Range[] = []): Removal {
  const removed = new Set(statements);
  const cuts = [...new Set(statements.flatMap(tryWithClause))].flatMap((statement) => {
    const cut = idleClauses(statement, removed);
    return cut ? [cut] : [];
  });
  for (const statement of statements) {
    const [start, end] = statement.range;
    if (!cuts.some(([range]) => range[0] <= start && end <= range[1]))
      cuts.push([extentOf(statement), removeStatement(statement)]);
  }
  const comments = cuts
    .flatMap(([range]): Comment[] => startingIn(fileOf(statements[0] as Node).comments, range))
    .filter(({ range }) => !copied.some(([start, end]) => start <= range[0] && range[1] <= end))
    .sort((first, second) => first.range[0] - second.range[0]);
  return {
    replacements: cuts.map(([, replacement]) => replacement),
    comments: (layout) => [...new Set(comments.map(({ range }) => textAt(statements[0] as Node, layout, range)))],
  };
}
