import { memberName, unwrap, type Node } from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import { emptyValue, isNamed } from "../expressions.ts";
import { statementsOf } from "./site.ts";

/** The values of a variable for which the cleanup does nothing. */
export type Guard = "falsy" | "nullish" | "null" | "undefined";

export interface Guarded {
  readonly subject: TSESTree.Identifier;
  readonly guard: Guard;
  /** What runs for other values. */
  readonly action: Node;
}

/** A `finally` that is one call of a method, with no arguments, on a variable. */
export interface Release {
  readonly subject: TSESTree.Identifier;
  readonly method: string;
  readonly awaited: boolean;
  readonly guard: Guard | undefined;
}

/** The one statement or expression that a block, or a statement, comes down to. */
function soleContent(node: Node): Node {
  const [only, second] = statementsOf(node);
  if (!only || second) return node;
  if (only.type === "ExpressionStatement") return only.expression;
  return only.type === "BlockStatement" ? soleContent(only) : only;
}

function readTest(test: Node, action: Node): Guarded | undefined {
  if (test.type === "Identifier") return { subject: test, guard: "falsy", action };
  if (test.type !== "BinaryExpression" || test.left.type !== "Identifier") return undefined;
  const empty = emptyValue(test.right);
  if (!empty || (test.operator !== "!=" && test.operator !== "!==")) return undefined;
  return { subject: test.left, guard: test.operator === "!=" ? "nullish" : empty, action };
}

/** Reads `if (x) …`, `x && …` and `x?.…` where that is the whole `finally`. */
export function readGuarded(finalizer: Node): Guarded | undefined {
  const action = soleContent(finalizer);
  if (action.type === "IfStatement") return action.alternate ? undefined : readTest(action.test, action.consequent);
  if (action.type === "LogicalExpression") {
    return action.operator === "&&" ? readTest(action.left, action.right) : undefined;
  }
  const chain = action.type === "AwaitExpression" ? action.argument : action;
  if (chain.type !== "ChainExpression") return undefined;
  for (let link: Node = chain.expression; link.type === "CallExpression" || link.type === "MemberExpression";) {
    const before: Node = link.type === "CallExpression" ? link.callee : link.object;
    if (before.type === "Identifier") return link.optional ? { subject: before, guard: "nullish", action } : undefined;
    link = before;
  }
  return undefined;
}

export function readRelease(finalizer: Node): Release | undefined {
  const guarded = readGuarded(finalizer);
  const action = soleContent(guarded?.action ?? finalizer);
  const awaited = action.type === "AwaitExpression";
  const call = unwrap(awaited ? action.argument : action);
  if (call.type !== "CallExpression" || call.optional || call.arguments.length > 0) return undefined;
  if (call.callee.type !== "MemberExpression") return undefined;
  const { object } = call.callee;
  // Any other cast suggests that the variable's own type has no such method.
  const subject = object.type === "TSNonNullExpression" ? object.expression : object;
  const method = memberName(call.callee);
  if (subject.type !== "Identifier" || method === undefined) return undefined;
  if (guarded && !isNamed(subject, guarded.subject.name)) return undefined;
  return { subject, method, awaited, guard: guarded?.guard };
}
