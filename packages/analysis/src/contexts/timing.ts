import type { TSESTree } from "@typescript-eslint/types";
import { splitApi } from "../catalog/api.ts";
import { listOf, type CallbackEntry, type Timing } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { calleeOf } from "../origins/calls.ts";
import { declaredRange, packageOf } from "../origins/manifests.ts";
import { isInvocation, type Invocation } from "../syntax/ast.ts";
import { importedName } from "../syntax/bindings.ts";
import { calleeName, pathOf, receiverOf } from "../syntax/shapes.ts";
import {
  ADDS_INTERCEPTOR,
  DEBOUNCES,
  DEFERS_CALLBACK,
  HANDLER_OPTION,
  OBSERVER_MEMBER,
  OUTCOME_OPTION,
  RUNS_AT_ONCE,
  SUBSCRIBES,
} from "../vocabulary/callbacks.ts";
import { NAMES_EVENT } from "../vocabulary/scopes.ts";

/* When a call runs a function that it is given, by the catalogue and by the platform's names. */

function entriesFor(analysis: Analysis, call: Invocation): readonly CallbackEntry[] {
  const callee = calleeOf(analysis, call);
  if (callee.kind !== "library") return [];
  const major = (): number =>
    Number(/\d+/.exec(declaredRange(analysis, packageOf(splitApi(callee.api)[0])) ?? "")?.[0]);
  return (analysis.catalog.callbacks.get(callee.api) ?? []).filter(({ before }) => !before || major() < before);
}

/** `option` is the property of that argument under which the function stands. */
export function listedTiming(analysis: Analysis, call: Invocation, index: number, option?: string): Timing | undefined {
  return entriesFor(analysis, call).find(
    (entry) =>
      !entry.methods &&
      (entry.argument ?? index) === index &&
      (option === undefined ? !entry.option : entry.option === "*" || listOf(entry.option).includes(option)),
  )?.runs;
}

export function namedTiming(call: Invocation, option?: string): Timing | undefined {
  const name = calleeName(call) ?? "";
  if (option !== undefined) {
    if (OUTCOME_OPTION.test(option)) return "later";
    return HANDLER_OPTION.test(option) || (SUBSCRIBES.test(name) && OBSERVER_MEMBER.test(option)) ? "event" : undefined;
  }
  if (DEFERS_CALLBACK.test(name) || ADDS_INTERCEPTOR.test(`.${pathOf(call.callee)}`)) return "later";
  if (DEBOUNCES.test(name)) return "event";
  // Imported by itself, `on` or `map` is some library's own, and means what that library likes.
  const isPlatform = receiverOf(call) !== undefined || call.type === "NewExpression" || name === "addEventListener";
  if (!isPlatform) return undefined;
  if (SUBSCRIBES.test(name) || (NAMES_EVENT.test(name) && HANDLER_OPTION.test(name))) return "event";
  return RUNS_AT_ONCE.test(name) ? "now" : undefined;
}

/** What the catalogue says of a decorator. Most are ruled out by their name. */
export function entriesOfDecorator(analysis: Analysis, { expression }: TSESTree.Decorator): readonly CallbackEntry[] {
  if (!isInvocation(expression)) return [];
  const name = importedName(expression.callee) ?? calleeName(expression) ?? "";
  return analysis.catalog.callbackWords.has(name) ? entriesFor(analysis, expression) : [];
}
