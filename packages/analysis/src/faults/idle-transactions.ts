import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { functionCalled } from "../origins/calls.ts";
import { waitFor } from "../scopes/foreign-waits.ts";
import { nodesAfter } from "../scopes/late-work.ts";
import { judgeCall, targetOf } from "../scopes/wrappers.ts";
import {
  contains,
  isFunction,
  isInvocation,
  memberName,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { copiesOf } from "../syntax/copies.ts";
import { allIn, outlineOf, returnedBy, unitOf, type Unit } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { awaitOf, calleeName, callOn, callTaking, memberOn, methodCallOn, pathOf } from "../syntax/shapes.ts";
import { FETCHES_STORE, GIVES_STORE, OPENS_TRANSACTION, STORE_METHOD } from "../vocabulary/scopes.ts";

/** A wait for other work in an IndexedDB transaction, which commits as soon as it has no request open. */
export interface IdleTransaction {
  readonly node: TSESTree.AwaitExpression;
  /** The call that opens the transaction. */
  readonly call: Invocation;
}

function awaitsIn(unit: Unit): TSESTree.AwaitExpression[] {
  return outlineOf(unit).awaits.filter((wait) => wait.type === "AwaitExpression");
}

/** Dexie rejects when its callback outlasts the transaction, whatever follows. */
function inCallback(analysis: Analysis, call: Invocation): IdleTransaction["node"] | undefined {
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

/** `transaction.objectStore("a")` or `transaction.store`. */
function storeOf(value: Node): Node | undefined {
  const member = memberOn(value);
  return member && GIVES_STORE.test(memberName(member) ?? "") ? (callOn(member) ?? member) : undefined;
}

const givesStore = summary("gives store", false, (_analysis, fn: FunctionNode): boolean =>
  returnedBy(fn)
    .map((value) => unwrap(soleValueOf(variableAt(value)) ?? value))
    .some((value) => isInvocation(value) && calleeName(value) === "objectStore"),
);

/** The step of a function that makes a request: the request itself, or the `new Promise` that it is wrapped in. */
function stepFor(request: Invocation): Node {
  const taker = callTaking(unitOf(request));
  return taker && pathOf(taker.callee) === "Promise" ? taker : request;
}

/** A transaction that is held in a variable, or a store of it that a helper gives, fails at its next request. */
function afterOpening(analysis: Analysis, call: Invocation): IdleTransaction["node"] | undefined {
  if (call.arguments.some(isFunction)) return undefined;
  const handles = [...copiesOf([call], (handle) => storeOf(handle) ?? awaitOf(handle))];
  const requests = handles
    .flatMap((handle) => methodCallOn(handle) ?? [])
    .filter((request) => STORE_METHOD.test(calleeName(request) ?? ""))
    .map(stepFor);
  if (requests.length === 0) return undefined;
  const helper = handles.some(storeOf) ? undefined : functionCalled(analysis, call);
  if (helper ? !givesStore(analysis, helper) : !handles.some(storeOf)) return undefined;
  const isRequestAfter = (wait: Node): boolean =>
    requests.some(
      (request) => nodesAfter(wait).has(request) && (wait.range[1] <= request.range[1] || !nodesAfter(wait).has(call)),
    );
  return awaitsIn(unitOf(call)).find(
    (wait) =>
      isBefore(call, wait) &&
      !handles.some((handle) => contains(wait, handle)) &&
      waitFor(analysis, wait.argument) === "foreign" &&
      isRequestAfter(wait),
  );
}

export function idleTransactionsIn(analysis: Analysis): IdleTransaction[] {
  return allIn(analysis.source.program, "calls").flatMap((call) => {
    const name = calleeName(call) ?? "";
    const isOpening = OPENS_TRANSACTION.test(name);
    if (!isOpening && !(FETCHES_STORE.test(name) && awaitsIn(unitOf(call)).length > 0)) return [];
    const node = (isOpening ? inCallback(analysis, call) : undefined) ?? afterOpening(analysis, call);
    return node ? [{ node, call }] : [];
  });
}
