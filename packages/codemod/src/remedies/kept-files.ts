import { isLogLine } from "@scopewise/analysis";
import {
  calleeName,
  isInRecovery,
  isUnconditional,
  leaves,
  outlineOf,
  soleValueOf,
  someNode,
  statementOf,
  textOf,
  type Invocation,
  type Node,
  type Variable,
} from "@scopewise/analysis/syntax";
import { KEEPS_ORIGINAL, MOVES_FILE } from "@scopewise/analysis/vocabulary";
import { variableNamedBy } from "../edits/names.ts";
import type { Obstacle } from "../transform.ts";
import { obstacle } from "./obstacles.ts";
import type { Held } from "./shapes.ts";

/** Whether the expression names the folder, or a constant that is made from it. */
function leadsInto(node: Node, folder: Variable, seen = new Set<Node>()): boolean {
  return someNode(node, (inner) => {
    const variable = variableNamedBy(inner);
    const value = soleValueOf(variable);
    return (
      variable === folder || (value !== undefined && !seen.has(value) && leadsInto(value, folder, seen.add(value)))
    );
  });
}

/**
 * The sign that a temporary folder is meant to outlast the paths that skip its removal: something from outside is moved
 * into it, it is called a backup, or such a path tells the user where it is.
 */
export function filesKeptIn({ variable, unit }: Held): Obstacle | undefined {
  if (!variable) return undefined;
  const isInside = (node: Node | undefined): boolean => node !== undefined && leadsInto(node, variable);
  const keeps = (call: Invocation): boolean => {
    if (!call.arguments.some(isInside)) return false;
    if (isLogLine(call))
      return isInRecovery(call) || (!isUnconditional(call) && leaves(statementOf(call).parent as Node));
    return (
      (MOVES_FILE.test(calleeName(call) ?? "") && !isInside(call.arguments[0])) || KEEPS_ORIGINAL.test(textOf(call))
    );
  };
  const declaration = variable.defs[0]?.node;
  const sign =
    declaration?.type === "VariableDeclarator" && KEEPS_ORIGINAL.test(textOf(declaration))
      ? declaration
      : outlineOf(unit).calls.find(keeps);
  return sign && obstacle("keeps-files", sign);
}
