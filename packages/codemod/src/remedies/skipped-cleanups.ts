import {
  effectOfCleanup,
  effectsOf,
  isCleanup,
  isLogLine,
  mayFail,
  resourceAt,
  setupUndoneBy,
  type Analysis,
  type SkippedCleanup,
} from "@scopewise/analysis";
import {
  contains,
  inside,
  isBefore,
  outlineOf,
  someNode,
  statementOf,
  unitOf,
  type Node,
} from "@scopewise/analysis/syntax";
import { variableNamedBy } from "../edits/names.ts";
import type { Replacement } from "../edits/rewriter.ts";
import { siblingsOf } from "../edits/using-position.ts";
import { harmOfRelease } from "./release-harm.ts";
import { offer, type Change, type Remedy } from "./remedy.ts";
import { isWithin, jumps, spellingOf, throughLast } from "./shapes.ts";
import { encloseInTry, protect } from "./statements/enclose.ts";
import { statementsAfter } from "./statements/layout.ts";
import { localOf } from "./statements/region.ts";

type Kind = "protectYield" | "protectSetup";

/** The effect that a statement is there for. */
function effectIn(statement: Node): Node | undefined {
  return inside(effectsOf(unitOf(statement)), statement)[0];
}

/** Work that is made final is meant to be skipped by a failure, so it never goes into a `finally`. */
function cleansUp(statement: Node, point: Node): boolean {
  const effect = effectIn(statement);
  return effect !== undefined && isCleanup(effect, point);
}

/** Whether a failure may run the statement too: it sends, commits and completes nothing, and what it releases can go. */
function onlyCleansUp(analysis: Analysis, statement: Node): boolean {
  const mustStay = (node: Node): boolean => {
    const variable = variableNamedBy(node);
    const resource = variable && resourceAt(analysis, node);
    return Boolean(resource && harmOfRelease(analysis, { variable, resource, unit: unitOf(statement) }, true));
  };
  return effectOfCleanup(analysis, statement) !== "unproven" && !someNode(statement, mustStay);
}

/** The index, among the siblings, of the first statement from which a cleanup is due. */
function dueFrom(siblings: readonly Node[], cleanup: Node, point: Node): number {
  const effect = effectIn(cleanup);
  const setup = effect && setupUndoneBy(effect, point);
  const end = siblings.findIndex((statement) => contains(statement, point));
  const index = setup
    ? siblings.findIndex((statement) => !isBefore(statement, setup) && !contains(statement, setup))
    : end;
  const declared = siblings.indexOf(localOf(cleanup, siblings.slice(0, end).toReversed()) as Node) + 1;
  return Math.min(end, Math.max(index, declared));
}

/** One `try` for each run of cleanups that become due together, the innermost first. */
function groupsOf(
  analysis: Analysis,
  siblings: readonly Node[],
  cleanups: readonly Node[],
  point: Node,
): { start: number; statements: Node[] }[] {
  const { awaits, calls } = outlineOf(unitOf(point));
  const canFail = (statement: Node): boolean =>
    [...inside(awaits, statement), ...inside(calls, statement)].some((step) => mayFail(analysis, step, statement));
  const groups: { start: number; statements: Node[] }[] = [];
  for (const cleanup of cleanups) {
    const inner = groups.at(-1);
    const start = cleansUp(cleanup, point) ? dueFrom(siblings, cleanup, point) : (inner?.start ?? 0);
    if (!inner || siblings.slice(start, inner.start).some(canFail)) {
      groups.push({ start, statements: [cleanup] });
    } else {
      inner.statements.push(cleanup);
      inner.start = Math.max(inner.start, start);
    }
  }
  return groups;
}

/** Moves the cleanups that follow the `yield` into a `finally`. What comes before them, such as a commit, stays. */
function protectYield(analysis: Analysis, { node, cleanup }: SkippedCleanup): Change {
  const inner = statementOf(cleanup);
  const branch = inner.parent?.type === "BlockStatement" ? inner.parent : inner;
  const first = branch.parent?.type === "IfStatement" && !contains(branch.parent, node) ? branch.parent : inner;
  const siblings = siblingsOf(first);
  const holder = siblings?.find((statement) => contains(statement, node));
  if (!siblings || !holder || !isBefore(holder, first)) return undefined;
  const cleanups = [first, ...throughLast(statementsAfter(first), (next) => cleansUp(next, node))];
  const isMovable = (statement: Node): boolean =>
    /^(?:Expression|If)Statement$/.test(statement.type) &&
    !jumps([statement], "Return", "Yield", "Throw") &&
    onlyCleansUp(analysis, statement);
  // A cleanup that is repeated elsewhere, as before an early `return`, would then run twice.
  const isRepeated = effectsOf(unitOf(node)).some(
    (effect) =>
      !isWithin(effect, cleanups) &&
      !isLogLine(effect) &&
      isBefore(siblings[0] as Node, effect) &&
      cleanups.some((own) => spellingOf(effectIn(own) ?? own) === spellingOf(effect)),
  );
  if (isRepeated || !cleanups.every(isMovable)) return undefined;
  const replacements: Replacement[] = [];
  for (const { start, statements } of groupsOf(analysis, siblings, cleanups, node)) {
    const region = siblings.slice(start, siblings.indexOf(statements.at(-1) as Node) + 1);
    if (statements.some((statement) => localOf(statement, region))) return undefined;
    const block = encloseInTry(region, statements);
    if ("reason" in block || (replacements.length > 0 && block.length > statements.length + 1)) return undefined;
    replacements.unshift(...block);
  }
  return replacements;
}

/** Gives the cleanup a `try` that begins right after the set-up that it undoes. */
function protectSetup(analysis: Analysis, { node, cleanup }: SkippedCleanup): Change {
  const setup = setupUndoneBy(cleanup, node);
  const statement = statementOf(cleanup);
  if (!setup || !siblingsOf(statementOf(setup)) || !onlyCleansUp(analysis, statement)) return undefined;
  return protect(statementsAfter(statementOf(setup)), statement);
}

export function remediesForSkippedCleanup(analysis: Analysis, fault: SkippedCleanup): Remedy<Kind>[] {
  const isProtected = fault.setup !== undefined && statementOf(fault.cleanup).parent?.parent?.type === "TryStatement";
  return isProtected
    ? offer("protectSetup", fault.node, protectSetup(analysis, fault))
    : offer("protectYield", fault.node, protectYield(analysis, fault));
}
