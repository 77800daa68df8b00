import { isBuiltin } from "node:module";
import type { Analysis } from "../facts/analysis.ts";
import { fact, summary } from "../facts/fact.ts";
import { isRemote } from "../facts/remote.ts";
import { valueOf } from "../origins/evaluate.ts";
import { declaredLaziness, type Laziness } from "../origins/laziness.ts";
import {
  isClass,
  isFunction,
  isInvocation,
  memberName,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { parameterAt, readsOf, soleValueOf, variableAt, writesOf } from "../syntax/bindings.ts";
import { functionOf, membersOf } from "../syntax/classes.ts";
import { returnedBy, unitOf } from "../syntax/outline.ts";
import { alternativesOf, calleeName, memberOn, receiverOf, rootOf } from "../syntax/shapes.ts";
import { slotOf, valuesIn } from "../syntax/slots.ts";
import { callsBuiltIn } from "../vocabulary/built-ins.ts";
import { RUNS_OR_BINDS, SOURCELESS_GLOBAL, WORK_OPTION } from "../vocabulary/scopes.ts";
import { isData } from "./data-uses.ts";
import { scopeOpenedBy } from "./entries.ts";
import { functionBehind } from "./implementations.ts";
import { judgeCall, targetOf } from "./wrappers.ts";

/* Rules out the many calls that cannot be a wrapper around unfinished work. */

const mayReturnUnfinished = fact(false, (_analysis, fn: FunctionNode): boolean => {
  if (fn.async || fn.generator || fn.returnType) return true;
  return returnedBy(fn)
    .flatMap(alternativesOf)
    .some((value) => isInvocation(unwrap(soleValueOf(variableAt(value)) ?? value)));
});

function isGlobal(node: Node): boolean {
  return node.type === "Identifier" && SOURCELESS_GLOBAL.test(node.name) && !variableAt(node);
}

/**
 * Whether the expression could be a function that gives a promise or a generator. `isIgnored` is asked where the
 * answer may take an import.
 */
function mayBeTarget(analysis: Analysis, expression: Node, isIgnored: () => boolean, depth = 0): boolean {
  const node = unwrap(expression);
  if (isFunction(node)) return mayReturnUnfinished(analysis, node);
  if (node.type === "CallExpression") {
    if (calleeName(node) === "bind") return true;
    const mayWrap = depth < 8 && !isGlobal(rootOf(node));
    return mayWrap && node.arguments.some((inner) => mayBeTarget(analysis, inner, isIgnored, depth + 1));
  }
  const name = node.type === "MemberExpression" ? memberName(node) : node.type === "Identifier" ? node.name : undefined;
  if (name === undefined || /^[A-Z]/.test(name)) return false;
  const definition = variableAt(rootOf(node))?.defs[0];
  if (definition?.type === "Parameter" && !definition.name.typeAnnotation) return false;
  if (isData(node) || isIgnored()) return false;
  const value = valueOf(analysis, node);
  if (value.kind === "function") return isRemote(value.node) || mayReturnUnfinished(analysis, value.node);
  if (value.kind === "signature") return true;
  const sole = soleValueOf(variableAt(node));
  if (sole) return value.kind === "unknown" && depth < 8 && mayBeTarget(analysis, sole, isIgnored, depth + 1);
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

/** Whether the file itself shows that the callee is neither a library's scope nor a function with source to read. */
function opensNoScope(analysis: Analysis, call: Invocation): boolean {
  const root = rootOf(call.callee);
  const definition = variableAt(root)?.defs[0];
  const from = definition?.parent?.type === "ImportDeclaration" ? definition.parent.source.value : undefined;
  const hasNoSource = call.type === "NewExpression" || isGlobal(root) || (from !== undefined && isBuiltin(from));
  return hasNoSource && !scopeOpenedBy(analysis, call);
}

/** The function that a call runs, where it is written in this file under that name, or in the same class. */
function ownFunction(call: Invocation): Node | undefined {
  const variable = variableAt(call.callee);
  if (variable) return writesOf(variable).length === 0 ? variable.defs.at(-1)?.node : soleValueOf(variable);
  const owner = receiverOf(call)?.type === "ThisExpression" ? unitOf(call).parent?.parent?.parent : undefined;
  return isClass(owner) ? functionOf(membersOf(owner).get(calleeName(call) ?? "")) : undefined;
}

/** Whether a function takes its parameter at `index` for data, or only reads its properties. */
const takesData = summary("takes data", false, (_analysis, fn: FunctionNode, index: number): boolean => {
  const parameter = parameterAt(fn, index);
  if (!parameter?.identifiers[0]) return false;
  const readsProperty = (read: Node): boolean => {
    const member = memberOn(read);
    return member !== undefined && ![RUNS_OR_BINDS, WORK_OPTION].some((names) => names.test(memberName(member) ?? ""));
  };
  return isData(parameter.identifiers[0]) || readsOf(parameter).every(readsProperty);
});

/** Whether the callee is known to open no scope around its argument at `index`. An imported one is too costly to ask. */
function ignoresArgument(analysis: Analysis, call: Invocation, index: number): boolean {
  if (variableAt(rootOf(call.callee))?.defs[0]?.type === "ImportBinding" || scopeOpenedBy(analysis, call)) return false;
  const fn = functionBehind(analysis, call);
  return fn ? takesData(analysis, fn, index) : !analysis.types;
}

/** The arguments, and those of their options that the call may run. */
function valuesGivenTo(analysis: Analysis, call: Invocation): Node[] {
  const own = ownFunction(call);
  return call.arguments.flatMap((argument, index) => {
    if (argument.type === "Literal" || (isFunction(own) && takesData(analysis, own, index))) return [];
    if (unwrap(argument).type !== "ObjectExpression") return [argument];
    const hasListedOptions = scopeOpenedBy(analysis, call)?.option !== undefined;
    return valuesIn(argument).filter((value) => hasListedOptions || WORK_OPTION.test(slotOf(value)?.option ?? ""));
  });
}

/** What a call is given that could be such a function, if it could end a scope around it. */
export function possibleTargetsOf(analysis: Analysis, call: Invocation): Node[] {
  if (call.arguments.length === 0 || callsBuiltIn(call) || opensNoScope(analysis, call)) return [];
  const endsScope = (value: Node, kind: Laziness): boolean => {
    const { index = 0, option } = slotOf(value) ?? {};
    return judgeCall(analysis, call, index, targetOf(kind, undefined), option).end !== undefined;
  };
  return valuesGivenTo(analysis, call).filter(
    (value) =>
      mayBeTarget(analysis, value, () => ignoresArgument(analysis, call, slotOf(value)?.index ?? 0)) &&
      (isPlainTarget(analysis, value) || endsScope(value, "promise") || endsScope(value, "generator")),
  );
}
