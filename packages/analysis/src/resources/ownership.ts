import type { Analysis } from "../facts/analysis.ts";
import { explore } from "../flow/explore.ts";
import { mayReject } from "../flow/failures.ts";
import { apiOf } from "../origins/calls.ts";
import { contains, isFunction, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { allIn, unitOf, type Unit } from "../syntax/outline.ts";
import { isBefore, isInRecovery } from "../syntax/placement.ts";
import { calleeName, callOn, callTaking, carrierOf, methodCallOn, pathOf, receiverOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { FINAL_EVENT, LISTENS } from "../vocabulary/callbacks.ts";
import { CANNOT_REJECT_LINK } from "../vocabulary/failures.ts";
import type { Holding } from "./holdings.ts";
import { isHeldByClosure, usesOfExpression, usesOfVariable, type Use } from "./uses.ts";

/** Where, in the function that holds a resource, its duty ends. */
export interface Ownership {
  /** Calls that release it. */
  readonly releases: readonly Node[];
  /** Steps that pass it on. */
  readonly moves: readonly Node[];
  /** `promise.then(release)`, with nothing for the rejection. */
  readonly releasedOnSuccess: readonly Invocation[];
}

/** The function directly inside `unit` that holds the node. */
function closureAround(node: Node, unit: Unit): FunctionNode | undefined {
  let closure = unitOf(node);
  while (isFunction(closure) && closure !== unit && unitOf(closure) !== unit) closure = unitOf(closure);
  return isFunction(closure) && closure !== unit ? closure : undefined;
}

function nameOfClosure(closure: FunctionNode): Variable | undefined {
  const holder = carrierOf(closure).parent;
  if (closure.type === "FunctionDeclaration") return closure.id ? variableAt(closure.id) : undefined;
  return holder?.type === "VariableDeclarator" ? variableAt(holder.id) : undefined;
}

/** A listener for an event other than an end or a failure may never run, so a release in it covers no way out. */
function runsOnlySometimes(listener: Node): boolean {
  const call = callTaking(listener);
  const event = call && LISTENS.test(calleeName(call) ?? "") ? call.arguments[0] : undefined;
  return event?.type === "Literal" && !FINAL_EVENT.test(String(event.value));
}

/** Moves a use inside a nested function to the place in `unit` where that function is called or handed out. */
function hoist({ effect, node }: Use, unit: Unit, seen: Set<Variable>[]): Use[] {
  const closure = closureAround(node, unit);
  if (!closure) return [{ effect, node }];
  const variable = nameOfClosure(closure);
  const handedOut = (reference: Node): Use => {
    const isBackstop = effect === "moves" || (effect === "releases" && !runsOnlySometimes(reference));
    return { effect: isBackstop ? "moves" : "lends", node: reference };
  };
  if (!variable) return effect === "borrows" && !isHeldByClosure(node, unit) ? [] : [handedOut(closure)];
  // The closure may itself give out a function that goes on using the resource.
  if (effect === "borrows" && isHeldByClosure(node, closure)) return hoist({ effect: "lends", node }, unit, seen);
  const followed = (seen[["releases", "moves", "lends", "borrows"].indexOf(effect)] ??= new Set());
  if (followed.has(variable)) return [];
  followed.add(variable);
  return readsOf(variable).flatMap((read) => {
    const call = callOn(read);
    return hoist(call ? { effect, node: call } : handedOut(read), unit, seen);
  });
}

/** Calls such as `mutex.release()` that release the resource through whatever gave it out. */
function ownerReleases(analysis: Analysis, { call, resource }: Holding, root: Unit): Invocation[] {
  if (resource.ownerRelease.size === 0) return [];
  const subjectOf = (invocation: Invocation): string | undefined => {
    const isMethod = apiOf(analysis, invocation)?.split("#")[1]?.includes(".");
    const [first] = invocation.arguments;
    return isMethod ? pathOf(receiverOf(invocation)) : first && textOf(first);
  };
  return allIn(root, "calls").filter(
    (other) =>
      resource.ownerRelease.has(apiOf(analysis, other) ?? "") &&
      (root.type === "Program" || subjectOf(other) === subjectOf(call)),
  );
}

function handlesRejection(link: Invocation | undefined): boolean {
  const name = link && calleeName(link);
  return name === "catch" || name === "finally" || (name === "then" && (link?.arguments.length ?? 0) > 1);
}

/** `work().then(() => release())` that no other handler of the chain backs up. */
function thenOnly(analysis: Analysis, closure: Node): Invocation | undefined {
  const call = callTaking(closure);
  const promise = call && calleeName(call) === "then" && call.arguments.length === 1 ? receiverOf(call) : undefined;
  if (!call || !promise || !mayReject(analysis, promise)) return undefined;
  for (let link: Node | undefined = promise; link?.type === "CallExpression"; link = receiverOf(link)) {
    if (CANNOT_REJECT_LINK.test(calleeName(link) ?? "") || link.arguments.filter(isFunction).length > 1)
      return undefined;
  }
  if (promise.type !== "CallExpression") {
    const variable = variableAt(promise);
    if (!variable || readsOf(variable).some((read) => handlesRejection(methodCallOn(read)))) return undefined;
  }
  for (let link = methodCallOn(call); link; link = methodCallOn(link))
    if (calleeName(link) === "finally") return undefined;
  return call;
}

/** Code that the function lends the resource to takes it over, unless the function goes on to release it. */
function lentForGood(unit: Unit, lends: readonly Node[], releases: readonly Node[], start: Node | undefined): Node[] {
  if (releases.length === 0 || lends.length === 0) return [...lends];
  const alive = explore(unit, { from: start, goals: releases, fails: () => true })?.reached;
  // A release that a `return` has cut off still shows whose job it was.
  if (releases.some((release) => alive && !alive.has(release))) return [];
  const returned = new Set<Node>(releases);
  return lends
    .toSorted((first, second) => second.range[1] - first.range[1])
    .filter((lend) => {
      const reached = explore(unit, { from: lend, stops: returned, goals: releases })?.reached ?? [];
      const comesBack = [...reached].some((node) => returned.has(node));
      if (comesBack) returned.add(lend);
      return !comesBack;
    });
}

function usesOf(analysis: Analysis, { variable, value, resource, releases }: Holding): readonly Use[] | undefined {
  if (releases) return releases.map((node) => ({ effect: "releases", node }));
  if (variable) return usesOfVariable(analysis, variable, resource);
  return value ? usesOfExpression(analysis, value, resource) : [];
}

/** Gives `undefined` when the resource's fate is decided somewhere that the function does not show. */
export function ownershipOf(analysis: Analysis, holding: Holding): Ownership | undefined {
  const { unit, start } = holding;
  const found = usesOf(analysis, holding);
  if (!found) return undefined;
  const byOwner = ownerReleases(analysis, holding, unit).map((node): Use => ({ effect: "releases", node }));
  const seen: Set<Variable>[] = [];
  // A release in a function that is declared further out could be called from anywhere.
  const isOutside = ({ node }: Use): boolean => holding.isHandedOn === true && !contains(unit, node);
  if (found.some((use) => use.effect !== "borrows" && isOutside(use) && !contains(unitOf(use.node), unit)))
    return undefined;
  const uses = [...found, ...byOwner].flatMap((use) => (isOutside(use) ? [] : hoist(use, unit, seen)));
  const nodesOf = (wanted: Use["effect"]): Node[] => [
    ...new Set(uses.flatMap(({ effect, node }) => (effect === wanted ? [node] : []))),
  ];
  const [releases, moves] = [nodesOf("releases"), nodesOf("moves")];
  // A cleanup that was registered earlier reads the variable when its time comes.
  if (
    start &&
    [...moves, ...nodesOf("lends").filter(isFunction)].some(
      (move) => (isBefore(move, start) && move.type !== "ReturnStatement") || contains(holding.call, move),
    )
  )
    return undefined;
  // With `lock()` in one method and `unlock()` in another, the class keeps the duty.
  const isPairedElsewhere = !holding.variable && releases.length + moves.length === 0;
  if (isPairedElsewhere && ownerReleases(analysis, holding, analysis.source.program).length > 0) return undefined;
  const [only] = moves.length === 1 && !releases.some(isInRecovery) ? moves : [];
  const releasesInside =
    only &&
    isFunction(unwrap(only)) &&
    found.some(({ effect, node }) => effect === "releases" && unitOf(node) === only);
  const success = releasesInside ? thenOnly(analysis, only) : undefined;
  return {
    releases,
    moves: [...moves, ...lentForGood(unit, nodesOf("lends"), success ? [...releases, success] : releases, start)],
    releasedOnSuccess: success ? [success] : [],
  };
}
