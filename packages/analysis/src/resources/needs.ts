import type { Resource } from "../catalog/resource.ts";
import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { callsParameter } from "../flow/failures.ts";
import { calleeOf, functionCalled } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { lazinessOf } from "../origins/laziness.ts";
import { contains, isFunction, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { parameterAt, parametersOf, readsOf } from "../syntax/bindings.ts";
import { fieldsIn, selvesOf } from "../syntax/classes.ts";
import { outlineOf, unitOf } from "../syntax/outline.ts";
import { ancestry, isBefore } from "../syntax/placement.ts";
import {
  argumentIndex,
  awaitOf,
  calleeName,
  callOn,
  callTaking,
  carrierOf,
  isLoop,
  isReturned,
  memberOn,
  methodCallOn,
} from "../syntax/shapes.ts";
import { DESCRIPTOR_APIS, FILE_STREAM_APIS } from "../vocabulary/platform.ts";
import { CHANGES_DATA, REOPENS } from "../vocabulary/state.ts";
import { GIVES_CURSOR, INSPECTS } from "../vocabulary/values.ts";
import { couldRelease } from "../vocabulary/verbs.ts";
import { DISPOSER_KEYS, methodOf } from "./disposers.ts";
import { callLentTo } from "./uses.ts";

/* Which code needs a resource to be open, now or later. */

/** The fields of `this` that a method reads, and those of them that it calls a method of. */
const fieldsUsedBy = summary(
  "fields used",
  undefined,
  (_analysis, fn: FunctionNode): { read: string[]; worked: string[]; throws: boolean } | undefined => {
    const fields = [...fieldsIn(selvesOf(fn))];
    const worked = fields.filter(([, uses]) => uses.some(methodCallOn));
    return {
      read: fields.map(([name]) => name),
      worked: worked.map(([name]) => name),
      throws: outlineOf(fn).throws.length > 0,
    };
  },
);

/** A method of the project's own needs the resource if it does work, checks its state, or uses what the disposer closes. */
function ownMethodNeedsIt(analysis: Analysis, receiver: Node, call: Invocation): boolean {
  const value = valueOf(analysis, receiver);
  const method = methodOf(analysis, value, calleeName(call) ?? "");
  const result = call.parent.type === "AwaitExpression" ? call.parent : call;
  if (result.parent.type === "ExpressionStatement" || result !== call) return true;
  const used = method && fieldsUsedBy(analysis, method);
  if (!used || method.generator || method.async || used.throws) return method !== undefined;
  const disposer = methodOf(analysis, value, DISPOSER_KEYS.sync) ?? methodOf(analysis, value, DISPOSER_KEYS.async);
  const closed = (disposer && fieldsUsedBy(analysis, disposer)?.worked) ?? [];
  return closed.some((name) => used.read.includes(name));
}

/** The call in which a reference to a resource needs it to be open. */
export function workAt(analysis: Analysis, reference: Node, resource: Resource | undefined): Invocation | undefined {
  const method = methodCallOn(reference);
  if (method) {
    const name = calleeName(method) ?? "";
    if (INSPECTS.test(name) || (couldRelease(name) && !CHANGES_DATA.test(name)) || resource?.release.has(name))
      return undefined;
    if (listOf(resource?.entry?.usableAfterRelease).includes(name) || REOPENS.test(name)) return undefined;
    return resource?.evidence !== "disposer" || ownMethodNeedsIt(analysis, reference, method) ? method : undefined;
  }
  const borrower = callLentTo(reference, resource);
  if (borrower) return borrower;
  const called = callOn(reference);
  if (called) return resource?.kind === "transaction" ? called : undefined;
  const taker = callTaking(reference);
  const callee = taker && calleeOf(analysis, taker);
  if (callee?.kind === "library") {
    const isFile = resource?.kind === "file-descriptor" || resource?.kind === "file-handle";
    return isFile && (DESCRIPTOR_APIS.test(callee.api) || callee.api.startsWith("fs/promises#")) ? taker : undefined;
  }
  const fn = taker && functionCalled(analysis, taker);
  return fn && worksOnArgument(analysis, fn, argumentIndex(taker, reference), resource) ? taker : undefined;
}

/** `await tx.user.create(row)`, which works on `tx` through a part of it. */
function isAwaitedOnPart(reference: Node): boolean {
  const part = memberOn(reference);
  const call = part && methodCallOn(part);
  return call !== undefined && awaitOf(call) !== undefined;
}

const worksOnArgument = summary(
  "works on",
  false,
  (analysis, fn: FunctionNode, index: number, resource: Resource | undefined): boolean => {
    const parameter = parameterAt(fn, index);
    return (
      parameter !== undefined &&
      readsOf(parameter).some((read) => workAt(analysis, read, resource) ?? isAwaitedOnPart(read))
    );
  },
);

function runsAfterReturn(node: Node, fn: FunctionNode): boolean {
  if (fn.generator || unitOf(node) !== fn) return true;
  const loops = [...ancestry(node)].flatMap(([up]) => (isLoop(up) ? [up] : []));
  return outlineOf(fn).awaits.some((wait) => isBefore(wait, node) || loops.some((loop) => contains(loop, wait)));
}

/** The summary of an async function or a generator that is still at work on an argument when it has returned. */
const needsArgumentLater = summary("needs later", false, (analysis, fn: FunctionNode, index: number): boolean => {
  const parameter = parameterAt(fn, index);
  return (parameter ? readsOf(parameter) : []).some((read) => {
    if (isAwaitedOnPart(read)) return true;
    const isWork = methodCallOn(read) ?? callTaking(read) ?? callOn(read) ?? read.parent?.type === "ForOfStatement";
    let chain = methodCallOn(read) ?? callOn(read);
    while (chain && methodCallOn(chain)) chain = methodCallOn(chain);
    const isAwaitedWork = chain?.parent.type === "AwaitExpression";
    return (
      isWork &&
      (isAwaitedWork || runsAfterReturn(read, fn) || unfinishedWorkAt(analysis, read, undefined) !== undefined)
    );
  });
});

/** The summary of a method that is still at work on its object when it has returned. */
const needsSelfLater = summary("needs this later", false, (_analysis, fn: FunctionNode): boolean => {
  const isLater = (self: Node): boolean =>
    runsAfterReturn(self, fn) ||
    [...ancestry(self)].some(([up]) => up.type === "AwaitExpression" || up.type === "ReturnStatement");
  return fn.generator || (selvesOf(fn).some(isLater) && (!fn.async || outlineOf(fn).awaits.length > 0));
});

/** Work on a resource that goes on after the call that starts it. */
export interface Unfinished {
  readonly call: Invocation;
  readonly kind: "promise" | "iterator";
}

export function unfinishedWorkAt(
  analysis: Analysis,
  reference: Node,
  resource: Resource | undefined,
): Unfinished | undefined {
  const method = methodCallOn(reference);
  const call =
    method ??
    callTaking(reference) ??
    callTaking(reference.parent?.type === "Property" ? reference.parent.parent : reference);
  // What a callback does is judged where the callback is given.
  if (!call || callsParameter(call)) return undefined;
  const name = calleeName(call) ?? "";
  if (method && (INSPECTS.test(name) || couldRelease(name) || resource?.release.has(name))) return undefined;
  if (method && listOf(resource?.entry?.lazyMethods).includes(name)) return { call, kind: "iterator" };
  if (method && listOf(resource?.entry?.asyncMethods).includes(name)) return { call, kind: "promise" };
  if (call === callLentTo(reference, resource) && !GIVES_CURSOR.test(name)) return { call, kind: "promise" };
  const callee = calleeOf(analysis, call);
  if (!method && callee.kind === "library" && FILE_STREAM_APIS.test(callee.api)) return { call, kind: "iterator" };
  const laziness = lazinessOf(analysis, call);
  if (!laziness) return undefined;
  const fn = callee.kind === "function" ? callee.node : undefined;
  const isLater = method
    ? !fn || needsSelfLater(analysis, fn)
    : fn
      ? needsArgumentLater(analysis, fn, argumentIndex(call, reference))
      : callee.kind === "library" && callee.api.startsWith("fs/promises#");
  return isLater ? { call, kind: laziness === "promise" ? "promise" : "iterator" } : undefined;
}

/** The summary of a constructor or factory whose result holds on to an argument. */
const resultKeeps = summary("result keeps", false, (analysis, fn: FunctionNode, index: number): boolean => {
  if (parametersOf(fn)[index]?.type === "TSParameterProperty") return true;
  const parameter = parameterAt(fn, index);
  return (parameter ? readsOf(parameter) : []).some((read) => {
    const { parent } = carrierOf(read);
    const isField =
      parent?.type === "AssignmentExpression" &&
      parent.left.type === "MemberExpression" &&
      parent.left.object.type === "ThisExpression";
    if (isField) return fn.parent.type === "MethodDefinition" && fn.parent.kind === "constructor";
    let holder: Node | undefined = read;
    while (holder && unitOf(holder) !== fn) holder = unitOf(holder);
    return holder !== undefined && [...holdersOf(analysis, holder)].some((value) => isReturned(value));
  });
});

/** The expression, and each larger one whose value holds on to it. */
export function* holdersOf(analysis: Analysis, node: Node): Generator<Node> {
  for (let value: Node | undefined = carrierOf(node); value;) {
    yield value;
    const holder = holderOf(analysis, value);
    value = holder && carrierOf(holder);
  }
}

export function holderOf(analysis: Analysis, value: Node): Node | undefined {
  const { parent } = value;
  if (parent?.type === "Property")
    return parent.value === value && parent.parent.type === "ObjectExpression" ? parent.parent : undefined;
  if (parent?.type === "ArrayExpression") return parent;
  const call = isFunction(value) ? undefined : callTaking(value);
  const fn = call && functionCalled(analysis, call);
  return call && fn && !fn.async && resultKeeps(analysis, fn, argumentIndex(call, value)) ? call : undefined;
}
