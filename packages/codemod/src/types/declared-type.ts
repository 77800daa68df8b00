import {
  isClass,
  isFunction,
  keyName,
  memberName,
  perNode,
  unwrap,
  variableOf,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import { COMPUTED_TYPE } from "@scopewise/analysis/vocabulary";
import type { TSESTree } from "@typescript-eslint/types";
import { emptyValue } from "../expressions.ts";
import { importedAs } from "./imported.ts";

/** What the file shows of a declared type, apart from `null` and `undefined`. */
export interface DeclaredType {
  /**
   * `single`: not a union. `literals`: `boolean`, an enum or a union of literals. `union`: any other union, or
   * `unknown`. `unseen`: neither written nor evident.
   */
  readonly kind: "single" | "literals" | "union" | "unseen";
  /** Which of the two it also allows. */
  readonly empties: readonly ("null" | "undefined")[];
}

/** A variable, parameter or property, as it is written. */
export interface Declaration {
  readonly annotation?: Node;
  readonly value?: Node;
  readonly optional?: boolean;
  readonly readonly?: boolean;
}

const UNSEEN: DeclaredType = { kind: "unseen", empties: ["null", "undefined"] };
const DEEPEST_ALIAS = 8;

function definitionOfType(source: Source, type: Node): Node | undefined {
  const isNamed = type.type === "TSTypeReference" && type.typeName.type === "Identifier";
  return isNamed ? variableOf(source, type.typeName as TSESTree.Identifier)?.defs[0]?.node : undefined;
}

function isEmptyType(type: Node): boolean {
  return /^TS(?:Null|Undefined|Void)Keyword$/.test(type.type);
}

function readType(source: Source, type: Node, depth = 0): DeclaredType {
  if (depth > DEEPEST_ALIAS) return UNSEEN;
  const of = (kind: DeclaredType["kind"]): DeclaredType => ({ kind, empties: [] });
  switch (type.type) {
    case "TSUnionType": {
      const present = type.types.filter((member) => !isEmptyType(member));
      const isLiterals = present.every((member) => member.type === "TSLiteralType");
      const [only, second] = present;
      const rest = only && !second ? readType(source, only, depth + 1) : of(isLiterals ? "literals" : "union");
      const empties = type.types
        .filter(isEmptyType)
        .map((member) => (member.type === "TSNullKeyword" ? "null" : "undefined"));
      return { kind: rest.kind, empties: [...rest.empties, ...empties] };
    }
    case "TSTypeReference": {
      const definition = definitionOfType(source, type);
      if (definition?.type === "TSTypeAliasDeclaration") return readType(source, definition.typeAnnotation, depth + 1);
      if (definition?.type === "TSEnumDeclaration") return of("literals");
      if (definition?.type === "TSTypeParameter" || COMPUTED_TYPE.test(source.text.slice(...type.range))) return UNSEEN;
      // A name from the standard library, or from a module that is not there, is taken for an interface.
      const imported = importedAs(source, type.typeName) ?? "absent";
      if (typeof imported === "string") return imported === "absent" ? of("single") : UNSEEN;
      if (imported.text.startsWith("enum")) return of("literals");
      return imported.text.startsWith("type") ? UNSEEN : of("single");
    }
    case "TSIntersectionType":
      return type.types.every((part) => readType(source, part, depth + 1).kind === "single") ? of("single") : UNSEEN;
    case "TSBooleanKeyword":
      return of("literals");
    case "TSUnknownKeyword":
      return of("union");
    case "TSIndexedAccessType":
    case "TSConditionalType":
    case "TSTypeQuery":
    case "TSTypeOperator":
    case "TSImportType":
      return UNSEEN;
    default:
      return of("single");
  }
}

function readValue(source: Source, value: Node): DeclaredType {
  if (value.type === "TSAsExpression") return readType(source, value.typeAnnotation);
  if (value.type === "Literal" && typeof value.value === "boolean") return { kind: "literals", empties: [] };
  const isEvident =
    /^(?:Literal|TemplateLiteral|(?:New|Object|Array)Expression)$/.test(value.type) || isFunction(value);
  return isEvident && !emptyValue(value) ? { kind: "single", empties: [] } : UNSEEN;
}

function ofBinding(binding: Node): Declaration {
  const { parent } = binding;
  if (binding.type !== "Identifier") return {};
  const isDeclarator = parent?.type === "VariableDeclarator";
  // The default of a parameter gives it its type; one inside a pattern does not.
  const isDefault = parent?.type === "AssignmentPattern" && !/Pattern$|^Property$/.test(parent.parent.type);
  const value = isDeclarator ? parent.init : isDefault ? parent.right : undefined;
  return { annotation: binding.typeAnnotation?.typeAnnotation, value: value ?? undefined, optional: binding.optional };
}

const membersOf = perNode((body: Node) => {
  const members = new Map<string | undefined, Declaration>();
  const list: readonly Node[] =
    body.type === "TSTypeLiteral"
      ? body.members
      : body.type === "ClassBody" || body.type === "TSInterfaceBody"
        ? body.body
        : [];
  for (const member of list) {
    if (member.type === "PropertyDefinition" || member.type === "TSPropertySignature") {
      const { optional, readonly } = member;
      const value = ("value" in member && member.value) || undefined;
      const annotation = member.typeAnnotation?.typeAnnotation;
      members.set(keyName(member.key, member.computed), { annotation, value, optional, readonly });
    } else if (member.type === "MethodDefinition" && member.kind === "get") {
      members.set(keyName(member.key, member.computed), { annotation: member.value.returnType?.typeAnnotation });
    } else if (member.type === "MethodDefinition" && member.kind === "constructor") {
      for (const property of member.value.params.filter((node) => node.type === "TSParameterProperty")) {
        const parameter: Node = property.parameter;
        const binding = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
        members.set(keyName(binding, false), { ...ofBinding(binding), readonly: property.readonly });
      }
    }
  }
  return members;
});

function classBodyOfThis(node: Node): Node | undefined {
  for (let up = node.parent; up; up = up.parent) {
    if (up.type === "ClassBody") return up;
    const rebindsThis = isFunction(up) && up.type !== "ArrowFunctionExpression";
    if (rebindsThis && up.parent?.type !== "MethodDefinition") break;
  }
  return undefined;
}

function bodyOfType(source: Source, type: Node | undefined, depth = 0): Node | undefined {
  if (!type || depth > DEEPEST_ALIAS) return undefined;
  if (type.type === "TSTypeLiteral") return type;
  if (type.type === "TSUnionType") {
    const [only, second] = type.types.filter((member) => !isEmptyType(member));
    return second ? undefined : bodyOfType(source, only, depth + 1);
  }
  const definition = definitionOfType(source, type);
  if (definition?.type === "TSTypeAliasDeclaration") return bodyOfType(source, definition.typeAnnotation, depth + 1);
  return isClass(definition) || definition?.type === "TSInterfaceDeclaration" ? definition.body : undefined;
}

/** The declaration behind `x`, `this.x` or `x.y`, when it is in this file. */
export function declarationOf(source: Source, reference: Node): Declaration | undefined {
  const node = unwrap(reference);
  if (node.type === "Identifier") {
    const binding = variableOf(source, node)?.defs[0]?.name;
    return binding && ofBinding(binding);
  }
  if (node.type !== "MemberExpression") return undefined;
  const name = memberName(node);
  const owner = node.object.type === "ThisExpression" ? undefined : declarationOf(source, node.object);
  if (owner?.value?.type === "ObjectExpression" && !owner.annotation) {
    const property = owner.value.properties.find(
      (item) => item.type === "Property" && keyName(item.key, item.computed) === name,
    );
    return property?.type === "Property" ? { value: property.value } : undefined;
  }
  const body = node.object.type === "ThisExpression" ? classBodyOfThis(node) : bodyOfType(source, owner?.annotation);
  return body && name !== undefined ? membersOf(body).get(name) : undefined;
}

export function declaredTypeOf(source: Source, reference: Node): DeclaredType {
  const node = unwrap(reference);
  if (node.type === "MemberExpression") {
    if (memberName(node) === "length") return { kind: "single", empties: [] };
    if (source.text.slice(...node.object.range) === "process.env") return { kind: "single", empties: ["undefined"] };
  }
  const { annotation, value, optional = false } = declarationOf(source, node) ?? {};
  const type = annotation ? readType(source, annotation) : value ? readValue(source, value) : UNSEEN;
  return optional ? { ...type, empties: [...type.empties, "undefined"] } : type;
}
