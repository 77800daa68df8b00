import {
  assignedTo,
  contains,
  isUsing,
  pathOf,
  someNode,
  triesAround,
  unitOf,
  variableOf,
  walk,
  writesOf,
  type Node,
  type Source,
  type Variable,
} from "@scopewise/analysis/syntax";
import { releasedThings } from "@scopewise/analysis/vocabulary";
import type { TSESTree } from "@typescript-eslint/types";
import { commentsAbove } from "../edits/comments.ts";
import { linesOf } from "../edits/lines.ts";
import { mentions, namesBinding } from "../edits/names.ts";
import { startingIn } from "../edits/ranges.ts";
import { isConstant } from "../expressions.ts";
import type { Obstacle } from "../transform.ts";
import { isOverwritten } from "../types/paths.ts";
import { conciseCall } from "./concise.ts";
import type { Placement } from "./placement.ts";
import { readGuarded } from "./release.ts";
import { needsRuntime, type Resource } from "./resource.ts";
import { findMissingSetup } from "./setup.ts";
import { isTryFinally, ownNodes, statementsOf, type TryFinally } from "./site.ts";

/** A cleanup with more lines than this pushes the work that it guards out of sight. */
const LONGEST_CLEANUP = 8;

function findLongCleanup(source: Source, site: TryFinally): Obstacle | undefined {
  const { finalizer } = site;
  const length = linesOf(source).breaksBetween(...finalizer.range) - 1;
  const isLayered =
    triesAround(site, "finalizer").length > 0 || someNode(finalizer, (node) => isTryFinally(node) || isUsing(node));
  if (length <= LONGEST_CLEANUP && !isLayered) return undefined;
  const size = isLayered ? "is one of several layers of cleanup" : `has ${length} lines`;
  return {
    reason: "long-cleanup",
    message: `The \`finally\` ${size}, and would bury the work that it guards. Move it into a function, or pass --all.`,
  };
}

/** `db?.close()`, where the `try` opens `db`: it only asks whether there is something to release. */
function releasesOnceMade(site: TryFinally, name: string, writes: readonly Node[]): boolean {
  const guarded = readGuarded(site.finalizer);
  const isMade = (write: Node): boolean => contains(site.block, write) && !isConstant(assignedTo(write) ?? write);
  return (
    statementsOf(site.finalizer)[0]?.type === "ExpressionStatement" &&
    guarded?.subject.name === name &&
    mentions(site, name, guarded.action.range).length > 0 &&
    writes.every(isMade)
  );
}

/** A flag of the site's function that one of its callbacks sets, to tell the cleanup how far the work got. */
function isRaisedByCallback(site: TryFinally, variable: Variable): boolean {
  const unit = unitOf(site);
  return (
    variable.scope.variableScope.block === unit &&
    writesOf(variable).some(
      (write) => unitOf(write) !== unit && !contains(site.finalizer, write) && isConstant(assignedTo(write) ?? write),
    )
  );
}

/** Something that the `try` or its `catch` sets, and that the cleanup then reads. */
function outcomeRead(source: Source, site: TryFinally, resource: Resource): string | undefined {
  const paths = new Set<string | undefined>();
  walk(site, (node) => {
    if (node.type === "AssignmentExpression") paths.add(pathOf(node.left));
    return node !== site.finalizer;
  });
  for (const node of ownNodes(site.finalizer)) {
    if (node.type === "MemberExpression" && !isOverwritten(node)) {
      const path = pathOf(node);
      if (path !== undefined && paths.has(path)) return path;
    }
    if (node.type !== "Identifier" || !namesBinding(node) || isOverwritten(node)) continue;
    const variable = variableOf(source, node);
    if (!variable || (resource.kind === "assigned" && resource.variable === variable)) continue;
    const writes = startingIn(writesOf(variable), [site.range[0], site.finalizer.range[0]]);
    if (writes.length > 0 && !releasesOnceMade(site, node.name, writes)) return node.name;
    if (isRaisedByCallback(site, variable)) return node.name;
  }
  return undefined;
}

/**
 * Whether the body declares a name that the cleanup uses, and so keeps its braces. Any depth counts, since rewriting a
 * site inside can move a declaration into a block, and a second run must judge the same.
 */
function redeclaresCleanupName(source: Source, site: TryFinally): boolean {
  const isDeclaredHere = (use: TSESTree.Identifier): boolean =>
    variableOf(source, use)?.defs.some(({ name, type }) => name === use && type !== "Parameter") === true;
  return someNode(
    site.finalizer,
    (node) =>
      node.type === "Identifier" &&
      namesBinding(node) &&
      mentions(site, node.name, site.block.range).some(isDeclaredHere),
  );
}

/**
 * A new block takes the place of the `try`, so whatever still needs braces inside it stands one level deeper. A body that
 * keeps its braces gains nothing either.
 */
function nestsDeeper(source: Source, site: TryFinally, placement: Placement, resource: Resource): boolean {
  if (!placement.ownBlock) return placement.keepsBraces;
  return (
    Boolean(site.handler) ||
    redeclaresCleanupName(source, site) ||
    (needsRuntime(resource) && !conciseCall(source, site))
  );
}

/** A comment that explains the `finally` would speak of something that is gone. */
function findStaleComment(source: Source, site: TryFinally): Obstacle | undefined {
  const comments = [...commentsAbove(source, site), ...startingIn(source.comments, site.range)];
  if (!comments.some(({ value }) => releasedThings.NAMES_FINALLY.test(value))) return undefined;
  return {
    reason: "named-in-comment",
    message: "A comment speaks of the `finally`, and would no longer fit. Reword it, or pass --all.",
  };
}

/** Why the rewrite, though safe, would read worse than the try/finally, if it would. */
export function findWorseReading(
  source: Source,
  site: TryFinally,
  placement: Placement,
  resource: Resource,
): Obstacle | undefined {
  const outcome = needsRuntime(resource) ? outcomeRead(source, site, resource) : undefined;
  if (outcome !== undefined) {
    return {
      reason: "depends-on-outcome",
      message: `The \`finally\` reads \`${outcome}\`, and would stand above the code that sets it. Pass --all to rewrite it.`,
    };
  }
  const long = findLongCleanup(source, site);
  if (long) return long;
  if (!nestsDeeper(source, site, placement, resource))
    return (needsRuntime(resource) ? findMissingSetup(source, site) : undefined) ?? findStaleComment(source, site);
  return {
    reason: "nests-deeper",
    message:
      "The rewrite needs a block of its own, in which code would nest deeper than now. Move the statement into a function, or pass --all.",
  };
}
