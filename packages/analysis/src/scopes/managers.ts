import { about, fileFact, type Analysis } from "../analysis.ts";
import { calleeOf } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { isFunction, isInvocation, unwrap, type FunctionNode, type Node } from "../syntax/ast.ts";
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
      if (value.kind !== "function" || !value.node.generator) continue;
      const callee = calleeOf(about(analysis, undefined), call);
      if (callee.kind === "library" && catalog.managers.has(callee.api)) managers.add(value.node);
    }
    return managers;
  },
);

export function isManager(analysis: Analysis, node: Node): boolean {
  return "generator" in node && node.generator && (managersIn(analysis) as ReadonlySet<Node>).has(node);
}

/** The generator behind a manager that is made by a call such as `transaction(db)`. */
export function generatorOfManager(analysis: Analysis, manager: Node): FunctionNode | undefined {
  const call = unwrap(manager);
  const factory = isInvocation(call) ? calleeOf(analysis, call) : undefined;
  if (factory?.kind !== "library" || !analysis.catalog.managers.has(factory.api.replace(/\(\)$/, ""))) return undefined;
  const generator = factory.site?.arguments[0] && valueOf(analysis, factory.site.arguments[0]);
  return generator?.kind === "function" ? generator.node : undefined;
}
