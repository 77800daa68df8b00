import { isFunction, type FunctionNode, type Node } from "../syntax/ast.ts";
import { isExported, readsOf, variableAt, variableSetBy } from "../syntax/bindings.ts";
import { isInSetUpCode } from "../syntax/components.ts";
import { unitOf } from "../syntax/outline.ts";
import { triesAround } from "../syntax/placement.ts";
import {
  awaitOf,
  calleeName,
  callOn,
  carrierOf,
  isReturned,
  methodCallOn,
  pathOf,
  someNode,
} from "../syntax/shapes.ts";
import { PROMISE_REACTION } from "../vocabulary/callbacks.ts";
import { ENDS_PROCESS } from "../vocabulary/failures.ts";

/* Failures that nothing survives: they reach the top level of a script, or a handler that exits. */

/** How many callers up to follow a failure. */
const MAX_CALLERS = 4;

function exits(handler: Node): boolean {
  return someNode(handler, (node) => node.type === "CallExpression" && ENDS_PROCESS.test(pathOf(node.callee) ?? ""));
}

function isFatalAt(call: Node, depth: number): boolean {
  let value = call;
  for (let link = methodCallOn(value); link && PROMISE_REACTION.test(calleeName(link) ?? "");) {
    const handler = link.arguments[calleeName(link) === "then" ? 1 : 0];
    if (handler && exits(handler)) return true;
    if (handler && calleeName(link) !== "finally") return false;
    value = link;
    link = methodCallOn(value);
  }
  const handler = triesAround(value, "block").find((statement) => statement.handler)?.handler;
  if (handler) return exits(handler);
  const unit = unitOf(value);
  if (isFunction(unit))
    return (awaitOf(value) !== undefined || isReturned(value)) && failureEndsProcess(unit, depth + 1);
  // A framework catches what set-up code throws.
  if (isInSetUpCode(value)) return false;
  const { parent } = carrierOf(value);
  return awaitOf(value) !== undefined || parent?.type === "ExpressionStatement" || parent?.type === "UnaryExpression";
}

/** Whether the function is called only in this file, and only where its failure ends the process. */
export function failureEndsProcess(fn: FunctionNode, depth = 0): boolean {
  const name = fn.type === "FunctionDeclaration" && fn.id ? variableAt(fn.id) : variableSetBy(carrierOf(fn).parent);
  if (depth > MAX_CALLERS || fn.generator || (name && isExported(name))) return false;
  const calls = (name ? readsOf(name) : [fn]).map(callOn);
  return calls.length > 0 && calls.every((call) => call !== undefined && isFatalAt(call, depth));
}
