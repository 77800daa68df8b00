import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import type { Exit } from "../flow/explore.ts";
import { failureEndsProcess, isScript, isTool, setsUpOnce, successEndsProcess } from "../flow/process-end.ts";
import { isFailedTest, isTestCode } from "../flow/tests.ts";
import { apiOf, functionCalled } from "../origins/calls.ts";
import { isOwnCall, isStreamReader } from "../resources/exemptions.ts";
import { holdingsIn, type Holding } from "../resources/holdings.ts";
import { ownershipOf, type Ownership } from "../resources/ownership.ts";
import { namedRelease } from "../resources/patterns.ts";
import { alwaysRuns } from "../resources/releases.ts";
import { isFunction, isInvocation, type Node } from "../syntax/ast.ts";
import { readsOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { inside, outlineOf, unitOf } from "../syntax/outline.ts";
import { calleeName, callOn, methodCallOn, receiverOf, rootOf, withoutAwait } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { FILE_APIS } from "../vocabulary/platform.ts";
import { TAKES_LOCK } from "../vocabulary/releases.ts";
import { ONLY_MEASURES, TAKES_INPUT } from "../vocabulary/values.ts";
import { opens } from "../vocabulary/verbs.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { failsOftenEnough, isConstant, isUnlikely } from "./leak-odds.ts";
import type { Escape, Leak } from "./leaks.ts";
import { stakeOf } from "./stakes.ts";

/* Leaks that are true, and seldom worth a fix. */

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

/** How many folders, descriptors and disposables the file makes and never releases. */
const droppedIn = fileFact(
  0,
  (analysis) =>
    holdingsIn(analysis).filter((holding) => isInert(holding) && ownershipOf(analysis, holding)?.releases.length === 0)
      .length,
);

/** Nothing is known to wait for it, and it is not known to keep the process alive. */
function isInert({ resource }: Holding): boolean {
  return (
    resource.kind === "temporary-path" ||
    resource.kind === "file-descriptor" ||
    (resource.evidence === "disposer" && !resource.entry)
  );
}

/** Whether the file makes the same call several times, and releases what none of them gives. */
function isDroppedByHabit(analysis: Analysis, { call }: Holding): boolean {
  const alike = holdingsIn(analysis).filter((other) => textOf(other.call.callee) === textOf(call.callee));
  return alike.length > 1 && alike.every((other) => ownershipOf(analysis, other)?.releases.length === 0);
}

/** A database in the same process, which the project's factory opens for each call, and the collector closes. */
function isLeftToCollector(analysis: Analysis, holding: Holding): boolean {
  const { kind, entry } = holding.resource;
  const isInProcess = kind === "connection" && entry?.throwingMethods !== undefined;
  return isInProcess && functionCalled(analysis, holding.call) !== undefined && isDroppedByHabit(analysis, holding);
}

/** What a passing test may leave behind with nothing to show for it. */
function isHarmlessInTest(analysis: Analysis, holding: Holding, { releases }: Ownership): boolean {
  const { call, resource, pattern, start } = holding;
  if (resource.kind === "span" || resource.evidence === "cleanup" || isStreamReader(holding)) return true;
  if (resource.harmless || (resource.entry?.shared && releases.length === 0)) return true;
  // A page object that is closed only on side paths is dismissed there, and its main path ends another way.
  if (pattern && call.type === "NewExpression")
    return !pattern.releases.some((release) => alwaysRuns(release.call, start, pattern.variable));
  // Tests that drop several, or take their folders from a helper, leave them to the system by choice.
  const isFromHelper = resource.kind === "temporary-path" && !FILE_APIS.test(apiOf(analysis, call) ?? "");
  return isFromHelper || (isInert(holding) && droppedIn(analysis) > 1);
}

/** `open(join(__dirname, "page.html"))`: a file of the program's own that has just opened gives no trouble. */
function opensOwnFile({ call, resource }: Holding): boolean {
  const [path] = call.arguments;
  return resource.kind.startsWith("file-") && isInvocation(path) && path.arguments.length > 1 && isConstant(path);
}

/** Set-up code loses one of what it borrows for a look, and then no more. One is enough for a lock or a transaction. */
function isLostOnce({ call, unit, resource }: Holding, { moves }: Ownership): boolean {
  if (resource.entry?.guard || resource.kind === "transaction" || TAKES_LOCK.test(calleeName(call) ?? "")) return false;
  const isCalledBackAtTop =
    resource.entry?.parameter !== undefined && resource.kind === "file-descriptor" && !isFunction(unitOf(call));
  return isCalledBackAtTop || (moves.length === 0 && setsUpOnce(unit));
}

/** `runner.startTransaction()` on a runner that was passed in, whose owner can roll back when the failure reaches it. */
function isCallersToUndo({ call, resource, variable }: Holding): boolean {
  const owner = resource.kind === "transaction" && !variable ? receiverOf(call) : undefined;
  return owner !== undefined && variableAt(owner)?.defs[0]?.type === "Parameter";
}

/** What a program's own start makes, and is known by its disposer alone, is there for as long as the program runs. */
function servesWholeRun({ resource, unit }: Holding): boolean {
  const start = isFunction(unit) ? callOn(unit) : undefined;
  return resource.evidence === "disposer" && !resource.entry && start !== undefined && !isFunction(unitOf(start));
}

function isHarmless(analysis: Analysis, { holding, ownership, escape }: Omit<Leak, "doubts">): boolean {
  const { harmless } = holding.resource;
  if (harmless === "always" || (harmless && isFailure(escape))) return true;
  if (onlyMeasures(holding) || (locksOwnStream(holding) && escape.kind !== "never")) return true;
  if (isLostOnce(holding, ownership)) return true;
  // What is on disk outlasts the process.
  const isOnDisk = holding.resource.kind === "temporary-path";
  if (!isFailure(escape)) {
    if (servesWholeRun(holding)) return true;
    if (isTestCode(analysis, holding.call)) return isHarmlessInTest(analysis, holding, ownership);
    // A client that the project's own function gives may be meant to serve the whole program.
    if (escape.kind === "never" && holding.resource.entry?.shared && functionCalled(analysis, holding.call))
      return true;
    if (escape.kind === "never" && isLeftToCollector(analysis, holding)) return true;
    return !isOnDisk && successEndsProcess(analysis, holding.unit);
  }
  // What success hands on is mostly made once, or at a user's request, and a failure loses that one.
  const stake = stakeOf(holding);
  if (stake === "low" && ownership.moves.length > 0) return true;
  if (isOnDisk) return ownership.releases.length === 0;
  if (endsInput(holding) || opensOwnFile(holding)) return true;
  if (!escape.handler)
    return (
      isCallersToUndo(holding) || failureEndsProcess(analysis, holding.unit) || (stake === "low" && isTool(analysis))
    );
  return losesWhatItWasGiven(holding, escape.handler) || (isInert(holding) && isScript(analysis));
}

function isFailure(escape: Escape): escape is Exit & { readonly kind: "throw" | "await" | "call" } {
  return escape.kind === "throw" || escape.kind === "await" || escape.kind === "call";
}

export function doubtsAbout(analysis: Analysis, leak: Omit<Leak, "doubts">): Doubt[] {
  const { holding, escape } = leak;
  const isSlight = stakeOf(holding) === "unknown";
  if (escape.kind === "rejection" || escape.kind === "overwritten") {
    const failedTests = escape.kind === "rejection" && isTestCode(analysis, escape.node);
    return doubtsWhere({ failedTests, harmlessLeaks: !failedTests && isSlight });
  }
  const failedTests = escape.kind !== "never" && isFailedTest(analysis, escape);
  const harmlessLeaks = !failedTests && (isSlight || isHarmless(analysis, leak));
  const isRare = (step: Node): boolean =>
    failedTests || harmlessLeaks ? isUnlikely(analysis, step, holding) : !failsOftenEnough(analysis, step, holding);
  return doubtsWhere({ failedTests, unlikelyFailures: isFailure(escape) && isRare(escape.node), harmlessLeaks });
}
