import type { Analysis } from "../facts/analysis.ts";
import type { Lifetime } from "../resources/lifetimes.ts";
import { callGivenLoan } from "../resources/lent-clients.ts";
import { unfinishedWorkAt } from "../resources/needs.ts";
import { nodesAfter } from "../scopes/late-work.ts";
import { contains, type Node } from "../syntax/ast.ts";
import { readsOf } from "../syntax/bindings.ts";
import { copiesOf } from "../syntax/copies.ts";
import { outlineOf, unitOf } from "../syntax/outline.ts";
import { ancestry, isBefore } from "../syntax/placement.ts";
import { awaitOf, calleeName, callTaking, carrierOf, isReturned, methodCallOn, pathOf } from "../syntax/shapes.ts";
import { PROMISE_REACTION } from "../vocabulary/callbacks.ts";

/* Whether work on a resource is waited for before the resource's lifetime ends. */

export function isWithin(node: Node, { region, by, end }: Lifetime): boolean {
  if (by === "finally" && region.type === "TryStatement")
    return contains(region, node) && !contains(region.finalizer as Node, node);
  return contains(region, node) && (by !== "using" || isBefore(end, node));
}

export function waitsAfter(node: Node, lifetime: Lifetime): boolean {
  const { awaits, yields } = outlineOf(lifetime.unit);
  return [...awaits, ...yields].some(
    (wait) =>
      wait !== lifetime.end &&
      isWithin(wait, lifetime) &&
      wait.range[1] >= node.range[1] &&
      wait.type !== "VariableDeclaration",
  );
}

/** Whether nothing waits for the promise before the lifetime ends. */
export function pendingAt(call: Node, lifetime: Lifetime): Node | undefined {
  const chainOf = (value: Node): Node | undefined => {
    const next = methodCallOn(value);
    const all = callTaking(value.parent?.type === "ArrayExpression" ? value.parent : value);
    return next && PROMISE_REACTION.test(calleeName(next) ?? "")
      ? next
      : all && pathOf(all.callee)?.startsWith("Promise.")
        ? all
        : undefined;
  };
  const promises = [...copiesOf([call], chainOf)].map(carrierOf);
  // `await race([pending, timeout])` waits for it too.
  const isAwaited = (promise: Node): boolean =>
    [...ancestry(promise)].some(
      ([up]) =>
        up.type === "AwaitExpression" &&
        (isWithin(up, lifetime) || (lifetime.by === "finally" && isBefore(up, lifetime.end))),
    );
  if (promises.some(isAwaited)) return undefined;
  const returned = promises.find((promise) => isReturned(promise) && unitOf(promise) === lifetime.unit);
  // A scope that lends to a callback waits for the promise that the callback returns.
  if (returned) return lifetime.by !== "callback" && isWithin(returned, lifetime) ? call : undefined;
  const isDropped = promises.some(
    ({ parent }) => parent?.type === "ExpressionStatement" || parent?.type === "UnaryExpression",
  );
  const isAwaitedLate = promises.some(({ parent }) => parent?.type === "AwaitExpression");
  return isAwaitedLate || (isDropped && !waitsAfter(call, lifetime)) ? call : undefined;
}

/** Whether a wait follows the step in its function, or follows the awaited call that runs that function, and so on. */
function mayBeOutwaited(step: Node, lifetime: Lifetime): boolean {
  const unit = unitOf(step);
  if (outlineOf(unit).awaits.some((wait) => isBefore(step, wait) && nodesAfter(step).has(wait))) return true;
  if (unit === lifetime.unit) return outlineOf(unit).returns.some((exit) => returnsWork(exit.argument, step, lifetime));
  const runner = callTaking(unit);
  return !runner || !awaitOf(runner) || mayBeOutwaited(runner, lifetime);
}

/** `return finish(client)` after the step, which the lender waits for. */
function returnsWork(value: Node | null, step: Node, lifetime: Lifetime): boolean {
  return value !== null && isBefore(step, value) && readsOf(lifetime.variable).some((read) => contains(value, read));
}

/** Work on a lent client that is dropped in a nested callback, as in `await trace(async () => { save(client); })`. */
export function droppedInCallback(analysis: Analysis, reference: Node, lifetime: Lifetime): Node | undefined {
  if (lifetime.by !== "callback") return undefined;
  const work = unfinishedWorkAt(analysis, reference, lifetime.resource);
  const call = work?.kind === "promise" ? work.call : callGivenLoan(analysis, reference, lifetime);
  return call?.parent.type === "ExpressionStatement" && !mayBeOutwaited(call, lifetime) ? call : undefined;
}
