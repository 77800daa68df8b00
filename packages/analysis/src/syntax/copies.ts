import type { Node } from "./ast.ts";
import { readsOf, variableAt, type Variable } from "./bindings.ts";
import { carrierOf } from "./shapes.ts";

/**
 * The expressions that have the value of the given ones: those, and each read of a variable that they are put in.
 * `passesOn` names a larger expression that stands for the same thing.
 */
export function copiesOf(starts: readonly Node[], passesOn?: (copy: Node) => Node | undefined): Set<Node> {
  const copies = new Set(starts);
  const followed = new Set<Variable>();
  for (const copy of copies) {
    const value = carrierOf(copy);
    const { parent } = value;
    const next = passesOn?.(value);
    if (next) copies.add(next);
    const isAssigned = parent?.type === "AssignmentExpression" && parent.right === value;
    if (isAssigned) copies.add(parent);
    const target = parent?.type === "VariableDeclarator" ? parent.id : isAssigned ? parent.left : undefined;
    const variable = target && variableAt(target);
    if (!variable || followed.has(variable)) continue;
    followed.add(variable);
    for (const read of readsOf(variable)) copies.add(read);
  }
  return copies;
}
