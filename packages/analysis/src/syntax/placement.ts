import type { TSESTree } from "@typescript-eslint/types";
import { contains, isFunction, type Node } from "./ast.ts";
import { isLoop } from "./shapes.ts";

/** Each ancestor of a node within its function, innermost first, with the child that leads to the node. */
export function* ancestry(node: Node): Generator<[parent: Node, child: Node]> {
  for (let child = node; child.parent && !isFunction(child.parent); child = child.parent) yield [child.parent, child];
}

export function isBefore(first: Node, second: Node): boolean {
  return first.range[1] <= second.range[0];
}

/** A condition that decides whether some code runs. */
export interface Guard {
  readonly test: Node;
  readonly outcome: boolean;
  readonly construct: Node;
}

export function guardsOf(node: Node): Guard[] {
  const guards: Guard[] = [];
  for (const [construct, child] of ancestry(node)) {
    if (construct.type === "IfStatement" || construct.type === "ConditionalExpression") {
      if (child !== construct.test)
        guards.push({ test: construct.test, outcome: child === construct.consequent, construct });
    } else if (construct.type === "LogicalExpression" && child === construct.right) {
      guards.push({ test: construct.left, outcome: construct.operator === "&&", construct });
    }
  }
  return guards;
}

/** Whether no branch, loop or `catch` stands between `node` and the code around `relativeTo`. */
export function isUnconditional(node: Node, relativeTo?: Node): boolean {
  for (const [parent, child] of ancestry(node)) {
    if (relativeTo && contains(child, relativeTo)) return true;
    if (parent.type === "CatchClause" || parent.type === "SwitchCase") {
      if (!relativeTo || !contains(parent, relativeTo)) return false;
    } else if (parent.type === "LogicalExpression") {
      if (child === parent.right) return false;
    } else if (parent.type === "IfStatement" || parent.type === "ConditionalExpression") {
      if (child !== parent.test) return false;
    } else if (isLoop(parent) && "body" in parent && child === parent.body) {
      return false;
    }
  }
  return true;
}

/** The `try` statements that have the node in the given part, innermost first. */
export function triesAround(node: Node, part: "block" | "handler" | "finalizer"): TSESTree.TryStatement[] {
  return [...ancestry(node)].flatMap(([parent, child]) =>
    parent.type === "TryStatement" && parent[part] === child ? [parent] : [],
  );
}

/** Whether the node is in a `catch` or a `finally`. */
export function isInRecovery(node: Node): boolean {
  return [...ancestry(node)].some(([parent, child]) => parent.type === "TryStatement" && parent.block !== child);
}

/** The statement that holds the node, or the node's outermost expression in an arrow function without a block. */
export function statementOf(node: Node): Node {
  let statement = node;
  for (const [parent, child] of ancestry(node)) {
    if (/(Statement|Declaration)$/.test(child.type)) return child;
    statement = parent;
  }
  return statement;
}

export function statementsOf(node: Node): readonly Node[] {
  return node.type === "BlockStatement" ? node.body : [node];
}

/** Whether a statement or block ends in `return`, `throw`, `break` or `continue`. */
export function leaves(node: Node): boolean {
  return /^(Return|Throw|Break|Continue)Statement$/.test(statementsOf(node).at(-1)?.type ?? "");
}

/** Whether the node runs each time an instance is made, and not where its class is written. */
export function isInFieldInitializer(node: Node): boolean {
  for (const [parent, child] of ancestry(node)) {
    const isField = parent.type === "PropertyDefinition" || parent.type === "AccessorProperty";
    if (isField && !parent.static && parent.value === child) return true;
  }
  return false;
}
