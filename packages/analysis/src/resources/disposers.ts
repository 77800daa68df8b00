import { GLOBALS } from "../catalog/api.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { lazinessOfFunction } from "../origins/laziness.ts";
import { memberOf } from "../origins/members.ts";
import type { Value } from "../origins/value.ts";
import { ASYNC_DISPOSE, DISPOSE, type FunctionNode } from "../syntax/ast.ts";
import { statementsOf } from "../syntax/placement.ts";
import { awaitOf, calleeName, isReturned, receiverOf, withoutAwait } from "../syntax/shapes.ts";

export type DisposerKind = "sync" | "async";

export const DISPOSER_KEYS = { sync: DISPOSE, async: ASYNC_DISPOSE } as const;

export function methodOf(analysis: Analysis, value: Value, name: string): Ref<FunctionNode> | undefined {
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

/** Whether `this.name()` is all that the function does, and if so what becomes of its result. */
const onlyCallOf = summary(
  "only calls",
  undefined,
  (_analysis, fn: FunctionNode, name: string): "kept" | "dropped" | undefined => {
    const [statement, ...rest] = fn.generator ? [] : statementsOf(fn.body);
    if (!statement || rest.length > 0) return undefined;
    const inner = statement.type === "ReturnStatement" ? statement.argument : statement;
    const call = inner && withoutAwait(inner.type === "ExpressionStatement" ? inner.expression : inner);
    if (call?.type !== "CallExpression" || call.optional || call.arguments.length > 0) return undefined;
    if (calleeName(call) !== name || receiverOf(call)?.type !== "ThisExpression") return undefined;
    return isReturned(call) || awaitOf(call) ? "kept" : "dropped";
  },
);

/** Which `using`, if any, does exactly what calling `method` on the value does. */
export function disposerThatCalls(analysis: Analysis, value: Value, method: string): DisposerKind | undefined {
  if (value.kind === "library") {
    const resource = analysis.catalog.resourceTypes.get(value.api);
    return resource?.entry?.disposerEquals === method ? resource.disposer : undefined;
  }
  const own = methodOf(analysis, value, method);
  const syncDisposer = methodOf(analysis, value, DISPOSE);
  const asyncDisposer = methodOf(analysis, value, ASYNC_DISPOSE);
  const equalsAsync = asyncDisposer && onlyCallOf(analysis, asyncDisposer, method) === "kept";
  const equalsSync = syncDisposer && !syncDisposer.async && onlyCallOf(analysis, syncDisposer, method);
  if (equalsAsync && (!equalsSync || (own && lazinessOfFunction(analysis, own)))) return "async";
  return equalsSync ? "sync" : undefined;
}
