import { about, fact, type Analysis } from "../analysis.ts";
import { valueOf } from "../origins/evaluate.ts";
import { lazinessOfCallable } from "../origins/laziness.ts";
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
import { alternativesOf, calleeName, isNullish, pathOf, receiverOf, rootOf } from "../syntax/shapes.ts";
import { judgeCall, targetOf } from "./wrappers.ts";

/* Rules out, from this file alone, the many calls that cannot be a wrapper around unfinished work. */

/** Methods of arrays, promises, emitters and strings. What they are called on is seldom worth finding out. */
const BUILT_IN =
  /^(map|flatMap|forEach|filter|reduce|some|every|find(Last)?(Index)?|sort|from|then|catch|finally|on|once|off|(add|remove)\w*Listener|replace(All)?|push|has|get|set|delete|includes|indexOf|concat)$/;

const mayReturnUnfinished = fact(false, (_analysis, fn: FunctionNode): boolean => {
  if (fn.async || fn.generator || fn.returnType) return true;
  return returnedBy(fn)
    .flatMap(alternativesOf)
    .some((value) => isInvocation(unwrap(soleValueOf(variableAt(value)) ?? value)));
});

function isImported(node: Node): boolean {
  const definition = variableAt(node)?.defs[0];
  if (definition?.type !== "Variable") return definition?.type === "ImportBinding";
  const { init } = definition.node;
  return init !== null && (unwrap(init).type === "NewExpression" || pathOf(rootOf(init)) === "require");
}

function isData(node: Node | null): boolean {
  return node !== null && !isNullish(node) && /^(Literal|TemplateLiteral|(Array|Binary|Unary)Expression)$/.test(node.type);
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
  const value = valueOf(about(analysis, "thisFile"), node);
  if (value.kind === "function") return mayReturnUnfinished(analysis, value.node);
  if (value.kind !== "unknown") return value.kind === "signature";
  if (isImported(rootOf(node))) return true;
  const sole = soleValueOf(variableAt(node));
  return sole !== undefined && depth < 8 && mayBeTarget(analysis, sole, depth + 1);
}

/** Whether this file alone shows that the expression, or a function that it wraps, gives unfinished work. */
function isPlainTarget(analysis: Analysis, expression: Node, depth = 0): boolean {
  const node = unwrap(expression);
  const value = unwrap(soleValueOf(variableAt(node)) ?? node);
  if (value.type !== "CallExpression") return lazinessOfCallable(about(analysis, "thisFile"), node) !== undefined;
  const parts = calleeName(value) === "bind" ? [receiverOf(value) ?? value.callee] : value.arguments;
  return depth < 8 && parts.some((part) => isPlainTarget(analysis, part, depth + 1));
}

const WRAPPER_PREFIX = /^[#_]?(with|using|run|in|exec|execute)([A-Z_]|$)/;
const WRAPPER_WORD =
  /^(wrap|lock|transact|retr[yi]|time[dr]|trac[ei]|span|scope|context|batch|measure|profil|guard|exclusive|atomic|instrument)/i;

function hasWrapperName(name: string): boolean {
  return WRAPPER_PREFIX.test(name) || name.split(/[#_]|(?=[A-Z])/).some((word) => WRAPPER_WORD.test(word));
}

/**
 * The arguments that could be such a function, in a call that could end a scope around it. The wrapper is read
 * first, from an import whose size depends on the signs: a plainly unfinished target, a wrapper's kind of name, or none.
 */
export function possibleTargetsOf(analysis: Analysis, call: Invocation): Node[] {
  const name = calleeName(call) ?? "";
  if (call.arguments.length === 0 || (receiverOf(call) && BUILT_IN.test(name))) return [];
  return call.arguments.filter((argument, index) => {
    if (!mayBeTarget(analysis, argument)) return false;
    if (isPlainTarget(analysis, argument)) return true;
    const view = about(analysis, hasWrapperName(name) ? "mediumFiles" : "smallFiles");
    return (["promise", "generator"] as const).some(
      (kind) => judgeCall(view, call, index, targetOf(kind, undefined)).end,
    );
  });
}
