import type { Analysis } from "../facts/analysis.ts";
import { fact, summary, type Fact } from "../facts/fact.ts";
import { annotatedValue } from "../origins/annotations.ts";
import { calleeOf } from "../origins/calls.ts";
import type { SignatureNode } from "../origins/value.ts";
import { isFunction, isTransparent, type FunctionNode, type Node } from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { returnedBy } from "../syntax/outline.ts";
import { isNullish } from "../syntax/shapes.ts";
import { disposerOf } from "./disposers.ts";

/* Whether the compiler sees a disposer that a value is known to have. */

/** Whether a written type, apart from a promise around it and `null`, is one with a disposer. */
export function isDisposableType(analysis: Analysis, type: Node): boolean {
  if (type.type === "TSTypeAnnotation") return isDisposableType(analysis, type.typeAnnotation);
  if (type.type === "TSUnionType") return type.types.every((member) => isDisposableType(analysis, member));
  if (type.type === "TSIntersectionType") return type.types.some((member) => isDisposableType(analysis, member));
  if (type.type !== "TSTypeReference") return /^TS(?:Null|Undefined|Any)Keyword$/.test(type.type);
  const name = type.typeName.type === "Identifier" ? type.typeName.name : undefined;
  const [argument] = type.typeArguments?.params ?? [];
  if (name === "Promise" && argument) return isDisposableType(analysis, argument);
  // These can take the disposer away again.
  if (name === "Pick" || name === "Omit") return false;
  return disposerOf(analysis, annotatedValue(analysis, type)) !== undefined;
}

const resultShowsDisposer = summary("shows disposer", false, (analysis, fn: FunctionNode | SignatureNode): boolean =>
  fn.returnType
    ? isDisposableType(analysis, fn.returnType)
    : isFunction(fn) && returnedBy(fn).every((value) => showsDisposer(analysis, value)),
);

/** An annotation or a cast on the value's way can hide its disposer, as in `function connect(): Closable`. */
export const showsDisposer: Fact<Node, boolean> = fact(false, (analysis, node: Node): boolean => {
  if (node.type === "TSAsExpression" || node.type === "TSTypeAssertion")
    return isDisposableType(analysis, node.typeAnnotation);
  if (isTransparent(node)) return showsDisposer(analysis, node.expression);
  if (isNullish(node)) return true;
  switch (node.type) {
    case "NewExpression":
    case "ObjectExpression":
      return true;
    case "AwaitExpression":
      return showsDisposer(analysis, node.argument);
    case "ConditionalExpression":
      return showsDisposer(analysis, node.consequent) && showsDisposer(analysis, node.alternate);
    case "Identifier": {
      const variable = variableAt(node);
      const annotation = variable?.identifiers[0]?.typeAnnotation;
      const value = soleValueOf(variable);
      return annotation
        ? isDisposableType(analysis, annotation)
        : value !== undefined && showsDisposer(analysis, value);
    }
    case "CallExpression": {
      const callee = calleeOf(analysis, node);
      // A package's declarations are not its code, and may leave the disposer out.
      const isOwn = !callee.route && (callee.kind === "function" || callee.kind === "signature");
      return isOwn ? resultShowsDisposer(analysis, callee.node) : callee.kind === "library";
    }
    default:
      return false;
  }
});
