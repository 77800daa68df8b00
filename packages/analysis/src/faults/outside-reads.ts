import {
  accessAt,
  isKeptByOption,
  isSameContext,
  shownAccess,
  type Access,
  type ShownAccess,
} from "../contexts/accesses.ts";
import { hasInsideCaller, outsideCallerOf } from "../contexts/blame.ts";
import { foreignStartOf, scopeAround } from "../contexts/foreign.ts";
import { isGuarded } from "../contexts/guards.ts";
import { hiddenBy } from "../contexts/keeping.ts";
import { loadsAfterInstall } from "../contexts/loading.ts";
import { isPresumed, mayOnlyRender, verdictAt, type Loss } from "../contexts/losses.ts";
import { failsWithoutScope, isEnteredBefore, needsAt, type Need } from "../contexts/needs.ts";
import { isInComponent, nameOf, referencesTo } from "../contexts/references.ts";
import { isKeptByConfig, sideAt } from "../contexts/sides.ts";
import type { Site } from "../contexts/sites.ts";
import { memberTiming, startsOf } from "../contexts/starts.ts";
import { allAccessesOf, enteredAtHome, onlyRunsAtLoad } from "../contexts/stores.ts";
import { suspectsIn } from "../contexts/suspects.ts";
import type { Analysis } from "../facts/analysis.ts";
import { nodeOf } from "../facts/fact.ts";
import { filenameOf, isRemote, isSameNode } from "../facts/remote.ts";
import { isTestCode } from "../flow/tests.ts";
import { isMentionedInPackage } from "../origins/manifests.ts";
import { contains, isFunction, isInvocation, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt } from "../syntax/bindings.ts";
import { runsAtSetUp } from "../syntax/components.ts";
import { copiesOf } from "../syntax/copies.ts";
import { outlineOf, unitOf, unitsIn, type Unit } from "../syntax/outline.ts";
import { isBefore, isInFieldInitializer } from "../syntax/placement.ts";
import { awaitOf, calleeName, callTaking, carrierOf, isNullish, memberOn, pathOf } from "../syntax/shapes.ts";
import { UNMOUNT_HOOK } from "../vocabulary/owners.ts";
import { CLEARS_TIMER } from "../vocabulary/scopes.ts";
import { ASSERTION } from "../vocabulary/tests.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";

/** Why no scope can be active. `node` is the evidence: the `await`, the scope that has ended, the hiding call. */
export type Absence =
  | { readonly kind: "load" | "neverEntered" }
  | { readonly kind: "ended" | "hidden" | "foreign" | "job" | "called"; readonly node: Node }
  | Loss;

export interface OutsideRead {
  /** The read, or the call that leads to it. */
  readonly call: Site;
  readonly read: ShownAccess;
  readonly absence: Absence;
  readonly doubts: readonly Doubt[];
}

/** A test or a check that expects to find nothing. */
function expectsNothing(call: Site): boolean {
  const { parent } = carrierOf(call);
  if (parent?.type === "BinaryExpression") return isNullish(parent.left) || isNullish(parent.right);
  const taker = callTaking(call);
  return taker !== undefined && ASSERTION.test(pathOf(taker.callee) ?? "");
}

/** Whether the value, or a part of it, goes into a variable and so stays what it was at this moment. */
function isKept(call: Site): boolean {
  const parts = copiesOf([call], (copy) => awaitOf(copy) ?? memberOn(copy));
  return [...parts].some((part) =>
    /^(VariableDeclarator|Property|PropertyDefinition|ExportDefaultDeclaration)$/.test(
      carrierOf(part).parent?.type ?? "",
    ),
  );
}

function runsIn(analysis: Analysis, unit: Unit, read: Access): Invocation[] {
  return outlineOf(unit).calls.filter((call) => {
    const access = accessAt(analysis, call, "run", "enter");
    return access !== undefined && isSameContext(access.context, read.context);
  });
}

function atLoad(analysis: Analysis, call: Site, need: Need): Absence | undefined {
  const { read } = need;
  const { program, filename } = analysis.source;
  const { site, kind } = read.context;
  const { atLoad: timing, lostAtAwait, serverOnly } = kind.entry;
  const fails = failsWithoutScope(call, need);
  if (lostAtAwait && !kind.entry.create && isTestCode(analysis, call)) return undefined;
  if (timing === "never" || !(fails || (!lostAtAwait && (call === read.call || isKept(call))))) return undefined;
  if (serverOnly && (sideAt(analysis, call) === "browser" || isKeptByConfig(analysis, kind))) return undefined;
  // A test's set-up files run first.
  if (timing === "only" && (isTestCode(analysis, call) || !need.immediate || loadsAfterInstall(analysis, kind)))
    return undefined;
  // The module that creates the context may switch it on for good.
  if (site && filenameOf(site) !== filename && enteredAtHome(analysis, site, kind)?.forGood) return undefined;
  const ended = runsIn(analysis, program, read).findLast((run) => isBefore(run, call));
  return ended ? { kind: "ended", node: ended } : { kind: "load" };
}

