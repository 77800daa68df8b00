import { calleeOf, lazinessOf, resourceAt, type Analysis } from "@scopewise/analysis";
import {
  alternativesOf,
  assignedTo,
  calleeName,
  childrenOf,
  contains,
  isFunction,
  isInvocation,
  pathOf,
  receiverOf,
  returnedBy,
  rootOf,
  someNode,
  unwrap,
  writesOf,
  type Invocation,
  type Node,
  type Variable,
} from "@scopewise/analysis/syntax";
import { makes } from "@scopewise/analysis/vocabulary";
import { variableNamedBy } from "../../edits/names.ts";
import { onlyComputes } from "./independence.ts";

const DEEPEST_CALL = 2;
/** Past this many variables and operands, a value is taken to need the resource. It keeps the call stack safe. */
const DEEPEST_VALUE = 200;

/** Whether a call is known to have finished its work when it returns. */
export function isSettled(analysis: Analysis, call: Invocation, depth = 0): boolean {
  if (lazinessOf(analysis, call)) return false;
  if (calleeName(call)?.endsWith("Sync") || pathOf(call.callee)?.startsWith("console.")) return true;
  const callbacks = call.arguments.map(unwrap).filter(isFunction);
  if (onlyComputes(call) || calleeName(call) === "forEach") {
    const isPath = calleeName(call) === "join" && call.arguments.length > 1;
    const startsWork = (value: Node): boolean => isInvocation(value) && !isSettled(analysis, value, depth);
    return !isPath && callbacks.every((fn) => !fn.async && !returnedBy(fn).some(startsWork));
  }
  if (callbacks.length > 0) return false;
  const entry = receiverOf(call) && resourceAt(analysis, rootOf(call))?.entry;
  if (entry?.async === false && !entry.asyncMethods && !entry.asyncRelease) return true;
  const callee = calleeOf(analysis, call);
  if (callee.kind !== "function") return callee.kind === "signature";
  return returnedBy(callee.node)
    .flatMap(alternativesOf)
    .every((value) => !isInvocation(value) || (depth < DEEPEST_CALL && isSettled(analysis, value, depth + 1)));
}

/** Tells which values may go on using a resource: itself, what is derived from it, and unfinished work on it. */
export function holderTest(
  analysis: Analysis,
  resource: Variable | undefined,
  dependents?: ReadonlySet<Node>,
): (node: Node) => boolean {
  const known = new Map<Variable | undefined, boolean>([[resource, resource !== undefined]]);
  const variableHolds = (variable: Variable): boolean => {
    if (!known.has(variable)) {
      known.set(variable, false);
      const values = writesOf(variable).flatMap((write) => assignedTo(write) ?? []);
      const functions = variable.defs.flatMap(({ type, node }) => (type === "FunctionName" ? [node] : []));
      const isNear = (value: Node): boolean => resource !== undefined && contains(resource.scope.block, value);
      known.set(variable, [...values, ...functions].filter(isNear).some(holds));
    }
    return known.get(variable) === true;
  };
  let depth = 0;
  function holds(node: Node): boolean {
    depth += 1;
    const result = depth > DEEPEST_VALUE || dependents?.has(node) || isDerived(node);
    depth -= 1;
    return result;
  }
  function isDerived(node: Node): boolean {
    const variable = variableNamedBy(node);
    if (node.type === "Identifier") return variable !== undefined && variableHolds(variable);
    if (isFunction(node)) return someNode(node.body, (inner) => inner.type === "Identifier" && holds(inner));
    if (node.type === "AwaitExpression") {
      const call = unwrap(node.argument);
      const name = isInvocation(call) ? calleeName(call) : undefined;
      return (makes(name) || name === "prepare") && holds(call);
    }
    return childrenOf(node).some(holds) && !(isInvocation(node) && isSettled(analysis, node));
  }
  return holds;
}
