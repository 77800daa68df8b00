import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { functionCalled } from "../origins/calls.ts";
import { isInvocation, memberName, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import {
  assignedTo,
  parameterAt,
  readsOf,
  soleValueOf,
  variableAt,
  writesOf,
  type Variable,
} from "../syntax/bindings.ts";
import { copiesOf } from "../syntax/copies.ts";
import { returnedBy } from "../syntax/outline.ts";
import {
  argumentIndex,
  awaitOf,
  calleeName,
  callOn,
  callTaking,
  memberOn,
  methodCallOn,
  someNode,
} from "../syntax/shapes.ts";
import { OPENS_CURSOR, GIVES_STORE, LENDS_STORE, STORE_METHOD, STORE_TYPE } from "../vocabulary/scopes.ts";
import { typeNameOf } from "./loans.ts";

/* The expressions that stand for an IndexedDB transaction, or for a store or a cursor of it. */

/** `transaction.objectStore("a")` or `transaction.store`. */
export function storeOf(value: Node): Node | undefined {
  const member = memberOn(value);
  return member && GIVES_STORE.test(memberName(member) ?? "") ? (callOn(member) ?? member) : undefined;
}

function cursorOf(value: Node): Node | undefined {
  const call = methodCallOn(value);
  return call && OPENS_CURSOR.test(calleeName(call) ?? "") ? call : undefined;
}

export function handlesOf(starts: readonly Node[]): Node[] {
  return [...copiesOf(starts, (handle) => storeOf(handle) ?? cursorOf(handle) ?? awaitOf(handle))];
}

/** The calls that need the transaction to be open: its requests, and those that are given a handle. */
export function requestsOn(handles: readonly Node[]): Invocation[] {
  return handles.flatMap((handle) => {
    const call = methodCallOn(handle);
    if (call) return STORE_METHOD.test(calleeName(call) ?? "") ? call : [];
    // The transaction itself is mostly handed on to wait for its end.
    return (isStoreValue(handle) ? callTaking(handle) : undefined) ?? [];
  });
}

function isStoreValue(value: Node): boolean {
  const made = unwrap(soleValueOf(variableAt(value)) ?? value);
  return isInvocation(made) && calleeName(made) === "objectStore";
}

export const givesStore = summary("gives store", false, (_analysis, fn: FunctionNode): boolean =>
  returnedBy(fn).some(isStoreValue),
);

const lendsStore = summary("lends store", false, (_analysis, fn: FunctionNode, index: number, at: number): boolean => {
  const callback = parameterAt(fn, index);
  return (callback ? readsOf(callback) : []).some((read) =>
    callOn(read)
      ?.arguments.slice(at, at + 1)
      .some(isStoreValue),
  );
});

/** Whether the function is given a transaction or a store in this parameter. */
export function isGivenHandle(analysis: Analysis, fn: FunctionNode, index: number): boolean {
  const parameter = parameterAt(fn, index);
  const methods = (parameter ? readsOf(parameter) : []).flatMap((read) => methodCallOn(read) ?? []).map(calleeName);
  if (methods.includes("objectStore") || STORE_TYPE.test(typeNameOf(fn.params[index]) ?? "")) return true;
  const taker = callTaking(fn);
  if (!taker || !LENDS_STORE.test(calleeName(taker) ?? "") || !methods.some((name) => STORE_METHOD.test(name ?? "")))
    return false;
  const lender = functionCalled(analysis, taker);
  return lender !== undefined && lendsStore(analysis, lender, argumentIndex(taker, fn), index);
}

/** What has been put in a variable or added to it. What was awaited is data, and no longer a request. */
function sourcesOf(variable: Variable): Node[] {
  const definition = variable.defs[0];
  if (definition?.type === "FunctionName") return [definition.node];
  const loop = definition?.parent?.parent;
  if (loop?.type === "ForOfStatement") return loop.await ? [loop.right] : [];
  return [
    ...writesOf(variable).flatMap((write) => assignedTo(write) ?? []),
    ...readsOf(variable)
      .flatMap((read) => methodCallOn(read) ?? [])
      .filter((call) => calleeName(call) === "push"),
  ].filter((value) => unwrap(value).type !== "AwaitExpression");
}

/** Whether the expression names a handle, or a request, a list or a function that holds one. */
export function leadsToHandle(root: Node, handles: readonly Node[], seen = new Set<Variable>()): boolean {
  return someNode(root, (node) => {
    if (handles.includes(node)) return true;
    const variable = node.type === "Identifier" ? variableAt(node) : undefined;
    if (!variable || seen.has(variable)) return false;
    seen.add(variable);
    return sourcesOf(variable).some((source) => leadsToHandle(source, handles, seen));
  });
}