/** Whether the top level has the node run, through callbacks that are written in place. A timer keeps its context. */
function runsAtLoad(analysis: Analysis, node: Node, read: Access, mayWait: boolean): boolean {
  const unit = unitOf(node);
  if (isInFieldInitializer(node) || isGuarded(analysis, node, read) || isEnteredBefore(analysis, unit, node, read))
    return false;
  if (!isFunction(unit)) return !runsAtSetUp(node);
  if (!mayWait && outlineOf(unit).awaits.some((wait) => isBefore(wait, node))) return false;
  const [start] = referencesTo(unit)[0] === unit ? startsOf(analysis, unit) : [];
  const follows = start?.runs === "now" || (mayWait && start?.runs === "later");
  return follows && runsAtLoad(analysis, start.node, read, mayWait);
}

/** After the only scopes there are, or in a function that nothing but the top level calls. */
function afterScope(analysis: Analysis, fn: FunctionNode, call: Site, read: Access): Absence | undefined {
  const ended = runsIn(analysis, fn, read).findLast((run) => isBefore(run, call));
  if (!ended) return undefined;
  const all = read.context.site && allAccessesOf(analysis, read.context.site);
  const hasOnlyOwnScopes = all?.every(
    ({ role, call: other }) => (role !== "run" && role !== "enter") || (!isRemote(other) && contains(fn, other)),
  );
  const name = fn.type === "FunctionDeclaration" && fn.id ? variableAt(fn.id) : undefined;
  const isRecursive = name !== undefined && readsOf(name).some((reference) => contains(fn, reference));
  // A function that reads before it opens a scope expects to be called inside another.
  const expectsOuter = outlineOf(fn).calls.some(
    (other) => isBefore(other, ended) && accessAt(analysis, other, "read", "tryRead"),
  );
  const isOutermost = onlyRunsAtLoad(fn) && !isEnteredBefore(analysis, analysis.source.program, fn, read);
  const isAlone = (hasOnlyOwnScopes ?? read.context.kind.entry.outermost) && !isRecursive && !expectsOuter;
  return isAlone || isOutermost ? { kind: "ended", node: ended } : undefined;
}

function lostBy(analysis: Analysis, call: Site, need: Need): Absence | undefined {
  const { read } = need;
  const { kind, site } = read.context;
  if (!need.immediate || !failsWithoutScope(call, need) || isKeptByOption(analysis, read.context)) return undefined;
  // Whoever keeps what was made can stop it.
  if (read.leaks && (call.parent.type !== "ExpressionStatement" || !isInComponent(call))) return undefined;
  const isSingleton = site && enteredAtHome(analysis, site, kind)?.anywhere;
  if (isSingleton || (kind.entry.create && !site)) return undefined;
  // A test replaces what a framework would give, and would fail by itself otherwise.
  if (!kind.entry.create && isTestCode(analysis, call)) return undefined;
  const verdict = verdictAt(analysis, call, read);
  if (verdict === "inside") return undefined;
  if (verdict && !isPresumed(verdict)) return verdict;
  const caller = read.leaks ? undefined : outsideCallerOf(analysis, call, read);
  const node = caller && nodeOf(analysis, caller);
  if (node) return { kind: "called", node };
  if (verdict?.kind !== "handedOut") return verdict;
  // A function that registers a hook is made to be called during set-up.
  const isMeantForSetUp = call.parent.type === "ExpressionStatement";
  return isMeantForSetUp || hasInsideCaller(analysis, verdict.node as FunctionNode, read) ? undefined : verdict;
}

/** For a context that follows `await`: a function that is called by code which never was in the scope. */
function startedApart(analysis: Analysis, fn: FunctionNode, read: Access): Absence | undefined {
  const { site, kind } = read.context;
  const isOnForGood = site && enteredAtHome(analysis, site, kind)?.forGood;
  if (memberTiming(analysis, fn) === "job" && !isOnForGood) return { kind: "job", node: fn };
  const taker = foreignStartOf(analysis, fn, read);
  return taker && { kind: "foreign", node: taker };
}

