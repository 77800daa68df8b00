import { endsTarget } from "../duties/endings.ts";
import { mayEnd } from "../duties/handles.ts";
import { endingsOf } from "../duties/promise-owner.ts";
import { pendingAt } from "../duties/settlements.ts";
import type { Analysis } from "../facts/analysis.ts";
import { isTestCode } from "../flow/tests.ts";
import { isInvocation, unwrap, type Invocation, type Node } from "../syntax/ast.ts";
import { readsOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { calleeName, receiverOf } from "../syntax/shapes.ts";
import { FAILURE_EVENT, OPENS_FILE_STREAM } from "../vocabulary/endings.ts";
import { doubtsWhere } from "./doubts.ts";
import { allLeaksIn } from "./leaks.ts";
import type { UnmetDuty } from "./unmet-duties.ts";

/** The streams that lead into a `pipe`: `response` and `unzip` for `response.pipe(unzip).pipe(file)`. */
function sourcesOf(link: Invocation): Node[] {
  const receiver = receiverOf(link);
  if (!isInvocation(receiver) || !/^(pipe|on|once)$/.test(calleeName(receiver) ?? ""))
    return receiver ? [receiver] : [];
  return [...sourcesOf(receiver), ...(calleeName(receiver) === "pipe" ? receiver.arguments.slice(0, 1) : [])];
}

/** `pipe` ends its destination when the source ends, and not when it fails. The file then stays open. */
export function brokenPipeAt(analysis: Analysis, pipe: Invocation): UnmetDuty | undefined {
  const [subject] = calleeName(pipe) === "pipe" ? pipe.arguments : [];
  const variable = subject && variableAt(subject);
  const call = subject && unwrap(soleValueOf(variable) ?? subject);
  if (!isInvocation(call) || !OPENS_FILE_STREAM.test(calleeName(call) ?? "")) return undefined;
  const pending = pendingAt(pipe);
  if (!pending || (variable && readsOf(variable).some((read) => read !== subject && mayEnd(read)))) return undefined;
  const start = pending.fn.params[0] ?? pipe;
  const ending = endingsOf(analysis, { start, payments: [], held: [] }, pending).find((one) =>
    sourcesOf(pipe).some((source) => endsTarget(one, source, FAILURE_EVENT)),
  );
  if (!ending || allLeaksIn(analysis).some(({ holding }) => holding.call === call)) return undefined;
  const doubts = doubtsWhere({ failedTests: isTestCode(analysis, call), harmlessLeaks: true });
  return { kind: "piped", node: call, subject, skip: { kind: "settlement", node: ending.node }, doubts };
}
