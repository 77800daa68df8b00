import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { explore } from "../flow/explore.ts";
import { mayFail, neverReturns } from "../flow/failures.ts";
import { managersIn } from "../scopes/managers.ts";
import type { FunctionNode, Node } from "../syntax/ast.ts";
import { outlineOf } from "../syntax/outline.ts";
import { triesAround } from "../syntax/placement.ts";

/** A manager's generator that does not yield exactly once. */
export type YieldCount =
  | { readonly kind: "again"; readonly node: TSESTree.YieldExpression; readonly first: Node }
  | { readonly kind: "never"; readonly node: FunctionNode; readonly exit: Node };

function countsOf(analysis: Analysis, fn: FunctionNode): YieldCount[] {
  const { yields } = outlineOf(fn);
  const plain = yields.filter(({ delegate }) => !delegate);
  const stops = new Set<Node>(yields);
  const fails = (node: Node): boolean => node.type !== "YieldExpression" && mayFail(analysis, node, fn);
  const extras = new Map<Node, YieldCount>();
  for (const first of plain) {
    // A body that fails is thrown at the `yield`, and a `catch` may lead to another.
    for (const failing of [false, true]) {
      const reached = explore(fn, { from: first, failing, stops, fails })?.reached;
      for (const node of plain)
        if (reached?.has(node) && !extras.has(node)) extras.set(node, { kind: "again", node, first });
    }
  }
  if (extras.size > 0) return [...extras.values()];
  const { calls, throws } = outlineOf(fn);
  for (const call of calls) if (neverReturns(analysis, call)) stops.add(call);
  const exits = explore(fn, { stops, watch: throws })?.exits ?? [];
  const exit = exits.find(({ kind }) => kind === "return" || kind === "end") ?? swallowedSetup(fn, stops, fails);
  return exit ? [{ kind: "never", node: fn, exit: exit.node }] : [];
}

/** Set-up that fails into a `catch` which then returns without yielding. */
function swallowedSetup(
  fn: FunctionNode,
  stops: ReadonlySet<Node>,
  fails: (node: Node) => boolean,
): { node: Node } | undefined {
  const reached = explore(fn, { stops, fails })?.reached;
  const handlers = outlineOf(fn).tries.flatMap(({ handler }) => (handler && reached?.has(handler) ? [handler] : []));
  const node = handlers.find(
    (handler) =>
      triesAround(handler, "block").length === 0 &&
      explore(fn, { from: handler, stops })?.exits.some(({ kind }) => kind !== "throw"),
  );
  return node && { node };
}

export function yieldCountsIn(analysis: Analysis): YieldCount[] {
  return [...managersIn(analysis)].flatMap((fn) => countsOf(analysis, fn));
}
