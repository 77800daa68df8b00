import { apiOf, type Analysis, type Holding } from "@scopewise/analysis";
import {
  calleeName,
  isInvocation,
  outermost,
  pathOf,
  receiverOf,
  someNode,
  statementOf,
  unwrap,
  variableAt,
  type Invocation,
  type Node,
} from "@scopewise/analysis/syntax";
import { commits, couldRelease, GIVES_UP } from "@scopewise/analysis/vocabulary";
import type { Obstacle } from "../../transform.ts";
import { readGuarded } from "../../try-finally/release.ts";
import { awaits } from "../../try-finally/site.ts";
import { obstacle } from "../obstacles.ts";
import { spellingOf } from "../shapes.ts";

/** A statement that releases a resource and does nothing else. */
export interface ManualRelease {
  readonly statement: Node;
  readonly call: Invocation;
  /** It is awaited. */
  readonly isAsync: boolean;
  /** It does nothing when the variable is empty. */
  readonly isGuarded: boolean;
  /** Unlike a new release, it needs no import. */
  readonly edit?: undefined;
}

export function cleanupsOf(releases: readonly ManualRelease[]): Node[] {
  return releases.map(({ statement }) => statement);
}

/** `file.close()`, `unlock()` or `pool.release(client)`, and not `upload(file)` or `span.setStatus(…).end()`. */
function onlyReleases(analysis: Analysis, { variable, resource }: Holding, call: Invocation): boolean {
  const api = apiOf(analysis, call) ?? "";
  if (resource.releasedBy.has(api) || resource.ownerRelease.has(api)) return true;
  const name = calleeName(call);
  if (commits(name) || GIVES_UP.test(name ?? "")) return false;
  if (variableAt(receiverOf(call) ?? call.callee) === variable) return true;
  const takesIt = call.arguments.some((argument) => variableAt(argument) === variable);
  return takesIt && couldRelease(name) && pathOf(call.callee) !== undefined;
}

/** The statement that is the call, with any `await`, `void` or `.catch()` around it. */
function statementAround(call: Invocation): Node | undefined {
  let node: Node = outermost(call);
  const handled = node.parent?.type === "MemberExpression" ? node.parent.parent : undefined;
  if (isInvocation(handled) && calleeName(handled) === "catch") node = outermost(handled);
  const { parent } = node;
  if (parent?.type === "AwaitExpression" || (parent?.type === "UnaryExpression" && parent.operator === "void"))
    node = parent;
  if (node.parent?.type === "LogicalExpression" && readGuarded(statementOf(node))) node = node.parent;
  return node.parent?.type === "ExpressionStatement" ? node.parent : undefined;
}

function manualRelease(analysis: Analysis, holding: Holding, call: Node): ManualRelease | undefined {
  const inner = isInvocation(call) && onlyReleases(analysis, holding, call) ? statementAround(call) : undefined;
  if (!inner || !isInvocation(call) || someNode(inner, ({ type }) => type === "YieldExpression")) return undefined;
  const guardsIt = (node: Node | undefined): node is Node => {
    const subject = node && readGuarded(node)?.subject;
    return subject !== undefined && variableAt(subject) === holding.variable;
  };
  const branch = inner.parent?.type === "BlockStatement" && inner.parent.body.length === 1 ? inner.parent : inner;
  const statement = branch.parent?.type === "IfStatement" && guardsIt(branch.parent) ? branch.parent : inner;
  return { statement, call, isAsync: awaits(statement), isGuarded: guardsIt(statement) };
}

function spelling({ call, statement }: ManualRelease): string {
  const handler = outermost(call).parent?.type === "MemberExpression" ? spellingOf(statement) : "";
  return [pathOf(unwrap(call.callee)), ...call.arguments.map(spellingOf), handler].join();
}

/** The statements that release the resource today, the one to keep first. They must all be the same call. */
export function manualReleases(
  analysis: Analysis,
  holding: Holding,
  calls: readonly Node[],
): ManualRelease[] | Obstacle {
  const releases: ManualRelease[] = [];
  for (const call of calls) {
    const release = manualRelease(analysis, holding, call);
    if (!release) return obstacle("indirect-release", call);
    if (releases[0] && spelling(releases[0]) !== spelling(release)) return obstacle("releases-differ", call);
    releases.push(release);
  }
  const rank = ({ isAsync, isGuarded }: ManualRelease): number => Number(isAsync) * 2 + Number(isGuarded);
  return releases.sort((first, second) => rank(second) - rank(first));
}
