import type { TSESTree } from "@typescript-eslint/types";
import {
  contains,
  enclosingFunction,
  isClass,
  keyName,
  outermost,
  type FunctionNode,
  type Node,
} from "../syntax/ast.ts";
import { assignedTo, isExported, readsOf, variableAt, writesOf, type Variable } from "../syntax/bindings.ts";
import { fieldsIn, fieldsOf } from "../syntax/classes.ts";
import { isInSetUpCode } from "../syntax/components.ts";
import { allIn, perNode, type Unit } from "../syntax/outline.ts";
import { sourceOf } from "../syntax/source.ts";
import { HANDLER_ATTRIBUTE, METHODS_OPTION } from "../vocabulary/callbacks.ts";
import { SETS_UP_COMPONENT } from "../vocabulary/contexts.ts";

/* Where a file mentions one of its functions. */

export type Member = TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

/** The member of a class that the function is written as. */
export function memberHolding(fn: FunctionNode): Member | undefined {
  const { parent } = outermost(fn);
  return parent?.type === "MethodDefinition" || parent?.type === "PropertyDefinition" ? parent : undefined;
}

function identifierOf(fn: FunctionNode): Node | undefined {
  const { parent } = outermost(fn);
  return parent?.type === "VariableDeclarator"
    ? parent.id
    : fn.type === "FunctionDeclaration"
      ? (fn.id ?? undefined)
      : undefined;
}

function variableHolding(fn: FunctionNode): Variable | undefined {
  const identifier = identifierOf(fn);
  const variable = identifier && variableAt(identifier);
  return variable && writesOf(variable).length <= 1 ? variable : undefined;
}

export function nameOf(fn: FunctionNode): string {
  const { parent } = outermost(fn);
  const key = parent && "key" in parent ? (parent.key as Node) : identifierOf(fn);
  return (key && keyName(key, false)) ?? "";
}

/** Whether the node is in code that belongs to a component, and so should end with it. */
export function isInComponent(node: Node): boolean {
  const fn = enclosingFunction(node);
  return fn ? SETS_UP_COMPONENT.test(nameOf(fn)) || isInComponent(fn) : isInSetUpCode(node);
}

/** The options of the component or store that has the function among its methods. */
export function optionsHolding(fn: FunctionNode): Node | undefined {
  const option = fn.parent.type === "Property" ? fn.parent.parent.parent : undefined;
  const isMethods = option?.type === "Property" && METHODS_OPTION.test(keyName(option.key, option.computed) ?? "");
  return isMethods ? option.parent : undefined;
}

const selfMembersIn = perNode((program: Unit) => fieldsIn(allIn(program, "selves")));

/** The expressions that stand for the function: its name wherever it is read, or else itself. */
export function referencesTo(fn: FunctionNode): readonly Node[] {
  const variable = variableHolding(fn);
  if (variable) return readsOf(variable);
  const owner = memberHolding(fn)?.parent.parent;
  if (isClass(owner)) return (fieldsOf(owner).get(nameOf(fn)) ?? []).filter((field) => !assignedTo(field));
  const options = optionsHolding(fn);
  if (!options) return [fn];
  return (selfMembersIn(sourceOf(fn).program).get(nameOf(fn)) ?? []).filter((field) => contains(options, field));
}

/** Whether other files can call the function by its name. */
export function isPublic(fn: FunctionNode): boolean {
  const variable = variableHolding(fn);
  if (variable) return isExported(variable);
  const member = memberHolding(fn);
  return member ? member.accessibility !== "private" && member.key.type !== "PrivateIdentifier" : false;
}

function isInSetUpBody(node: Node): boolean {
  const outer = enclosingFunction(node);
  return outer ? nameOf(outer) === "setup" : isInSetUpCode(node);
}

/** Whether the template of the function's own file names it in an event handler. */
export function isTemplateHandler(fn: FunctionNode): boolean {
  const { component, text } = sourceOf(fn);
  const variable = variableHolding(fn);
  const isVisible = variable ? isInSetUpBody(fn) : optionsHolding(fn);
  if (!component || !isVisible) return false;
  const name = nameOf(fn);
  return component.markup.tags.some(({ attributes }) =>
    attributes.some(({ name: attribute, value }) => {
      const words = value && HANDLER_ATTRIBUTE.test(attribute) ? text.slice(...value).split(/[^\w$.]+/) : [];
      return words.includes(name);
    }),
  );
}
