import { memberName, outermost, unwrap, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { perNode } from "../syntax/outline.ts";
import { isNullish, memberOn, pathOf, rootOf } from "../syntax/shapes.ts";
import { DATA_MEMBER } from "../vocabulary/scopes.ts";

/* Tells from one file's syntax that a value is no function, so that its origin need not be looked up in others. */

function isDataType(type: Node | undefined): boolean {
  if (type?.type === "TSUnionType") return type.types.every(isDataType);
  return /^TS((String|Number|Boolean|BigInt|Null|Undefined)Keyword|(Array|Tuple|Literal)Type)$/.test(type?.type ?? "");
}

function isDataExpression(node: Node | null): boolean {
  return (
    node !== null && !isNullish(node) && /^(Literal|TemplateLiteral|(Array|Binary|Unary)Expression)$/.test(node.type)
  );
}

/** Whether the code does with the value what nobody does with a function: sums, text, loops, a list's methods. */
function isUsedAsData(node: Node): boolean {
  const value = outermost(node);
  const { parent } = value;
  switch (parent?.type) {
    case "MemberExpression":
      return parent.object !== value || DATA_MEMBER.test(memberName(parent) ?? "");
    case "BinaryExpression":
      if (!/^[!=]==?$/.test(parent.operator)) return parent.operator !== "in" && parent.operator !== "instanceof";
      return [parent.left, parent.right].some(isDataExpression);
    case "ForOfStatement":
      return parent.right === value;
    case "TemplateLiteral":
      return parent.parent.type !== "TaggedTemplateExpression";
    default:
      return parent?.type === "UpdateExpression" || parent?.type === "SpreadElement";
  }
}

/** The paths from a variable, such as `user.name`, that are used as data somewhere. */
const dataPathsOf = perNode((variable: Variable) => {
  const paths = new Set<string | undefined>();
  for (const read of readsOf(variable)) {
    for (let value: Node | undefined = read; value; value = memberOn(value))
      if (isUsedAsData(value)) paths.add(pathOf(value));
  }
  return paths;
});

/** Whether a variable or a property is plainly data. Such a variable never comes to hold a function. */
export function isData(expression: Node): boolean {
  const node = unwrap(expression);
  const variable = variableAt(rootOf(node));
  const definition = variable?.defs[0];
  if (!variable || !definition) return false;
  if (definition.type === "Variable" && isDataExpression(definition.node.init)) return true;
  if ("typeAnnotation" in definition.name && isDataType(definition.name.typeAnnotation?.typeAnnotation))
    return node.type === "Identifier";
  const path = pathOf(node);
  return path !== undefined && dataPathsOf(variable).has(path);
}
