import { moduleKey, splitApi } from "../catalog/api.ts";
import type { Analysis } from "../facts/analysis.ts";
import { filenameOf } from "../facts/remote.ts";
import { valueOf } from "../origins/evaluate.ts";
import type { Value } from "../origins/value.ts";
import { disposerThatCalls, type DisposerKind } from "../resources/disposers.ts";
import { unwrap, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { calleeName, rootOf, withoutAwait } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { isMocked, moduleNamed } from "./mocks.ts";
import { hasVersion } from "./versions.ts";

/** The modules that have a say in what the value is: the one that it is imported through, and the one that defines it. */
function suppliersOf(analysis: Analysis, expression: Node, value: Value): string[] {
  const definition = variableAt(rootOf(withoutAwait(expression)))?.defs[0];
  const declared = definition?.type === "Variable" ? definition.node.init : undefined;
  const required = declared && withoutAwait(declared);
  let specifier: Node | undefined;
  if (definition?.parent?.type === "ImportDeclaration") specifier = definition.parent.source;
  else if (required?.type === "CallExpression" && calleeName(required) === "require") specifier = required.arguments[0];
  const suppliers =
    specifier?.type === "Literal" ? [moduleNamed(analysis, sourceOf(specifier).filename, String(specifier.value))] : [];
  if (value.route) suppliers.push(value.route.specifier);
  if (value.kind === "library") suppliers.push(splitApi(value.api)[0]);
  else if ("node" in value && filenameOf(value.node) !== filenameOf(expression))
    suppliers.push(moduleKey(filenameOf(value.node)));
  return suppliers;
}

/** Whether the value's disposer can be counted on. An older version of a library has none, and a mock seldom has one. */
export function hasDisposerWhenRun(analysis: Analysis, expression: Node): boolean {
  const value = valueOf(analysis, unwrap(expression));
  if (value.kind === "library") {
    const since = analysis.catalog.resourceTypes.get(value.api)?.entry?.disposerSince;
    if (since && !hasVersion(filenameOf(value.site ?? expression), splitApi(value.api)[0], since)) return false;
  }
  return !suppliersOf(analysis, expression, value).some((module) => isMocked(analysis, module));
}

/** Which `using`, if any, is known to do exactly what calling `method` on the value does, in this project. */
export function disposerEquals(analysis: Analysis, expression: Node, method: string): DisposerKind | undefined {
  // Each side of `given ?? make()` could have a disposer of its own.
  if (withoutAwait(expression).type === "LogicalExpression") return undefined;
  const kind = disposerThatCalls(analysis, valueOf(analysis, unwrap(expression)), method);
  return kind && hasDisposerWhenRun(analysis, expression) ? kind : undefined;
}
