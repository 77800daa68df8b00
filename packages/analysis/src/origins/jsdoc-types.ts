import type { Analysis } from "../analysis.ts";
import type { FunctionNode, Node } from "../syntax/ast.ts";
import { scopeAt } from "../syntax/bindings.ts";
import { sourceOf } from "../syntax/source.ts";
import { asType } from "./annotations.ts";
import { moduleValue } from "./imports.ts";
import { memberOf } from "./members.ts";
import { UNKNOWN, type Value } from "./value.ts";
import { variableValue } from "./variables.ts";

/** The doc comment that ends on the line where the function starts, or on the line above. */
function docComment(fn: FunctionNode): string {
  const { text } = sourceOf(fn);
  const lineStart = text.lastIndexOf("\n", fn.range[0]);
  const nearby = Math.max(0, text.lastIndexOf("\n", lineStart - 1));
  const end = text.slice(nearby, fn.range[0]).lastIndexOf("*/");
  return end < 0 ? "" : text.slice(text.lastIndexOf("/*", nearby + end), nearby + end);
}

/** A library's type in `@param {import("pg").Pool} pool`, or in `@param {Pool} pool` where `Pool` is imported. */
export function documentedParameter(analysis: Analysis, fn: FunctionNode, parameter: Node): Value {
  if (parameter.type !== "Identifier") return UNKNOWN;
  const tags = /@param\s+\{(?:import\(["']([^."'][^"']*)["']\)\.)?([\w$.]+)\}\s+\[?([\w$]+)/g;
  const [, specifier, type] = [...docComment(fn).matchAll(tags)].find((tag) => tag[3] === parameter.name) ?? [];
  if (type === undefined) return UNKNOWN;
  const source = sourceOf(fn);
  const names = type.split(".");
  const variable = specifier ? undefined : scopeAt(source, source.program).set.get(names.shift() ?? "");
  let value = specifier
    ? moduleValue(analysis, source, specifier)
    : variable
      ? variableValue(analysis, variable)
      : UNKNOWN;
  for (const name of names) value = memberOf(analysis, value, name);
  return asType(value);
}
