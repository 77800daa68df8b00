import type { Analysis } from "../analysis.ts";
import { GLOBALS } from "../catalog/api.ts";
import { valueOf } from "../origins/evaluate.ts";
import { lazinessOfFunction } from "../origins/laziness.ts";
import { memberOf } from "../origins/members.ts";
import type { Value } from "../origins/value.ts";
import { ASYNC_DISPOSE, DISPOSE, unwrap, type FunctionNode, type Node } from "../syntax/ast.ts";
import { statementsOf } from "../syntax/placement.ts";
import { awaitOf, calleeName, isReturned, receiverOf, withoutAwait } from "../syntax/shapes.ts";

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

/** Which `using`, if any, is known to do exactly what calling `method` on the value does. */
export function disposerEquals(analysis: Analysis, expression: Node, method: string): DisposerKind | undefined {
  // Each side of `given ?? make()` could have a disposer of its own.
  if (withoutAwait(expression).type === "LogicalExpression") return undefined;
  const value = valueOf(analysis, unwrap(expression));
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
