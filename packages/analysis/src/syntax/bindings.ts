import type { Scope, Variable } from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/types";
import type { Node } from "./ast.ts";
import type { Source } from "./source.ts";

export type { Scope, Variable };

/** The innermost scope that holds the node. */
export function scopeAt(source: Source, node: Node): Scope {
  for (let up: Node | undefined = node; up; up = up.parent) {
    const scope = source.scopeManager.acquire(up, true);
    if (scope) return scope;
  }
  return source.scopeManager.scopes[0] as Scope;
}

/** The variable that an identifier names, or `undefined` for a global that the file does not declare. */
export function variableOf(source: Source, identifier: TSESTree.Identifier): Variable | undefined {
  for (let scope: Scope | null = scopeAt(source, identifier); scope; scope = scope.upper) {
    const variable = scope.set.get(identifier.name);
    if (variable && variable.defs.length > 0) return variable;
  }
  return undefined;
}
