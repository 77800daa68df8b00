import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { explore } from "../flow/explore.ts";
import { callsParameter, neverReturns } from "../flow/failures.ts";
import { managersIn } from "../scopes/managers.ts";
import { contains, isFunction, walk, type FunctionNode, type Node } from "../syntax/ast.ts";
import { memberKey } from "../syntax/classes.ts";
import { allIn, inside, outlineOf, returnedBy, unitOf } from "../syntax/outline.ts";
import { ancestry, isBefore, isUnconditional, triesAround } from "../syntax/placement.ts";
import { calleeName, isLoop, withoutAwait } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { RETHROWS } from "../vocabulary/failures.ts";

/** Code that drops whatever error ends a block. */
export type SwallowedError =
  | { readonly kind: "exit"; readonly node: Node; readonly fn: FunctionNode }
  | { readonly kind: "catch"; readonly node: TSESTree.CatchClause }
  | { readonly kind: "finally"; readonly node: Node };

function alwaysSuppresses(fn: FunctionNode): SwallowedError[] {
  const member = fn.parent;
  const name = memberKey(member);
  if (name !== "exit" && name !== "exitAsync") return [];
  const owner = member.parent;
  const siblings: Node[] =
    owner?.type === "ClassBody" ? owner.body : owner?.type === "ObjectExpression" ? owner.properties : [];
  if (!siblings.some((sibling) => memberKey(sibling) === name.replace("exit", "enter"))) return [];
  const isTrue = (value: Node): boolean => /^(true|Promise\.resolve\(true\))$/.test(textOf(withoutAwait(value)));
  const { returns, throws } = outlineOf(fn);
  const values = returnedBy(fn);
  if (values.length < Math.max(returns.length, 1) || !values.every(isTrue) || throws.length > 0) return [];
  const fallsOff =
    fn.body.type === "BlockStatement" && explore(fn, {})?.exits.some(({ kind }) => kind === "end") !== false;
  return fallsOff ? [] : [{ kind: "exit", node: (member as TSESTree.Property).key, fn }];
}

function dropsEveryError(analysis: Analysis, handler: TSESTree.CatchClause, fn: FunctionNode): boolean {
  const { throws, calls, assignments } = outlineOf(fn);
  if (inside(throws, handler).length > 0) return false;

  // An error that is stored may be thrown later, and a callback or a `rethrow` helper may throw it now.
  const isStored =
    inside(assignments, handler).length > 0 || inside(calls, handler).some((call) => calleeName(call) === "push");
  const isPassedOn = isStored && throws.some((statement) => isBefore(handler, statement));
  const mayThrow = inside(calls, handler).some(
    (call) =>
      (callsParameter(call) && !handler.param) || neverReturns(analysis, call) || RETHROWS.test(calleeName(call) ?? ""),
  );
  return !isPassedOn && !mayThrow;
}

/** The statement that a `break` or `continue` leaves. */
function targetOfJump(jump: TSESTree.BreakStatement | TSESTree.ContinueStatement): Node | undefined {
  const isTarget = (up: Node): boolean =>
    jump.label
      ? up.type === "LabeledStatement" && up.label.name === jump.label.name
      : isLoop(up) || (jump.type === "BreakStatement" && up.type === "SwitchStatement");
  return [...ancestry(jump)].find(([up]) => isTarget(up))?.[0];
}

/** Whether the `try` can end in an error or a `return` of its own. Behind a `catch` that throws nothing, no error is left. */
function hasOutcome({ block, handler }: TSESTree.TryStatement): boolean {
  const { throws, returns, awaits } = outlineOf(unitOf(block));
  if (!handler || inside(returns, block).length > 0) return true;
  return [throws, returns, awaits].some((list) => inside<Node>(list, handler).length > 0);
}

function overridesIn(finalizer: TSESTree.BlockStatement): SwallowedError[] {
  const found: SwallowedError[] = [];
  walk(finalizer, (node) => {
    if (isFunction(node)) return false;
    const target = node.type === "BreakStatement" || node.type === "ContinueStatement" ? targetOfJump(node) : undefined;
    const isCaught = triesAround(node, "block").some(
      (statement) => statement.handler && contains(finalizer, statement),
    );
    const alwaysThrows = node.type === "ThrowStatement" && !isCaught && isUnconditional(node, finalizer);
    const isOwn = triesAround(node, "finalizer")[0]?.finalizer === finalizer;
    if (isOwn && (node.type === "ReturnStatement" || alwaysThrows || (target && !contains(finalizer, target))))
      found.push({ kind: "finally", node });
    return true;
  });
  return found;
}

export function swallowedErrorsIn(analysis: Analysis): SwallowedError[] {
  const { program } = analysis.source;
  const handlers = [...managersIn(analysis)].flatMap((fn) =>
    outlineOf(fn).yields.flatMap((node) =>
      triesAround(node, "block")
        .flatMap(({ handler }) => handler ?? [])
        .filter((handler) => dropsEveryError(analysis, handler, unitOf(node) as FunctionNode))
        .slice(0, 1),
    ),
  );
  return [
    ...allIn(program, "functions").flatMap(alwaysSuppresses),
    ...[...new Set(handlers)].map((node) => ({ kind: "catch", node }) as const),
    ...allIn(program, "tries").flatMap((statement) =>
      statement.finalizer && hasOutcome(statement) ? overridesIn(statement.finalizer) : [],
    ),
  ];
}
