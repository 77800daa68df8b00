import type { Analysis } from "@scopewise/analysis";
import { contains, isFunction, isLoop, variableOf, type Node, type Source } from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import { boundsRegion, commentsAbove } from "../edits/comments.ts";
import { linesOf } from "../edits/lines.ts";
import { mentions } from "../edits/names.ts";
import { startingIn } from "../edits/ranges.ts";
import type { Range } from "../edits/text-edit.ts";
import type { Obstacle } from "../transform.ts";
import { restoresContext } from "./contexts.ts";
import { runsElsewhere } from "./serialized.ts";
import { ancestorsInFunction, ownNodes, statementsOf, type TryFinally } from "./site.ts";
import { addsFirstWait, letsWaiterOvertake } from "./waiting.ts";

function leavesFinally(jump: Node, finalizer: Node): boolean {
  const between = ancestorsInFunction(jump).filter((node) => contains(finalizer, node));
  switch (jump.type) {
    case "BreakStatement":
    case "ContinueStatement":
      return !between.some((node) =>
        jump.label
          ? node.type === "LabeledStatement" && node.label.name === jump.label.name
          : isLoop(node) || (node.type === "SwitchStatement" && jump.type === "BreakStatement"),
      );
    case "ThrowStatement":
      return !between.some((node) => node.type === "TryStatement" && node.handler && contains(node.block, jump));
    default:
      return jump.type === "ReturnStatement";
  }
}

/** A name that `var`, or a function in sloppy code, declares in the `finally` for the sake of code outside it. */
function escapingName(source: Source, site: TryFinally, node: Node): string | undefined {
  const isVar = node.type === "VariableDeclaration" && node.kind === "var";
  if (!isVar && node.type !== "FunctionDeclaration") return undefined;
  const ancestors = ancestorsInFunction(site);
  // In a loop a `var` keeps its value from the turn before, and at the top of a script it is a global.
  const outlivesSite = isVar && ancestors.some((up) => isLoop(up) || up.type === "Program");
  return source.scopeManager
    .getDeclaredVariables(node)
    .filter(({ defs }) => defs.some(({ type }) => type !== "Parameter"))
    .find((variable) => {
      const isShared = (use: TSESTree.Identifier): boolean =>
        !contains(site.finalizer, use) && (!isVar || variableOf(source, use) === variable);
      return outlivesSite || mentions(site, variable.name).some(isShared);
    })?.name;
}

function obstacleInFinally(source: Source, site: TryFinally, node: Node): Obstacle | undefined {
  if (/^(?:Return|Break|Continue|Throw)Statement$/.test(node.type) && leavesFinally(node, site.finalizer)) {
    const keyword = node.type.replace("Statement", "").toLowerCase();
    return {
      reason: `${keyword}-in-finally`,
      message: `The \`${keyword}\` in the \`finally\` overrides how the \`try\` ended, which a disposer cannot do. Move it after the statement.`,
    };
  }
  if (node.type === "YieldExpression") {
    return {
      reason: "yield-in-finally",
      message: "The `finally` yields, which a disposer cannot do. Move the `yield` out of the cleanup.",
    };
  }
  if (node.type === "CallExpression" && node.callee.type === "Super") {
    return {
      reason: "super-in-finally",
      message: "The `finally` calls `super()`, which belongs in the constructor itself. Call it outside the cleanup.",
    };
  }
  const name = escapingName(source, site, node);
  if (name === undefined) return undefined;
  return {
    reason: "hoisted-from-finally",
    message: `\`${name}\` is hoisted out of the \`finally\`, and would become local to a disposer. Declare it with \`let\`, before the \`try\` if other code needs it.`,
  };
}

function hasDynamicScope(site: TryFinally): boolean {
  for (let up: Node | undefined = site; up; up = up.parent) if (up.type === "WithStatement") return true;
  const owner = ancestorsInFunction(site).at(-1) ?? site;
  return mentions(site, "eval", owner.range).some(
    (use) => use.parent.type === "CallExpression" && use.parent.callee === use,
  );
}

function hasSuppressedFirstLine(source: Source, site: TryFinally): boolean {
  const [first] = site.block.body;
  if (!first || linesOf(source).breaksBetween(site.range[0], first.range[0]) > 0) return false;
  return /@ts-(?:ignore|expect-error)/.test(commentsAbove(source, site).at(-1)?.value ?? "");
}

/** The cleanup moves above the body, and so into or out of a region that begins or ends in only one of the two. */
function splitsRegion({ comments }: Source, { range, block, handler }: TryFinally): boolean {
  const [, middle] = (handler ?? block).range;
  const halves: Range[] = [
    [range[0], middle],
    [middle, range[1]],
  ];
  return halves.some((half) => startingIn(comments, half).filter(boundsRegion).length % 2 === 1);
}

/** What would make the code behave differently once the `finally` is a disposer, if anything. */
export function findObstacle(
  analysis: Analysis,
  site: TryFinally,
  isRewritten: (statement: Node) => boolean,
): Obstacle | undefined {
  const { source } = analysis;
  if (statementsOf(site.finalizer).length === 0) {
    return { reason: "empty-finally", message: "The `finally` is empty, so there is nothing to dispose. Remove it." };
  }
  if (statementsOf(site.block).length === 0) {
    return { reason: "empty-try", message: "The `try` is empty, so it guards nothing. Run the cleanup directly." };
  }
  for (const node of ownNodes(site.finalizer)) {
    const obstacle = obstacleInFinally(source, site, node);
    if (obstacle) return obstacle;
  }
  if (addsFirstWait(site, isRewritten)) {
    return {
      reason: "conditional-await",
      message:
        "The function may not wait at all today, and `await using` always does, which would delay the code after it. If that is fine, await the cleanup on every path.",
    };
  }
  if (restoresContext(analysis, site)) {
    return {
      reason: "context-in-finally",
      message:
        "The `finally` restores an AsyncLocalStorage context, and from a disposer that may not reach the code after it. Keep it, or use `run`.",
    };
  }
  if (letsWaiterOvertake(analysis, site, isRewritten)) {
    return {
      reason: "wakes-waiter",
      message:
        "The last step of the `finally` may wake a waiter, which the extra turn of `await using` would let run before the code that follows. Move that code into the `try`.",
    };
  }
  if (hasDynamicScope(site)) {
    return {
      reason: "dynamic-scope",
      message: "`eval` or `with` hides which names are in use here. Move it into a function of its own.",
    };
  }
  if (hasSuppressedFirstLine(source, site)) {
    return {
      reason: "suppressed-line",
      message: "The comment above suppresses a type error on a line that would be split. Put it above the statement.",
    };
  }
  if (splitsRegion(source, site)) {
    return {
      reason: "split-region",
      message:
        "Moving the cleanup would change what a pair of comments such as `eslint-disable` and `eslint-enable` covers. Put the pair around the whole statement.",
    };
  }
  for (let up: Node | undefined = site; up; up = up.parent) {
    if (isFunction(up) && runsElsewhere(analysis, up)) {
      return {
        reason: "runs-elsewhere",
        message: "This function is lifted out of the file to run, and loses its imports. Keep the try/finally.",
      };
    }
  }
  return undefined;
}
