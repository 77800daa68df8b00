import {
  calleeName,
  callTaking,
  methodCallOn,
  readsOf,
  textOf,
  type Node,
  type Variable,
} from "@scopewise/analysis/syntax";
import { couldRelease } from "@scopewise/analysis/vocabulary";
import type { TSESTree } from "@typescript-eslint/types";
import { ownNodes } from "../try-finally/site.ts";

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

/** Whether the value is given to a call, or has a method called, whose name could mean a release. */
export function mayBeReleasedAt(read: Node): boolean {
  const call = methodCallOn(read) ?? callTaking(read);
  return call !== undefined && couldRelease(calleeName(call));
}
