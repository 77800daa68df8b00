import {
  alternativesOf,
  ancestry,
  assignedTo,
  calleeName,
  calleeOf,
  carrierOf,
  childrenOf,
  inside,
  isFunction,
  isInvocation,
  lazinessOf,
  makes,
  outlineOf,
  pathOf,
  readsOf,
  receiverOf,
  resourceAt,
  returnedBy,
  rootOf,
  soleValueOf,
  triesAround,
  unitOf,
  unwrap,
  variableAt,
  writesOf,
  contains,
  type Analysis,
  type Invocation,
  type Node,
  type Variable,
} from "@scopewise/analysis";
import { namesBinding } from "../../edits/names.ts";
import { allowsAwait } from "../../edits/using-position.ts";
import type { Obstacle } from "../../transform.ts";
import { obstacle } from "../obstacles.ts";
import { onlyComputes } from "./independence.ts";
import { followsCleanup, leadsToCleanup } from "./region.ts";

/** What new cleanup at the end of some statements takes away. */
export interface Ending {
  readonly statements: readonly Node[];
  /** The statements that do the cleanup today. */
  readonly cleanups: readonly Node[];
  readonly variable?: Variable;
  /** It covers all work, as a lock or changed state does, whether or not that names the variable. */
  readonly coversAll: boolean;
}

const DEEPEST_CALL = 2;

/** Whether a call is known to have finished its work when it returns. */
function isSettled(analysis: Analysis, call: Invocation, depth = 0): boolean {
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
function holderTest(analysis: Analysis, resource: Variable | undefined): (node: Node) => boolean {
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
  const names = (node: Node): boolean => (node.type === "Identifier" ? holds(node) : childrenOf(node).some(names));
  function holds(node: Node): boolean {
    if (node.type === "Identifier") {
      const variable = namesBinding(node) ? variableAt(node) : undefined;
      return variable !== undefined && variableHolds(variable);
    }
    if (isFunction(node)) return names(node.body);
    if (node.type === "AwaitExpression") {
      const call = unwrap(node.argument);
      const name = isInvocation(call) ? calleeName(call) : undefined;
      return (makes(name) || name === "prepare") && holds(call);
    }
    return childrenOf(node).some(holds) && !(isInvocation(node) && isSettled(analysis, node));
  }
  return holds;
}

function isWaitedFor(node: Node, returned: readonly Node[]): boolean {
  const waits = (up: Node, child: Node): boolean =>
    up.type === "AwaitExpression" ||
    up.type === "YieldExpression" ||
    (up.type === "ForOfStatement" && up.right === child) ||
    returned.includes(child);
  const isUnderWait = (inner: Node): boolean => [...ancestry(inner)].some(([up, child]) => waits(up, child));
  const { parent } = carrierOf(node);
  const variable = parent?.type === "VariableDeclarator" ? variableAt(parent.id) : undefined;
  return isUnderWait(node) || (variable !== undefined && readsOf(variable).some(isUnderWait));
}

/** The returned values that need an `await`, so that the cleanup does not cut their work short. */
export function waitsBefore(analysis: Analysis, ending: Ending): Node[] | Obstacle {
  const { statements, cleanups, variable, coversAll } = ending;
  const [first] = statements;
  if (!first) return [];
  const span = { range: [first.range[0], (statements.at(-1) as Node).range[1]] as [number, number] };
  const { returns, calls } = outlineOf(unitOf(first));
  const holds = holderTest(analysis, variable);
  const waits: Node[] = [];
  const returned = inside(returns, span).flatMap((statement) =>
    statement.argument && !followsCleanup(statement, cleanups) ? alternativesOf(statement.argument) : [],
  );
  for (const value of returned) {
    const work = unwrap(soleValueOf(variableAt(value)) ?? value);
    if (!isInvocation(work) || isSettled(analysis, work) || !(coversAll || holds(work))) continue;
    const laziness = lazinessOf(analysis, work);
    if (!laziness && work.type === "NewExpression") continue;
    // With an `await`, a `catch` would see a rejection that passes it by today.
    const isCaught = triesAround(value, "block").some(({ handler }) => handler);
    const canWait = allowsAwait(analysis.source, value) && !isCaught && (laziness ?? "promise") === "promise";
    if (canWait) waits.push(value);
    else if (laziness || holds(work)) return obstacle("pending-work", value);
  }
  const takesCallback = (call: Invocation): boolean => {
    const isCallback = (argument: Node): boolean =>
      isFunction(unwrap(argument)) ||
      /^(?:cb|callback|done|next)$/.test(pathOf(argument) ?? "") ||
      variableAt(argument)?.defs[0]?.type === "FunctionName" ||
      isFunction(soleValueOf(variableAt(argument)));
    return call.arguments.some(isCallback);
  };
  const pending = inside(calls, span).find(
    (call) =>
      !cleanups.some((cleanup) => contains(cleanup, call)) &&
      holds(call) &&
      (takesCallback(call) || lazinessOf(analysis, call) !== undefined) &&
      !isWaitedFor(call, waits) &&
      !leadsToCleanup(call, cleanups),
  );
  return pending ? obstacle("pending-work", pending) : waits;
}
