import { calleeOf, callsParameter, lazinessOf, resourceAt, type Analysis } from "@scopewise/analysis";
import {
  alternativesOf,
  ancestry,
  calleeName,
  carrierOf,
  inside,
  isFunction,
  isInvocation,
  outlineOf,
  pathOf,
  readsOf,
  receiverOf,
  rootOf,
  unitOf,
  unwrap,
  variableAt,
  withoutAwait,
  type Invocation,
  type Node,
  type Variable,
} from "@scopewise/analysis/syntax";
import { FINAL_CALLBACK, FLUENT_METHOD, READS_LATER } from "@scopewise/analysis/vocabulary";
import type { Replacement } from "../../edits/rewriter.ts";
import { allowsAwait } from "../../edits/using-position.ts";
import { valueBehind } from "../../expressions.ts";
import type { Obstacle } from "../../transform.ts";
import { obstacle } from "../obstacles.ts";
import { isCaught, isWithin } from "../shapes.ts";
import { prefix } from "./insertion.ts";
import { spanOf } from "./layout.ts";
import { followsCleanup, leadsToCleanup } from "./region.ts";
import { holderTest, isSettled } from "./unfinished.ts";

/** What new cleanup at the end of some statements takes away. */
export interface Ending {
  readonly statements: readonly Node[];
  /** The statements that do the cleanup today. */
  readonly cleanups: readonly Node[];
  readonly variable?: Variable;
  /** Expressions that are known to need what the variable holds. */
  readonly dependents?: ReadonlySet<Node>;
  /** It covers all work, as a lock or changed state does, whether or not that names the variable. */
  readonly coversAll: boolean;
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

function isCallback(argument: Node): boolean {
  const isNamedSo = FINAL_CALLBACK.test(pathOf(argument) ?? "");
  return (
    isNamedSo || variableAt(argument)?.defs[0]?.type === "FunctionName" || isFunction(unwrap(valueBehind(argument)))
  );
}

/** `statement.iterate()` or `client.query(new Cursor(text))`, whose result reads on for as long as it is used. */
function readsLater(call: Invocation): boolean {
  const made = call.arguments.filter((argument) => argument.type === "NewExpression");
  return [call, ...made].some((part) => READS_LATER.test(calleeName(part) ?? ""));
}

/** `redis.del(key)`, which only sends a request. A client has too many such methods for the catalogue to list. */
function isRequest(analysis: Analysis, call: Invocation): boolean {
  const { entry, kind } = (receiverOf(call) && resourceAt(analysis, rootOf(call))) ?? {};
  const isClient = kind === "connection" && !entry?.lentAs && (entry?.asyncRelease ?? entry?.asyncMethods);
  return Boolean(isClient) && !FLUENT_METHOD.test(calleeName(call) ?? "");
}

/** Whether a call that is not finished when it returns shows a sign of going on afterwards. */
function goesOn(analysis: Analysis, call: Invocation): boolean {
  const isDroppedHelper =
    call.parent.type === "ExpressionStatement" &&
    calleeOf(analysis, call).kind === "function" &&
    call.arguments.length > 0;
  if (isDroppedHelper || isRequest(analysis, call)) return true;
  return call.arguments.some(isCallback) || lazinessOf(analysis, call) !== undefined;
}

function verdictOn(
  analysis: Analysis,
  value: Node,
  holds: (node: Node) => boolean,
  coversAll: boolean,
): "wait" | "pending" | undefined {
  const work = unwrap(valueBehind(value));
  const awaited = withoutAwait(work);
  if (isInvocation(awaited) && readsLater(awaited) && holds(awaited)) return "pending";
  if (!isInvocation(work) || isSettled(analysis, work) || !(coversAll || holds(work))) return undefined;
  const laziness = lazinessOf(analysis, work);
  if (!laziness && work.type === "NewExpression") return undefined;
  // With an `await`, a `catch` would see a rejection that passes it by today.
  if (allowsAwait(analysis.source, value) && !isCaught(value) && (laziness ?? "promise") === "promise") return "wait";
  return laziness || holds(work) || callsParameter(work) ? "pending" : undefined;
}

/** Adds an `await` to the returned values whose work the cleanup would cut short. */
export function waitsBefore(analysis: Analysis, ending: Ending): Replacement[] | Obstacle {
  const { statements, cleanups, variable, coversAll } = ending;
  const [first] = statements;
  if (!first) return [];
  const span = spanOf(statements);
  const { returns, calls } = outlineOf(unitOf(first));
  const holds = holderTest(analysis, variable, ending.dependents);
  const waits: Node[] = [];
  const returned = inside(returns, span).flatMap((statement) =>
    statement.argument && !followsCleanup(statement, cleanups) ? alternativesOf(statement.argument) : [],
  );
  for (const value of returned) {
    const verdict = verdictOn(analysis, value, holds, coversAll);
    if (verdict === "pending") return obstacle("pending-work", value);
    if (verdict === "wait") waits.push(value);
  }
  const pending = inside(calls, span).find(
    (call) =>
      holds(call) &&
      goesOn(analysis, call) &&
      !isWithin(call, cleanups) &&
      !isWaitedFor(call, waits) &&
      !leadsToCleanup(call, cleanups),
  );
  return pending ? obstacle("pending-work", pending) : waits.map((value) => prefix(value, "await "));
}
