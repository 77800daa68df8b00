import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { calleeOf } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { targetOf } from "../scopes/pairing.ts";
import { isFunction, type ClassNode, type Invocation, type Node } from "../syntax/ast.ts";
import { functionOf, membersOf } from "../syntax/classes.ts";
import { allIn, outlineOf } from "../syntax/outline.ts";
import { calleeName, receiverOf, someNode } from "../syntax/shapes.ts";
import { SCHEDULES } from "../vocabulary/callbacks.ts";
import { COLLECTION_APIS } from "../vocabulary/platform.ts";
import type { Holding } from "./holdings.ts";

function isOwnField(node: Node | undefined): boolean {
  return node?.type === "MemberExpression" && node.object.type === "ThisExpression";
}

/** Whether the method only changes its object's own fields, and no running work could be watching those. */
const onlyResetsFields = summary("resets fields", false, (analysis, owner: ClassNode, method: string): boolean => {
  const release = functionOf(membersOf(owner).get(method));
  if (!release || owner.superClass) return false;
  const { calls, assignments, deletes } = outlineOf(release);
  const emptiesCollection = (call: Invocation): boolean => {
    const receiver = receiverOf(call);
    const value = receiver && isOwnField(receiver) ? valueOf(analysis, receiver) : undefined;
    return calleeName(call) === "clear" && value?.kind === "library" && COLLECTION_APIS.test(value.api);
  };
  const keepsRunning = (member: Node): boolean => {
    const fn = functionOf(member);
    const polls = fn?.async && someNode(fn, ({ type }) => type === "WhileStatement" || type === "DoWhileStatement");
    return fn !== undefined && (polls || allIn(fn, "calls").some((call) => SCHEDULES.test(calleeName(call) ?? "")));
  };
  return (
    // An empty method is there to be overridden.
    calls.length + assignments.length > 0 &&
    [...assignments, ...deletes].every((change) => isOwnField(targetOf(change))) &&
    calls.every(emptiesCollection) &&
    !owner.body.body.some(keepsRunning)
  );
});

/** `rows.map((row) => row.id)` makes nothing but a list. */
function picksFields(call: Invocation): boolean {
  const [pick] = call.arguments;
  return calleeName(call) === "map" && isFunction(pick) && pick.body.type === "MemberExpression";
}

/** Whether a new object's `close` or `dispose` frees nothing that the garbage collector would not. */
export function holdsOnlyMemory(analysis: Analysis, { call, pattern }: Holding): boolean {
  if (!pattern) return false;
  if (call.type !== "NewExpression") return picksFields(call);
  const made = calleeOf(analysis, call);
  return (
    made.kind === "class" &&
    pattern.releases.every((release) => onlyResetsFields(analysis, made.node, calleeName(release.call) ?? ""))
  );
}
