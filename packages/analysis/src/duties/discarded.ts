import { isFunction, isInvocation, type FunctionNode, type Node } from "../syntax/ast.ts";
import { homeOf, isExported, readsOf, soleValueOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { outlineOf, unitOf, type Unit } from "../syntax/outline.ts";
import { triesAround } from "../syntax/placement.ts";
import {
  awaitOf,
  calleeName,
  callOn,
  isReturned,
  memberOn,
  methodCallOn,
  rootOf,
  withoutAwait,
} from "../syntax/shapes.ts";
import { makes } from "../vocabulary/verbs.ts";
import { classAround, mentionsOf } from "./mentions.ts";
import { keepersOf } from "./places.ts";

/* State that goes with the call that fails, so that nothing is left to see it half done. */

/** Whether a failure of the call goes on up through the function that makes it. */
function passesFailureOn(call: Node | undefined, isAsync: boolean): call is Node {
  if (!call || (isAsync && !awaitOf(call) && !isReturned(call))) return false;
  return !triesAround(call, "block").some(({ handler }) => handler);
}

/** Whether every call of the function is made under `home`, which fails with it. */
function failsWith(fn: Unit, home: Unit, seen = new Set<Unit>()): boolean {
  if (fn === home || seen.has(fn)) return true;
  if (!isFunction(fn)) return false;
  seen.add(fn);
  const calls = mentionsOf(fn).map(callOn);
  return (
    calls.length > 0 && calls.every((call) => passesFailureOn(call, fn.async) && failsWith(unitOf(call), home, seen))
  );
}

/** Whether the object is only used through its methods by the function that makes it, which fails with them. */
function isTemporary(made: Node): boolean {
  const [keeper] = keepersOf(made);
  const variable = keeper && variableAt(keeper);
  if (!isFunction(unitOf(made)) || (keeper && (!variable || homeOf(variable) !== unitOf(made)))) return false;
  return (variable ? readsOf(variable) : [made]).every((use) => {
    const call = methodCallOn(use);
    return unitOf(use) === unitOf(made) && memberOn(use) && (!call || passesFailureOn(call, false));
  });
}

function hasOnlyTemporaries(fn: FunctionNode): boolean {
  const owner = classAround(fn);
  if (fn.parent.type === "MethodDefinition" && fn.parent.kind === "constructor") return true;
  if (owner?.type !== "ClassDeclaration" || !owner.id) return false;
  // The name has one variable inside the class, and one around it.
  const variable = variableAt(owner.id)?.scope.upper?.set.get(owner.id.name);
  if (!variable || isExported(variable)) return false;
  const made = readsOf(variable).flatMap(({ parent }) => (parent?.type === "TSTypeReference" ? [] : [parent]));
  const catches = outlineOf(unitOf(owner)).functions.some(
    (method) => classAround(method) === owner && outlineOf(method).tries.some(({ handler }) => handler),
  );
  return !catches && made.length > 0 && made.every((node) => node?.type === "NewExpression" && isTemporary(node));
}

/** Whether the variable holds a plain value or a new object, and so leads to nothing that was there before. */
function isFresh(variable: Variable, subject: Node): boolean {
  if (variableAt(subject) === variable && !memberOn(subject) && !callOn(subject)) return true;
  const sole = soleValueOf(variable);
  const value = sole && withoutAwait(sole);
  return /^(Object|Array|New)Expression$/.test(value?.type ?? "") || (isInvocation(value) && makes(calleeName(value)));
}

/** Whether the state ends with the function's call, however that ends. */
export function isLocalState(fn: FunctionNode, subject: Node): boolean {
  const root = variableAt(rootOf(subject));
  return root !== undefined && homeOf(root) === fn && isFresh(root, subject);
}

/** Whether the state belongs to something that an uncaught failure of the function discards. */
export function isDiscardedByFailure(fn: FunctionNode, subject: Node): boolean {
  if (rootOf(subject).type === "ThisExpression") return hasOnlyTemporaries(fn);
  const root = variableAt(rootOf(subject));
  return root !== undefined && isFunction(homeOf(root)) && isFresh(root, subject) && failsWith(fn, homeOf(root));
}
