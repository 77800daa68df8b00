import type { Analysis } from "../facts/analysis.ts";
import type { Holding } from "../resources/holdings.ts";
import { ownershipOf, type Ownership } from "../resources/ownership.ts";
import { isFunction, type Node } from "../syntax/ast.ts";
import { readsOf, writesOf } from "../syntax/bindings.ts";
import { unitOf } from "../syntax/outline.ts";
import { ancestry, isBefore, isInRecovery, statementsOf } from "../syntax/placement.ts";
import { calleeName, callTaking } from "../syntax/shapes.ts";
import { RUNS_IN_SCOPE } from "../vocabulary/callbacks.ts";
import type { Doubt } from "./doubts.ts";
import { doubtsAbout } from "./leak-doubts.ts";
import type { Escape, Leak } from "./leaks.ts";

/* Leaks that rest on less evidence than a release on the function's ordinary path. Only `strict` reports them. */

type Search = (holding: Holding, ownership: Ownership) => Escape[];

/** `if (refused) { socket.close(); throw error; }`, or a release in a `catch`. */
function isOnFailurePath(release: Node): boolean {
  const block = [...ancestry(release)].find(([up]) => up.type === "BlockStatement")?.[0];
  return isInRecovery(release) || (block !== undefined && statementsOf(block).at(-1)?.type === "ThrowStatement");
}

/** A function that releases a value when one step fails, and hands it on otherwise, owes that at its other failures. */
function otherFailure(holding: Holding, ownership: Ownership, search: Search): Escape | undefined {
  const { pattern } = holding;
  const { moves } = ownership;
  if (!pattern || pattern.mayBeBorrowed || moves.length === 0) return undefined;
  if (!pattern.releases.some(({ call }) => isOnFailurePath(call))) return undefined;
  return search(holding, ownership).find(
    ({ kind, node }) => (kind === "throw" || kind === "await") && moves.some((move) => isBefore(node, move)),
  );
}

/** A way out of the callback in `withSpan(span, async () => { …; span.end(); })`, which has the only release. */
function exitOfScope(analysis: Analysis, holding: Holding, ownership: Ownership, search: Search): Escape | undefined {
  const { variable } = holding;
  const [unit, ...others] = ownership.moves.filter(isFunction);
  const taker = unit && callTaking(unit);
  if (!unit?.async || !taker || !variable || others.length > 0 || ownership.releases.length > 0) return undefined;
  if (!RUNS_IN_SCOPE.test(calleeName(taker) ?? "") || writesOf(variable).length > 1) return undefined;
  if (readsOf(variable).some((read) => unitOf(read) !== unit && isBefore(unit, read))) return undefined;
  const inner = { ...holding, unit, start: undefined, isHandedOn: true };
  const innerOwnership = ownershipOf(analysis, inner);
  if (!innerOwnership?.releases.length) return undefined;
  return search(inner, innerOwnership).find(({ kind }) => kind !== "end");
}

export function forStrict(leak: Leak): Leak {
  return { ...leak, doubts: [...new Set<Doubt>(["harmlessLeaks", ...leak.doubts])] };
}

export function slightLeakOf(
  analysis: Analysis,
  holding: Holding,
  ownership: Ownership,
  search: Search,
): Leak | undefined {
  const escape = exitOfScope(analysis, holding, ownership, search) ?? otherFailure(holding, ownership, search);
  if (!escape) return undefined;
  const leak = { holding, ownership, escape };
  return forStrict({ ...leak, doubts: doubtsAbout(analysis, leak) });
}
