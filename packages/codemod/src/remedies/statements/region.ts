import {
  ancestry,
  contains,
  isBefore,
  isLoop,
  isUnconditional,
  isUsing,
  leaves,
  walk,
  type Node,
} from "@scopewise/analysis/syntax";
import { variableNamedBy } from "../../edits/names.ts";
import { siblingsOf } from "../../edits/using-position.ts";
import type { Obstacle } from "../../transform.ts";
import { obstacle } from "../obstacles.ts";
import { containsAny, isWithin, throughLast } from "../shapes.ts";
import { isIndependent } from "./independence.ts";
import { statementsAfter } from "./layout.ts";

/** Cleanup that is written out on some paths, and should run on all of them. */
export interface Protection {
  /** The statements from where the cleanup is due to the end of their list. */
  readonly rest: readonly Node[];
  /** The statements that do the cleanup today. */
  readonly cleanups: readonly Node[];
  /** Whether another statement may run before or after the cleanup alike. */
  readonly commutes?: (statement: Node) => boolean;
}

/** Follows the paths from a cleanup to the end of a region, looking for code that the cleanup would move past. */
class Tail {
  readonly #region: readonly Node[];
  readonly #protection: Protection;

  constructor(region: readonly Node[], protection: Protection) {
    this.#region = region;
    this.#protection = protection;
  }

  #matters = (statement: Node): boolean => {
    const { cleanups, commutes, rest } = this.#protection;
    const start = rest[0]?.range[0] ?? 0;
    return !cleanups.includes(statement) && !commutes?.(statement) && !isIndependent(statement, start);
  };

  /** What runs as control leaves `child` for good: a `finally`, or the disposal of a `using` that came before it. */
  #onLeaving(child: Node): Node | undefined {
    const { parent } = child;
    if (parent?.type === "TryStatement")
      return parent.finalizer === child ? undefined : parent.finalizer?.body.find(this.#matters);
    const siblings = this.#region.includes(child) ? this.#region : (siblingsOf(child) ?? []);
    return siblings.find((other) => isUsing(other) && isBefore(other, child) && this.#matters(other));
  }

  #afterJump(jump: Node): Node | undefined {
    const label = "label" in jump ? jump.label?.name : undefined;
    const isBreak = jump.type === "BreakStatement";
    for (const [parent, child] of ancestry(jump)) {
      if (jump.type === "ThrowStatement" && parent.type === "TryStatement" && parent.block === child && parent.handler)
        return parent.handler;
      const found = this.#onLeaving(child);
      if (found || this.#region.includes(child)) return found;
      if (!isBreak && jump.type !== "ContinueStatement") continue;
      const isTarget = label
        ? parent.type === "LabeledStatement" && parent.label.name === label
        : isLoop(parent) || (isBreak && parent.type === "SwitchStatement");
      if (isTarget) return isBreak ? this.after(parent) : parent;
    }
    return undefined;
  }

  after(statement: Node): Node | undefined {
    const last = this.#region.at(-1) as Node;
    for (const [parent, child] of ancestry(statement)) {
      for (const next of statementsAfter(child)) {
        if (isBefore(last, next)) break;
        if (this.#matters(next)) return next;
        if (next.type !== "BlockStatement" && leaves(next)) return this.#afterJump(next);
      }
      const found = this.#onLeaving(child);
      if (found || this.#region.includes(child)) return found;
      if (isLoop(parent) || (parent.type === "SwitchCase" && parent.parent.cases.at(-1) !== parent)) return parent;
    }
    return undefined;
  }
}

function dependentOf(region: readonly Node[], protection: Protection): Node | undefined {
  const tail = new Tail(region, protection);
  return protection.cleanups.map((cleanup) => tail.after(cleanup)).find(Boolean);
}

/** The declaration, among the statements, of a name that the cleanup reads. */
export function localOf(cleanup: Node, statements: readonly Node[]): Node | undefined {
  let found: Node | undefined;
  walk(cleanup, (node) => {
    const definition = variableNamedBy(node)?.defs[0];
    if (definition && !contains(cleanup, definition.name))
      found ??= statements.find((statement) => contains(statement, definition.name));
    return !found;
  });
  return found;
}

/** `if (wanted) close();` is a decision, and `try { close(); } catch {}` is more than the call. */
function standsAlone(cleanup: Node): boolean {
  const owner = cleanup.parent?.parent;
  const isGuarded = owner?.type === "IfStatement" || (owner?.type === "TryStatement" && owner.block === cleanup.parent);
  const siblings = siblingsOf(cleanup);
  return !siblings || (isGuarded && siblings.length === 1);
}

/**
 * The statements at whose end the cleanup can run instead, without moving past code that may depend on it.
 * That is the whole rest of the list if possible, and otherwise the part up to the last cleanup.
 */
export function regionFor(protection: Protection): readonly Node[] | Obstacle {
  const { rest, cleanups } = protection;
  for (const cleanup of cleanups) {
    if (!isWithin(cleanup, rest)) return obstacle("used-later", cleanup);
    if (standsAlone(cleanup)) return obstacle("conditional-release", cleanup);
    const local = localOf(cleanup, rest);
    if (local) return obstacle("release-needs-local", local);
  }
  const dependent = dependentOf(rest, protection);
  if (!dependent) return rest;
  const region = throughLast(rest, (statement) => containsAny(statement, cleanups));
  const last = region.at(-1) as Node;
  if (!cleanups.some((cleanup) => contains(last, cleanup) && isUnconditional(cleanup, last)))
    return obstacle("release-order", dependent);
  // A `using` would end with the shorter block.
  const blocker = region.find(isUsing) ?? dependentOf(region, protection);
  return blocker ? obstacle("release-order", blocker) : region;
}

/** Whether one of the cleanups has run by the time the node does. */
export function followsCleanup(node: Node, cleanups: readonly Node[]): boolean {
  return cleanups.some((cleanup) => isBefore(cleanup, node) && contains(cleanup.parent as Node, node));
}

/** Whether the path from the node goes on to one of the cleanups. */
export function leadsToCleanup(node: Node, cleanups: readonly Node[]): boolean {
  for (const [parent] of ancestry(node)) {
    if (cleanups.some((cleanup) => contains(parent, cleanup) && isBefore(node, cleanup))) return true;
    if (leaves(parent) && !cleanups.some((cleanup) => isInFinallyAround(cleanup, node))) return false;
  }
  return false;
}

function isInFinallyAround({ parent: block }: Node, node: Node): boolean {
  return block?.parent?.type === "TryStatement" && block.parent.finalizer === block && contains(block.parent, node);
}
