import { summary } from "../facts/fact.ts";
import { isInvocation, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { parameterAt, readsOf, variableAt } from "../syntax/bindings.ts";
import { allIn, unitOf } from "../syntax/outline.ts";
import { ancestry } from "../syntax/placement.ts";
import { awaitOf, calleeName, isLoop, memberOn, receiverOf, rootOf } from "../syntax/shapes.ts";
import { WRITES_ROWS } from "../vocabulary/scopes.ts";

function isWrite(node: Node | undefined): boolean {
  return isInvocation(node) && (WRITES_ROWS.test(calleeName(node) ?? "") || isWrite(receiverOf(node)));
}

/**
 * Whether a transaction's callback may need to take a write back: it has two, one in a loop, or a wait for other
 * work. One that hands its client on may do any of these.
 */
export const writesSeveralTimes = summary("writes several times", true, (_analysis, fn: FunctionNode): boolean => {
  const client = parameterAt(fn, 0);
  if (client && !readsOf(client).every(memberOn)) return true;
  const calls = allIn(fn, "calls");
  const isOtherWork = (call: Invocation): boolean =>
    awaitOf(call) !== undefined && (!client || variableAt(rootOf(call)) !== client);
  const [first, second] = calls.filter((call) => (isWrite(call) && !memberOn(call)) || isOtherWork(call));
  const isRepeated = (call: Node): boolean => unitOf(call) !== fn || [...ancestry(call)].some(([up]) => isLoop(up));
  return second !== undefined || (first !== undefined && (!isWrite(first) || isRepeated(first)));
});
