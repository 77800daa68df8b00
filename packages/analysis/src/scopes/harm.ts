import { listOf, type ScopeEntry } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { functionMayReject } from "../flow/failures.ts";
import { contains, type FunctionNode, type Node } from "../syntax/ast.ts";
import { importedName, parameterAt, readsOf } from "../syntax/bindings.ts";
import { outlineOf } from "../syntax/outline.ts";
import { triesAround } from "../syntax/placement.ts";
import { calleeName } from "../syntax/shapes.ts";
import { BATCHES } from "../vocabulary/contexts.ts";
import { runsLate } from "./late-work.ts";
import { lateWriteOf } from "./late-writes.ts";
import { effectsOf, isLogLine } from "./pairing.ts";
import { finishesAtOnce } from "./pending.ts";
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

/** A function that is not `async`, changes things, and then hands a promise on, wants a batch for those changes. */
function onlyStartsWork(analysis: Analysis, fn: FunctionNode, { isBatch, resetsState }: Scope): boolean {
  if (fn.async || outlineOf(fn).calls.some((call) => calleeName(call) === "then")) return false;
  if (isBatch && !lateWriteOf(analysis, fn, false)) return true;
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

function harmInLibrary(analysis: Analysis, entry: ScopeEntry, fn: Ref<FunctionNode> | undefined): Harm | undefined {
  const { writesOnly, setters = false, neededBy } = entry;
  if (!writesOnly && !neededBy) return {};
  const late = fn && (neededBy ? lateCallOf(analysis, fn, listOf(neededBy)) : lateWriteOf(analysis, fn, setters));
  return late && { late };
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
  if (!fn || !isPromise) return {};
  const resetsState = /^(Assignment|Update)Expression$/.test(end.node.type);
  return needsScopeToItsEnd(analysis, fn, { by: end.by, isBatch: BATCHES.test(wrapper), resetsState }) ? {} : undefined;
}
