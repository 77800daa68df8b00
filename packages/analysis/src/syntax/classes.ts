import type { TSESTree } from "@typescript-eslint/types";
import { isFunction, keyName, memberName, unwrap, type ClassNode, type FunctionNode, type Node } from "./ast.ts";
import { inside, outlineOf, perNode, unitOf } from "./outline.ts";

/** The name of a class member, `static ` first for a static one. */
export function memberKey(member: Node): string | undefined {
  if (!("key" in member)) return undefined;
  const name = keyName(member.key, "computed" in member && member.computed);
  return name !== undefined && "static" in member && member.static ? `static ${name}` : name;
}

/** A class's own members by `memberKey`, parameter properties included. Setters and overloads are left out. */
export const membersOf: (node: ClassNode) => ReadonlyMap<string, Node> = perNode((node) => {
  const members = new Map<string, Node>();
  for (const member of node.body.body) {
    const key = memberKey(member);
    if (key === undefined || ("kind" in member && member.kind === "set")) continue;
    members.set(key, member);
    if (member.type !== "MethodDefinition" || member.kind !== "constructor") continue;
    for (const property of member.value.params) {
      if (property.type !== "TSParameterProperty") continue;
      const name = property.parameter.type === "AssignmentPattern" ? property.parameter.left : property.parameter;
      if (name.type === "Identifier") members.set(name.name, name);
    }
  }
  return members;
});

/** The function that a method, a field or a property is written as. */
export function functionOf(member: Node | undefined): FunctionNode | undefined {
  const value = member && "value" in member && typeof member.value === "object" && (member.value as Node | null);
  const inner = value ? unwrap(value) : undefined;
  return isFunction(inner) ? inner : undefined;
}

/** Every `this` that means the same object as in the function: its own, and those of its arrow functions. */
export function selvesOf(fn: FunctionNode): TSESTree.ThisExpression[] {
  const { selves, functions } = outlineOf(fn);
  return [
    ...selves,
    ...functions.flatMap((nested) => (nested.type === "ArrowFunctionExpression" ? selvesOf(nested) : [])),
  ];
}

/** Each `this.name` in the functions, by name. */
export function fieldsIn(selves: readonly Node[]): Map<string, TSESTree.MemberExpression[]> {
  const fields = new Map<string, TSESTree.MemberExpression[]>();
  for (const { parent } of selves) {
    const name = parent?.type === "MemberExpression" ? memberName(parent) : undefined;
    if (name === undefined) continue;
    if (!fields.has(name)) fields.set(name, []);
    fields.get(name)?.push(parent as TSESTree.MemberExpression);
  }
  return fields;
}

/** Each `this.name` in a class, by name. */
export const fieldsOf: (node: ClassNode) => ReadonlyMap<string, TSESTree.MemberExpression[]> = perNode((node) => {
  const outline = outlineOf(unitOf(node));
  const selves = inside(outline.functions, node.body).flatMap(selvesOf);
  return fieldsIn([...inside(outline.selves, node.body), ...selves]);
});
