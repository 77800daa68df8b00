import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import type { Exit } from "../flow/explore.ts";
import { callsParameter, isKnownToThrow } from "../flow/failures.ts";
import { failureEndsProcess, successEndsProcess } from "../flow/process-end.ts";
import { isFailedTest, isTestCode } from "../flow/tests.ts";
import { apiOf, calleeOf } from "../origins/calls.ts";
import { isOwnCall, isStreamReader } from "../resources/exemptions.ts";
import { holdingsIn, type Holding } from "../resources/holdings.ts";
import { ownershipOf } from "../resources/ownership.ts";
import { namedRelease } from "../resources/patterns.ts";
import { alwaysRuns } from "../resources/releases.ts";
import { isFunction, isInvocation, type Node } from "../syntax/ast.ts";
import { readsOf, soleValueOf, variableAt, variableSetBy } from "../syntax/bindings.ts";
import { inside, outlineOf } from "../syntax/outline.ts";
import { calleeName, callOn, methodCallOn, receiverOf, rootOf, withoutAwait } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { PROMISE_REACTION } from "../vocabulary/callbacks.ts";
import { NOTIFIES, ONLY_WAITS } from "../vocabulary/failures.ts";
import { FILE_APIS, FILLING_APIS } from "../vocabulary/platform.ts";
import { ONLY_MEASURES, TAKES_INPUT } from "../vocabulary/values.ts";
import { looksUp, opens } from "../vocabulary/verbs.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import type { Escape, Leak } from "./leaks.ts";

/* Leaks that are true, and seldom worth a fix. */

/** `const result = work(); … result.then(…).catch(…)`: the code expects a failure as a rejection, and sees to that. */
function hasRejectionHandled(call: Node): boolean {
  const result = variableSetBy(call.parent);
  return (result ? readsOf(result) : []).some((read) => {
    let link = methodCallOn(read);
    while (link && calleeName(link) === "then" && link.arguments.length < 2) link = methodCallOn(link);
    return link !== undefined && PROMISE_REACTION.test(calleeName(link) ?? "");
  });
}

/** Whether there is little reason to expect the step to fail, for what is at stake. */
export function isUnlikely(analysis: Analysis, step: Node, holding: Holding): boolean {
  const { resource, pattern } = holding;
  const call = withoutAwait(step);
  if (!isInvocation(call)) return false;
  const isPath = resource.kind === "temporary-path";
  const name = calleeName(call) ?? "";
  if (call !== step) {
    const callee = isPath ? calleeOf(analysis, call) : undefined;
    if (callee) return callee.kind === "library" && FILLING_APIS.test(callee.api);
    return isOwnCall(call, holding) && call.arguments.length === 0 && ONLY_WAITS.test(name);
  }
  // A span that is lost this way is one gap in a trace, where a lock would stay taken.
  if (resource.kind === "span" && hasRejectionHandled(call)) return true;
  // A callback may throw anything, unless it is only there to be told, or to look something up.
  if (callsParameter(call)) return NOTIFIES.test(name) || (pattern !== undefined && looksUp(name) === "maybe");
  return pattern !== undefined || isPath || !isKnownToThrow(analysis, call);
}

/** `upload.write(chunk); upload.end()`, where ending it after a failure would pass a part off as the whole. */
function endsInput({ pattern }: Holding): boolean {
  if (!pattern?.releases.every(({ call }) => calleeName(call) === "end")) return false;
  return readsOf(pattern.variable).some((read) => {
    const call = methodCallOn(read);
    return call ? TAKES_INPUT.test(calleeName(call) ?? "") : callOn(read) !== undefined;
  });
}

/** A reader's lock only stands in the way of other readers. There are none where the function made the stream. */
function locksOwnStream(holding: Holding): boolean {
  const stream = isStreamReader(holding) ? receiverOf(holding.call) : undefined;
  return stream !== undefined && isInvocation(withoutAwait(soleValueOf(variableAt(rootOf(stream))) ?? stream));
}

