import type { Variable } from "@scopewise/analysis";
import {
  contains,
  enclosingFunction,
  scopeAt,
  triesAround,
  unwrap,
  variableOf,
  perNode,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import { mentions } from "../edits/names.ts";
import { isConstant } from "../expressions.ts";
import type { TryFinally } from "./site.ts";

/** Whether no closure and no cleanup assigns the variable, so that neither a disposer nor a waiter can change it. */
const isSteady = perNode(({ references, scope }: Variable) =>
  references.every(
    (use) =>
      !use.isWrite() ||
      (use.from.variableScope === scope.variableScope && triesAround(use.identifier, "finalizer").length === 0),
  ),
);

function isSettled(source: Source, site: TryFinally, node: Node | null): boolean {
  const value = node && unwrap(node);
  if (!value || isConstant(value)) return true;
  if (value.type === "ArrayExpression") return value.elements.every((item) => isSettled(source, site, item));
  if (value.type === "ObjectExpression") {
    return value.properties.every(
      (item) => item.type === "Property" && !item.computed && isSettled(source, site, item.value),
    );
  }
  const variable = value.type === "Identifier" ? variableOf(source, value) : undefined;
  const definition = variable?.defs[0];
  if (!variable || !definition || !/^(?:Variable|Parameter)$/.test(definition.type)) return false;
  return (
    variable.scope.variableScope === scopeAt(source, site).variableScope &&
    definition.name.range[1] <= site.range[0] &&
    isSteady(variable) &&
    // What a `catch` sets, or the cleanup touches, is the outcome of the whole statement, and is read after all of it.
    !mentions(site, variable.name, site.range).some((use) => !contains(site.block, use))
  );
}

/** Whether the statement, which follows the site, is a `return` that gives the same before the cleanup as after it. */
export function returnsSettledValue(source: Source, site: TryFinally, statement: Node): boolean {
  if (statement.type !== "ReturnStatement") return false;
  const owner = enclosingFunction(site);
  // An async generator waits for the value before it leaves.
  if (statement.argument && owner?.async && owner.generator) return false;
  return isSettled(source, site, statement.argument);
}
