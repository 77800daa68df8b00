import type { Analysis } from "../facts/analysis.ts";
import { fact, summary, type Fact } from "../facts/fact.ts";
import { functionCalled } from "../origins/calls.ts";
import {
  isFunction,
  isInvocation,
  keyName,
  memberName,
  outermost,
  type FunctionNode,
  type Node,
} from "../syntax/ast.ts";
import { parameterAt, parametersOf, readsOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { argumentIndex, calleeName, carrierOf, methodCallOn, pathOf } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { INJECTED_OPTION, SENDING_CALLEE } from "../vocabulary/sent-as-text.ts";

/** The positions of the parameters whose text a function sends away. */
const sentParameters = summary("sent parameters", [], (analysis, fn: FunctionNode): readonly number[] =>
  parametersOf(fn).flatMap((_, index) => (isSentVariable(analysis, parameterAt(fn, index)) ? [index] : [])),
);

const variableIsSent = fact(false, (analysis, variable: Variable): boolean =>
  readsOf(variable).some((read) => isSentAsText(analysis, read)),
);

export function isSentVariable(analysis: Analysis, variable: Variable | undefined): boolean {
  return variable !== undefined && variableIsSent(analysis, variable);
}

/** Whether the elements of the list that this expression gives are turned into text, as by `[a, b].map(String)`. */
const elementsAreSent: Fact<Node, boolean> = fact(false, (analysis, expression: Node): boolean => {
  const user = carrierOf(expression).parent;
  if (user?.type === "VariableDeclarator") {
    const variable = variableAt(user.id);
    return variable !== undefined && readsOf(variable).some((read) => elementsAreSent(analysis, read));
  }
  if (user?.type === "ForOfStatement" && user.left.type === "VariableDeclaration")
    return isSentVariable(analysis, variableAt(user.left.declarations[0].id));
  const call = methodCallOn(expression);
  const [callback] = call?.arguments ?? [];
  if ((call && calleeName(call) === "join") || pathOf(callback) === "String") return true;
  return isFunction(callback) && isSentVariable(analysis, parameterAt(callback, 0));
});

/** Whether the function or class that this expression gives is turned into text, or lifted out of its file, from here. */
export function isSentAsText(analysis: Analysis, expression: Node): boolean {
  const value = carrierOf(expression);
  const user = value.parent;
  switch (user?.type) {
    case "TemplateLiteral":
      return true;
    case "BinaryExpression":
      return user.operator === "+";
    case "MemberExpression":
      return memberName(user) === "toString";
    case "VariableDeclarator":
      return isSentVariable(analysis, variableAt(user.id));
    case "AssignmentExpression":
      return user.right === value && isSentVariable(analysis, variableAt(user.left));
    case "ArrayExpression":
      return elementsAreSent(analysis, user);
    case "Property":
      return INJECTED_OPTION.test(keyName(user.key, user.computed) ?? "") && isSentAsText(analysis, user.parent);
  }
  if (!isInvocation(user) || user.callee === outermost(value)) return false;
  const [start, end] = user.callee.range;
  if (SENDING_CALLEE.test(sourceOf(user).text.slice(Math.max(start, end - 80), end))) return true;
  const fn = functionCalled(analysis, user);
  return fn !== undefined && sentParameters(analysis, fn).includes(argumentIndex(user, value));
}
