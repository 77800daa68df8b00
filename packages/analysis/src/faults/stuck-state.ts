import { isExit, skippedByCall, type Skip, type Skipped } from "../duties/call-owner.ts";
import type { Debt } from "../duties/debts.ts";
import { isDiscardedByFailure, isLocalState } from "../duties/discarded.ts";
import { isMetAtLast } from "../duties/endings.ts";
import { marksOf, mayBeCleared, undoingsOf, type Mark } from "../duties/marks.ts";
import { mentionsOf } from "../duties/mentions.ts";
import { placeOf } from "../duties/places.ts";
import { endingsOf, isStored, type Ending } from "../duties/promise-owner.ts";
import { refusalsOf } from "../duties/refusals.ts";
import { callerOf, pendingAt } from "../duties/settlements.ts";
import { eventName } from "../duties/triggers.ts";
import type { Analysis } from "../facts/analysis.ts";
import { callsParameter } from "../flow/failures.ts";
import { lazinessOf } from "../origins/laziness.ts";
import { effectsOf, isLogLine } from "../scopes/pairing.ts";
import {
  contains,
  isFunction,
  isInvocation,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { allIn, outlineOf, unitOf, unitsIn } from "../syntax/outline.ts";
import { guardsOf, isBefore, isInRecovery, statementOf } from "../syntax/placement.ts";
import { awaitOf, calleeName, callTaking, isNullish, methodCallOn, pathOf, someNode } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import {
  ENDS_ALL_WORK,
  HOLDS_OTHERS_UP,
  MEASURES,
  NOT_WORK,
  ONLY_FOR_PROGRESS,
  SAYS_BUSY,
  SAYS_OVER,
  SHOWS_PROGRESS,
  TAKES_TURN,
} from "../vocabulary/marks.ts";
import { FAILURE_EVENT } from "../vocabulary/endings.ts";
import { wordsOf } from "../vocabulary/opposites.ts";
import type { Doubt } from "./doubts.ts";
import { allLeaksIn, type Leak } from "./leaks.ts";
import { likeliestSkip } from "./skips.ts";

/** A flag, a counter, an entry or a pair of calls that a way out of its function leaves half done. */
export interface StuckState {
  readonly mark: Mark;
  /** Other state that the same way out leaves set. */
  readonly others: readonly Mark[];
  /** The step that takes it back on the ordinary path. */
  readonly payment: Node;
  /** Each mark with its undoing, if all of those could run on every way out just as they are. */
  readonly movable?: readonly { readonly change: Node; readonly node: Node }[];
  readonly skip: Skip;
  /** The test that turns later calls away while the state is set. */
  readonly refusal?: Node;
  /** That test only chooses what to render. */
  readonly isRendered: boolean;
  readonly doubts: readonly Doubt[];
}

function saysBusy({ name }: Mark): boolean {
  return wordsOf(name).some((word) => SAYS_BUSY.test(word) && !NOT_WORK.test(word));
}

/** Whether the mark stands for work under way even though nothing tests it. */
function speaksForItself(mark: Mark): boolean {
  return mark.kind === "flag" ? saysBusy(mark) : mark.kind !== "entry" || mark.key !== undefined;
}

/** Whether an entry is the promise of some work, or is named for work under way. */
function holdsWork(analysis: Analysis, mark: Mark, work: Node | undefined): boolean {
  if (saysBusy(mark) || wordsOf(mark.name).includes("promise")) return true;
  return isInvocation(work) && lazinessOf(analysis, work) === "promise";
}

/** The function, and the one that waits for it if it is the executor of a promise. */
function withWaiter(fn: FunctionNode): FunctionNode[] {
  const outer = unitOf(fn);
  return callTaking(fn)?.type === "NewExpression" && isFunction(outer) ? [fn, outer] : [fn];
}

/** Whether a finding about the mark could be free of doubts. */
function mayDoHarm(fn: FunctionNode, mark: Mark): boolean {
  if (mark.kind === "pair") return TAKES_TURN.test(mark.verb ?? "");
  if (mark.kind === "flag" && allIn(fn, "tries").length > 0) return true;
  const own = withWaiter(fn);
  return refusalsOf(mark, [...own, ...own.flatMap(mentionsOf).map(unitOf)]).length > 0;
}

/** Whether the spelling alone allows that the mark stands for work under way. */
function mayBeTemporary(mark: Mark): boolean {
  const { kind, node, verb = "", value } = mark;
  if (isInRecovery(node)) return false;
  if (kind === "entry")
    return !value || !/Literal$|Function|^(Await|Binary)/.test(unwrap(value).type) || mark.key !== undefined;
  if (kind !== "pair" || !isInvocation(node)) return true;
  const callee = textOf(node.callee);
  if (isLogLine(node) || MEASURES.test(callee) || node.arguments.some(isFunction)) return false;
  return effectsOf(unitOf(node)).includes(node) && (!ONLY_FOR_PROGRESS.test(verb) || SHOWS_PROGRESS.test(callee));
}

/** Whether a step that takes the mark back is its exact mirror, and no mere chance of spelling. */
function mirrors(undoing: Mark, mark: Mark): boolean {
  if (mark.kind === "counter") {
    const [added, taken] = [mark, undoing].map(({ node }) => ("right" in node ? textOf(node.right) : "1"));
    return undoing.kind === "counter" && added === taken;
  }
  return !undoing.sets && (!mark.key || (undoing.key !== undefined && textOf(undoing.key) === textOf(mark.key)));
}

/** Whether there is room for a way out between the two: in the function itself, or in work that it waits for. */
function mayFollow({ node }: Mark, mark: Mark, fn: FunctionNode): boolean {
  if (mark.key && unitOf(node) !== fn && callTaking(fn)?.type === "NewExpression") return true;
  if (contains(fn, node)) return mark.value !== undefined || isBefore(mark.node, node);
  const unit = unitOf(node);
  const waits = outlineOf(fn).awaits.length > 0 || outlineOf(fn).calls.some((call) => calleeName(call) === "then");
  return waits || (isFunction(unit) && (unit.async || callTaking(unit) !== undefined));
}

/** The code that runs on the way out and on no other path: a `catch`, a rejection handler, or the branch that leaves. */
function branchOf(skip: Skip): Node | undefined {
  if (skip.kind === "rejection") return methodCallOn(skip.node)?.arguments[1];
  if (!isExit(skip)) return undefined;
  return (
    skip.handler ?? (skip.kind === "return" || skip.kind === "throw" ? guardsOf(skip.node)[0]?.construct : undefined)
  );
}

function emitsError(call: Invocation): boolean {
  return calleeName(call) === "emit" && FAILURE_EVENT.test(eventName(call.arguments[0]) ?? "");
}

/** Whether a way out shows that the state is meant to stay: all is over, or the work goes on elsewhere. */
function isDeliberate(skip: Skip, { kind }: Mark, fn: FunctionNode): boolean {
  // An entry that a plain function leaves in place is there for its next call.
  if (skip.kind === "return" && kind === "entry" && !fn.async) return true;
  const branch = branchOf(skip);
  if (!branch) return false;
  const test = branch.type === "IfStatement" ? branch.test : undefined;
  const isSuperseded = (part: Node): boolean =>
    part.type === "BinaryExpression" &&
    part.operator.startsWith("!=") &&
    [part.left, part.right].every((side) => pathOf(side) && !isNullish(side));
  if (test && (wordsOf(textOf(test)).some((word) => SAYS_OVER.test(word)) || someNode(test, isSuperseded))) return true;
  return someNode(
    branch,
    (node) =>
      mentionsOf(fn).includes(node) ||
      (isInvocation(node) && (ENDS_ALL_WORK.test(calleeName(node) ?? "") || emitsError(node))),
  );
}

/**
 * The settlement that leaves the state set, where another takes it back. An entry that holds `resolve` is taken back by
 * whoever finds it there.
 */
function skippedByPromise(analysis: Analysis, debt: Debt, { node, key }: Mark): Skipped | undefined {
  const pending = pendingAt(node);
  if (!pending) return undefined;
  const endings = endingsOf(analysis, debt, pending);
  const isInEntry = ({ triggers }: Ending): boolean =>
    triggers.some(({ mention }) => debt.work !== undefined && contains(debt.work, mention));
  const isAwaitingAnswer = key !== undefined && endings.some(isInEntry);
  const inside = debt.payments.filter((step) => contains(pending.fn, step));
  const own = inside.find((step) => isBefore(node, step)) ?? inside[0];
  const payment = isAwaitingAnswer
    ? (own ?? debt.payments[0])
    : endings.some(({ isMet, fails }) => isMet && !fails) && own;
  const open = endings.filter(
    (ending) => !ending.isMet && !isInEntry(ending) && !isStored(ending.node) && !isMetAtLast(debt, ending),
  );
  const skips = open.map((ending) => ({ kind: "settlement", node: ending.node }) as const);
  return payment && skips.length > 0 ? { payment, skips, steps: [] } : undefined;
}

/** Whether the function has a way out besides its end, or leaves work to a callback. */
function mayBeCutShort(fn: FunctionNode): boolean {
  const { calls, awaits, yields, returns, throws, functions } = outlineOf(fn);
  if (calls.length === 0) return false;
  return (
    [awaits, yields, returns, throws, functions].some((list) => list.length > 0) ||
    calls.some((call) => calleeName(call) === "then" || callsParameter(call))
  );
}

/** What the syntax of the file says, before any path is followed or any import is read. */
function isCandidate(fn: FunctionNode, mark: Mark): boolean {
  return (
    mark.sets &&
    mayBeCleared(mark, (undoing) => mirrors(undoing, mark) && mayFollow(undoing, mark, fn)) &&
    mayBeTemporary(mark) &&
    (speaksForItself(mark) || refusalsOf(mark, withWaiter(fn)).length > 0)
  );
}

function stuckAt(analysis: Analysis, fn: FunctionNode, mark: Mark): StuckState | undefined {
  const { kind, node, subject, value } = mark;
  const undoings = undoingsOf(mark);
  if (!undoings.some((undoing) => mirrors(undoing, mark)) || (subject && isLocalState(fn, subject))) return undefined;
  const debt = {
    start: awaitOf(node) ?? node,
    payments: undoings.map((undoing) => undoing.node),
    held: subject && kind !== "pair" ? [placeOf(subject) ?? ""] : [],
    work: value && (soleValueOf(variableAt(value)) ?? value),
  };
  const skipped = skippedByCall(analysis, debt) ?? skippedByPromise(analysis, debt, mark);
  if (!skipped) return undefined;
  const { payment, steps } = skipped;
  const direct = undoings.find((undoing) => undoing.node === payment);
  if (direct && !mirrors(direct, mark)) return undefined;
  const undoing = direct ?? undoings.find((inner) => contains(payment, inner.node));
  // A field that holds a value, and is emptied by a helper or at an event, is a cache or the current one of its kind.
  const isEmptiedInLine = undoing !== undefined && steps.length > 0;
  if (kind === "entry" && !mark.key && !isEmptiedInLine && !holdsWork(analysis, mark, debt.work)) return undefined;
  const pending = skipped.steps.length === 0 ? pendingAt(node) : undefined;
  const caller = pending?.fn === fn ? callerOf(pending) : fn;
  const [guard] = refusalsOf(mark, [caller, fn]);
  const refusal = guard ?? (kind === "counter" ? undefined : refusalsOf(mark, mentionsOf(caller).map(unitOf))[0]);
  const isTemporary = guard ?? speaksForItself(mark);
  const isSameLeak = ({ holding, ownership }: Leak): boolean =>
    holding.call === node || ownership.releases.includes(payment);
  if (!isTemporary || (kind === "pair" && allLeaksIn(analysis).some(isSameLeak))) return undefined;
  const isDiscarded = subject !== undefined && isDiscardedByFailure(fn, subject);
  const skips = skipped.skips.filter(
    (skip) => !isDeliberate(skip, mark, fn) && (skip.kind === "return" || "handler" in skip || !isDiscarded),
  );
  const isHarmful = kind === "pair" ? TAKES_TURN.test(mark.verb ?? "") : refusal !== undefined;
  // A `catch` shows that the failure is expected, and that the program goes on with the flag still set.
  const doesHarm = (skip: Skip): boolean => isHarmful || (kind === "flag" && "handler" in skip);
  const likeliest = likeliestSkip(analysis, fn, skips, doesHarm, { mustBeLikely: true });
  const isPlain =
    direct &&
    !pending &&
    (kind !== "pair" || HOLDS_OTHERS_UP.test(mark.verb ?? "")) &&
    steps.every((step) => textOf(step) === textOf(payment));
  const movable = isPlain && skips.length === skipped.skips.length ? [{ change: node, node: payment }] : undefined;
  const isRendered =
    !guard && refusal !== undefined && someNode(statementOf(refusal), ({ type }) => type.startsWith("JSX"));
  return (
    likeliest && { mark, others: [], payment: undoing?.node ?? payment, movable, refusal, isRendered, ...likeliest }
  );
}

/** State that one way out leaves set is one fault, named for its most harmful part. */
function merged(faults: readonly StuckState[]): StuckState[] {
  const bySkip = new Map<Node, StuckState>();
  for (const fault of faults.toSorted((first, second) => first.doubts.length - second.doubts.length)) {
    const first = bySkip.get(fault.skip.node);
    if (first?.mark.node === fault.mark.node) continue;
    const movable = first?.movable && fault.movable && [...first.movable, ...fault.movable];
    const joined = first && { ...first, others: [...first.others, fault.mark], movable };
    bySkip.set(fault.skip.node, joined ?? fault);
  }
  return [...bySkip.values()];
}

/** With `sureOnly`, it may leave out findings that have doubts. */
export function stuckStateIn(analysis: Analysis, { sureOnly = false } = {}): StuckState[] {
  return unitsIn(analysis.source.program).flatMap((fn) => {
    if (!isFunction(fn) || !mayBeCutShort(fn)) return [];
    const marks = marksOf(fn).filter((mark) => isCandidate(fn, mark) && (!sureOnly || mayDoHarm(fn, mark)));
    return merged(marks.flatMap((mark) => stuckAt(analysis, fn, mark) ?? []));
  });
}
