import { unwrap, type Source } from "@scopewise/analysis/syntax";
import { linesOf } from "../edits/lines.ts";
import { isTypeScript } from "../edits/module-format.ts";
import { startingIn } from "../edits/ranges.ts";
import { trimRange, type Range } from "../edits/text-edit.ts";
import { isTypeChecked } from "../types/checked.ts";
import { awaits, statementsOf, type TryFinally } from "./site.ts";

/** The text of the cleanup without its `await`, if it is one call that can be the body of an arrow with no braces. */
export function conciseCall(source: Source, { finalizer }: TryFinally): Range | undefined {
  const [only, second] = statementsOf(finalizer);
  if (second || only?.type !== "ExpressionStatement") return undefined;
  if (startingIn(source.comments, finalizer.range).length > 0) return undefined;
  if (linesOf(source).breaksBetween(...only.range) > 0) return undefined;
  const { expression } = only;
  const isAwaited = expression.type === "AwaitExpression" && expression.range[0] === only.range[0];
  const call = isAwaited ? expression.argument : expression;
  if (unwrap(call).type !== "CallExpression" || awaits(call)) return undefined;
  // typescript-eslint's `no-confusing-void-expression` rejects an arrow that returns a `void` call. A promise is fine.
  if (!isAwaited && (isTypeScript(source) || isTypeChecked(source))) return undefined;
  const range = trimRange(source.text, [only.range[0] + (isAwaited ? "await".length : 0), only.range[1]]);
  return source.text[range[0]] === "{" ? undefined : range;
}
