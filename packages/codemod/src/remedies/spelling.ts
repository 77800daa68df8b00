import { textOf, type Node } from "@scopewise/analysis";

/** A node's text without its layout, so that two copies of some code can be compared. */
export function spellingOf(node: Node): string {
  return textOf(node)
    .replace(/\s+/g, "")
    .replace(/,(?=[)\]}])|;(?=\}|$)/g, "");
}
