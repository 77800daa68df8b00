import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { explore, type Exit } from "../flow/explore.ts";
import { mayFail } from "../flow/failures.ts";
import { deliberateOutcomes, outcomeForRightKind, outcomeWhileHeld } from "../resources/assumptions.ts";
import { isExcused, isExempt, openingOf, precedesUse } from "../resources/exemptions.ts";
import { holdingsIn, PRESUMED_SPAN, type Holding } from "../resources/holdings.ts";
import { ownershipOf, type Ownership } from "../resources/ownership.ts";
import { isOnMainPath, type NamedRelease } from "../resources/patterns.ts";
import { isManager } from "../scopes/managers.ts";
import { isFunction, type Node } from "../syntax/ast.ts";
import { parameterAt, readsOf, writesOf } from "../syntax/bindings.ts";
import { isInSetUpCode, isInTemplate } from "../syntax/components.ts";
import { outlineOf, unitOf } from "../syntax/outline.ts";
import { ancestry, isBefore, isInRecovery } from "../syntax/placement.ts";
import { calleeName, callTaking, someNode } from "../syntax/shapes.ts";
import { ERROR_PARAMETER, TAKES_HANDLER } from "../vocabulary/callbacks.ts";
import type { Doubt } from "./doubts.ts";
import { doubtsAbout } from "./leak-doubts.ts";
import { failsOftenEnough, isUnlikely } from "./leak-odds.ts";
import { forStrict, slightLeakOf } from "./slight-leaks.ts";

/** How a resource gets away: no release at all, a way out of the function, a lost variable, or a rejected promise. */
export type Escape =
  | Exit
  | { readonly kind: "never"; readonly node: Node }
  | { readonly kind: "overwritten"; readonly node: Node }
  | { readonly kind: "rejection"; readonly node: Node };

export interface Leak {
  readonly holding: Holding;
  readonly ownership: Ownership;
  /** The likeliest way out, among those without a doubt if there are any. */
  readonly escape: Escape;
  readonly doubts: readonly Doubt[];
}

/** A plain way out comes before a rejection, and that before a call which might throw. */
const LIKELIEST_FIRST = ["never", "return", "throw", "overwritten", "end", "await", "rejection", "yield", "call"];

function rankOf(escape: Escape): number {
  return "givesUpAt" in escape ? LIKELIEST_FIRST.indexOf("return") + 0.5 : LIKELIEST_FIRST.indexOf(escape.kind);
}

/** For a value known only by its release, the ways out that this release is evidence against. */
function kindsShownBy({ pattern, start }: Holding, { moves }: Ownership): (escape: Escape) => boolean {
  if (!pattern) return () => true;
  const isMain = (release: NamedRelease): boolean => isOnMainPath(release, pattern, start);
  const isReturned = moves.some(({ type }) => type === "ReturnStatement");
  if (pattern.releases.some((release) => isMain(release) && (release.strength === "strong" || !isReturned)))
    return ({ kind }) => kind !== "end" && kind !== "never";
  const isOnSuccess = ({ call, strength }: NamedRelease): boolean => {
    const block = [...ancestry(call)].find(([up]) => up.type === "BlockStatement")?.[0];
    return (
      strength === "strong" &&
      !isInRecovery(call) &&
      !(block && someNode(block, ({ type }) => type === "ThrowStatement"))
    );
  };
  return ({ kind }) => kind === "return" && moves.length === 0 && pattern.releases.some(isOnSuccess);
}

