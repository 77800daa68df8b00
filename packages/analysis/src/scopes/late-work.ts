import type { Analysis } from "../facts/analysis.ts";
import { summary, type Summary } from "../facts/fact.ts";
import { anythingFails, explore } from "../flow/explore.ts";
import { functionCalled } from "../origins/calls.ts";
import { contains, isFunction, type FunctionNode, type Node } from "../syntax/ast.ts";
import { parameterAt, readsOf, type Variable } from "../syntax/bindings.ts";
import { outlineOf, perNode, unitOf, type Unit } from "../syntax/outline.ts";
import { argumentIndex, calleeName, callOn, callTaking } from "../syntax/shapes.ts";
import { DEFERS_CALLBACK } from "../vocabulary/callbacks.ts";

/* Which parts of a function run when it has already returned. */

/** The nodes that can run after a wait. */
export const nodesAfter: (wait: Node) => ReadonlySet<Node> = perNode((wait) => {
  const from = wait.type === "ForOfStatement" ? wait.right : wait;
  return explore(unitOf(wait), { from, fails: (node) => node !== from && anythingFails(node) })?.reached ?? new Set();
});

function followsWait(node: Node, unit: Unit): boolean {
  return outlineOf(unit).awaits.some((wait) => nodesAfter(wait).has(node));
}

/** Whether the node runs after an `await` of the function, or in a callback that it leaves for later. */
export function runsLate(node: Node, fn: FunctionNode): boolean {
  const unit = unitOf(node);
  if (!isFunction(unit) || !contains(fn, unit)) return false;
  if (unit === fn) return fn.generator || followsWait(node, fn);
  const taker = callTaking(unit) ?? callOn(unit);
  if (!taker) return false;
  return DEFERS_CALLBACK.test(calleeName(taker) ?? "") || followsWait(node, unit) || runsLate(taker, fn);
}

/** The first use of a variable that comes after `fn` has returned: a read, or a call of a function that reads it late. */
export function lateUseOf(analysis: Analysis, variable: Variable | undefined, fn: FunctionNode): Node | undefined {
  for (const read of variable ? readsOf(variable) : []) {
    if (runsLate(read, fn)) return read;
    const taker = callTaking(read);
    const helper = taker && functionCalled(analysis, taker);
    if (helper?.async && usesArgumentLate(analysis, helper, argumentIndex(taker as never, read))) return taker;
  }
  return undefined;
}

const usesArgumentLate: Summary<FunctionNode, [number], boolean> = summary(
  "uses late",
  false,
  (analysis, fn: FunctionNode, index: number): boolean => lateUseOf(analysis, parameterAt(fn, index), fn) !== undefined,
);
