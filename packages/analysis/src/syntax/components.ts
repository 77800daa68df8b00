import type { Node } from "./ast.ts";
import { unitOf } from "./outline.ts";
import { isInFieldInitializer } from "./placement.ts";
import { frameworkOf, type ScriptBlock } from "./script-blocks.ts";
import { sourceOf } from "./source.ts";

/** The block of a Vue, Svelte or Astro file that holds the node. */
export function scriptBlockOf(node: Node): ScriptBlock | undefined {
  const [start] = node.range;
  return sourceOf(node).component?.blocks.find(({ range }) => range[0] <= start && start < range[1]);
}

/** Whether the node stands, at any depth, in `<script setup>`, a Svelte instance script or Astro's front matter. */
export function isInSetUpCode(node: Node): boolean {
  const { component, filename, isExcerpt } = sourceOf(node);
  // A linter that hands over one script alone does not say which it is.
  if (!component) return frameworkOf(filename) !== undefined && !isExcerpt;
  return scriptBlockOf(node)?.role === "set-up";
}

/** Whether the node is at the top level of set-up code, which runs for each instance, as a function's body would. */
export function runsAtSetUp(node: Node): boolean {
  return isInSetUpCode(node) && unitOf(node).type === "Program" && !isInFieldInitializer(node);
}

/** Whether the node is one of a variable's references that stand for a use by the template. */
export function isInTemplate({ parent }: Node): boolean {
  return parent?.type === "JSXExpressionContainer" && parent.parent.type === "Program";
}
