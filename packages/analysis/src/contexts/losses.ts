import type { Analysis } from "../facts/analysis.ts";
import { anythingFails, explore } from "../flow/explore.ts";
import { calleeOf } from "../origins/calls.ts";
import { isFunction, type FunctionNode, type Node } from "../syntax/ast.ts";
import { outlineOf, unitOf } from "../syntax/outline.ts";
import { isInFieldInitializer } from "../syntax/placement.ts";
import { isReturned } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { COMPOSABLE, FRAMEWORK_ROLE, READS_REFERENCE, USER_ACTION } from "../vocabulary/contexts.ts";
import type { Access } from "./accesses.ts";
import { isGuarded, isUpToCaller, isUsuallyRun, testedSide } from "./guards.ts";
import { isKeptByCompiler } from "./keeping.ts";
import { isEnteredBefore } from "./needs.ts";
import { isHandedOut } from "./presuming.ts";
import { nameOf } from "./references.ts";
import { isImmediate, isKeptByConfig, runsOnServer } from "./sides.ts";
import { callOf, startsOf, type Start } from "./starts.ts";

/* For a context that lasts only while its opener runs: whether a point is reached after that. */

/** `node` is the `await`, the call that is given a callback, or the function that a framework or a user starts. */
export interface Loss {
  readonly kind: "awaited" | "deferred" | "lazy" | "hook" | "action" | "handedOut";
  readonly node: Node;
}

type Verdict = Loss | "inside" | undefined;

export function isLoss(verdict: Verdict): verdict is Loss {
  return typeof verdict === "object";
}

/** Whether the loss goes by a name or a habit, and no call is seen that lacks the context. */
export function isPresumed({ kind }: { readonly kind: string }): boolean {
  return kind === "action" || kind === "handedOut";
}

class Search {
  readonly #analysis: Analysis;
  readonly #read: Access;
  readonly #seen = new Map<Node, Verdict>();

  constructor(analysis: Analysis, read: Access) {
    this.#analysis = analysis;
    this.#read = read;
  }

  at(node: Node): Verdict {
    if (!this.#seen.has(node)) this.#seen.set(node, undefined).set(node, this.#judge(node));
    return this.#seen.get(node);
  }

  #judge(node: Node): Verdict {
    const [analysis, read, unit] = [this.#analysis, this.#read, unitOf(node)];
    // A read while the module loads is reported at the top level.
    if (!isFunction(unit) || isInFieldInitializer(node)) return "inside";
    if (isGuarded(analysis, node, read) || isEnteredBefore(analysis, unit, node, read)) return "inside";
    const started = this.#started(unit, node);
    // To move a read before an `await` does not help where the function starts without the context.
    return isLoss(started) && !isPresumed(started) ? started : (this.#awaited(unit, node) ?? started);
  }

  #awaited(fn: FunctionNode, node: Node): Loss | undefined {
    const { serverOnly } = this.#read.context.kind.entry;
    const waits = outlineOf(fn).awaits.filter(
      (wait) => wait.type !== "VariableDeclaration" && !(serverOnly && testedSide(wait) === "browser"),
    );
    if (waits.length === 0 || isKeptByCompiler(this.#analysis, fn, this.#read)) return undefined;
    const awaited = waits
      .slice(0, 20)
      .find((wait) => explore(fn, { from: wait, watch: [node], fails: anythingFails })?.reached.has(node));
    return awaited && { kind: "awaited", node: awaited };
  }

  #started(fn: FunctionNode, node: Node): Verdict {
    const name = nameOf(fn);
    if (name === "constructor") return "inside";
    const starts = startsOf(this.#analysis, fn);
    const verdicts = starts.map((start) => this.#from(start));
    const isAlsoInside = verdicts.includes("inside");
    const losses = verdicts.filter((verdict, index): verdict is Loss => {
      if (!isLoss(verdict)) return false;
      if (starts[index]?.runs !== "now") return !isAlsoInside || isUsuallyRun(node);
      // Otherwise the fault is that call's, and is reported there.
      return !isAlsoInside && !COMPOSABLE.test(name) && !isUpToCaller(node);
    });
    const loss = losses.find((it) => !isPresumed(it)) ?? losses[0];
    if (loss || isAlsoInside) return loss ?? "inside";
    if (isUpToCaller(node)) return undefined;
    if (fn.async && USER_ACTION.test(name) && !FRAMEWORK_ROLE.test(name)) return { kind: "action", node: fn };
    return isHandedOut(fn) ? { kind: "handedOut", node: fn } : undefined;
  }

  #from(start: Start): Verdict {
    const { runs, node } = start;
    if (runs === "now") return this.at(node);
    const call = callOf(start);
    const callee = call && calleeOf(this.#analysis, call);
    const { restoredIn, run } = this.#read.context.kind.apis;
    if (callee?.kind === "library" && (restoredIn.has(callee.api) || run.has(callee.api))) return "inside";
    // A server runs a watcher once, where it is made.
    if (call && this.#read.context.kind.entry.serverOnly && isImmediate(call)) return this.at(call);
    return runs && { kind: isFunction(node) && nameOf(node) ? "hook" : runs === "lazy" ? "lazy" : "deferred", node };
  }
}

/** Why the context is gone when the node runs, or that it is there, as far as the file shows. */
export function verdictAt(analysis: Analysis, node: Node, read: Access): Verdict {
  const verdict = new Search(analysis, read).at(node);
  const { kind } = read.context;
  if (!isLoss(verdict) || !kind.entry.serverOnly) return verdict;
  // A server renders once, with the context. Only a getter that is handed on may be asked at another time.
  const isLost = verdict.kind === "lazy" ? isReturned(verdict.node) : /^(awaited|deferred)$/.test(verdict.kind);
  return isLost && !isKeptByConfig(analysis, kind) && runsOnServer(analysis, node, kind) ? verdict : "inside";
}

/** While a component renders, its getters have the context. One that depends on its props alone runs at no other time. */
export function mayOnlyRender({ kind, node }: Loss, { context }: Access): boolean {
  const hasRender = context.kind.apis.restoredIn.size > 0;
  return kind === "lazy" && hasRender && !isReturned(node) && !READS_REFERENCE.test(textOf(node));
}