/** A stopwatch, a profiler's phase or a progress bar. One that is given a callback may be a real timer. */
function onlyMeasures({ call, resource }: Holding): boolean {
  return !resource.entry && ONLY_MEASURES.test(textOf(call.callee)) && !call.arguments.some(isFunction);
}

/** `client.connect(transport)` with `transport.close()` in the `catch`, which takes away all that the client holds. */
function losesWhatItWasGiven(holding: Holding, handler: Node): boolean {
  const { calls } = outlineOf(holding.unit);
  const given = calls
    .filter((call) => call === holding.call || (isOwnCall(call, holding) && opens(calleeName(call))))
    .flatMap((call) => call.arguments.flatMap((argument) => variableAt(argument) ?? []));
  return inside(calls, handler).some((call) => given.some((variable) => namedRelease(call)?.variable === variable));
}

/** How many folders and disposables the file makes and never releases. */
const droppedIn = fileFact(
  0,
  (analysis) =>
    holdingsIn(analysis).filter((holding) => isInert(holding) && ownershipOf(analysis, holding)?.releases.length === 0)
      .length,
);

/** Nothing is known to wait for it, and it is not known to keep the process alive. */
function isInert({ resource }: Holding): boolean {
  return resource.kind === "temporary-path" || (resource.evidence === "disposer" && !resource.entry);
}

/** What a passing test may leave behind with nothing to show for it. */
function isHarmlessInTest(analysis: Analysis, holding: Holding): boolean {
  const { call, resource, pattern, start } = holding;
  if (resource.kind === "span" || isStreamReader(holding)) return true;
  // A page object that is closed only on side paths is dismissed there, and its main path ends another way.
  if (pattern && call.type === "NewExpression")
    return !pattern.releases.some((release) => alwaysRuns(release.call, start, pattern.variable));
  // Tests that drop several, or take their folders from a helper, leave them to the system by choice.
  const isFromHelper = resource.kind === "temporary-path" && !FILE_APIS.test(apiOf(analysis, call) ?? "");
  return isFromHelper || (isInert(holding) && droppedIn(analysis) > 1);
}

function isHarmless(analysis: Analysis, { holding, ownership, escape }: Omit<Leak, "doubts">): boolean {
  const { harmless } = holding.resource;
  if (harmless === "always" || (harmless && isFailure(escape))) return true;
  if (onlyMeasures(holding) || (locksOwnStream(holding) && escape.kind !== "never")) return true;
  // What is on disk outlasts the process.
  const isOnDisk = holding.resource.kind === "temporary-path";
  if (!isFailure(escape)) {
    if (isTestCode(analysis, holding.call)) return isHarmlessInTest(analysis, holding);
    return !isOnDisk && successEndsProcess(analysis, holding.unit);
  }
  // A folder that success keeps is no worse for being kept by a failure.
  if (isOnDisk) return ownership.releases.length === 0;
  if (endsInput(holding)) return true;
  return escape.handler ? losesWhatItWasGiven(holding, escape.handler) : failureEndsProcess(analysis, holding.unit);
}

function isFailure(escape: Escape): escape is Exit & { readonly kind: "throw" | "await" | "call" } {
  return escape.kind === "throw" || escape.kind === "await" || escape.kind === "call";
}

export function doubtsAbout(analysis: Analysis, leak: Omit<Leak, "doubts">): Doubt[] {
  const { holding, escape } = leak;
  if (escape.kind === "rejection") return doubtsWhere({ failedTests: isTestCode(analysis, escape.node) });
  if (escape.kind === "overwritten") return [];
  const failedTests = escape.kind !== "never" && isFailedTest(analysis, escape);
  return doubtsWhere({
    failedTests,
    unlikelyFailures: isFailure(escape) && isUnlikely(analysis, escape.node, holding),
    harmlessLeaks: !failedTests && isHarmless(analysis, leak),
  });
}
