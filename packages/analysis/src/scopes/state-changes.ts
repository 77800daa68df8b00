import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { functionCalled } from "../origins/calls.ts";
import { contains, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { outlineOf, type Outline } from "../syntax/outline.ts";
import { isUnconditional } from "../syntax/placement.ts";
import { calleeName, pathOf, receiverOf, rootOf } from "../syntax/shapes.ts";
import { COMPUTING_CALL } from "../vocabulary/cleanup-steps.ts";

/** What a synchronous function does whose every run only reads and writes variables and properties. */
export interface StateChange {
  /** The last name of each thing that it writes outside itself. */
  readonly writes: readonly string[];
  /** It writes back a value that it was given, counts down, or pops a stack. */
  readonly restores: boolean;
  /** It adds to a list. */
  readonly grows: boolean;
  /** Under some condition it makes other calls too, as the end of the outermost batch does. */
  readonly sometimesCalls: boolean;
}

const NO_CHANGE: StateChange = { writes: [], restores: false, grows: false, sometimesCalls: false };

function written(fn: FunctionNode, target: Node | undefined): string[] {
  const definition = target && variableAt(target)?.defs[0];
  const name = pathOf(target)?.split(".").at(-1);
  return name === undefined || (definition && contains(fn, definition.name)) ? [] : [name];
}

function changeByAssignment(fn: FunctionNode, node: Outline["assignments"][number]): StateChange {
  const writes = written(fn, unwrap(node.type === "UpdateExpression" ? node.argument : node.left));
  const isGiven = node.type === "AssignmentExpression" && variableAt(rootOf(node.right))?.defs[0]?.type === "Parameter";
  const restores = node.operator === "--" || node.operator === "-=" || (node.operator === "=" && isGiven);
  return { ...NO_CHANGE, writes, restores: restores && writes.length > 0 };
}

function changeByCall(analysis: Analysis, fn: FunctionNode, call: Invocation): StateChange | undefined {
  const name = calleeName(call) ?? "";
  if (COMPUTING_CALL.test(name)) return NO_CHANGE;
  if (name === "push" || name === "pop") {
    return { ...NO_CHANGE, writes: written(fn, receiverOf(call)), restores: name === "pop", grows: name === "push" };
  }
  return isUnconditional(call) ? stateChangeOf(analysis, call) : { ...NO_CHANGE, sometimesCalls: true };
}

const functionChange = summary("state change", undefined, (analysis, fn: FunctionNode): StateChange | undefined => {
  if (fn.async || fn.generator) return undefined;
  const { assignments, calls } = outlineOf(fn);
  const changes = assignments.map((node) => changeByAssignment(fn, node));
  for (const call of calls) {
    const change = changeByCall(analysis, fn, call);
    if (!change) return undefined;
    changes.push(change);
  }
  return {
    writes: [...new Set(changes.flatMap(({ writes }) => writes))],
    restores: changes.some(({ restores }) => restores),
    grows: changes.some(({ grows }) => grows),
    sometimesCalls: changes.some(({ sometimesCalls }) => sometimesCalls),
  };
});

/** What the call does to state, or `undefined` if it always does more than that, or its source is not known. */
export function stateChangeOf(analysis: Analysis, call: Invocation): StateChange | undefined {
  const fn = functionCalled(analysis, call);
  return fn && functionChange(analysis, fn);
}
