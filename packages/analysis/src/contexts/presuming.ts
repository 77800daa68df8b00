import type { FunctionNode, Node } from "../syntax/ast.ts";
import { unitOf } from "../syntax/outline.ts";
import { calleeName, callTaking, isReturned } from "../syntax/shapes.ts";
import { DEFINES_METHODS, HANDLER_OPTION } from "../vocabulary/callbacks.ts";
import { COMPOSABLE, FRAMEWORK_ROLE, SETS_UP_COMPONENT } from "../vocabulary/contexts.ts";
import { isInComponent, isPublic, memberHolding, nameOf, optionsHolding, referencesTo } from "./references.ts";
import { isDecorated } from "./starts.ts";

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
  if (parent?.type !== "Property" || !isReturned(parent.parent)) return false;
  const taker = callTaking(unitOf(parent));
  return isInComponent(parent) || (taker !== undefined && DEFINES_METHODS.test(calleeName(taker) ?? ""));
}

/** A method of a service that is there for other classes. */
function isServiceMethod(fn: FunctionNode): boolean {
  const member = memberHolding(fn);
  if (!member || member.static || member.override || !isDecorated(member.parent.parent)) return false;
  return isPublic(fn) && referencesTo(fn).length === 0;
}

/** Whether the function is a method that a composable, a component, a service or a store hands out for later. */
export function isHandedOut(fn: FunctionNode): boolean {
  // An `onClose` that a composable hands out may be there to add a hook, while its caller sets up.
  if (isNamedForSetUp(fn) || HANDLER_OPTION.test(nameOf(fn))) return false;
  return optionsHolding(fn) !== undefined || isServiceMethod(fn) || referencesTo(fn).some(isReturnedMember);
}
