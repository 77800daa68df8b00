import { fileFact, type Analysis } from "../analysis.ts";
import { apiOf } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import type { FunctionNode, Node } from "../syntax/ast.ts";
import { allIn } from "../syntax/outline.ts";
import { sourceOf } from "../syntax/source.ts";

/** The generators of this file that are made into context managers. */
export const managersIn: (analysis: Analysis) => ReadonlySet<FunctionNode> = fileFact(
  new Set<FunctionNode>(),
  (analysis) => {
    const { source, catalog } = analysis;
    const managers = new Set<FunctionNode>();
    for (const call of /function\s*\*/.test(source.text) ? allIn(source.program, "calls") : []) {
      const [argument] = call.arguments;
      if (
        !argument ||
        !/^(FunctionExpression|Identifier)$/.test(argument.type) ||
        !catalog.managers.has(apiOf(analysis, call) ?? "")
      )
        continue;
      const value = valueOf(analysis, argument);
      if (value.kind === "function" && value.node.generator && sourceOf(value.node) === source)
        managers.add(value.node);
    }
    return managers;
  },
);

export function isManager(analysis: Analysis, node: Node): boolean {
  return "generator" in node && node.generator && (managersIn(analysis) as ReadonlySet<Node>).has(node);
}
