import { enclosingFunction, type Node, type Source } from "@scopewise/analysis/syntax";
import { isCertainlyModule } from "./module-format.ts";

/** The list of statements that holds this one; none for the lone body of an `if`, a loop or a label. */
export function siblingsOf(statement: Node): readonly Node[] | undefined {
  const { parent } = statement;
  switch (parent?.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return parent.body;
    case "SwitchCase":
      return parent.consequent;
    default:
      return undefined;
  }
}

/** Whether a `using` declaration may stand where this statement does: not in a `case`, nor at the top of a script. */
export function allowsUsing(source: Source, statement: Node): boolean {
  const type = statement.parent?.type;
  return type === "BlockStatement" || type === "StaticBlock" || (type === "Program" && isCertainlyModule(source));
}

/** Whether `await`, and so `await using`, may be written at this node. */
export function allowsAwait(source: Source, node: Node): boolean {
  const owner = enclosingFunction(node);
  for (let up = node.parent; up && up !== owner; up = up.parent) {
    if (up.type === "StaticBlock" || up.type === "PropertyDefinition" || up.type === "TSModuleBlock") return false;
  }
  return owner ? owner.async : isCertainlyModule(source);
}
