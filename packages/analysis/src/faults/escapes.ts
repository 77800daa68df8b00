import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { callsParameter } from "../flow/failures.ts";
import { lazinessOf, lazinessOfFunction } from "../origins/laziness.ts";
import { aliasesOf } from "../resources/dependents.ts";
import { lifetimesIn, type Lifetime } from "../resources/lifetimes.ts";
import { holderOf, unfinishedWorkAt } from "../resources/needs.ts";
import { isHeldByClosure } from "../resources/uses.ts";
import { entersAgain, waitsForWork } from "../scopes/finalizers.ts";
import { callGivenLoan, workDuring } from "../resources/lent-clients.ts";
import { contains, isFunction, isInvocation, unwrap, type FunctionNode, type Node } from "../syntax/ast.ts";
import { homeOf, readsOf, variableAt, writesOf, type Variable } from "../syntax/bindings.ts";
import { copiesOf } from "../syntax/copies.ts";
import { allIn, inside, outlineOf, perNode, unitOf, unitsIn } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import {
  alternativesOf,
  awaitOf,
  calleeName,
  callOn,
  callTaking,
  carrierOf,
  isReturned,
  memberOn,
  methodCallOn,
  pathOf,
  receiverOf,
  rootOf,
} from "../syntax/shapes.ts";
import { CANCELS, SCHEDULES } from "../vocabulary/callbacks.ts";
import { LOGGER_METHOD } from "../vocabulary/cleanup-steps.ts";
import { TAKES_LOCK } from "../vocabulary/releases.ts";
import { ADDS_TO_COLLECTION, JOINS_PATH, READS_SAME_SOURCE } from "../vocabulary/values.ts";
import { isExpectedToFail } from "./late-uses.ts";
import { droppedInCallback, isWithin, pendingAt, waitsAfter } from "./unawaited-work.ts";

/** A resource that is still wanted when its `using`, its `finally` or its callback has ended. */
export interface Outliving {
  readonly node: Node;
  readonly how: "returned" | "kept" | "assigned" | "usedLater" | "captured" | "promise" | "iterator" | "unguarded";
  readonly lifetime: Lifetime;
}

type Found = Omit<Outliving, "lifetime">;

function isReturnedFrom(value: Node, lifetime: Lifetime): boolean {
  if (!isReturned(value) || unitOf(value) !== lifetime.unit || !isWithin(value, lifetime)) return false;
  // `db.transaction((trx) => trx)` gives a dead handle only if someone takes it.
  const result = lifetime.end.parent?.type === "AwaitExpression" ? lifetime.end.parent : lifetime.end;
  return lifetime.by !== "callback" || result.parent?.type !== "ExpressionStatement";
}

function assignedOutward(analysis: Analysis, value: Node, lifetime: Lifetime): Found | undefined {
  const assignment = value.parent;
  if (assignment?.type !== "AssignmentExpression" || assignment.right !== value || !isWithin(value, lifetime))
    return undefined;
  const root = variableAt(rootOf(assignment.left));
  if (root?.defs[0] && contains(lifetime.region, root.defs[0].name) && root.defs[0].type !== "Parameter")
    return undefined;
  const outer = variableAt(assignment.left);
  const path = pathOf(assignment.left);
  const owner = lifetime.by === "callback" ? unitOf(lifetime.end) : lifetime.unit;
  const resets = allIn(owner, "assignments").filter(
    (other) => other !== assignment && pathOf("left" in other ? other.left : undefined) === path,
  );
  if (resets.some((reset) => isBefore(assignment, reset) || unitOf(reset) !== unitOf(assignment))) return undefined;
  const end = lifetime.by === "callback" ? lifetime.end : lifetime.region;
  const later = (outer ? readsOf(outer) : []).filter((read) => isBefore(end, read) && unitOf(read) === owner);
  const use = later
    .map((read) => workDuring(analysis, read, lifetime) ?? (isReturned(read) ? read : undefined))
    .find((node) => node && !isExpectedToFail(node));
  if (use) return { node: use, how: "usedLater" };
  const isLocal = root !== undefined && homeOf(root) === owner && root.defs[0]?.type !== "Parameter";
  // `this.connection = connection; await callback(this)` is there for the callback.
  const isForCallback = outlineOf(lifetime.unit).calls.some(
    (call) => isBefore(assignment, call) && isWithin(call, lifetime) && callsParameter(call),
  );
  // `options.timer = timer; options.timer.cancel()` is there for the rest of the block.
  const isReadHere =
    root?.defs[0]?.type === "Parameter" &&
    readsOf(root).some(
      (read) => isBefore(assignment, read) && isWithin(read, lifetime) && pathOf(memberOn(read)) === path,
    );
  const isTestSetup =
    outer && readsOf(outer).every((read) => !workDuring(analysis, read, lifetime) || isExpectedToFail(read));
  return isLocal || isForCallback || isReadHere || isTestSetup || path === undefined
    ? undefined
    : { node: assignment, how: "assigned" };
}

