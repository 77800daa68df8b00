import type { TSESTree } from "@typescript-eslint/types";
import { pairFact, type Analysis } from "../analysis.ts";
import { isFunction, keyName, type ClassNode, type FunctionNode, type Node } from "../syntax/ast.ts";
import { assignedTo } from "../syntax/bindings.ts";
import { fieldsOf, membersOf } from "../syntax/classes.ts";
import { outlineOf, perNode, unitOf, type Unit } from "../syntax/outline.ts";
import { isNullish, pathOf, propertyOf } from "../syntax/shapes.ts";
import { annotatedValue, annotationOf, asType } from "./annotations.ts";
import { resultOf } from "./calls.ts";
import { valueOf } from "./evaluate.ts";
import { callable, exportOf } from "./imports.ts";
import { common, library, orElse, UNKNOWN, type Value } from "./value.ts";

/** The class that a class extends; for an instance, an instance of it. */
export function parentOf(analysis: Analysis, value: Value): Value {
  if ((value.kind !== "class" && value.kind !== "instance") || !value.node.superClass) return UNKNOWN;
  const parent = callable(analysis, valueOf(analysis, value.node.superClass));
  return value.kind === "instance" ? asType(parent) : parent;
}

/** The expressions that a class gives to one of its fields. */
export function fieldAssignments(node: ClassNode, key: string): Node[] {
  const member = membersOf(node).get(key);
  const initial = member && "value" in member && member.value ? [member.value as Node] : [];
  const assigned = (fieldsOf(node).get(key.replace(/^static /, "")) ?? []).flatMap((field) => assignedTo(field) ?? []);
  return [...initial, ...assigned].filter((value) => !isNullish(value));
}

function accessorOrValue(analysis: Analysis, member: { kind: string; value: Node }): Value {
  const value = valueOf(analysis, member.value);
  return member.kind === "get" ? resultOf(analysis, value) : value;
}

const classMember = pairFact(UNKNOWN, (analysis, node: ClassNode, key: string): Value => {
  const member = membersOf(node).get(key);
  if (member?.type === "MethodDefinition" || member?.type === "TSAbstractMethodDefinition") {
    return accessorOrValue(analysis, member);
  }
  if (member?.type === "Identifier") return valueOf(analysis, member);
  const isStatic = key.startsWith("static ");
  const inherited = (): Value =>
    memberOf(
      analysis,
      parentOf(analysis, { kind: isStatic ? "class" : "instance", node }),
      key.replace(/^static /, ""),
    );
  const assigned = common(fieldAssignments(node, key), (value) => valueOf(analysis, value));
  return orElse(assigned, () => (member ? annotatedValue(analysis, annotationOf(member)) : inherited()));
});

const shapeMember = pairFact(
  UNKNOWN,
  (analysis, node: TSESTree.TSInterfaceDeclaration | TSESTree.TSTypeLiteral, name: string): Value => {
    const members = node.type === "TSTypeLiteral" ? node.members : node.body.body;
    const [member, ...overloads] = members.filter((item) => "key" in item && keyName(item.key, item.computed) === name);
    if (overloads.length > 0) return UNKNOWN;
    if (member?.type === "TSMethodSignature") return { kind: "signature", node: member };
    if (member) return annotatedValue(analysis, annotationOf(member));
    const parents = node.type === "TSTypeLiteral" ? [] : node.extends;
    const inherited = parents.map(({ expression }) => memberOf(analysis, asType(valueOf(analysis, expression)), name));
    return inherited.find(({ kind }) => kind !== "unknown") ?? UNKNOWN;
  },
);

function namespaceMember(analysis: Analysis, node: TSESTree.TSModuleDeclaration, name: string): Value {
  for (const statement of node.body?.body ?? []) {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : undefined;
    const ids = declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
    const id = ids.find((item) => item?.id?.type === "Identifier" && item.id.name === name)?.id;
    if (id) return isFunction(declaration) ? { kind: "function", node: declaration } : valueOf(analysis, id);
  }
  return UNKNOWN;
}

/** What is assigned to each `Name.prototype.member` in a unit, and to each `this.member`. */
const assignmentsByPath = perNode((unit: Unit) => {
  const byPath = new Map<string | undefined, Node[]>();
  for (const assignment of outlineOf(unit).assignments) {
    if (assignment.type !== "AssignmentExpression" || assignment.left.type !== "MemberExpression") continue;
    const path = pathOf(assignment.left);
    if (!byPath.get(path)?.push(assignment.right)) byPath.set(path, [assignment.right]);
  }
  return byPath;
});

const constructedMember = pairFact(UNKNOWN, (analysis, constructor: FunctionNode, name: string): Value => {
  const id = constructor.parent.type === "VariableDeclarator" ? constructor.parent.id : constructor.id;
  const methods = assignmentsByPath(unitOf(constructor)).get(`${pathOf(id ?? undefined)}.prototype.${name}`) ?? [];
  const fields = assignmentsByPath(constructor).get(`this.${name}`) ?? [];
  return common([...methods, ...fields], (value) => valueOf(analysis, value));
});

/** `module.exports = { ...require("./a"), ...require("./b") }` */
const spreadMember = pairFact(UNKNOWN, (analysis, node: TSESTree.ObjectExpression, name: string): Value => {
  for (const part of node.properties.toReversed()) {
    const spread = part.type === "SpreadElement" ? valueOf(analysis, part.argument) : UNKNOWN;
    const member = spread.kind === "module" ? memberOf(analysis, spread, name) : UNKNOWN;
    if (member.kind !== "unknown") return member;
  }
  return UNKNOWN;
});

/** A chain of unlisted calls grows a name that nothing can match. */
const MAX_API_LENGTH = 400;

export function memberOf(analysis: Analysis, value: Value, name: string | undefined): Value {
  if (name === undefined) return UNKNOWN;
  switch (value.kind) {
    case "library":
      return value.api.length > MAX_API_LENGTH
        ? UNKNOWN
        : library(analysis.catalog.member(value.api, name), value.site);
    case "module":
      return exportOf(analysis, value, name);
    case "instance":
      return classMember(analysis, value.node, name);
    case "class":
      return name === "prototype" ? asType(value) : classMember(analysis, value.node, `static ${name}`);
    case "constructed":
      return constructedMember(analysis, value.node, name);
    case "shape":
      return shapeMember(analysis, value.node, name);
    case "namespace":
      return namespaceMember(analysis, value.node, name);
    case "object": {
      const property = propertyOf(value.node, name);
      return property ? accessorOrValue(analysis, property) : spreadMember(analysis, value.node, name);
    }
    default:
      return UNKNOWN;
  }
}
