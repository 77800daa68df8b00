import type { Resource } from "../catalog/resource.ts";
import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { apiOf } from "../origins/calls.ts";
import type { Node } from "../syntax/ast.ts";
import {
  assignedTo,
  readsOf,
  soleValueOf,
  variableAt,
  variableSetBy,
  writesOf,
  type Variable,
} from "../syntax/bindings.ts";
import { perNode } from "../syntax/outline.ts";
import { awaitOf, calleeName, carrierOf, isNullish, methodCallOn } from "../syntax/shapes.ts";

/** The variable, and those that are only ever another name for it. */
export function aliasesOf(start: Variable): Set<Variable> {
  const aliases = new Set([start]);
  for (const variable of aliases) {
    const origin = soleValueOf(variable);
    const source = origin && variableAt(origin);
    if (source && writesOf(source).length <= 1) aliases.add(source);
    for (const read of writesOf(variable).length <= 1 ? readsOf(variable) : []) {
      const { parent } = carrierOf(read);
      const alias = parent?.type === "VariableDeclarator" && parent.init === read ? variableAt(parent.id) : undefined;
      if (alias && soleValueOf(alias)) aliases.add(alias);
    }
  }
  return aliases;
}

const isSetOnce = perNode(
  (variable: Variable) => writesOf(variable).filter((write) => !isNullish(assignedTo(write) ?? write)).length === 1,
);

/** The variable that holds the expression's value, awaited or not, and never anything else. */
export function boundTo(expression: Node): Variable | undefined {
  const { parent } = carrierOf(awaitOf(expression) ?? expression);
  const variable = variableSetBy(parent);
  return variable && isSetOnce(variable) ? variable : undefined;
}

/** Something that stops working when the resource that it came from is released. */
export interface Dependent {
  readonly variable: Variable;
  /** A page is a resource of its own. A prepared statement is none. */
  readonly resource: Resource | undefined;
}

export function dependentsOf(analysis: Analysis, owner: Variable, kind: Resource | undefined, depth = 0): Dependent[] {
  return (kind?.entry && depth < 3 ? readsOf(owner) : []).flatMap((read) => {
    const call = methodCallOn(read);
    const variable = call && boundTo(call);
    if (!variable) return [];
    const resource = analysis.catalog.resources.get(apiOf(analysis, call) ?? "");
    if (resource?.entry?.closesWithOwner)
      return [{ variable, resource }, ...dependentsOf(analysis, variable, resource, depth + 1)];
    return listOf(kind?.entry?.lazyMethods).includes(calleeName(call) ?? "") ? [{ variable, resource: undefined }] : [];
  });
}
