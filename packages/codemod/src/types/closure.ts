import { enclosingFunction, outermost, type Node, type Source } from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import type { Obstacle } from "../transform.ts";
import { ancestorsInFunction, ownNodes, type TryFinally } from "../try-finally/site.ts";
import { contextOf, type Context, type Surroundings } from "./context.ts";
import { declarationOf } from "./declared-type.ts";
import { assertedPaths } from "./narrowings.ts";
import { isFilledIn, isOverwritten, usedPath } from "./paths.ts";
import { checkRead } from "./reads.ts";
import { neverReturns } from "./signatures.ts";
import { untypedVariable } from "./variables.ts";
import { checkWrite, isReadLater } from "./writes.ts";

function isInitializedInConstructor({ source, site }: Context, target: Node): boolean {
  const owner = ancestorsInFunction(site).find(({ type }) => type === "StaticBlock") ?? enclosingFunction(site)?.parent;
  const isConstructor =
    owner?.type === "StaticBlock" || (owner?.type === "MethodDefinition" && owner.kind === "constructor");
  if (!isConstructor || target.type !== "MemberExpression" || target.object.type !== "ThisExpression") return false;
  const field = declarationOf(source, target);
  return !field || field.readonly === true || (!field.value && !field.optional);
}

/** A call that steers the compiler's view of the flow does so only in its own function. */
function checkCall(context: Context, call: TSESTree.CallExpression): Obstacle | undefined {
  if (neverReturns(context.source, call)) {
    return {
      reason: "never-returns",
      message: "The compiler would no longer see that the `finally` never returns. Make that call after the statement.",
    };
  }
  const path = assertedPaths(context.source, call).find((asserted) => isReadLater(context, asserted));
  if (path === undefined) return undefined;
  return {
    reason: "asserted-in-finally",
    message: `Later code reads \`${path}\`, and would lose what the \`finally\` asserts about it. Assert it after the statement.`,
  };
}

function checkNode(context: Context, node: Node): Obstacle | "non-null" | undefined {
  if (node.type === "CallExpression" && node.parent.type === "ExpressionStatement") return checkCall(context, node);
  const path = usedPath(node);
  if (path === undefined) return undefined;
  const user = outermost(node).parent;
  const isChanged = user?.type === "UpdateExpression" || (user?.type === "AssignmentExpression" && user.left === node);
  if ((isChanged || isOverwritten(node)) && isInitializedInConstructor(context, node)) {
    return {
      reason: "field-initializer",
      message: `Only the constructor itself can initialize \`${path}\`, and a closure cannot. Assign it outside the \`finally\`.`,
    };
  }
  return isOverwritten(node) || isFilledIn(node) ? checkWrite(context, node, path) : checkRead(context, node, path);
}

/**
 * Judges, without the compiler, whether the `finally` still type-checks as a closure declared before the body.
 * Gives the expressions that need a `!` for that, or what stands in the way.
 */
export function checkClosureTypes(source: Source, site: TryFinally, surroundings: Surroundings): Node[] | Obstacle {
  const context = contextOf(source, site, surroundings);
  const untyped = untypedVariable(context);
  if (untyped) {
    return {
      reason: "untyped-variable",
      message: `\`${untyped.name}\` has no declared type, so in a closure it would be an implicit \`any\`. Give it a type annotation.`,
    };
  }
  const nonNull: Node[] = [];
  for (const node of ownNodes(site.finalizer)) {
    const verdict = checkNode(context, node);
    if (verdict === "non-null") nonNull.push(node);
    else if (verdict) return verdict;
  }
  return nonNull;
}
