import type { FunctionNode, Node } from "../syntax/ast.ts";
import type { Unit } from "../syntax/outline.ts";
import type { Members } from "./reach.ts";

/** A function that ends an owner. */
export interface End {
  readonly name: string;
  readonly fn: FunctionNode;
}

/** Something whose end is the deadline for what it starts. */
export interface Owner {
  readonly kind: "object" | "component" | "effect" | "connection";
  /** A class, an object literal, a function, or the top level of a component's file. */
  readonly node: Node;
  /** Where its code is, which for a constructor function includes what is assigned to its prototype. */
  readonly bodies: readonly Node[];
  readonly name: string | undefined;
  readonly members: Members;
  /** The functions that begin its life. */
  readonly starts: readonly Unit[];
  /** Its own teardown methods, cleanups or unmount hooks. */
  readonly ends: readonly End[];
  /** What a message calls its end, whether that is written or not. */
  readonly endName: string;
  /** Methods that may stop its work too, though they are not its end. */
  readonly stops: readonly End[];
}

/** The name that a class, a function or an object is declared with. */
export function nameOf(node: Node): string | undefined {
  if ("id" in node && node.id?.type === "Identifier") return node.id.name;
  const holder = node.parent?.type === "CallExpression" ? node.parent.parent : node.parent;
  return holder?.type === "VariableDeclarator" && holder.id.type === "Identifier" ? holder.id.name : undefined;
}
