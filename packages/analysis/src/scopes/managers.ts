import type { Analysis } from "../facts/analysis.ts";
import { fileFact, summary } from "../facts/fact.ts";
import { isRemote, type Ref } from "../facts/remote.ts";
import { calleeOf } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { isFunction, isInvocation, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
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
      const value = valueOf(analysis, argument);
      if (value.kind !== "function" || isRemote(value.node) || !value.node.generator) continue;
      const callee = calleeOf(analysis, call);
      if (callee.kind === "library" && catalog.managers.has(callee.api)) managers.add(value.node);
    }
    return managers;
  },
);

export function isManager(analysis: Analysis, node: Node): boolean {
  return "generator" in node && node.generator && (managersIn(analysis) as ReadonlySet<Node>).has(node);
}

const functionGivenTo = summary(
  "first argument",
  undefined,
  (analysis, call: Invocation): Ref<FunctionNode> | undefined => {
    const value = call.arguments[0] && valueOf(analysis, call.arguments[0]);
    return value?.kind === "function" ? value.node : undefined;
  },
);

/** The generator behind a manager that is made by a call such as `transaction(db)`. */
export function generatorOfManager(analysis: Analysis, manager: Node): Ref<FunctionNode> | undefined {
  const call = unwrap(manager);
  const factory = isInvocation(call) ? calleeOf(analysis, call) : undefined;
  if (factory?.kind !== "library" || !analysis.catalog.managers.has(factory.api.replace(/\(\)$/, ""))) return undefined;
  return factory.site && functionGivenTo(analysis, factory.site);
}
