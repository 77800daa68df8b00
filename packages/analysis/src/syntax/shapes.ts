import type { TSESTree } from "@typescript-eslint/types";
import { isFunction, keyName, memberName, outermost, unwrap, walk, type Invocation, type Node } from "./ast.ts";

/** The name that a call shows: `close` in both `close()` and `file.close()`. */
export function calleeName(call: Invocation): string | undefined {
  const callee = unwrap(call.callee);
  if (callee.type === "MemberExpression") return memberName(callee);
  return callee.type === "Identifier" ? callee.name : undefined;
}

/** `file` in `file.close()`. */
export function receiverOf(call: Invocation): Node | undefined {
  const callee = unwrap(call.callee);
  return callee.type === "MemberExpression" ? unwrap(callee.object) : undefined;
}

/** The call whose callee is this expression. */
export function callOn(node: Node): TSESTree.CallExpression | undefined {
  const callee = outermost(node);
  return callee.parent?.type === "CallExpression" && callee.parent.callee === callee ? callee.parent : undefined;
}

/** The member expression whose object is this expression. */
export function memberOn(node: Node): TSESTree.MemberExpression | undefined {
  const object = outermost(node);
  return object.parent?.type === "MemberExpression" && object.parent.object === object ? object.parent : undefined;
}

/** The method call whose receiver is this expression. */
export function methodCallOn(node: Node): TSESTree.CallExpression | undefined {
  const member = memberOn(node);
  return member && callOn(member);
}

/** The call that takes this expression as an argument. */
export function callTaking(node: Node): Invocation | undefined {
  const argument = outermost(node);
  const call = argument.parent;
  return (call?.type === "CallExpression" || call?.type === "NewExpression") && call.callee !== argument
    ? call
    : undefined;
}

export function argumentIndex(call: Invocation, argument: Node): number {
  return (call.arguments as Node[]).indexOf(outermost(argument));
}

/** The `await` of this expression. */
export function awaitOf(node: Node): Node | undefined {
  const { parent } = outermost(node);
  return parent?.type === "AwaitExpression" ? parent : undefined;
}

export function withoutAwait(node: Node): Node {
  const inner = unwrap(node);
  return inner.type === "AwaitExpression" ? withoutAwait(inner.argument) : inner;
}

/** Whether the expression's value is what its function returns. */
export function isReturned(node: Node): boolean {
  const value = outermost(node);
  return value.parent?.type === "ReturnStatement" || (isFunction(value.parent) && value.parent.body === value);
}

export function isNullish(node: Node): boolean {
  const inner = unwrap(node);
  if (inner.type === "Identifier") return inner.name === "undefined";
  return inner.type === "Literal"
    ? inner.raw === "null"
    : inner.type === "UnaryExpression" && inner.operator === "void";
}

export function isUsing(node: Node | undefined): node is TSESTree.VariableDeclaration {
  return node?.type === "VariableDeclaration" && (node.kind === "using" || node.kind === "await using");
}

export function isLoop(node: Node): boolean {
  return /^(For(In|Of)?|While|DoWhile)Statement$/.test(node.type);
}

/** A variable or a chain of properties as text, such as `this.pool.size`, so that two can be compared. */
export function pathOf(node: Node | undefined): string | undefined {
  let path = "";
  for (let inner = node && unwrap(node); inner; inner = unwrap(inner.object)) {
    if (inner.type === "Identifier") return inner.name + path;
    if (inner.type === "ThisExpression") return `this${path}`;
    if (inner.type !== "MemberExpression") return undefined;
    const name = memberName(inner);
    const key = name === undefined ? pathOf(inner.property) : undefined;
    if (name === undefined && key === undefined) return undefined;
    path = (name === undefined ? `[${key}]` : `.${name}`) + path;
  }
  return undefined;
}

/** The start of a chain of properties and calls: `db` in `db.table("a").insert(row)`. */
export function rootOf(node: Node): Node {
  for (let inner = unwrap(node); ;) {
    if (inner.type === "MemberExpression") inner = unwrap(inner.object);
    else if (inner.type === "CallExpression") inner = unwrap(inner.callee);
    else return inner;
  }
}

/** The operands that can become the value of a conditional or logical expression. */
export function alternativesOf(node: Node): Node[] {
  const found: Node[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = unwrap(next);
    if (inner.type === "ConditionalExpression") pending.push(inner.alternate, inner.consequent);
    else if (inner.type === "LogicalExpression")
      pending.push(inner.right, ...(inner.operator === "&&" ? [] : [inner.left]));
    else if (inner.type === "SequenceExpression") pending.push(...inner.expressions.slice(-1));
    else found.push(inner);
  }
  return found;
}

/** The reverse of `alternativesOf`: the widest expression that can have this one's value. */
export function carrierOf(node: Node): Node {
  for (let value = outermost(node); ; value = outermost(value.parent as Node)) {
    const { parent } = value;
    const passesOn =
      (parent?.type === "ConditionalExpression" && parent.test !== value) ||
      (parent?.type === "LogicalExpression" && (parent.operator !== "&&" || parent.right === value)) ||
      (parent?.type === "SequenceExpression" && parent.expressions.at(-1) === value);
    if (!passesOn) return value;
  }
}

export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}

/** The property of an object literal. */
export function propertyOf(object: Node | undefined, name: string): TSESTree.Property | undefined {
  const literal = object && unwrap(object);
  if (literal?.type !== "ObjectExpression") return undefined;
  return (literal.properties as Node[]).findLast(
    (property): property is TSESTree.Property =>
      property.type === "Property" && keyName(property.key, property.computed) === name,
  );
}
