import { isFunction, unwrap, type Node } from "../syntax/ast.ts";
import { assignedTo, readsOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { memberKey } from "../syntax/classes.ts";
import { perNode } from "../syntax/outline.ts";
import { calleeName, carrierOf, pathOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { GLOBAL_OBJECT } from "../vocabulary/duties.ts";

/** Where a value is kept, as text that is equal for two mentions of one variable, field or property in a file. */
export type Place = string;

function placeFrom(expression: Node, followed: ReadonlySet<Node>): Place | undefined {
  const node = unwrap(expression);
  if (node.type === "ThisExpression" || node.type === "Super") return "this";
  if (node.type === "PropertyDefinition") return `this.${memberKey(node)}`;
  if (node.type === "Literal") return JSON.stringify(String(node.value));
  if (node.type === "TemplateLiteral") return `"${textOf(node).slice(1, -1)}"`;
  if (node.type === "MemberExpression") {
    // Only the class itself can name it, as in `this.self.#timer`.
    if (node.property.type === "PrivateIdentifier") return `this.#${node.property.name}`;
    const object = placeFrom(node.object, followed);
    const name = node.computed ? "[]" : pathOf(node.property);
    return object && (object === "window" ? name : `${object}.${name}`);
  }
  if (node.type !== "Identifier") return undefined;
  const variable = variableAt(node);
  const definition = variable?.defs[0];
  if (!definition) return GLOBAL_OBJECT.test(node.name) ? "window" : node.name;
  const own = `${node.name}@${definition.name.range[0]}`;
  if (followed.has(definition.name)) return own;
  const further = new Set(followed).add(definition.name);
  const holder = definition.name.parent;
  if (holder.type === "Property" && !holder.computed) {
    const whole = assignedTo(holder.parent);
    const object = whole && placeFrom(whole, further);
    return object ? `${object}.${memberKey(holder)}` : own;
  }
  const value = soleValueOf(variable);
  const isConstant = definition.parent?.type === "VariableDeclaration" && definition.parent.kind === "const";
  return (value && (isConstant || unwrap(value).type === "ThisExpression") && placeFrom(value, further)) || own;
}

/** It looks through aliases, so after `const { socket } = this` both spellings have one place. All elements share one. */
export const placeOf: (node: Node) => Place | undefined = perNode((node) => placeFrom(node, new Set()));

/** Whether the place is a variable that is declared in the node, or a part of one. */
export function isDeclaredIn(place: Place | undefined, { range: [start, end] }: Node): boolean {
  const offset = Number(/@(\d+)/.exec(place ?? "")?.[1]);
  return start <= offset && offset < end;
}

/** Whether two expressions name one thing. Calls are compared by their text. */
export function isSameThing(first: Node | undefined, second: Node | undefined): boolean {
  if (!first || !second) return first === second;
  const names = namesOf(first);
  if (names.length === 0) return textOf(unwrap(first)) === textOf(unwrap(second));
  return namesOf(second).some((name) => names.includes(name));
}

/** Whether each evaluation gives a new function, which nothing else can name. */
export function isFreshFunction(expression: Node): boolean {
  const node = unwrap(expression);
  return isFunction(node) || (node.type === "CallExpression" && calleeName(node) === "bind");
}

/** The variables, properties and fields that an expression is assigned to: both of `const a = (this.b = value)`. */
export function keepersOf(expression: Node): Node[] {
  const value = carrierOf(expression);
  const { parent } = value;
  if (parent?.type === "AwaitExpression") return keepersOf(parent);
  if (parent?.type === "VariableDeclarator") return [parent.id];
  if (parent?.type === "PropertyDefinition") return [parent];
  return parent?.type === "AssignmentExpression" && parent.right === value ? [parent.left, ...keepersOf(parent)] : [];
}

/** The place of an expression, and those that its variable is copied to or is filled along with. */
export const namesOf: (node: Node) => readonly Place[] = perNode((node) => {
  const variable = variableAt(node);
  const value = soleValueOf(variable);
  const copies = variable ? readsOf(variable).flatMap(keepersOf) : [];
  const twin = value?.type === "AssignmentExpression" ? [value.left] : [];
  return [node, ...copies, ...twin].flatMap((name) => placeOf(name) ?? []);
});