function escapesOf(
  analysis: Analysis,
  holding: Holding,
  ownership: Ownership,
  counts?: (step: Node) => boolean,
): Escape[] {
  const { unit, start, variable, call } = holding;
  const ends = [...ownership.releases, ...ownership.moves];
  const writes = (variable ? writesOf(variable) : []).flatMap((write) =>
    unitOf(write) === unit ? [write.parent as Node] : [],
  );
  const deliberate = deliberateOutcomes(holding, ends);
  const isEarly = (step: Node): boolean => precedesUse(step, holding, ownership);
  const { returns, throws } = outlineOf(unit);
  const paths = explore(unit, {
    from: openingOf(holding, ends) ?? start,
    stops: new Set([...ends, ...writes, ...[...returns, ...throws].filter(isEarly)]),
    fails: (node) =>
      !isExcused(node, holding) && !isEarly(node) && mayFail(analysis, node, start ?? unit) && (counts?.(node) ?? true),
    throwsAtYield: isManager(analysis, unit),
    decide: (test) => outcomeWhileHeld(test, holding),
    assume: (test) => deliberate.get(test) ?? outcomeForRightKind(test, holding),
  });
  if (!paths) return [];
  // With an alias, the variable can be given another value and nothing is lost.
  const hasAlias =
    variable &&
    readsOf(variable).some(({ parent }) => /^(VariableDeclarator|AssignmentExpression)$/.test(parent?.type ?? ""));
  const lost = hasAlias ? undefined : writes.find((write) => paths.reached.has(write) && !ends.includes(write));
  const overwritten = lost ? [{ kind: "overwritten", node: lost } as const] : [];
  // What the top level makes lives as long as the process, unless it is made again and again.
  if (!isFunction(unit) && !isInSetUpCode(call)) return overwritten;
  // What the template is given is still in use when the script ends.
  if (ends.some(isInTemplate)) return overwritten;
  if (ends.length === 0 && (lost || paths.exits.length > 0)) return [{ kind: "never", node: call }];
  const exits = paths.exits.filter(({ kind }) => kind !== "call" || ownership.releases.length > 0);
  const rejections = ownership.releasedOnSuccess.map((node) => ({ kind: "rejection", node }) as const);
  return [...exits, ...overwritten, ...rejections].sort((first, second) => rankOf(first) - rankOf(second));
}

/** Callback code goes on in the `(error, result)` function that has the release, and can return early from that. */
function escapeInCallback(holding: Holding, { releases, moves }: Ownership, analysis: Analysis): Escape | undefined {
  const [unit, ...others] = moves;
  const error = isFunction(unit) ? parameterAt(unit, 0) : undefined;
  if (!isFunction(unit) || others.length > 0 || !ERROR_PARAMETER.test(error?.name ?? "")) return undefined;
  const taker = callTaking(unit);
  if (!taker || TAKES_HANDLER.test(calleeName(taker) ?? "") || releases.some((release) => isBefore(unit, release)))
    return undefined;
  const inner = { ...holding, unit, start: undefined, isHandedOn: true };
  const ownership = ownershipOf(analysis, inner);
  if (!ownership || ownership.releases.length + ownership.moves.length === 0) return undefined;
  const escape = escapesOf(analysis, inner, ownership).find(({ kind }) => kind === "return" || kind === "throw");
  return escape ?? escapeInCallback(inner, ownership, analysis);
}

function leakOf(analysis: Analysis, holding: Holding): Leak | undefined {
  const ownership = ownershipOf(analysis, holding);
  if (!ownership || isExempt(analysis, holding, ownership)) return undefined;
  const isShown = kindsShownBy(holding, ownership);
  const escapes = escapesOf(analysis, holding, ownership).filter(isShown);
  // The search gives the nearest way out of each kind, so an unlikely failure can hide a likely one.
  const counts = (step: Node): boolean => failsOftenEnough(analysis, step, holding);
  if (escapes.some(({ node, kind }) => (kind === "call" || kind === "await") && !counts(node)))
    escapes.push(...escapesOf(analysis, holding, ownership, counts).filter(isShown));
  const later = escapes.length === 0 && holding.resource.entry && escapeInCallback(holding, ownership, analysis);
  const leaks = (later ? [later] : escapes).map((escape) => ({
    holding,
    ownership,
    escape,
    doubts: doubtsAbout(analysis, { holding, ownership, escape }),
  }));
  const leak = leaks.find(({ doubts }) => doubts.length === 0) ?? leaks[0];
  if (leak) return holding.resource === PRESUMED_SPAN ? forStrict(leak) : leak;
  return slightLeakOf(analysis, holding, ownership, (held, owned) =>
    escapesOf(analysis, held, owned, (step) => !isUnlikely(analysis, step, held)),
  );
}

/** Resources that some way out of their function leaves unreleased. */
export const allLeaksIn = fileFact<readonly Leak[]>([], (analysis) =>
  holdingsIn(analysis).flatMap((holding) => leakOf(analysis, holding) ?? []),
);
