import {
  ancestry,
  calleeName,
  contains,
  homeOf,
  isFunction,
  isInvocation,
  isUsing,
  pathOf,
  readsOf,
  receiverOf,
  soleValueOf,
  someNode,
  unitOf,
  unwrap,
  variableAt,
  writesOf,
  type Invocation,
  type Node,
} from "@scopewise/analysis/syntax";
import { BLOCKS, PURE_FUNCTION, PURE_METHOD } from "@scopewise/analysis/vocabulary";
import { namesBinding } from "../../edits/names.ts";
import { isAwait } from "../../edits/module-format.ts";

const ACTS =
  /^(?:(?:Assignment|Update|Yield|TaggedTemplate|This|Import)Expression|(?:Try|Switch|Labeled|With|While|DoWhile|For\w*)Statement|Super|Class\w+|JSX\w+)$/;

/** Whether the call is of a built-in that only computes a value. */
export function onlyComputes(call: Invocation): boolean {
  const isMethod = receiverOf(call) !== undefined && PURE_METHOD.test(calleeName(call) ?? "");
  return isMethod || PURE_FUNCTION.test(pathOf(call.callee) ?? "");
}

function isErrorClass(node: Node): boolean {
  return node.parent?.type === "NewExpression" && node.parent.callee === node;
}

/** Whether the code looks into the value, and does not merely pass it on. */
function isInspected(read: Node): boolean {
  const looksInside = (up: Node): boolean =>
    /^(?:(?:Member|Call)Expression|SpreadElement|TemplateLiteral)$/.test(up.type) ||
    (up.type === "VariableDeclarator" && up.id.type !== "Identifier");
  return [...ancestry(read)].some(([up]) => looksInside(up));
}

/** Whether the cleanup could change what this name gives. `start` is where the protected code begins. */
function mayChange(read: Node, statement: Node, start: number): boolean {
  const variable = variableAt(read);
  const definition = variable?.defs[0];
  if (!variable || !definition) return !/^(?:[A-Z]\w*|undefined|parseInt|parseFloat)$/.test(pathOf(read) ?? "");
  if (contains(statement, definition.name) || isErrorClass(read)) return false;
  const unit = unitOf(statement);
  const isLocal = homeOf(variable) === unit;
  const writes = writesOf(variable);
  if (isLocal ? writes.some((write) => unitOf(write) !== unit) : writes.length > 1) return true;
  if (!isLocal && definition.type === "Variable" && !soleValueOf(variable)) return true;
  // A function that is handed to `map` or the like can do anything.
  if (!isInspected(read) || definition.type === "CatchClause") return false;
  if (!isLocal || definition.type !== "Variable" || definition.name.range[0] < start) return true;
  const value = definition.node.init && unwrap(definition.node.init);
  // What a closure or a call has hold of may be filled in by the cleanup, as a buffer is by a flush.
  const isShared = (other: Node): boolean =>
    other.range[0] < statement.range[0] &&
    (unitOf(other) !== unit ||
      (isInvocation(other.parent) &&
        !BLOCKS.test(calleeName(other.parent) ?? "") &&
        other.parent.parent.type !== "AwaitExpression"));
  return isFunction(value) || readsOf(variable).some(isShared);
}

/** Whether a statement only computes with results that are already there, so that cleanup may run before or after. */
export function isIndependent(statement: Node, start: number): boolean {
  if (/^(?:FunctionDeclaration|TS(?:Interface|TypeAlias)Declaration|(?:Break|Continue)Statement)$/.test(statement.type))
    return true;
  return !someNode(statement, (node) => {
    if (isInvocation(node)) return !onlyComputes(node);
    if (node.type === "Identifier") return namesBinding(node) && mayChange(node, statement, start);
    if (node.type === "UnaryExpression") return node.operator === "delete";
    return ACTS.test(node.type) || isAwait(node) || isUsing(node);
  });
}
