import { fact, type Analysis } from "../analysis.ts";
import { functionCalled } from "../origins/calls.ts";
import { isFunction, type FunctionNode, type Invocation } from "../syntax/ast.ts";
import { outlineOf } from "../syntax/outline.ts";
import { calleeName } from "../syntax/shapes.ts";
import { CONTEXT_ENTERING_METHOD } from "../vocabulary/cleanup-steps.ts";

const functionEnters = fact(false, (analysis, fn: FunctionNode): boolean =>
  outlineOf(fn).calls.some((call) => entersContext(analysis, call)),
);

/** Whether the call changes what an `AsyncLocalStorage` holds for the code after it, itself or through helpers. */
export function entersContext(analysis: Analysis, call: Invocation): boolean {
  const callbacks = call.arguments.filter((argument) => isFunction(argument));
  // With a callback, as in Sentry's `withScope`, the scope ends with the call.
  if (CONTEXT_ENTERING_METHOD.test(calleeName(call) ?? "")) return callbacks.length === 0;
  return [...callbacks, functionCalled(analysis, call)].some((fn) => fn !== undefined && functionEnters(analysis, fn));
}