/** `cache.set(key, db)`, where the collection outlives the function and nothing takes the resource out again. */
function storedOutward(value: Node, lifetime: Lifetime): Found | undefined {
  const call = callTaking(value);
  const collection = call && ADDS_TO_COLLECTION.test(calleeName(call) ?? "") ? receiverOf(call) : undefined;
  const path = pathOf(collection);
  if (!call || !collection || path === undefined || !isWithin(value, lifetime) || lifetime.by === "callback")
    return undefined;
  const root = variableAt(rootOf(collection));
  const isOuter = root ? homeOf(root) !== lifetime.unit && root.defs[0]?.type === "Variable" : path.startsWith("this.");
  const isTakenOut = allIn(lifetime.unit, "calls").some(
    (other) => other !== call && isBefore(call, other) && pathOf(receiverOf(other)) === path,
  );
  return isOuter && !isTakenOut && lifetime.resource?.entry && lifetime.resource.kind !== "span"
    ? { node: call, how: "assigned" }
    : undefined;
}

/** Follows a value that holds the resource to where it leaves the lifetime. */
function leavesWith(analysis: Analysis, start: Node, lifetime: Lifetime, how: Found["how"]): Found | undefined {
  for (const copy of copiesOf([start], (value) => holderOf(analysis, value))) {
    const value = carrierOf(copy);
    const isItself =
      how !== "returned" ||
      lifetime.variable === variableAt(copy) ||
      !/^(Object|Array|New|Call)Expression$/.test(unwrap(copy).type);
    if (isReturnedFrom(value, lifetime)) return { node: value, how: isItself ? how : "kept" };
    const assigned =
      how === "returned" || how === "kept"
        ? (assignedOutward(analysis, value, lifetime) ?? storedOutward(value, lifetime))
        : undefined;
    if (assigned) return assigned;
  }
  return undefined;
}

function capturedBy(analysis: Analysis, closure: FunctionNode, lifetime: Lifetime): Found | undefined {
  const name = closure.type === "FunctionDeclaration" && closure.id ? variableAt(closure.id) : undefined;
  const starts = name ? readsOf(name) : [closure];
  for (const copy of copiesOf(starts)) {
    const taker = callTaking(copy);
    const invoked = callOn(copy);
    if (invoked && closure.generator) return leavesWith(analysis, invoked, lifetime, "iterator");
    const method = (taker && calleeName(taker)) ?? "";
    const startsMany =
      (method === "forEach" || method === "map") && lazinessOfFunction(analysis, closure) === "promise";
    const chained = method === "then" || startsMany ? taker : undefined;
    const started = invoked && closure.async ? invoked : chained;
    // To await the list, or the nothing that `forEach` gives, waits for none of them.
    const isAwaitedInVain = startsMany && awaitOf(taker as Node)?.parent?.type === "ExpressionStatement";
    if (started && unitOf(started) === lifetime.unit && (isAwaitedInVain || pendingAt(started, lifetime)))
      return { node: started, how: "promise" };
    if (!taker || !SCHEDULES.test(calleeName(taker) ?? "") || unitOf(taker) !== lifetime.unit) continue;
    const emitter = receiverOf(taker);
    const isOwnEvent = emitter !== undefined && variableAt(rootOf(emitter)) === lifetime.variable;
    const isCancelled = allIn(lifetime.unit, "calls").some((call) => CANCELS.test(calleeName(call) ?? ""));
    const isKept =
      carrierOf(taker).parent?.type !== "ExpressionStatement" && calleeName(taker)?.startsWith("set") && isUsed(taker);
    const goesOn =
      lifetime.by === "callback" &&
      outlineOf(lifetime.unit).returns.some(({ argument }) => argument && isBefore(taker, argument));
    const mayWait = (waitsAfter(taker, lifetime) || goesOn) && calleeName(taker) !== "setInterval";
    if (!isOwnEvent && !isCancelled && !isKept && !mayWait) return { node: taker, how: "captured" };
  }
  return starts.map((start) => leavesWith(analysis, start, lifetime, "kept")).find((found) => found?.how === "kept");
}

/** A timer that is bound with `using`, or given to other code, may be cancelled there. */
function isUsed(timer: Node): boolean {
  return [...copiesOf([timer])].some(
    (copy) =>
      callTaking(copy) || (copy.parent?.parent?.type === "VariableDeclaration" && copy.parent.parent.kind === "using"),
  );
}

function closureIn(reference: Node, lifetime: Lifetime): FunctionNode | undefined {
  let unit = unitOf(reference);
  while (isFunction(unit) && unit !== lifetime.unit && unitOf(unit) !== lifetime.unit) unit = unitOf(unit);
  return isFunction(unit) && unit !== lifetime.unit ? unit : undefined;
}

