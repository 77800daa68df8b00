import { explore, functionCalled, mayFail, type Analysis } from "@scopewise/analysis";
import {
  argumentIndex,
  awaitOf,
  calleeName,
  callTaking,
  methodCallOn,
  outermost,
  parameterAt,
  propertyOf,
  readsOf,
  textOf,
  unitOf,
  type Node,
} from "@scopewise/analysis/syntax";
import {
  BEGINS_TRANSACTION,
  ENDS_TRANSACTION,
  SQL_BEGINS_TRANSACTION,
  SQL_CHANGES_SESSION,
  SQL_ENDS_TRANSACTION,
  SQL_RESETS_SESSION,
} from "@scopewise/analysis/vocabulary";
import { valueBehind } from "../expressions.ts";
import type { Obstacle } from "../transform.ts";
import { obstacle } from "./obstacles.ts";
import type { Held } from "./shapes.ts";

/* A pool hands a connection to the next caller as it gets it back: inside a transaction, or with another role. */

const DEEPEST_HELPER = 2;

type Deed = "begins" | "ends" | "changes" | "resets";

/** A call that uses a connection, with what it and its helpers do to it, in the order of their text. */
interface Step {
  readonly node: Node;
  readonly deeds: readonly Deed[];
}

/** The quoted SQL in `"…"`, `{ text: "…" }` or a constant. */
function sqlOf(argument: Node | undefined): string {
  const value = argument && valueBehind(argument);
  const property = propertyOf(value, "text") ?? propertyOf(value, "sql");
  const text = value?.type === "TaggedTemplateExpression" ? value.quasi : (property?.value ?? value);
  return text ? textOf(text) : "";
}

function deedsOf(name: string, sql: string): Deed[] {
  if (BEGINS_TRANSACTION.test(name) || SQL_BEGINS_TRANSACTION.test(sql)) return ["begins"];
  if (ENDS_TRANSACTION.test(name) || SQL_ENDS_TRANSACTION.test(sql)) return ["ends"];
  if (SQL_RESETS_SESSION.test(sql)) return ["resets"];
  return SQL_CHANGES_SESSION.test(sql) ? ["changes"] : [];
}

function stepAt(analysis: Analysis, use: Node, depth = 0): Step | [] {
  const { parent } = outermost(use);
  if (parent?.type === "TaggedTemplateExpression") return { node: parent, deeds: deedsOf("", sqlOf(parent)) };
  const method = methodCallOn(use);
  if (method) return { node: method, deeds: deedsOf(calleeName(method) ?? "", sqlOf(method.arguments[0])) };
  const call = callTaking(use);
  if (!call) return [];
  const index = argumentIndex(call, use);
  const helper = depth < DEEPEST_HELPER ? functionCalled(analysis, call) : undefined;
  const parameter = helper && parameterAt(helper, index);
  const inner = parameter ? stepsAt(analysis, readsOf(parameter), depth + 1).flatMap(({ deeds }) => deeds) : [];
  // A helper that also ends the transaction that it begins is taken to do so on every path.
  if (inner.includes("begins") && inner.includes("ends")) return [];
  const own = deedsOf(calleeName(call) ?? "", sqlOf(call.arguments[index + 1]));
  return { node: call, deeds: inner.length > 0 ? inner : own };
}

function stepsAt(analysis: Analysis, uses: readonly Node[], depth = 0): Step[] {
  return uses.flatMap((use) => stepAt(analysis, use, depth));
}

function doing(steps: readonly Step[], ...wanted: Deed[]): Node[] {
  return steps.flatMap(({ node, deeds }) => (deeds.some((deed) => wanted.includes(deed)) ? node : []));
}

/** Whether one of these uses of a connection begins a transaction or changes its session. */
export function touchesSession(analysis: Analysis, uses: readonly Node[]): boolean {
  return doing(stepsAt(analysis, uses), "begins", "changes").length > 0;
}

/** What a new release would send back to the pool with the connection. `isReleased` says that some path has one today. */
export function sessionLeftBy(analysis: Analysis, { variable, unit }: Held, isReleased: boolean): Obstacle | undefined {
  const uses = variable ? readsOf(variable).filter((read) => unitOf(read) === unit) : [];
  const steps = stepsAt(analysis, uses);
  const isLeft = (start: Node, ends: readonly Node[]): boolean => {
    const from = awaitOf(start) ?? start;
    const fails = (step: Node): boolean => mayFail(analysis, step, from);
    return explore(unit, { from, stops: new Set(ends), fails })?.exits.length !== 0;
  };
  const [begins, ends] = [doing(steps, "begins"), doing(steps, "ends")];
  const begun = begins.find((node) => isLeft(node, ends));
  if (begun) return obstacle("open-transaction", begun);
  // What ends a transaction shows that there is one, even if its start cannot be seen.
  const [first] = steps;
  if (first && begins.length === 0 && ends.length > 0 && !ends.includes(first.node) && isLeft(first.node, ends))
    return obstacle("open-transaction", first.node);

  const [changed = first?.node, ...later] = doing(steps, "changes");
  const resets = [...doing(steps, "resets"), ...later.slice(-1)];
  // A setting that nothing takes back goes to the pool with today's release too.
  const isNew = resets.length > 0 || (!isReleased && doing(steps, "changes").length > 0);
  return changed && isNew && !resets.includes(changed) && isLeft(changed, resets)
    ? obstacle("changed-session", changed)
    : undefined;
}
