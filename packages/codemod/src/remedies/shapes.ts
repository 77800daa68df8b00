import type { Holding } from "@scopewise/analysis";
import {
  calleeName,
  callTaking,
  contains,
  fileOf,
  isReturned,
  methodCallOn,
  readsOf,
  textOf,
  triesAround,
  type Invocation,
  type Node,
  type Variable,
} from "@scopewise/analysis/syntax";
import { couldRelease } from "@scopewise/analysis/vocabulary";
import type { TSESTree } from "@typescript-eslint/types";
import { startingIn } from "../edits/ranges.ts";
import type { Range } from "../edits/text-edit.ts";
import { ownNodes } from "../try-finally/site.ts";

/** A resource in a variable of a function. */
export type Held = Pick<Holding, "variable" | "unit" | "resource">;

/** A node's text without its layout, so that two copies of some code can be compared. */
export function spellingOf(node: Node): string {
  return textOf(node)
    .replace(/\s+/g, "")
    .replace(/,(?=[)\]}])|;(?=\}|$)/g, "");
}

/** The declarator of a statement that declares one thing. */
export function soleDeclarator(statement: Node | undefined): TSESTree.VariableDeclarator | undefined {
  return statement?.type === "VariableDeclaration" && statement.declarations.length === 1
    ? statement.declarations[0]
    : undefined;
}

type Jump = "Return" | "Throw" | "Break" | "Continue" | "Yield";

/** Whether the code, apart from its nested functions, holds one of these. */
export function jumps(code: readonly Node[], ...kinds: Jump[]): boolean {
  return code.flatMap(ownNodes).some(({ type }) => kinds.some((kind) => type.startsWith(kind)));
}

/** The reads of the variable that a resource may be held in. */
export function readsIn({ variable }: { readonly variable?: Variable }): readonly Node[] {
  return variable ? readsOf(variable) : [];
}

/** The calls of that variable's methods. */
export function methodCallsIn(held: { readonly variable?: Variable }): Invocation[] {
  return readsIn(held).flatMap((read) => methodCallOn(read) ?? []);
}

/** Whether a `catch` of its own function would see the node fail. */
export function isCaught(node: Node): boolean {
  return triesAround(node, "block").some(({ handler }) => handler);
}

/** Whether the value is only returned or dropped, so that nothing depends on its being a promise. */
export function isPassedOn(value: Node): boolean {
  return isReturned(value) || value.parent?.type === "ExpressionStatement";
}

/** Whether the value is given to a call, or has a method called, whose name could mean a release. */
export function mayBeReleasedAt(read: Node): boolean {
  const call = methodCallOn(read) ?? callTaking(read);
  return call !== undefined && couldRelease(calleeName(call));
}

/** Whether the node is in one of the statements. */
export function isWithin(node: Node, statements: readonly Node[]): boolean {
  return statements.some((statement) => contains(statement, node));
}

/** Whether one of the nodes is in the statement. */
export function containsAny(statement: Node, nodes: readonly Node[]): boolean {
  return nodes.some((node) => contains(statement, node));
}

/** The statements up to and with the last one that passes the test. */
export function throughLast(statements: readonly Node[], test: (statement: Node) => boolean): Node[] {
  return statements.slice(0, statements.findLastIndex(test) + 1);
}

/** Whether a comment starts in the node, or in that range of its file. */
export function hasComments(node: Node, range: Range = node.range): boolean {
  return startingIn(fileOf(node).comments, range).length > 0;
}
