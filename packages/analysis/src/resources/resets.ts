import type { TSESTree } from "@typescript-eslint/types";
import { contains, unwrap, type Invocation, type Node } from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { alternativesOf, calleeName, isNullish, pathOf, receiverOf, rootOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { MARKS_COMPLETION, SETS_STATE } from "../vocabulary/releases.ts";

/* Tells a write that takes state back from one that delivers a result. */

function isEmpty(node: Node): boolean {
  if (node.type === "ArrayExpression") return node.elements.length === 0;
  if (node.type === "ObjectExpression") return node.properties.length === 0;
  if (node.type === "NewExpression") return node.arguments.length === 0;
  if (node.type === "UnaryExpression" && node.operator === "-") return node.argument.type === "Literal";
  return isNullish(node) || (node.type === "Literal" && !node.value);
}

/** `true`, `"closed"` or `State.Closed`. */
function isMark(node: Node): boolean {
  return node.type === "Literal" || /^[A-Z]\w*(?:\.\w+)?$/.test(pathOf(node) ?? "");
}

/** `state = null`, `this.closed = true`, `depth--` or `level = saved`, or a write to a variable declared in `code`. */
export function onlyResets(write: TSESTree.AssignmentExpression | TSESTree.UpdateExpression, code: Node): boolean {
  const target = write.type === "UpdateExpression" ? write.argument : write.left;
  const declared = variableAt(target)?.defs[0]?.name;
  if (declared && contains(code, declared)) return true;
  const isQuiet = !MARKS_COMPLETION.test(textOf(write));
  if (write.type === "UpdateExpression" || write.operator === "-=") return isQuiet;
  if (write.operator === "+=")
    return isQuiet && write.right.type === "Literal" && typeof write.right.value === "number";
  const path = pathOf(target);
  const isSaved = (value: Node): boolean => {
    const saved = soleValueOf(variableAt(value));
    return path !== undefined && saved !== undefined && pathOf(saved) === path;
  };
  // `this.list = this.list.filter(…)`
  const isThinned = (value: Node): boolean =>
    value.type === "CallExpression" && calleeName(value) === "filter" && pathOf(receiverOf(value)) === path;
  return alternativesOf(write.right).every(
    (value) => isEmpty(value) || (isMark(value) && isQuiet) || isSaved(value) || isThinned(value),
  );
}

/** `process.chdir(previous)`, where `previous` was read from the same object. */
export function setsBack(call: Invocation): boolean {
  const last = call.arguments.at(-1);
  const saved = last && soleValueOf(variableAt(last));
  if (!saved || !SETS_STATE.test(calleeName(call) ?? "")) return false;
  const read = unwrap(saved);
  const isRead = read.type === "MemberExpression" || (read.type === "CallExpression" && read.arguments.length === 0);
  return isRead && (!receiverOf(call) || pathOf(rootOf(read)) === pathOf(rootOf(call)));
}
