import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { functionCalled } from "../origins/calls.ts";
import type { FunctionNode, Invocation } from "../syntax/ast.ts";
import { outlineOf } from "../syntax/outline.ts";
import { calleeName, pathOf, receiverOf } from "../syntax/shapes.ts";
import {
  COMPUTING_CALL,
  LOCK_OBJECT,
  LOCK_RELEASE,
  LOGGER_METHOD,
  QUIET_CALL,
  WAKING_CALL,
} from "../vocabulary/cleanup-steps.ts";

/** Whether a call lets code go on that was waiting for a promise. */
export type Waking = "wakes" | "unknown" | "quiet";

const functionWaking = summary("waking", "unknown", (analysis, fn: FunctionNode): Waking => {
  let answer: Waking = "quiet";
  for (const call of outlineOf(fn).calls) {
    const waking = wakingOf(analysis, call);
    if (waking === "wakes") return waking;
    if (waking === "unknown") answer = waking;
  }
  return answer;
});

export function wakingOf(analysis: Analysis, call: Invocation): Waking {
  const name = calleeName(call) ?? "";
  const receiver = receiverOf(call);
  const owner = pathOf(receiver)?.split(".").at(-1) ?? "";
  const isNamedSo =
    (WAKING_CALL.test(name) && owner !== "Promise" && owner !== "path") ||
    (LOCK_RELEASE.test(name) && (!receiver || LOCK_OBJECT.test(owner)));
  const fn = functionCalled(analysis, call);
  const bySource = fn && functionWaking(analysis, fn);
  if (isNamedSo && bySource !== "quiet") return "wakes";
  return (
    bySource ?? ([QUIET_CALL, LOGGER_METHOD, COMPUTING_CALL].some((known) => known.test(name)) ? "quiet" : "unknown")
  );
}
