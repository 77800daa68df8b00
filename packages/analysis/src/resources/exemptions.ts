import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { callsParameter } from "../flow/failures.ts";
import { apiOf } from "../origins/calls.ts";
import { contains, isInvocation, type Invocation, type Node } from "../syntax/ast.ts";
import { homeOf, readsOf, variableAt, variableSetBy, type Variable } from "../syntax/bindings.ts";
import { inside, outlineOf, unitOf } from "../syntax/outline.ts";
import { ancestry, isBefore, isUnconditional, triesAround } from "../syntax/placement.ts";
import { awaitOf, calleeName, isLoop, isUsing, methodCallOn, receiverOf, withoutAwait } from "../syntax/shapes.ts";
import { CLOSES_FOR_GOOD, ONLY_LISTENS, TAKES_LOCK } from "../vocabulary/releases.ts";
import { keepsArgument, makes, opens } from "../vocabulary/verbs.ts";
import type { Holding } from "./holdings.ts";
import type { Ownership } from "./ownership.ts";
import { holdsOnlyMemory } from "./memory.ts";
import { namedRelease } from "./patterns.ts";
import { alwaysRuns } from "./releases.ts";
import { isOwnedByRunner } from "./runners.ts";
import { usesOfVariable } from "./uses.ts";

/* Resources, and failures, that are not held against a function. */

/** An object that is made first and opened later holds nothing until then. */
export function openingOf(
  { call, variable, resource, unit, pattern }: Holding,
  ends: readonly Node[],
): Node | undefined {
  if (!variable || !(pattern ?? resource.entry?.openingMethods) || ends.length === 0) return undefined;
  // What a function gives may be open already, unless it is a lock that has yet to be taken.
  const isOpening = (name = ""): boolean => (call.type === "NewExpression" ? opens(name) : TAKES_LOCK.test(name));
  const opening = readsOf(variable)
    .flatMap((read) => methodCallOn(read) ?? [])
    .find((method) => unitOf(method) === unit && isOpening(calleeName(method)) && isUnconditional(method, call));
  if (!opening || !ends.every((end) => isBefore(opening, end))) return undefined;
  const promise = variableSetBy(opening.parent);
  return [opening, ...(promise ? readsOf(promise) : [])].map(awaitOf).find(Boolean) ?? opening;
}

/** The places where a resource that `opensOnUse` may open. Listening to it, or releasing it, opens nothing. */
function openingUsesOf({ variable, unit }: Holding, { releases }: Ownership): Node[] {
  return (variable ? readsOf(variable) : []).filter((read) => {
    const call = methodCallOn(read);
    if (unitOf(read) !== unit || !call) return true;
    return !releases.includes(call) && !ONLY_LISTENS.test(calleeName(call) ?? "");
  });
}

/** Whether the step is over before a resource that `opensOnUse` has taken anything. */
export function precedesUse(step: Node, holding: Holding, ownership: Ownership): boolean {
  const { resource, variable, unit, call } = holding;
  if (!resource.entry?.opensOnUse || !variable) return false;
  // What is awaited may have been opened on its way here.
  if (holding.value !== call) return false;
  if ([...ancestry(step)].some(([up]) => isLoop(up) && !contains(up, call))) return false;
  return openingUsesOf(holding, ownership).every(
    (use) => isBefore(step, use) && (unitOf(use) === unit || unitOf(use).type !== "FunctionDeclaration"),
  );
}

/** Whether the node calls a method of the resource. */
export function isOwnCall(node: Node, { variable }: Holding): node is Invocation {
  return isInvocation(node) && variable !== undefined && variableAt(receiverOf(node) ?? node) === variable;
}

/** Whether all that the resource holds is the lock on a stream. */
export function isStreamReader({ call, resource }: Holding): boolean {
  return resource.entry ? resource.entry.drainedBy !== undefined : calleeName(call) === "getReader";
}

/** Failures that leave nothing to release, or that are too weak to hold against a value known only by its release. */
export function isExcused(step: Node, holding: Holding): boolean {
  const { pattern, resource, variable } = holding;
  const call = withoutAwait(step);
  const isOwn = isOwnCall(call, holding);
  const method = isOwn ? calleeName(call) : undefined;
  // A stream that fails to give a chunk is of no use to another reader.
  if (isStreamReader(holding) && method === (resource.entry?.drainedBy ?? "read")) return true;
  if (resource.entry) return listOf(resource.entry.openingMethods).includes(method ?? "");
  // An iterator that fails has finished, and so has an emitter that reports an error.
  const awaitsOwnEvent =
    isInvocation(call) && calleeName(call) === "once" && variableAt(call.arguments[0] ?? call) === variable;
  if (opens(method) || method === "next" || awaitsOwnEvent) return true;
  const isGetter = isOwn && step === call && call.arguments.length === 0 && call.parent.type !== "ExpressionStatement";
  if (pattern && isGetter) return true;
  if (!pattern || !isInvocation(step) || callsParameter(step)) return false;
  // A `catch` around the acquisition too says little about this step, and a weak verb needs more than that.
  const isStrong = pattern.releases.some(({ strength }) => strength === "strong");
  return !triesAround(step, "block").some(
    ({ handler, block }) => handler && (isStrong || !contains(block, pattern.call)),
  );
}

