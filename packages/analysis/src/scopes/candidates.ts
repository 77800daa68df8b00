import type { Analysis } from "../facts/analysis.ts";
import { fact } from "../facts/fact.ts";
import { isRemote } from "../facts/remote.ts";
import { valueOf } from "../origins/evaluate.ts";
import { declaredLaziness, type Laziness } from "../origins/laziness.ts";
import {
  isFunction,
  isInvocation,
  memberName,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { returnedBy } from "../syntax/outline.ts";
import { alternativesOf, calleeName, isNullish, receiverOf, rootOf } from "../syntax/shapes.ts";
import { slotOf, valuesIn } from "../syntax/slots.ts";
import { callsBuiltIn } from "../vocabulary/built-ins.ts";
import { WORK_OPTION } from "../vocabulary/scopes.ts";
import { scopeOpenedBy } from "./entries.ts";
import { judgeCall, targetOf } from "./wrappers.ts";

/* Rules out the many calls that cannot be a wrapper around unfinished work. */

const mayReturnUnfinished = fact(false, (_analysis, fn: FunctionNode): boolean => {
  if (fn.async || fn.generator || fn.returnType) return true;
  return returnedBy(fn)
    .flatMap(alternativesOf)
    .some((value) => isInvocation(unwrap(soleValueOf(variableAt(value)) ?? value)));
});

function isData(node: Node | null): boolean {
  return (
    node !== null && !isNullish(node) && /^(Literal|TemplateLiteral|(Array|Binary|Unary)Expression)$/.test(node.type)
  );
}

/** Whether the expression could be a function that gives a promise or a generator. */
function mayBeTarget(analysis: Analysis, expression: Node, depth = 0): boolean {
  const node = unwrap(expression);
  if (isFunction(node)) return mayReturnUnfinished(analysis, node);
  if (node.type === "CallExpression") {
    return (
      calleeName(node) === "bind" ||
      (depth < 8 && node.arguments.some((inner) => mayBeTarget(analysis, inner, depth + 1)))
    );
  }
  const name = node.type === "MemberExpression" ? memberName(node) : node.type === "Identifier" ? node.name : undefined;
  if (name === undefined || /^[A-Z]/.test(name)) return false;
  const definition = variableAt(rootOf(node))?.defs[0];
  if (definition?.type === "Parameter" && !definition.name.typeAnnotation) return false;
  // A counter, a flag or a list. Such a variable never comes to hold a function, and has many writes to follow.
  if (definition?.type === "Variable" && isData(definition.node.init)) return false;
  const value = valueOf(analysis, node);
  if (value.kind === "function") return isRemote(value.node) || mayReturnUnfinished(analysis, value.node);
  if (value.kind === "signature") return true;
  const sole = soleValueOf(variableAt(node));
  if (sole) return value.kind === "unknown" && depth < 8 && mayBeTarget(analysis, sole, depth + 1);
  // The type checker may know an import that the source does not show.
  return value.kind === "unknown" && definition?.type === "ImportBinding";
}

/** Whether the expression is written as an async function or a generator, or wraps one. */
function isPlainTarget(analysis: Analysis, expression: Node, depth = 0): boolean {
  const node = unwrap(expression);
  const call = unwrap(soleValueOf(variableAt(node)) ?? node);
  if (call.type !== "CallExpression") {
    const value = valueOf(analysis, node);
    return value.kind === "function" && declaredLaziness(value.node) !== undefined;
  }
  const parts = calleeName(call) === "bind" ? [receiverOf(call) ?? call.callee] : call.arguments;
  return depth < 8 && parts.some((part) => isPlainTarget(analysis, part, depth + 1));
}

/** The arguments, and those of their options that the call may run. */
function valuesGivenTo(analysis: Analysis, call: Invocation): Node[] {
  return call.arguments.flatMap((argument) => {
    if (unwrap(argument).type !== "ObjectExpression") return [argument];
    const hasListedOptions = scopeOpenedBy(analysis, call)?.option !== undefined;
    return valuesIn(argument).filter((value) => hasListedOptions || WORK_OPTION.test(slotOf(value)?.option ?? ""));
  });
}

/** What a call is given that could be such a function, if it could end a scope around it. */
export function possibleTargetsOf(analysis: Analysis, call: Invocation): Node[] {
  if (call.arguments.length === 0 || callsBuiltIn(call)) return [];
  const endsScope = (value: Node, kind: Laziness): boolean => {
    const { index = 0, option } = slotOf(value) ?? {};
    return judgeCall(analysis, call, index, targetOf(kind, undefined), option).end !== undefined;
  };
  return valuesGivenTo(analysis, call).filter(
    (value) =>
      mayBeTarget(analysis, value) &&
      (isPlainTarget(analysis, value) || endsScope(value, "promise") || endsScope(value, "generator")),
  );
}
