import { fileOf, type Node } from "@scopewise/analysis/syntax";
import { flatten, type Replacement } from "../edits/rewriter.ts";
import { insertAt, type TextEdit } from "../edits/text-edit.ts";
import type { Obstacle } from "../transform.ts";

/** One way to mend a finding. It changes behaviour, so it is offered and never applied unasked. */
export interface Remedy<Kind extends string> {
  readonly kind: Kind;
  readonly edits: readonly TextEdit[];
  /** Pieces of code for the text that offers it. */
  readonly data?: Readonly<Record<string, string>>;
}

/** A part of a remedy, or the lack of one. */
export type Change = Replacement | readonly Replacement[] | Obstacle | undefined;

/** The remedy that makes all the changes to the node's file. There is none if one of them cannot be made. */
export function offer<Kind extends string>(kind: Kind, near: Node, ...changes: Change[]): Remedy<Kind>[] {
  const parts = changes.flat();
  const isMade = (part: Replacement | Obstacle | undefined): part is Replacement =>
    part !== undefined && "range" in part;
  return parts.every(isMade) ? [{ kind, edits: flatten(fileOf(near), parts) }] : [];
}

/** The remedy that only puts a keyword in front of the node. */
export function withKeyword<Kind extends string>(kind: Kind, keyword: "await" | "void", node: Node): Remedy<Kind> {
  return { kind, edits: [insertAt(node.range[0], `${keyword} `)] };
}
