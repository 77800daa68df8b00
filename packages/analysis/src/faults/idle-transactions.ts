import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { waitFor } from "../scopes/foreign-waits.ts";
import { nodesAfter } from "../scopes/late-work.ts";
import { judgeCall, targetOf } from "../scopes/wrappers.ts";
import { contains, isFunction, memberName, unwrap, type Invocation, type Node } from "../syntax/ast.ts";
import { copiesOf } from "../syntax/copies.ts";
import { allIn, outlineOf, unitOf, type Unit } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { calleeName, callOn, memberOn, methodCallOn } from "../syntax/shapes.ts";
import { GIVES_STORE, OPENS_TRANSACTION, STORE_METHOD } from "../vocabulary/scopes.ts";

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

/** A transaction that is held in a variable fails at its next request. */
function afterOpening(analysis: Analysis, call: Invocation): IdleTransaction["node"] | undefined {
  if (call.arguments.length === 0 || call.arguments.some(isFunction)) return undefined;
  const handles = [...copiesOf([call], storeOf)];
  if (!handles.some(storeOf)) return undefined;
  const requests = handles.flatMap((handle) => methodCallOn(handle) ?? []);
  const isRequestAfter = (wait: Node): boolean =>
    requests.some(
      (request) =>
        STORE_METHOD.test(calleeName(request) ?? "") &&
        nodesAfter(wait).has(request) &&
        (wait.range[1] <= request.range[1] || !nodesAfter(wait).has(call)),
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
    if (!OPENS_TRANSACTION.test(calleeName(call) ?? "")) return [];
    const node = inCallback(analysis, call) ?? afterOpening(analysis, call);
    return node ? [{ node, call }] : [];
  });
}
