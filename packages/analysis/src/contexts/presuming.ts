import type { FunctionNode, Node } from "../syntax/ast.ts";
import { isReturned } from "../syntax/shapes.ts";
import { COMPOSABLE, FRAMEWORK_ROLE, SETS_UP_COMPONENT } from "../vocabulary/contexts.ts";
import { isInComponent, nameOf, optionsHolding, referencesTo } from "./references.ts";

/*
 * When a function is meant to run, where no call of it is seen. One that is given to an unknown call is left alone: when
 * it reads a context, the call is nearly always a factory or a wrapper that provides one.
 */

/** Whether the function's name says that it is called with a context. */
export function isNamedForSetUp(fn: FunctionNode): boolean {
  const name = nameOf(fn);
  return COMPOSABLE.test(name) || FRAMEWORK_ROLE.test(name) || SETS_UP_COMPONENT.test(name) || name === "constructor";
}

function isReturnedMember({ parent }: Node): boolean {
  return parent?.type === "Property" && isReturned(parent.parent) && isInComponent(parent);
}

/** Whether the function is a method that a composable, a component or a store hands out for later. */
export function isHandedOut(fn: FunctionNode): boolean {
  return !isNamedForSetUp(fn) && (optionsHolding(fn) !== undefined || referencesTo(fn).some(isReturnedMember));
}
