import { memberName, soleValueOf, unwrap, variableAt, type Node } from "@scopewise/analysis/syntax";

/** The last name in `name` or `some.object.name`. */
export function lastName(node: Node): string | undefined {
  const value = unwrap(node);
  if (value.type === "Identifier") return value.name;
  return value.type === "MemberExpression" ? memberName(value) : undefined;
}

export function isNamed(node: Node, name: string): boolean {
  const value = unwrap(node);
  return value.type === "Identifier" && value.name === name;
}

/** The only value of the variable that the expression names, or else the expression. */
export function valueBehind(node: Node): Node {
  return soleValueOf(variableAt(node)) ?? node;
}

/** Which of the two empty values the expression spells, if either. */
export function emptyValue(node: Node): "null" | "undefined" | undefined {
  const value = unwrap(node);
  if (value.type === "Literal") return value.raw === "null" ? "null" : undefined;
  const isVoid = value.type === "UnaryExpression" && value.operator === "void" && value.argument.type === "Literal";
  return isVoid || isNamed(value, "undefined") ? "undefined" : undefined;
}

/** Whether the expression reads nothing, changes nothing and cannot throw. */
export function isConstant(node: Node): boolean {
  const value = unwrap(node);
  switch (value.type) {
    case "Literal":
      return true;
    case "TemplateLiteral":
      return value.expressions.length === 0;
    case "UnaryExpression":
      return value.argument.type === "Literal" && (value.operator !== "+" || !("bigint" in value.argument));
    case "ArrayExpression":
      return value.elements.every((element) => element === null || isConstant(element));
    case "ObjectExpression":
      return value.properties.every((item) => item.type === "Property" && !item.computed && isConstant(item.value));
    default:
      return isNamed(value, "undefined");
  }
}
