import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { functionCalled } from "../origins/calls.ts";
import { isOtherWork, waitFor } from "../scopes/foreign-waits.ts";
import { nodesAfter } from "../scopes/late-work.ts";
import { givesStore, handlesOf, isGivenHandle, leadsToHandle, requestsOn, storeOf } from "../scopes/store-handles.ts";
import { judgeCall, targetOf } from "../scopes/wrappers.ts";
import { contains, isFunction, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { parameterAt, readsOf } from "../syntax/bindings.ts";
import { allIn, outlineOf, unitOf, unitsIn, type Unit } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { calleeName, callTaking, pathOf, receiverOf } from "../syntax/shapes.ts";
import { PROMISE_REACTION, RUNS_AT_ONCE, WAITS_FOR_TIME } from "../vocabulary/callbacks.ts";
import { FETCHES_STORE, NAMES_INDEXED_DB, OPENS_TRANSACTION } from "../vocabulary/scopes.ts";

/** A wait for other work in an IndexedDB transaction, which commits as soon as it has no request open. */
export interface IdleTransaction {
  /** The `await`, or the call that runs a callback once the other work is done. */
  readonly node: Node;
  /** The call that opens the transaction, or the parameter that holds it. */
  readonly call: Node;
}

/** A transaction that is held in variables. */
interface Held {
  readonly origin: Node;
  readonly handles: readonly Node[];
}

function awaitsIn(unit: Unit): TSESTree.AwaitExpression[] {
  return outlineOf(unit).awaits.filter((wait) => wait.type === "AwaitExpression");
}

/** Dexie rejects when its callback outlasts the transaction, whatever follows. */
function inCallback(analysis: Analysis, call: Invocation): Node | undefined {
  const index = call.arguments.length - 1;
  const callback = call.arguments[index] && unwrap(call.arguments[index]);
  if (!isFunction(callback) || !callback.async) return undefined;
  if (!judgeCall(analysis, call, index, targetOf("promise", "promise")).commitsWhenIdle) return undefined;
  const waits = awaitsIn(callback);
  const kinds = waits.map(({ argument }) => waitFor(analysis, argument));
  return waits.find(
    (_, at) => kinds[at] === "foreign" || (kinds[at] === "elsewhere" && kinds.includes("database", at)),
  );
}

function isIdleDuring(analysis: Analysis, work: Node, { origin, handles }: Held): boolean {
  if (handles.some((handle) => contains(work, handle))) return false;
  if (waitFor(analysis, work) === "foreign") return true;
  // Any method may make a request on what is kept in a field.
  const isKept = handles.some(
    ({ parent }) => parent?.type === "AssignmentExpression" && parent.left.type !== "Identifier",
  );
  const connection = origin.type === "CallExpression" ? pathOf(receiverOf(origin)) : undefined;
  return !isKept && !leadsToHandle(work, handles) && isOtherWork(analysis, work, connection);
}

/** Whether a variable is given a new transaction between the two. */
function isReopened(wait: Node, step: Node): boolean {
  return outlineOf(unitOf(wait)).calls.some(
    (call) =>
      call.parent.type === "AssignmentExpression" &&
      OPENS_TRANSACTION.test(calleeName(call) ?? "") &&
      isBefore(wait, call) &&
      isBefore(call, step),
  );
}

/** The wait that lets the transaction commit before the step: in the step's own function, or in one around it. */
function idleBefore(analysis: Analysis, step: Node, held: Held): Node | undefined {
  const { origin } = held;
  const unit = unitOf(step);
  const idle = awaitsIn(unit).find(
    (wait) =>
      isBefore(origin, wait) &&
      nodesAfter(wait).has(step) &&
      (wait.range[1] <= step.range[1] || !nodesAfter(wait).has(origin)) &&
      !isReopened(wait, step) &&
      isIdleDuring(analysis, wait.argument, held),
  );
  const taker = idle || contains(unit, origin) ? undefined : callTaking(unit);
  if (!taker) return idle;
  const name = calleeName(taker) ?? "";
  const promise = PROMISE_REACTION.test(name) ? receiverOf(taker) : undefined;
  if (WAITS_FOR_TIME.test(name) || (promise && isIdleDuring(analysis, promise, held))) return taker;
  return promise || RUNS_AT_ONCE.test(name) ? idleBefore(analysis, taker, held) : undefined;
}

function firstIdle(analysis: Analysis, held: Held): Node | undefined {
  const waits = requestsOn(held.handles).flatMap((request) => idleBefore(analysis, request, held) ?? []);
  return waits.toSorted((first, second) => first.range[0] - second.range[0])[0];
}

/** A transaction that is held in a variable, or a store of it that a helper gives, fails at its next request. */
function afterOpening(analysis: Analysis, call: Invocation): Node | undefined {
  if (call.arguments.some(isFunction)) return undefined;
  const handles = handlesOf([call]);
  if (requestsOn(handles).length === 0) return undefined;
  const helper = handles.some(storeOf) ? undefined : functionCalled(analysis, call);
  const isIndexedDb = helper ? givesStore(analysis, helper) : handles.some(storeOf);
  return isIndexedDb ? firstIdle(analysis, { origin: call, handles }) : undefined;
}

function inParameters(analysis: Analysis, fn: FunctionNode): IdleTransaction[] {
  return fn.params.flatMap((origin, index) => {
    const parameter = parameterAt(fn, index);
    if (!parameter || !isGivenHandle(analysis, fn, index)) return [];
    const node = firstIdle(analysis, { origin, handles: handlesOf(readsOf(parameter)) });
    return node ? [{ node, call: origin }] : [];
  });
}

export function idleTransactionsIn(analysis: Analysis): IdleTransaction[] {
  const { program, text } = analysis.source;
  const opened = allIn(program, "calls").flatMap((call) => {
    const name = calleeName(call) ?? "";
    const isOpening = OPENS_TRANSACTION.test(name) || name === "upgrade";
    if (!isOpening && !(FETCHES_STORE.test(name) && awaitsIn(unitOf(call)).length > 0)) return [];
    const node = (isOpening ? inCallback(analysis, call) : undefined) ?? afterOpening(analysis, call);
    return node ? [{ node, call }] : [];
  });
  const functions = NAMES_INDEXED_DB.test(text) ? unitsIn(program).filter(isFunction) : [];
  const found = [...opened, ...functions.flatMap((fn) => inParameters(analysis, fn))];
  return found.filter(({ node }, index) => found.findIndex((other) => other.node === node) === index);
}
