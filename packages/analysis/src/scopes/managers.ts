import { about, fileFact, type Analysis } from "../analysis.ts";
import { apiOf } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { isFunction, type FunctionNode, type Node } from "../syntax/ast.ts";
import { allIn, unitsIn } from "../syntax/outline.ts";

/** The generators of this file that are made into context managers. */
export const managersIn: (analysis: Analysis) => ReadonlySet<FunctionNode> = fileFact(
  new Set<FunctionNode>(),
  (analysis) => {
    const { source, catalog } = analysis;
    const managers = new Set<FunctionNode>();
    for (const call of unitsIn(source.program).some((unit) => isFunction(unit) && unit.generator)
      ? allIn(source.program, "calls")
      : []) {
      const [argument] = call.arguments;
      if (!argument || !/^(FunctionExpression|Identifier)$/.test(argument.type)) continue;
      const value = valueOf(about(analysis, "thisFile"), argument);
      if (value.kind === "function" && value.node.generator && catalog.managers.has(apiOf(analysis, call) ?? ""))
        managers.add(value.node);
    }
    return managers;
  },
);

export function isManager(analysis: Analysis, node: Node): boolean {
  return "generator" in node && node.generator && (managersIn(analysis) as ReadonlySet<Node>).has(node);
}
