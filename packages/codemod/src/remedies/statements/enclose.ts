import { contains, fileOf, type Node } from "@scopewise/analysis";
import { linesOf } from "../../edits/lines.ts";
import { shifted } from "../../edits/reindent.ts";
import type { Replacement } from "../../edits/rewriter.ts";
import { trimRange } from "../../edits/text-edit.ts";
import type { Obstacle } from "../../transform.ts";
import { hoistFrom } from "./hoisting.ts";
import { braced, deeper, extentOf, gapBefore, layoutAt, textAt, type Code, type Layout } from "./layout.ts";
import { removeStatements } from "./removal.ts";

/** The text on either side of a new block's braces. */
export interface Frame {
  readonly above?: Code;
  readonly before: string;
  readonly after: (layout: Layout) => string;
}

export const BARE_BLOCK: Frame = { before: "", after: () => "" };

/** Puts a run of statements, which must not be empty, into a new block. */
export function enclose(statements: readonly Node[], frame: Frame): Replacement[] | Obstacle {
  const hoisting = hoistFrom(statements);
  if ("reason" in hoisting) return hoisting;
  const first = statements[0] as Node;
  const source = fileOf(first);
  const range = [gapBefore(first), extentOf(statements.at(-1) as Node)[1]] as const;
  const original = layoutAt(first);
  const hasBlankLine = linesOf(source).breaksBetween(range[0], trimRange(source.text, range)[0]) > 1;
  const block: Replacement = {
    range,
    copiesFrom: statements,
    print(copy, shift) {
      const layout = { ...original, indent: shifted(original.indent, shift) };
      const body = copy(range, { from: original.indent, to: deeper(layout).indent }).trim();
      const statement = frame.before + braced(() => [body], layout) + frame.after(layout);
      const lines = [...hoisting.declarations, ...(frame.above?.(layout) ?? []), statement].map(
        (line) => layout.lineEnd + layout.indent + line,
      );
      return (hasBlankLine ? layout.lineEnd : "") + lines.join("");
    },
  };
  return [block, ...hoisting.replacements];
}

/** The statements with their comments. */
export function copyOf(statements: readonly Node[]): Code {
  return (layout) => statements.map((statement) => textAt(statement, layout, extentOf(statement)));
}

function extended(statement: Node, after: Frame["after"]): Replacement {
  const layout = layoutAt(statement);
  return {
    range: statement.range,
    copiesFrom: [statement],
    print: (copy, shift) => copy(statement.range, shift) + after({ ...layout, indent: shifted(layout.indent, shift) }),
  };
}

/** Cleanup that moves: the statements to remove, those of them whose text is kept, and what to write instead. */
export interface MovedCleanup {
  readonly removed: readonly Node[];
  readonly kept: readonly Node[];
  readonly code?: Code;
}

/** Puts a run of statements into a `try`, and the cleanup among them into its `finally`. */
export function encloseInTry(statements: readonly Node[], cleanup: MovedCleanup): Replacement[] | Obstacle {
  const { removed, kept, code = copyOf(kept) } = cleanup;
  const { replacements, comments } = removeStatements(removed, kept.map(extentOf));
  const finalizer: Code = (layout) => [...comments(layout), ...code(layout)];
  const after = (layout: Layout): string => ` finally ${braced(finalizer, layout)}`;
  const [only, second] = statements.filter((statement) => !removed.includes(statement));
  const isOpenTry = only?.type === "TryStatement" && !only.finalizer && !removed.some((inner) => contains(only, inner));
  const block = isOpenTry && !second ? [extended(only, after)] : enclose(statements, { before: "try ", after });
  return "reason" in block ? block : [...block, ...replacements];
}
