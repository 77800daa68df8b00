import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { apiOf, calleeOf, functionCalled } from "../origins/calls.ts";
import { checkedDisposer } from "../origins/checker.ts";
import { valueOf } from "../origins/evaluate.ts";
import { lazinessOf, lazinessOfCallable } from "../origins/laziness.ts";
import { isCallback } from "../resources/acquisitions.ts";
import { disposerOf } from "../resources/disposers.ts";
import { helperReleasesIn, releaseAt, resourceAt } from "../resources/releases.ts";
import {
  ASYNC_DISPOSE,
  isFunction,
  outermost,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { importedName } from "../syntax/bindings.ts";
import { memberKey } from "../syntax/classes.ts";
import { allIn, outlineOf, returnedBy, unitOf } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { calleeName, pathOf, withoutAwait } from "../syntax/shapes.ts";
import { ENDS_PROCESS } from "../vocabulary/failures.ts";
import { TAKES_CLEANUP, TAKES_SYNC_CLEANUP } from "../vocabulary/runtime.ts";
import { commits, isReleaseName } from "../vocabulary/verbs.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";

/** Asynchronous cleanup that nothing waits for. */
export type DroppedCleanup =
  | { readonly kind: "call"; readonly node: Invocation; readonly doubts: readonly Doubt[] }
  | { readonly kind: "callback"; readonly node: Invocation; readonly callback: Node }
  | { readonly kind: "using"; readonly node: TSESTree.VariableDeclarator };

/** Whether the call releases a resource, and is only done when its promise settles. */
export function isAsyncRelease(analysis: Analysis, call: Invocation): boolean {
  if (calleeName(call) === ASYNC_DISPOSE) return true;
  if (call.arguments.length > 0 && isFunction(call.arguments.at(-1))) return false;
  const release = releaseAt(analysis, call);
  if (release && call.arguments.some((argument) => isCallback(analysis, argument))) return false;
  if (release?.resource.evidence === "catalog") return release.resource.asyncRelease.has(release.by);
  if (release) return lazinessOf(analysis, call) === "promise";
  const api = analysis.catalog.releaseWords.has(calleeName(call) ?? "") ? apiOf(analysis, call) : undefined;
  if (api === undefined) return false;
  return [...analysis.catalog.resources.values()].some(
    ({ asyncRelease, ownerRelease }) => ownerRelease.has(api) && asyncRelease.has(api),
  );
}

function droppedCallback(analysis: Analysis, call: Invocation): Node | undefined {
  const isCandidate =
    TAKES_CLEANUP.test(calleeName(call) ?? "") ||
    (call.callee.type === "Identifier" && importedName(call.callee) === "defer");
  const callee = isCandidate ? calleeOf(analysis, call) : undefined;
  if (callee?.kind !== "library" || !TAKES_SYNC_CLEANUP.test(callee.api)) return undefined;
  const callback = call.arguments[callee.api.endsWith("adopt") ? 1 : 0];
  const fn = callback && unwrap(callback);
  if (!isFunction(fn) || fn.async) return fn && lazinessOfCallable(analysis, fn) === "promise" ? fn : undefined;
  const isDropped = (value: Node): boolean =>
    value.type === "CallExpression" &&
    calleeName(value) !== "catch" &&
    (isAsyncRelease(analysis, value) || lazinessOf(analysis, value) === "promise");
  return returnedBy(fn).map(unwrap).some(isDropped) ? fn : undefined;
}

function isAsyncOnly(analysis: Analysis, { id, init }: TSESTree.VariableDeclarator): boolean {
  if (!init) return false;
  const value = valueOf(analysis, init);
  const isLibrary = value.kind === "library" || value.kind === "unknown" || pathOf(withoutAwait(init)) !== undefined;
  return (
    (disposerOf(analysis, value) ??
      (isLibrary ? (resourceAt(analysis, id)?.disposer ?? checkedDisposer(analysis, init)) : undefined)) === "async"
  );
}

/** A helper that catches its own errors, or does other work first, is meant to be left running. */
const waitsOnce = summary(
  "waits once",
  false,
  (_analysis, fn: FunctionNode): boolean =>
    fn.async && outlineOf(fn).tries.length === 0 && outlineOf(fn).awaits.length === 1,
);

/** A connection closes just as well with nobody waiting. Work that is made final does not, nor what an exit cuts short. */
function mayFinishAlone(analysis: Analysis, call: Invocation): boolean {
  const unit = unitOf(call);
  const exits = (next: Invocation): boolean => isBefore(call, next) && ENDS_PROCESS.test(pathOf(next.callee) ?? "");
  const { entry, kind } = releaseAt(analysis, call)?.resource ?? {};
  if (!entry || kind === "transaction" || outlineOf(unit).calls.some(exits)) return false;
  if (commits(calleeName(call))) return false;
  // A file is only left to itself by a teardown that has no promise to give.
  return kind !== "file-handle" || (isFunction(unit) && !unit.async && isReleaseName(memberKey(unit.parent)));
}

export function droppedCleanupsIn(analysis: Analysis): DroppedCleanup[] {
  const { program } = analysis.source;
  const helpers = helperReleasesIn(analysis).map(({ call }) => call);
  const isAsyncHelper = (call: Invocation): boolean => {
    const fn = helpers.includes(call) ? functionCalled(analysis, call) : undefined;
    return fn !== undefined && waitsOnce(analysis, fn);
  };
  const calls = allIn(program, "calls").flatMap((node): DroppedCleanup[] => {
    const { parent } = outermost(node);
    const statement = parent?.type === "LogicalExpression" && parent.right === outermost(node) ? parent.parent : parent;
    if (statement?.type === "ExpressionStatement" && (isAsyncRelease(analysis, node) || isAsyncHelper(node)))
      return [{ kind: "call", node, doubts: doubtsWhere({ harmlessLeaks: mayFinishAlone(analysis, node) }) }];
    const callback = node.arguments.length > 0 ? droppedCallback(analysis, node) : undefined;
    return callback ? [{ kind: "callback", node, callback }] : [];
  });
  const usings = allIn(program, "declarators").filter(
    (node) => node.parent.kind === "using" && isAsyncOnly(analysis, node),
  );
  return [...calls, ...usings.map((node) => ({ kind: "using", node }) as const)];
}
