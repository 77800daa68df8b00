import { effectOfCleanup, explore, mayFail, type Analysis, type LateUse, type Outliving } from "@scopewise/analysis";
import {
  calleeName,
  carrierOf,
  contains,
  isBefore,
  isInvocation,
  isUsing,
  methodCallOn,
  outermost,
  readsOf,
  statementOf,
  textOf,
  unitOf,
  variableAt,
  writesOf,
  type Node,
} from "@scopewise/analysis/syntax";
import { PROMISE_REACTION } from "@scopewise/analysis/vocabulary";
import { allowsAwait, siblingsOf } from "../edits/using-position.ts";
import { offer, withKeyword, type Remedy } from "./remedy.ts";
import { containsAny, isPassedOn, isWithin, mayBeReleasedAt, throughLast } from "./shapes.ts";
import { encloseInTry } from "./statements/enclose.ts";
import { statementsAfter } from "./statements/layout.ts";
import { waitsBefore } from "./statements/pending.ts";

/** The promise with its `.then()` and the like. */
function wholeChain(promise: Node): Node {
  const next = methodCallOn(promise);
  return next && PROMISE_REACTION.test(calleeName(next) ?? "") ? wholeChain(next) : promise;
}

export function awaitWork({ source }: Analysis, node: Node): Remedy<"awaitWork">[] {
  const promise = wholeChain(node);
  const isFinal = isPassedOn(carrierOf(promise));
  const givesNoPromise = isInvocation(node) && calleeName(node) === "forEach";
  if (!isFinal || givesNoPromise || outermost(promise).type.startsWith("TS") || !allowsAwait(source, node)) return [];
  return [withKeyword("awaitWork", "await", promise)];
}

/** `using` becomes `const`, if the `return` that hands the resource over is the only way out. */
function handOver(analysis: Analysis, { node, lifetime }: Outliving): Remedy<"handOver">[] {
  const { end: declaration, unit, variable } = lifetime;
  const exit = statementOf(node);
  if (!isUsing(declaration) || declaration.declarations.length > 1 || exit.parent !== declaration.parent) return [];
  const from = declaration.declarations[0];
  // What the `using` binds may be a stack or a guard that holds the resource.
  if (variableAt(from.id) !== variable || lifetime.references) return [];
  const fails = (step: Node): boolean => !contains(exit, step) && mayFail(analysis, step, from);
  if (explore(unit, { from, stops: new Set([exit]), fails })?.exits.length !== 0) return [];
  const [start] = declaration.range;
  const keyword = /^(?:await\s+)?using/.exec(textOf(declaration))?.[0];
  if (!keyword) return [];
  const edits = [{ range: [start, start + keyword.length] as const, text: "const" }];
  return [{ kind: "handOver", edits, data: { name: variable.name } }];
}

export function remediesForOutliving(analysis: Analysis, outliving: Outliving): Remedy<"awaitWork" | "handOver">[] {
  const { how, node } = outliving;
  if (how === "promise" || how === "unguarded") return awaitWork(analysis, node);
  return how === "returned" || how === "kept" ? handOver(analysis, outliving) : [];
}

/** Moves the release into a `finally` around the uses that follow it. */
export function remediesForLateUse(
  analysis: Analysis,
  { node, reference, release }: LateUse,
): Remedy<"releaseLater">[] {
  const { call, variable } = release;
  const releasing = statementOf(call);
  if (!variable || releasing.type !== "ExpressionStatement" || !siblingsOf(releasing) || writesOf(variable).length > 1)
    return [];
  // Only the variable's own uses are counted below, not those of an alias or of a statement made from it.
  if (variableAt(reference) !== variable || effectOfCleanup(analysis, call, release) === "unproven") return [];
  const following = statementsAfter(releasing);
  const later = readsOf(variable).filter((read) => isBefore(releasing, read));
  const uses = [node, ...later];
  const isFollowing = (use: Node): boolean => unitOf(use) === unitOf(call) && isWithin(use, following);
  if (later.some(mayBeReleasedAt) || !uses.every(isFollowing)) return [];
  const region = throughLast(following, (next) => containsAny(next, uses));
  const waits = waitsBefore(analysis, { statements: region, cleanups: [], variable, coversAll: false });
  return offer("releaseLater", call, encloseInTry(region, [releasing]), waits);
}
