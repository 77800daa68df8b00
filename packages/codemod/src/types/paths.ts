import { isTransparent, keyName, pathOf, type Node } from "@scopewise/analysis/syntax";
import { namesBinding } from "../edits/names.ts";

/** The path that this very node spells, if it is a variable or a property in use. */
export function referencedPath(node: Node): string | undefined {
  if (node.type === "MemberExpression") return pathOf(node);
  if (node.type !== "Identifier" || !namesBinding(node)) return undefined;
  const { parent } = node;
  const isInType = parent.type.startsWith("TS") && !isTransparent(parent);
  return isInType || (parent.type === "VariableDeclarator" && parent.id === node) ? undefined : node.name;
}

function pathOfPattern(pattern: Node): string | undefined {
  const { parent } = pattern;
  if (parent?.type === "VariableDeclarator") return pathOf(parent.init ?? undefined);
  if (parent?.type === "AssignmentExpression") return pathOf(parent.right);
  const holder = parent?.type === "AssignmentPattern" ? parent.parent : parent;
  return holder && destructuredPath(holder);
}

/** The path that a property of a pattern reads: `this.socket`, for the one in `const { socket } = this`. */
export function destructuredPath(node: Node): string | undefined {
  if (node.type !== "Property" || node.parent.type !== "ObjectPattern") return undefined;
  const [owner, name] = [pathOfPattern(node.parent), keyName(node.key, node.computed)];
  return owner === undefined || name === undefined ? undefined : `${owner}.${name}`;
}

/** The path that the node spells or destructures. */
export function usedPath(node: Node): string | undefined {
  return referencedPath(node) ?? destructuredPath(node);
}

/** Whether the reference is given a new value without being read: `x = …`, `[x] = …`, `delete x.y`. */
export function isOverwritten(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "AssignmentExpression":
      return parent.left === node && parent.operator === "=";
    case "AssignmentPattern":
    case "ForOfStatement":
    case "ForInStatement":
      return parent.left === node;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "Property":
      return parent.value === node && parent.parent.type === "ObjectPattern";
    default:
      return parent?.type === "ArrayPattern" || parent?.type === "RestElement";
  }
}

/** Whether the reference is the target of `??=`, `||=` or `&&=`. */
export function isFilledIn(node: Node): boolean {
  const { parent } = node;
  return parent?.type === "AssignmentExpression" && parent.left === node && /^[?|&]{2}=$/.test(parent.operator);
}

/** Whether only the truth of the value matters where it stands. */
export function isTested(node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (parent.type === "UnaryExpression") return parent.operator === "!";
  if (parent.type === "LogicalExpression")
    return (parent.left === node && parent.operator === "&&") || isTested(parent);
  return parent.type === "ChainExpression" ? isTested(parent) : "test" in parent && parent.test === node;
}
