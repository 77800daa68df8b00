import { isClass, isFunction, type Node } from "../syntax/ast.ts";
import { functionOf } from "../syntax/classes.ts";
import { outlineOf, perNode, unitOf } from "../syntax/outline.ts";
import { pathOf } from "../syntax/shapes.ts";
import { ownerOfComponent, ownerOfEffect } from "./components.ts";
import { ownerOfClass, ownerOfConstructor, ownerOfFactory, ownerOfLiteralWith } from "./objects.ts";
import type { Owner } from "./owners.ts";

const ownerAt = perNode((node: Node): Owner | undefined => {
  if (isClass(node)) return ownerOfClass(node);
  if (node.type === "Program") return ownerOfComponent(node);
  if (isFunction(node)) {
    const own = ownerOfEffect(node) ?? ownerOfComponent(node) ?? ownerOfFactory(node) ?? ownerOfConstructor(node);
    const { parent } = node;
    const [, name] =
      (parent.type === "AssignmentExpression" && /^(\w+)\.prototype\./.exec(pathOf(parent.left) ?? "")) || [];
    const constructor = name && outlineOf(unitOf(node)).functions.find(({ id }) => id?.name === name);
    return own ?? (constructor && constructor !== node ? ownerAt(constructor) : undefined);
  }
  if (node.type !== "ObjectExpression") return undefined;
  for (const property of node.properties) {
    const fn = functionOf(property);
    const owner = fn && ownerOfLiteralWith(fn);
    if (owner && (owner.ends.length > 0 || owner.kind === "component")) return owner;
  }
  return undefined;
});

/** The owners that a node is in, innermost first. */
export function ownersAround(node: Node): Owner[] {
  return ownersFrom(node.parent);
}

/** The owners at a node and above it. A class is the last, since `this` changes there. */
export function ownersFrom(node: Node | undefined): Owner[] {
  const owners: Owner[] = [];
  for (let up = node; up; up = up.parent) {
    if ("static" in up && up.static) break;
    const owner =
      isFunction(up) || isClass(up) || /^(Program|ObjectExpression)$/.test(up.type) ? ownerAt(up) : undefined;
    if (owner) owners.push(owner);
    if (isClass(up)) break;
  }
  return owners;
}
