import { fileOf, type Node } from "@scopewise/analysis/syntax";
import { linesOf } from "../../edits/lines.ts";
import type { Replacement } from "../../edits/rewriter.ts";
import { trimRange } from "../../edits/text-edit.ts";
import type { Obstacle } from "../../transform.ts";
import { containsAny } from "../shapes.ts";
import { hoistFrom } from "./hoisting.ts";
import { suffix } from "./insertion.ts";
import {
  braced,
  deeper,
  extentOf,
  gapBefore,
  layoutAt,
  onNewLines,
  shiftedBy,
  textAt,
  type Code,
  type Layout,
} from "./layout.ts";
import { regionFor } from "./region.ts";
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
      const layout = shiftedBy(original, shift);
      const body = copy(range, { from: original.indent, to: deeper(layout).indent }).trim();
      const statement = frame.before + braced(() => [body], layout) + frame.after(layout);
      const lines = [...hoisting.declarations, ...(frame.above?.(layout) ?? []), statement];
      return (hasBlankLine ? layout.lineEnd : "") + onNewLines(() => lines, layout);
    },
  };
  return [block, ...hoisting.replacements];
}

/** The statements with their comments. */
export function copyOf(statements: readonly Node[]): Code {
  return (layout) => statements.map((statement) => textAt(statement, layout, extentOf(statement)));
}

/**
 * Puts a run of statements into a `try`, and moves the cleanups among them into its `finally`. With `instead`, the
 * `finally` holds only that: one of the cleanups, or new code.
 */
export function encloseInTry(
  statements: readonly Node[],
  removed: readonly Node[],
  instead?: Node | Code,
): Replacement[] | Obstacle {
  const kept = typeof instead === "function" ? [] : instead ? [instead] : removed;
  const code = typeof instead === "function" ? instead : copyOf(kept);
  const { replacements, comments } = removeStatements(removed, kept.map(extentOf));
  const finalizer: Code = (layout) => [...comments(layout), ...code(layout)];
  const after = (layout: Layout): string => ` finally ${braced(finalizer, layout)}`;
  const [only, second] = statements.filter((statement) => !removed.includes(statement));
  const isOpenTry = only?.type === "TryStatement" && !only.finalizer && !containsAny(only, removed);
  const block =
    isOpenTry && !second ? [suffix(only, only.range[1], after)] : enclose(statements, { before: "try ", after });
  return "reason" in block ? block : [...block, ...replacements];
}

/** Moves one cleanup into a `finally` around as much of `rest` as it can wait for. */
export function protect(rest: readonly Node[], cleanup: Node): Replacement[] | Obstacle {
  const region = regionFor({ rest, cleanups: [cleanup] });
  return "reason" in region ? region : encloseInTry(region, [cleanup]);
}
