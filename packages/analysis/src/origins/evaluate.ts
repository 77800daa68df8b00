import type { TSESTree } from "@typescript-eslint/types";
import { GLOBALS } from "../catalog/api.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact } from "../facts/fact.ts";
import { isClass, isFunction, isTransparent, memberName, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { alternativesOf, isNullish } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { annotatedValue } from "./annotations.ts";
import { invocationValue } from "./calls.ts";
import { autoImported, moduleValue } from "./imports.ts";
import { memberOf, parentOf } from "./members.ts";
import { awaited, common, library, orElse, promiseOf, UNKNOWN, type Value } from "./value.ts";
import { variableValue } from "./variables.ts";

/** `this` in `Printer.prototype.print = function () {}`. */
function prototypeOwner(analysis: Analysis, method: Node): Value {
  const target = method.parent?.type === "AssignmentExpression" ? method.parent.left : undefined;
  const prototype = target?.type === "MemberExpression" ? target.object : undefined;
  if (prototype?.type !== "MemberExpression" || memberName(prototype) !== "prototype") return UNKNOWN;
  const owner = valueOf(analysis, prototype.object);
  return owner.kind === "function" ? { kind: "constructed", node: owner.node } : UNKNOWN;
}

function thisValue(analysis: Analysis, node: Node): Value {
  for (let child = node; child.parent; child = child.parent) {
    const up = child.parent;
    if (up.type === "ClassBody" && isClass(up.parent)) {
      const isStatic = child.type === "StaticBlock" || ("static" in child && child.static);
      return { kind: isStatic ? "class" : "instance", node: up.parent };
    }
    if (!isFunction(child) || child.type === "ArrowFunctionExpression" || up.type === "MethodDefinition") continue;
    return up.type === "Property" && up.parent.type === "ObjectExpression"
      ? { kind: "object", node: up.parent }
      : prototypeOwner(analysis, child);
  }
  return UNKNOWN;
}

/** In `given ?? new Pool()` the unknown side must be a pool too, or the code that follows would not work. */
function eitherValue(analysis: Analysis, node: TSESTree.LogicalExpression | TSESTree.ConditionalExpression): Value {
  const values = alternativesOf(node).flatMap((option) => (isNullish(option) ? [] : [valueOf(analysis, option)]));
  const last = values.at(-1);
  if (node.type === "LogicalExpression" && last?.kind === "library") return library(last.api);
  return common(values, (value) => value);
}

function evaluate(analysis: Analysis, node: Node): Value {
  if (isFunction(node)) return { kind: "function", node };
  if (isClass(node)) return { kind: "class", node };
  if (isTransparent(node)) {
    const isCast = node.type === "TSAsExpression" || node.type === "TSTypeAssertion";
    return orElse(valueOf(analysis, node.expression), () =>
      isCast ? annotatedValue(analysis, node.typeAnnotation) : UNKNOWN,
    );
  }
  switch (node.type) {
    case "Identifier": {
      const variable = variableAt(node);
      if (node.name === "exports" && variable?.defs[0]?.type !== "Variable")
        return { kind: "module", file: sourceOf(node).filename };
      if (variable) return variableValue(analysis, variable);
      if (node.name === "undefined") return UNKNOWN;
      return autoImported(analysis, node.name) ?? library(analysis.catalog.member(`${GLOBALS}#`, node.name));
    }
    case "MemberExpression":
      return memberOf(analysis, valueOf(analysis, node.object), memberName(node));
    case "CallExpression":
    case "NewExpression":
      return invocationValue(analysis, node);
    case "AwaitExpression":
      return awaited(valueOf(analysis, node.argument));
    case "ImportExpression":
      if (node.source.type !== "Literal") return promiseOf(UNKNOWN);
      return promiseOf(moduleValue(analysis, sourceOf(node), String(node.source.value)));
    case "ThisExpression":
      return thisValue(analysis, node);
    case "Super":
      return parentOf(analysis, thisValue(analysis, node));
    case "ObjectExpression":
      return { kind: "object", node };
    case "TSEmptyBodyFunctionExpression":
      return { kind: "signature", node };
    case "AssignmentExpression":
      return valueOf(analysis, node.right);
    case "SequenceExpression":
      return common(node.expressions.slice(-1), (last) => valueOf(analysis, last));
    case "LogicalExpression":
    case "ConditionalExpression":
      return eitherValue(analysis, node);
    default:
      return UNKNOWN;
  }
}

/** What an expression is, going by imports, assignments, `new`, fields and written types. */
export const valueOf: (analysis: Analysis, node: Node) => Value = fact(UNKNOWN, evaluate);
