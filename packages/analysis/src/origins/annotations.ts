import type { TSESTree } from "@typescript-eslint/types";
import { GLOBALS } from "../catalog/api.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact } from "../facts/fact.ts";
import type { Node } from "../syntax/ast.ts";
import { sourceOf } from "../syntax/source.ts";
import { resultOf } from "./calls.ts";
import { valueOf } from "./evaluate.ts";
import { moduleValue } from "./imports.ts";
import { memberOf } from "./members.ts";
import { awaited, common, library, promiseOf, UNKNOWN, type Value } from "./value.ts";

export function annotationOf(node: Node): Node | undefined {
  return "typeAnnotation" in node ? (node.typeAnnotation ?? undefined) : undefined;
}

/** What a name means in a type: a class stands for its instances. */
export function asType(value: Value): Value {
  if (value.kind === "class") return { ...value, kind: "instance" };
  if (value.kind === "library") return library(value.api);
  return value.kind === "function" || value.kind === "object" ? UNKNOWN : value;
}

function namedValue(analysis: Analysis, name: Node, root?: Value): Value {
  if (name.type === "TSQualifiedName")
    return memberOf(analysis, namedValue(analysis, name.left, root), name.right.name);
  return root && name.type === "Identifier" ? memberOf(analysis, root, name.name) : valueOf(analysis, name);
}

function returnedByType(analysis: Analysis, callee: Value): Value {
  const result = callee.kind === "library" ? analysis.catalog.results.get(callee.api) : undefined;
  if (!result) return resultOf(analysis, callee);
  return result.async ? promiseOf(library(result.type)) : library(result.type);
}

function referencedType(analysis: Analysis, node: TSESTree.TSTypeReference): Value {
  const value = asType(namedValue(analysis, node.typeName));
  if (value.kind !== "library" || !value.api.startsWith(`${GLOBALS}#`)) return value;
  const argument = (): Value => annotatedValue(analysis, node.typeArguments?.params[0]);
  switch (value.api.slice(GLOBALS.length + 1)) {
    case "Promise":
    case "PromiseLike":
      return promiseOf(argument());
    case "Awaited":
      return awaited(argument());
    case "ReturnType":
      return returnedByType(analysis, argument());
    case "Generator":
      return { kind: "generator", async: false };
    case "AsyncGenerator":
      return { kind: "generator", async: true };
    case "Readonly":
    case "NonNullable":
    case "Required":
    case "Pick":
    case "Omit":
      return argument();
    default:
      return value;
  }
}

function evaluateType(analysis: Analysis, node: Node): Value {
  switch (node.type) {
    case "TSTypeAnnotation":
      return annotatedValue(analysis, node.typeAnnotation);
    case "TSTypeReference":
      return referencedType(analysis, node);
    case "TSImportType":
      if (!node.qualifier) return UNKNOWN;
      return asType(namedValue(analysis, node.qualifier, moduleValue(analysis, sourceOf(node), importedFrom(node))));
    case "TSTypeQuery":
      return namedValue(analysis, node.exprName);
    case "TSUnionType":
      return common(
        node.types.filter(({ type }) => type !== "TSUndefinedKeyword" && type !== "TSNullKeyword"),
        (option) => annotatedValue(analysis, option),
      );
    case "TSIntersectionType":
      return node.types.map((part) => annotatedValue(analysis, part)).find(({ kind }) => kind !== "unknown") ?? UNKNOWN;
    case "TSFunctionType":
      return { kind: "signature", node };
    case "TSTypeLiteral":
      return { kind: "shape", node };
    default:
      return UNKNOWN;
  }
}

/** Older parsers keep the specifier of `import("x").Y` under another name. */
function importedFrom(node: TSESTree.TSImportType): string {
  const { source, argument } = node as { source?: { value: unknown }; argument?: { literal?: { value: unknown } } };
  return String(source?.value ?? argument?.literal?.value);
}

const typeValue = fact(UNKNOWN, evaluateType);

/** What a value of a written type is. */
export function annotatedValue(analysis: Analysis, type: Node | null | undefined): Value {
  return type ? typeValue(analysis, type) : UNKNOWN;
}
