import { isInvocation, unwrap, walk, type Invocation, type Node } from "../syntax/ast.ts";
import { assignedTo, homeOf, variableAt, writesOf, type Variable } from "../syntax/bindings.ts";
import { outlineOf, perNode, unitOf, type Unit } from "../syntax/outline.ts";
import { ancestry } from "../syntax/placement.ts";
import { awaitOf, calleeName, pathOf, receiverOf, rootOf, withoutAwait } from "../syntax/shapes.ts";
import { FLAG_SETTER, LOCK_OBJECT } from "../vocabulary/cleanup-steps.ts";
import { CLEARS_TIMER, NAMES_LOCK, TIDIES_UP } from "../vocabulary/scopes.ts";
import { looksUp, makes } from "../vocabulary/verbs.ts";
import { clockStartOf, targetOf } from "./pairing.ts";

/* How a piece of work and a step of cleanup bear on each other. */

/** What a step is done to: `client` in `client.close()` and in `pool.release(client)`. */
function subjectsOf(step: Node): string[] {
  const parts = isInvocation(step) ? [receiverOf(step), ...step.arguments] : [targetOf(step)];
  const inner = parts.flatMap((part) => (isInvocation(part) ? subjectsOf(part) : (pathOf(part) ?? [])));
  return inner.filter((path) => path !== "this" && path !== "undefined");
}

function valuesOf(variable: Variable | undefined, near: Node): Node[] {
  const isLocal = variable?.defs[0]?.type === "Variable" && homeOf(variable) === unitOf(near);
  return isLocal ? writesOf(variable).flatMap((write) => assignedTo(write) ?? []) : [];
}

/** What has been awaited is data, which is good after the cleanup, unless the call makes a new thing. */
function isNoData(value: Node): boolean {
  const made = withoutAwait(value);
  return made === unwrap(value) || (isInvocation(made) && makes(calleeName(made)));
}

/** Whether the work names what the step is done to, or a local value that came from it. */
export function uses(work: Node, step: Node): boolean {
  const subjects = subjectsOf(step);
  const seen = new Set([work]);
  let isUsed = false;
  for (const root of seen) {
    walk(root, (node) => {
      const path = /^(Identifier|MemberExpression)$/.test(node.type) ? pathOf(node) : undefined;
      isUsed ||= path !== undefined && subjects.includes(path);
      if (node.type === "Identifier")
        for (const value of valuesOf(variableAt(node), work).filter(isNoData)) seen.add(value);
      return !isUsed;
    });
  }
  return isUsed;
}

/** Whether the call is given what the step is done to, or is a method of it or of a part of it, and not of its data. */
export function worksOn(call: Invocation, step: Node): boolean {
  const subjects = subjectsOf(step);
  const isPart = (expression: Node | undefined, seen: readonly Node[]): boolean => {
    const node = expression && unwrap(expression);
    if (!node || seen.includes(node)) return false;
    if (subjects.includes(pathOf(node) ?? "")) return true;
    if (node.type === "MemberExpression") return isPart(node.object, seen);
    const made = withoutAwait(node);
    if (isInvocation(made)) return isNoData(node) && isPart(receiverOf(made), seen);
    return valuesOf(variableAt(node), call).some((value) => isPart(value, [...seen, node]));
  };
  return isPart(receiverOf(call), []) || call.arguments.some((argument) => subjects.includes(pathOf(argument) ?? ""));
}

/** Whether the call is a method of the object, `this` included, a part of which the step is done to. */
export function sharesOwner(call: Invocation, step: Node): boolean {
  const owner = pathOf(receiverOf(call));
  return owner !== undefined && subjectsOf(step).some((subject) => subject.startsWith(`${owner}.`));
}

/** Whether the step is awaited, also with a `.catch()` on it. */
export function isAwaited(step: Node): boolean {
  return [...ancestry(step)].some(([up]) => up.type === "AwaitExpression");
}

/** Whether the function awaits another method of what the step is done to. */
export function hasAsyncMethods(step: Node): boolean {
  const subjects = subjectsOf(step);
  return outlineOf(unitOf(step)).calls.some(
    (call) => awaitOf(call) && subjects.includes(pathOf(receiverOf(call)) ?? ""),
  );
}

/** `mutex.release()`, or a call of the function that taking a lock gave. */
export function releasesLock(step: Node): boolean {
  if (!isInvocation(step)) return false;
  const isLock = (call: Invocation): boolean =>
    LOCK_OBJECT.test(pathOf(receiverOf(call))?.split(".").at(-1) ?? "") || NAMES_LOCK.test(calleeName(call) ?? "");
  const makers = valuesOf(variableAt(rootOf(step)), step).map(withoutAwait);
  return [step, ...makers].some((call) => isInvocation(call) && isLock(call));
}

/** The variables and properties that a function's `if` statements read. */
const testedIn = perNode((unit: Unit): ReadonlySet<string | undefined> => {
  const paths = new Set<string | undefined>();
  const note = (part: Node): boolean => {
    if (part.type === "MemberExpression" || part.type === "Identifier") paths.add(pathOf(part));
    return true;
  };
  walk(unit, (node) => {
    if (node.type === "IfStatement") walk(node.test, note);
    return true;
  });
  return paths;
});

/** Whether the function turns calls away by what the step resets. */
function isTested(step: Node): boolean {
  return testedIn(unitOf(step)).has(pathOf(targetOf(step)));
}

/**
 * Whether the step has served its purpose when the block has waited for other work, and only hands on a last piece
 * that does not use it: a timeout, a spinner, a stopwatch, a listener, or a lock around more than that piece reads.
 */
export function hasServed(step: Node, work: Invocation): boolean {
  if (clockStartOf(step, work)) return true;
  if (!isInvocation(step)) return "right" in step && step.right.type === "Literal" && !isTested(step);
  const name = calleeName(step) ?? "";
  if (releasesLock(step)) return looksUp(calleeName(work)) !== "never";
  return CLEARS_TIMER.test(name) || TIDIES_UP.test(name) || name === "set" || FLAG_SETTER.test(name);
}
