import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { functionMayReject } from "../flow/failures.ts";
import { functionCalled } from "../origins/calls.ts";
import { declaredLaziness } from "../origins/laziness.ts";
import { contains, isInvocation, type FunctionNode, type Node } from "../syntax/ast.ts";
import { parameterAt, readsOf } from "../syntax/bindings.ts";
import { outlineOf, returnedBy } from "../syntax/outline.ts";
import { isBefore, triesAround } from "../syntax/placement.ts";
import { alternativesOf, calleeName } from "../syntax/shapes.ts";
import { BATCHES } from "../vocabulary/contexts.ts";
import { MUTATES } from "../vocabulary/state.ts";
import { effectsOf, isLogLine } from "./pairing.ts";
import type { ScopeEnd, Target } from "./wrappers.ts";

/* Tells a scope that ends too early from one that is only meant for the start of the work. */

/** An async function that waits for nothing has run to its end by the time it returns. */
function finishesAtOnce(fn: FunctionNode): boolean {
  const isPlain = (value: Node): boolean =>
    /^(Literal|TemplateLiteral|(Object|Array|Binary|Unary|Update)Expression)$/.test(value.type);
  return (
    declaredLaziness(fn) === "promise" &&
    outlineOf(fn).awaits.length === 0 &&
    returnedBy(fn).flatMap(alternativesOf).every(isPlain)
  );
}

/** Whether the function changes state after its first `await`, outside any nested scope. */
const writesLate = summary("writes late", false, (_analysis, fn: FunctionNode): boolean => {
  const [first] = outlineOf(fn).awaits;
  const isWrite = (effect: Node): boolean =>
    isInvocation(effect)
      ? !isLogLine(effect) && MUTATES.test(calleeName(effect) ?? "")
      : "left" in effect || "argument" in effect;
  const isField = (effect: Node): boolean => !/^(Identifier)$/.test(("left" in effect ? effect.left : effect).type);
  const isLate = (effect: Node): boolean =>
    fn.generator || (first !== undefined && (isBefore(first, effect) || effect.range[1] >= first.range[1]));
  return effectsOf(fn).some((effect) => isWrite(effect) && isField(effect) && isLate(effect));
});

/** As `writesLate`, also for the functions whose result this one returns. */
const changesStateLate = summary("changes state late", false, (analysis, fn: FunctionNode): boolean => {
  const returned = returnedBy(fn).flatMap(alternativesOf).filter(isInvocation);
  return [fn, ...returned.flatMap((call) => functionCalled(analysis, call) ?? [])].some((other) =>
    writesLate(analysis, other),
  );
});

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
  if (isBatch && !changesStateLate(analysis, fn)) return true;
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
    : !finishesAtOnce(fn) && !(scope.by === "cleanup" && onlyStartsWork(analysis, fn, scope)),
);

/** Whether it does harm that the scope ends at `end`, while the target is unfinished. */
export function matters(
  analysis: Analysis,
  end: ScopeEnd,
  target: Target,
  fn: Ref<FunctionNode> | undefined,
  wrapper = "",
): boolean {
  if (end.by === "library" && end.entry.writesOnly) return fn !== undefined && changesStateLate(analysis, fn);
  if (!fn || target.laziness !== "promise" || (end.by === "library" && end.entry.lasts === "call")) return true;
  const resetsState = /^(Assignment|Update)Expression$/.test(end.node.type);
  return needsScopeToItsEnd(analysis, fn, { by: end.by, isBatch: BATCHES.test(wrapper), resetsState });
}
