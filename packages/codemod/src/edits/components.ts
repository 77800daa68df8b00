import { enclosingFunction, outlineOf, scriptBlockOf, type Node, type Source } from "@scopewise/analysis/syntax";
import type { TextEdit } from "./text-edit.ts";

/*
 * Where a Vue, Svelte or Astro file may be edited. Its compiler gives the top level a meaning of its own: the template
 * sees what is declared there, and an `await` there is rewritten. A script in an Astro page has its own imports.
 */

/** Whether the statements around the node may be moved, or given a `try` or a `using`. */
export function isRewritable({ component }: Source, node: Node): boolean {
  return !component || (enclosingFunction(node) !== undefined && scriptBlockOf(node)?.role !== "browser");
}

/** Whether the edits change nothing of a component but its functions, classes and imports. */
export function keepsToFunctions({ component, program }: Source, edits: readonly TextEdit[]): boolean {
  if (!component) return true;
  const { functions, classes } = outlineOf(program);
  const imports = program.body.filter(({ type }) => type === "ImportDeclaration");
  const open = [...functions, ...classes, ...imports].filter((node) => scriptBlockOf(node)?.role !== "browser");
  return edits.every(
    ({ range: [start, end], text }) =>
      (start === end && /^\s*import\b/.test(text)) || open.some(({ range }) => range[0] <= start && end <= range[1]),
  );
}

/** The statements among which a new import goes. What a module block imports, the set-up block sees too. */
export function statementsForImports({ component, program }: Source): readonly Node[] {
  if (!component) return program.body;
  const inRole = (role: string): Node[] => program.body.filter((node) => scriptBlockOf(node)?.role === role);
  const inModule = inRole("module");
  return inModule.length > 0 ? inModule : inRole("set-up");
}