function escapeAt(analysis: Analysis, reference: Node, lifetime: Lifetime, isPath = false): Found | undefined {
  const closure = closureIn(reference, lifetime);
  if (closure) {
    const dropped = droppedInCallback(analysis, reference, lifetime);
    if (dropped) return { node: dropped, how: "promise" };
    const work = workDuring(analysis, reference, lifetime);
    const needsIt = work !== undefined && (lifetime.resource?.entry ?? !LOGGER_METHOD.test(calleeName(work) ?? ""));
    return needsIt &&
      (isHeldByClosure(reference, lifetime.unit) || closure.async || closure.generator || callTaking(closure))
      ? capturedBy(analysis, closure, lifetime)
      : undefined;
  }
  if (!isWithin(reference, lifetime)) return undefined;
  const unfinished = unfinishedWorkAt(analysis, reference, lifetime.resource);
  const started = unfinished?.kind === "promise" ? unfinished.call : callGivenLoan(analysis, reference, lifetime);
  if (started) {
    const isOwnMethod = methodCallOn(reference) !== undefined;
    // A call that waits for its turn is no work under the lock.
    if (isOwnMethod && isInvocation(started) && TAKES_LOCK.test(calleeName(started) ?? "")) return undefined;
    const mayFinish =
      isOwnMethod && (lifetime.resource?.entry?.waitsForPending ?? waitsForWork(analysis, lifetime.end));
    return mayFinish ? undefined : pendingAt(started, lifetime) && { node: started, how: "promise" };
  }
  if (unfinished) {
    const stream = pipedFrom(unfinished.call);
    const isLeftFlowing =
      stream !== unfinished.call &&
      stream.parent?.type === "ExpressionStatement" &&
      !waitsAfter(stream, lifetime) &&
      lifetime.by !== "callback";
    return isLeftFlowing ? { node: stream, how: "iterator" } : leavesWith(analysis, stream, lifetime, "iterator");
  }
  const isPrimitive = lifetime.resource?.kind === "temporary-path" && !isReturned(carrierOf(reference));
  return memberOn(reference) || isPrimitive || isPath
    ? undefined
    : leavesWith(analysis, reference, lifetime, "returned");
}

/** The paths that are made from a folder's name. */
function pathsIn(folder: readonly Node[]): Node[] {
  const longer = (path: Node): Node | undefined => {
    const call = callTaking(path);
    if (call)
      return JOINS_PATH.test(calleeName(call) ?? "") && pathOf(call.callee) !== "Promise.resolve" ? call : undefined;
    return path.parent?.type === "TemplateLiteral" ? path.parent : undefined;
  };
  return [
    ...copiesOf(
      folder.flatMap((name) => longer(name) ?? []),
      longer,
    ),
  ];
}

/** `statement.iterate()` and `stream.pipe(…)` read from the same source as what they are called on. */
function pipedFrom(call: Node): Node {
  const next = methodCallOn(call);
  return next && READS_SAME_SOURCE.test(calleeName(next) ?? "") ? pipedFrom(next) : call;
}

/** A lock protects whatever is started under it, whether or not that names the lock. */
function unguardedWork(analysis: Analysis, lifetime: Lifetime): Found[] {
  if (!lifetime.resource?.entry?.guard) return [];
  return inside(outlineOf(lifetime.unit).returns, lifetime.region)
    .flatMap(({ argument }) => (argument && isWithin(argument, lifetime) ? alternativesOf(argument) : []))
    .filter(
      (node) =>
        isInvocation(node) &&
        !callsParameter(node) &&
        !pathOf(node.callee)?.startsWith("Promise.re") &&
        lazinessOf(analysis, node) &&
        !entersAgain(analysis, node),
    )
    .map((node) => ({ node, how: "unguarded" }));
}

/** In source order, so that each of a variable's many lifetimes finds its own without a search. */
const readsOfAliases = perNode((variable: Variable) =>
  [...aliasesOf(variable)].flatMap(readsOf).sort((first, second) => first.range[0] - second.range[0]),
);

export const outlivingsIn: (analysis: Analysis) => Outliving[] = fileFact<Outliving[]>([], (analysis) => {
  const found = new Map<number, Outliving>();
  for (const lifetime of unitsIn(analysis.source.program).flatMap((unit) => lifetimesIn(analysis, unit))) {
    // With a second value in the variable, the one that left may not be the one that is released.
    if (
      lifetime.by === "finally" &&
      writesOf(lifetime.variable).filter((write) => contains(lifetime.region, write)).length > 1
    )
      continue;
    const references =
      lifetime.references?.filter((reference) => contains(lifetime.region, reference)) ??
      inside(readsOfAliases(lifetime.variable), lifetime.region);
    for (const escape of [
      ...references.map((reference) => escapeAt(analysis, reference, lifetime)),
      ...(lifetime.resource?.kind === "temporary-path" ? pathsIn(references) : []).map((path) =>
        escapeAt(analysis, path, lifetime, true),
      ),
      ...unguardedWork(analysis, lifetime),
    ]) {
      // The links of one promise chain start at the same place, and are one fault.
      if (escape && !found.has(escape.node.range[0])) found.set(escape.node.range[0], { ...escape, lifetime });
    }
  }
  return [...found.values()];
});
