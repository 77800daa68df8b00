import { GLOBALS } from "../catalog/api.ts";
import type { Analysis } from "../facts/analysis.ts";
import type { FunctionNode, Node } from "../syntax/ast.ts";
import { scopeAt } from "../syntax/bindings.ts";
import { sourceOf } from "../syntax/source.ts";
import { asType } from "./annotations.ts";
import { moduleValue } from "./imports.ts";
import { memberOf } from "./members.ts";
import { library, UNKNOWN, type Value } from "./value.ts";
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
  const first = specifier ? "" : (names.shift() ?? "");
  const variable = scopeAt(source, source.program).set.get(first);
  let value = specifier
    ? moduleValue(analysis, source, specifier)
    : variable?.defs.length
      ? variableValue(analysis, variable)
      : library(analysis.catalog.member(`${GLOBALS}#`, first));
  if (value.kind === "library" && !specifier && !variable?.defs.length && !analysis.catalog.lists(value.api))
    return UNKNOWN;
  for (const name of names) value = memberOf(analysis, value, name);
  return asType(value);
}
