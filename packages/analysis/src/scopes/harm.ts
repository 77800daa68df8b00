import { listOf, type ScopeEntry } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { functionMayReject } from "../flow/failures.ts";
import { declaredMajor } from "../origins/dependencies.ts";
import { contains, isInvocation, type FunctionNode, type Node } from "../syntax/ast.ts";
import { importedName, parameterAt, readsOf } from "../syntax/bindings.ts";
import { outlineOf } from "../syntax/outline.ts";
import { triesAround } from "../syntax/placement.ts";
import { calleeName } from "../syntax/shapes.ts";
import { callsBuiltIn } from "../vocabulary/built-ins.ts";
import { SPACES_CALLS } from "../vocabulary/callbacks.ts";
import { BATCHES } from "../vocabulary/contexts.ts";
import { isOlderThan } from "./entries.ts";
import { runsLate } from "./late-work.ts";
import { lateWritesOf } from "./late-writes.ts";
import { effectsOf, isLogLine } from "./pairing.ts";
import { finishesAtOnce } from "./pending.ts";
import { writesSeveralTimes } from "./statements.ts";
import type { ScopeEnd, Target } from "./wrappers.ts";

/* Tells a scope that ends too early from one that is only meant for the start of the work. */

/** The function has a `catch` or `finally` of its own for what the wrapper gave it, such as a span. */
function looksAfterArgument(fn: FunctionNode): boolean {
  const parameter = parameterAt(fn, 0);
  const reads = parameter ? readsOf(parameter) : [];
  const { awaits } = outlineOf(fn);
  const isCovered = (wait: Node): boolean =>
    triesAround(wait, "block").some(({ handler, finalizer }) =>
      reads.some((read) => (handler && contains(handler, read)) || (finalizer && contains(finalizer, read))),
    );
  return awaits.length > 0 && awaits.every(isCovered);
}

/** The function starts its work, holds the promise, and does no more than bookkeeping once it has waited for that. */
function onlyKeepsTrack(fn: FunctionNode): boolean {
  const { awaits, calls } = outlineOf(fn);
  const isHeld = (wait: Node): boolean => wait.type === "AwaitExpression" && wait.argument.type === "Identifier";
  const late = [...calls, ...effectsOf(fn)].filter((step) => runsLate(step, fn));
  return awaits.length > 0 && awaits.every(isHeld) && late.every((step) => isInvocation(step) && callsBuiltIn(step));
}

/** A function that is not `async`, changes things, and then hands a promise on, wants a batch for those changes. */
function onlyStartsWork(analysis: Analysis, fn: FunctionNode, { isBatch, resetsState }: Scope): boolean {
  if (fn.async) return resetsState && onlyKeepsTrack(fn);
  if (outlineOf(fn).calls.some((call) => calleeName(call) === "then")) return false;
  if (isBatch && lateWritesOf(analysis, fn, false).length === 0) return true;
  return resetsState && effectsOf(fn).some((effect) => !isLogLine(effect));
}

interface Scope {
  readonly by: ScopeEnd["by"];
  readonly isBatch: boolean;
  /** It ends with an assignment. */
  readonly resetsState: boolean;
}

const needsScopeToItsEnd = summary("needs scope", true, (analysis, fn: FunctionNode, scope: Scope): boolean =>
  scope.by === "catch"
    ? !looksAfterArgument(fn) && (outlineOf(fn).tries.length === 0 || functionMayReject(analysis, fn))
    : !finishesAtOnce(analysis, fn) && !(scope.by === "cleanup" && onlyStartsWork(analysis, fn, scope)),
);

const lateCallOf = summary(
  "late call",
  undefined,
  (_analysis, fn: FunctionNode, names: readonly string[]): Ref | undefined =>
    outlineOf(fn).calls.find(
      (call) =>
        names.includes(importedName(call.callee) ?? calleeName(call) ?? "") &&
        call.parent.type === "ExpressionStatement" &&
        runsLate(call, fn),
    ),
);

/** What an early end does. `late` is the first step that misses the scope, where only some steps need it. */
export interface Harm {
  readonly late?: Ref;
  readonly isDoubtful?: boolean;
}

function isRefused(analysis: Analysis, { refusedSince = {} }: ScopeEntry): boolean {
  return Object.entries(refusedSince).some(([driver, major]) => (declaredMajor(analysis, driver) ?? -1) >= major);
}

function harmInLibrary(analysis: Analysis, entry: ScopeEntry, fn: Ref<FunctionNode> | undefined): Harm | undefined {
  const { writesOnly, setters = false, neededBy } = entry;
  if (entry.atomic) return { isDoubtful: fn && !isRefused(analysis, entry) && !writesSeveralTimes(analysis, fn) };
  if (!writesOnly && !neededBy) return {};
  if (!fn) return undefined;
  const [late] = neededBy ? [lateCallOf(analysis, fn, listOf(neededBy))] : lateWritesOf(analysis, fn, setters);
  // Changes that are seen apart cost a few renders, and no more unless the library objects to them.
  return late && { late, isDoubtful: isOlderThan(analysis, entry, entry.warnsSinceMajor) };
}

/** The harm, if any, of a scope that ends at `end` while the target is unfinished. */
export function harmOf(
  analysis: Analysis,
  end: ScopeEnd,
  target: Target,
  fn: Ref<FunctionNode> | undefined,
  wrapper = "",
): Harm | undefined {
  const isPromise = target.laziness === "promise";
  if (end.by === "library")
    return end.entry.startOnly ? { isDoubtful: isPromise } : harmInLibrary(analysis, end.entry, fn);
  if (SPACES_CALLS.test(wrapper)) return undefined;
  // Such a `catch` is mostly there for the wrapper's own steps, and the rejection still reaches the caller.
  const harm = { isDoubtful: end.by === "catch" };
  if (!fn || !isPromise) return harm;
  const resetsState = /^(Assignment|Update)Expression$/.test(end.node.type);
  return needsScopeToItsEnd(analysis, fn, { by: end.by, isBatch: BATCHES.test(wrapper), resetsState })
    ? harm
    : undefined;
}
