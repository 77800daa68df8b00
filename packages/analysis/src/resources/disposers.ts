import type { Analysis } from "../analysis.ts";
import { GLOBALS, moduleKey, splitApi } from "../catalog/api.ts";
import { isMocked, moduleNamed } from "../modules/mocks.ts";
import { hasVersion } from "../modules/versions.ts";
import { valueOf } from "../origins/evaluate.ts";
import { lazinessOfFunction } from "../origins/laziness.ts";
import { memberOf } from "../origins/members.ts";
import type { Value } from "../origins/value.ts";
import { ASYNC_DISPOSE, DISPOSE, unwrap, type FunctionNode, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { statementsOf } from "../syntax/placement.ts";
import { awaitOf, calleeName, isReturned, receiverOf, rootOf, withoutAwait } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";

export type DisposerKind = "sync" | "async";

export const DISPOSER_KEYS = { sync: DISPOSE, async: ASYNC_DISPOSE } as const;

export function methodOf(analysis: Analysis, value: Value, name: string): FunctionNode | undefined {
  const member = memberOf(analysis, value, name);
  return member.kind === "function" ? member.node : undefined;
}

/** Which `using` takes the value. One that has both disposers counts as `sync`. */
export function disposerOf(analysis: Analysis, value: Value): DisposerKind | undefined {
  if (value.kind === "library") {
    if (value.api === `${GLOBALS}#Disposable`) return "sync";
    return value.api === `${GLOBALS}#AsyncDisposable`
      ? "async"
      : analysis.catalog.resourceTypes.get(value.api)?.disposer;
  }
  if (value.kind !== "instance" && value.kind !== "object" && value.kind !== "shape") return undefined;
  return (["sync", "async"] as const).find((kind) => {
    const member = memberOf(analysis, value, DISPOSER_KEYS[kind]);
    const inherited = `${GLOBALS}#${kind === "sync" ? "" : "Async"}Disposable.${DISPOSER_KEYS[kind]}`;
    return member.kind === "library" ? member.api === inherited : member.kind !== "unknown";
  });
}

/** The call `this.name()`, when it is all that the function does. */
function onlyCallOf(fn: FunctionNode | undefined, name: string): Node | undefined {
  const [statement, ...rest] = fn && !fn.generator ? statementsOf(fn.body) : [];
  if (!statement || rest.length > 0) return undefined;
  const inner = statement.type === "ReturnStatement" ? statement.argument : statement;
  const call = inner && withoutAwait(inner.type === "ExpressionStatement" ? inner.expression : inner);
  if (call?.type !== "CallExpression" || call.optional || call.arguments.length > 0) return undefined;
  return calleeName(call) === name && receiverOf(call)?.type === "ThisExpression" ? call : undefined;
}

function disposerThatCalls(analysis: Analysis, value: Value, method: string): DisposerKind | undefined {
  if (value.kind === "library") {
    const resource = analysis.catalog.resourceTypes.get(value.api);
    return resource?.entry?.disposerEquals === method ? resource.disposer : undefined;
  }
  const own = methodOf(analysis, value, method);
  const syncDisposer = methodOf(analysis, value, DISPOSE);
  const asyncCall = onlyCallOf(methodOf(analysis, value, ASYNC_DISPOSE), method);
  const equalsAsync = asyncCall !== undefined && (isReturned(asyncCall) || awaitOf(asyncCall) !== undefined);
  const equalsSync = !syncDisposer?.async && onlyCallOf(syncDisposer, method) !== undefined;
  if (equalsAsync && (!equalsSync || (own && lazinessOfFunction(analysis, own)))) return "async";
  return equalsSync ? "sync" : undefined;
}

/** The modules that have a say in what the value is: the one that it is imported through, and the one that defines it. */
function suppliersOf(expression: Node, value: Value): string[] {
  const definition = variableAt(rootOf(withoutAwait(expression)))?.defs[0];
  const declared = definition?.type === "Variable" ? definition.node.init : undefined;
  const required = declared && withoutAwait(declared);
  let specifier: Node | undefined;
  if (definition?.parent?.type === "ImportDeclaration") specifier = definition.parent.source;
  else if (required?.type === "CallExpression" && calleeName(required) === "require") specifier = required.arguments[0];
  const suppliers =
    specifier?.type === "Literal" ? [moduleNamed(sourceOf(specifier).filename, String(specifier.value))] : [];
  if (value.kind === "library") suppliers.push(splitApi(value.api)[0]);
  else if ("node" in value && sourceOf(value.node) !== sourceOf(expression))
    suppliers.push(moduleKey(sourceOf(value.node).filename));
  return suppliers;
}

/** Whether the value's disposer can be counted on. An older version of a library has none, and a mock seldom has one. */
export function hasDisposerWhenRun(analysis: Analysis, expression: Node): boolean {
  const value = valueOf(analysis, unwrap(expression));
  if (value.kind === "library") {
    const since = analysis.catalog.resourceTypes.get(value.api)?.entry?.disposerSince;
    if (since && !hasVersion(sourceOf(value.site ?? expression).filename, splitApi(value.api)[0], since)) return false;
  }
  return !suppliersOf(expression, value).some((module) => isMocked(analysis.source.filename, module));
}

/** Which `using`, if any, is known to do exactly what calling `method` on the value does, in this project. */
export function disposerEquals(analysis: Analysis, expression: Node, method: string): DisposerKind | undefined {
  // Each side of `given ?? make()` could have a disposer of its own.
  if (withoutAwait(expression).type === "LogicalExpression") return undefined;
  const kind = disposerThatCalls(analysis, valueOf(analysis, unwrap(expression)), method);
  return kind && hasDisposerWhenRun(analysis, expression) ? kind : undefined;
}
