import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { functionCalled } from "../origins/calls.ts";
import { isFunction, type FunctionNode, type Invocation } from "../syntax/ast.ts";
import { outlineOf } from "../syntax/outline.ts";
import { isUnconditional } from "../syntax/placement.ts";
import { calleeName } from "../syntax/shapes.ts";
import { CONTEXT_ENTERING_METHOD } from "../vocabulary/cleanup-steps.ts";

/** What a function enters after it has waited no longer reaches its caller. */
const functionEnters = summary("enters context", false, (analysis, fn: FunctionNode): boolean => {
  const { awaits, calls } = outlineOf(fn);
  const end = awaits.find((wait) => isUnconditional(wait))?.range[1] ?? Infinity;
  return calls.some((call) => call.range[0] < end && entersContext(analysis, call));
});

/** Whether the call changes what an `AsyncLocalStorage` holds for the code after it, itself or through helpers. */
export function entersContext(analysis: Analysis, call: Invocation): boolean {
  const callbacks = call.arguments.filter((argument) => isFunction(argument));
  // With a callback, as in Sentry's `withScope`, the scope ends with the call.
  if (CONTEXT_ENTERING_METHOD.test(calleeName(call) ?? "")) return callbacks.length === 0;
  return [...callbacks, functionCalled(analysis, call)].some((fn) => fn !== undefined && functionEnters(analysis, fn));
}
