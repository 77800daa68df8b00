import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { isFunction, keyName, type ClassNode, type FunctionNode, type Node } from "../syntax/ast.ts";
import { assignedTo } from "../syntax/bindings.ts";
import { fieldsOf, memberKey, membersOf } from "../syntax/classes.ts";
import { outlineOf, perNode, unitOf, type Unit } from "../syntax/outline.ts";
import { isNullish, pathOf, propertyOf } from "../syntax/shapes.ts";
import { annotatedValue, annotationOf, asType } from "./annotations.ts";
import { resultOf } from "./calls.ts";
import { valueOf } from "./evaluate.ts";
import { callable, exportOf } from "./imports.ts";
import { alongRoute } from "./routes.ts";
import { common, library, orElse, UNKNOWN, type Value } from "./value.ts";

const superclassOf = summary("superclass", UNKNOWN, (analysis, { superClass }: ClassNode): Value =>
  superClass ? callable(analysis, valueOf(analysis, superClass)) : UNKNOWN,
);

/** The class that a class extends; for an instance, an instance of it. */
export function parentOf(analysis: Analysis, value: Value): Value {
  if (value.kind !== "class" && value.kind !== "instance") return UNKNOWN;
  const parent = superclassOf(analysis, value.node);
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

const classMember = summary("class member", UNKNOWN, (analysis, node: ClassNode, key: string): Value => {
  const member = membersOf(node).get(key);
  if (member?.type === "MethodDefinition" || member?.type === "TSAbstractMethodDefinition") {
    // Of overloads without a body, none can be taken for the one that is meant.
    const isOverloaded =
      !member.value.body &&
      node.body.body.some(
        (other) => other !== member && memberKey(other) === key && "kind" in other && other.kind === "method",
      );
    return isOverloaded ? UNKNOWN : accessorOrValue(analysis, member);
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

const shapeMember = summary(
  "shape member",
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

const namespaceMember = summary(
  "namespace member",
  UNKNOWN,
  (analysis, node: TSESTree.TSModuleDeclaration, name: string): Value => {
    for (const statement of node.body?.body ?? []) {
      const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
      const named = declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
      const ids = named.map((item) => (item && "id" in item ? item.id : undefined));
      const id = ids.find((item) => item?.type === "Identifier" && item.name === name);
      if (id) return isFunction(declaration) ? { kind: "function", node: declaration } : valueOf(analysis, id);
    }
    return UNKNOWN;
  },
);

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

/** What is assigned to `name.path` beside a function of that name. */
function assignedBeside(fn: FunctionNode, path: string): Node[] {
  const id = fn.parent.type === "VariableDeclarator" ? fn.parent.id : fn.id;
  return (id && assignmentsByPath(unitOf(fn)).get(`${pathOf(id)}.${path}`)) ?? [];
}

const functionMember = summary("function member", UNKNOWN, (analysis, fn: FunctionNode, name: string): Value =>
  common(assignedBeside(fn, name), (value) => valueOf(analysis, value)),
);

const constructedMember = summary("constructed member", UNKNOWN, (analysis, fn: FunctionNode, name: string): Value => {
  const fields = assignmentsByPath(fn).get(`this.${name}`) ?? [];
  return common([...assignedBeside(fn, `prototype.${name}`), ...fields], (value) => valueOf(analysis, value));
});

const objectMember = summary(
  "object member",
  UNKNOWN,
  (analysis, node: TSESTree.ObjectExpression, name: string): Value => {
    const property = propertyOf(node, name);
    if (property) return accessorOrValue(analysis, property);
    // `module.exports = { ...require("./a"), ...require("./b") }`
    for (const part of node.properties.toReversed()) {
      const spread = part.type === "SpreadElement" ? valueOf(analysis, part.argument) : UNKNOWN;
      const member = spread.kind === "module" ? memberOf(analysis, spread, name) : UNKNOWN;
      if (member.kind !== "unknown") return member;
    }
    return UNKNOWN;
  },
);

/** A chain of unlisted calls grows a name that nothing can match. */
const MAX_API_LENGTH = 400;

export function memberOf(analysis: Analysis, value: Value, name: string | undefined): Value {
  if (name === undefined) return UNKNOWN;
  if (value.kind === "module") return exportOf(analysis, value, name);
  return alongRoute(analysis, value, name, ownMember(analysis, value, name));
}

function ownMember(analysis: Analysis, value: Value, name: string): Value {
  switch (value.kind) {
    case "library":
      return value.api.length > MAX_API_LENGTH
        ? UNKNOWN
        : library(analysis.catalog.member(value.api, name), value.site);
    case "function":
      return functionMember(analysis, value.node, name);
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
    case "object":
      return objectMember(analysis, value.node, name);
    default:
      return UNKNOWN;
  }
}