function absenceOf(analysis: Analysis, call: Site, need: Need): Absence | undefined {
  const { read } = need;
  const { kind, site } = read.context;
  const { lostAtAwait, atLoad: timing } = kind.entry;
  const unit = unitOf(call);
  const isDirect = call === read.call;
  if (
    (!lostAtAwait && isKeptByOption(analysis, read.context)) ||
    expectsNothing(call) ||
    isGuarded(analysis, call, read)
  )
    return undefined;
  const all = site && allAccessesOf(analysis, site);
  if (all?.every(({ role }) => role === "read" || role === "tryRead"))
    return isDirect ? { kind: "neverEntered" } : undefined;
  if (isInFieldInitializer(call) || isEnteredBefore(analysis, unit, call, read)) return undefined;
  const fails = failsWithoutScope(call, need);
  const mayWait = fails && !lostAtAwait && timing !== "only";
  const whileLoading = (): Absence | undefined =>
    runsAtLoad(analysis, call, read, mayWait) ? atLoad(analysis, call, need) : undefined;
  if (!isFunction(unit) || timing === "only") return whileLoading();
  const hider = fails ? hiddenBy(analysis, unit, read) : undefined;
  if (hider) return { kind: "hidden", node: hider };
  if (!isDirect && !fails && !isKept(call)) return undefined;
  const apart = lostAtAwait ? lostBy(analysis, call, need) : startedApart(analysis, unit, read);
  return apart ?? afterScope(analysis, unit, call, read) ?? whileLoading();
}

/** A component's `setup`, or a hook of it. */
function startsComponent(analysis: Analysis, unit: Unit): boolean {
  const taker = callTaking(unit);
  return (isFunction(unit) && nameOf(unit) === "setup") || (taker !== undefined && !!accessAt(analysis, taker, "read"));
}

function mayBeWaived(analysis: Analysis, { context }: Access): boolean {
  const option = context.kind.entry.waivedBy;
  return option === undefined || isMentionedInPackage(analysis, option);
}

/** A hook that is lost with it lets a timer fire once more. */
function onlyClearsTimeout(call: Site): boolean {
  const [hook] = isInvocation(call) ? call.arguments : [];
  const steps = isFunction(hook) ? outlineOf(hook).calls : [];
  return steps.length > 0 && steps.every((step) => CLEARS_TIMER.test(calleeName(step) ?? ""));
}

function doubtsAbout(analysis: Analysis, call: Site, read: Access, shown: ShownAccess, absence: Absence): Doubt[] {
  const isCleanupAtLoad = absence.kind === "load" && UNMOUNT_HOOK.test(calleeName(shown.call) ?? "");
  return doubtsWhere({
    // A job may be allowed a global context, and a listener that no scope is seen around may want its emitter's.
    presumedCallers:
      isPresumed(absence) ||
      (absence.kind === "job" && mayBeWaived(analysis, read)) ||
      (absence.kind === "foreign" && !scopeAround(analysis, absence.node, read)),
    // What a module or a shared composable makes is meant to last, and a handler's mostly follows values of its own.
    harmlessLeaks: read.leaks
      ? !(absence.kind === "awaited" && startsComponent(analysis, unitOf(absence.node)))
      : read.context.kind.entry.ignored === true && (onlyClearsTimeout(call) || isCleanupAtLoad),
    renderedGetters: absence.kind === "lazy" && mayOnlyRender(absence, read),
  });
}

/** Reads of a context where no scope of it can be active. */
export function outsideReadsIn(analysis: Analysis): OutsideRead[] {
  const suspects = unitsIn(analysis.source.program).flatMap((unit) => suspectsIn(analysis, unit));
  const found = suspects.flatMap((call) => {
    for (const need of needsAt(analysis, call)) {
      const absence = absenceOf(analysis, call, need);
      if (absence) return [{ call, need, absence }];
    }
    return [];
  });
  // A read that is reported inside a function is not reported again at the calls of that function.
  const isReportedInside = ({ through, read }: Need, { kind }: Absence): boolean =>
    through.some(
      (step) =>
        found.some(({ call }) => isSameNode(step, call)) ||
        (kind !== "load" &&
          read.context.kind.entry.lostAtAwait &&
          isRemote(step) &&
          outsideCallerOf(analysis, step, read)),
    );
  return found.flatMap(({ call, need, absence }) => {
    const read = isReportedInside(need, absence) ? undefined : shownAccess(analysis, need.read);
    return read ? [{ call, read, absence, doubts: doubtsAbout(analysis, call, need.read, read, absence) }] : [];
  });
}