/** A reader that is read to its end leaves a stream that nobody can use again. */
function isDrained({ variable, resource, start }: Holding): boolean {
  const method = resource.entry?.drainedBy;
  return (variable && method ? readsOf(variable) : []).some((read) => {
    const call = methodCallOn(read);
    if (!call || calleeName(call) !== method) return false;
    return (
      unitOf(call) !== homeOf(variable as Variable) ||
      [...ancestry(call)].some(([up]) => isLoop(up) && !(start && contains(up, start)))
    );
  });
}

/** A page is closed with its browser, so it is only a duty of its own when the browser outlives the function. */
function goesWithOwner(analysis: Analysis, { call, resource, unit }: Holding): boolean {
  const receiver = resource.entry?.closesWithOwner ? receiverOf(call) : undefined;
  const owner = receiver && variableAt(receiver);
  if (!receiver || !owner) return receiver !== undefined && isInvocation(withoutAwait(receiver));
  if (owner.defs[0]?.type === "Parameter") return owner.defs[0].name.parent.type === "Property";
  const isClosed = usesOfVariable(analysis, owner, resource)?.some(({ effect }) => effect === "releases");
  return homeOf(owner) === unit || isClosed === true;
}

/**
 * A channel or a cursor that the catalogue does not know may close with the connection that made it. That counts when
 * the connection is sure to close, and not for what is given back or unlocked, which its maker waits for or outlives.
 * What the catalogue knows goes only with one of its `releases`, which wait for nothing.
 */
function mayGoWithMaker(analysis: Analysis, holding: Holding, ownership: Ownership): boolean {
  const { call, pattern, unit, resource } = holding;
  const receiver = receiverOf(call);
  const maker = receiver && variableAt(receiver);
  if (!maker || pattern?.releases.some((release) => !CLOSES_FOR_GOOD.test(calleeName(release.call) ?? "")))
    return false;
  const takesItAlong = (other: Invocation): boolean =>
    pattern !== undefined || analysis.catalog.releases.has(apiOf(analysis, other) ?? "");
  const closesMaker = (finalizer: Node): boolean =>
    inside(outlineOf(unit).calls, finalizer).some(
      (other) => namedRelease(other)?.variable === maker && alwaysRuns(other, finalizer, maker) && takesItAlong(other),
    );
  const declaration = maker.defs[0]?.parent ?? undefined;
  const usingBlock = pattern && isUsing(declaration) ? declaration?.parent : undefined;
  const [taken = call] = resource.entry?.opensOnUse ? openingUsesOf(holding, ownership) : [];
  for (const [up, child] of ancestry(taken)) {
    // What a loop makes piles up until then.
    if (isLoop(up) && contains(up, call)) return false;
    if (up === usingBlock) return true;
    if (up.type === "TryStatement" && up.finalizer && up.finalizer !== child && closesMaker(up.finalizer)) return true;
  }
  return false;
}

/** A disposer alone is weak evidence. It may only close what the object was given, which has another owner. */
function mayOnlyWrap({ call, resource, unit }: Holding, { releases, moves }: Ownership): boolean {
  if (resource.evidence !== "disposer" || releases.length > 0) return false;
  if (moves.length === 0) return false;
  const given = new Set<Variable | undefined>(call.arguments.flatMap((argument) => variableAt(argument) ?? []));
  const isLent = (move: Node): boolean => move.type === "CallExpression" && !keepsArgument(calleeName(move));
  return (
    (moves.every(isLent) && call.arguments.length > 0 && call.type === "NewExpression") ||
    outlineOf(unit).calls.some((other) => given.has(namedRelease(other)?.variable))
  );
}

export function isExempt(analysis: Analysis, holding: Holding, ownership: Ownership): boolean {
  const { releases } = ownership;
  if (mayOnlyWrap(holding, ownership) || mayGoWithMaker(analysis, holding, ownership)) return true;
  if (holding.variable && precedesUse(holding.unit, holding, ownership)) return true;
  if (goesWithOwner(analysis, holding) || (releases.length === 0 && isDrained(holding))) return true;
  if (isOwnedByRunner(analysis, holding) || holdsOnlyMemory(analysis, holding)) return true;

  const { variable, resource, call } = holding;
  // A reader that is dropped on the spot is only there to lock the stream.
  if (resource.entry?.drainedBy && call.parent.type === "ExpressionStatement") return true;
  // A subscription that nobody keeps is meant to last.
  return !variable && resource.evidence === "disposer" && (call.type === "NewExpression" || !makes(calleeName(call)));
}
