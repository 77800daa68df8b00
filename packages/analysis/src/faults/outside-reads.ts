import { listOf } from "../catalog/schema.ts";
import {
  accessAt,
  accessesAt,
  isKeptByOption,
  isSameContext,
  shownAccess,
  type Access,
  type ShownAccess,
} from "../contexts/accesses.ts";
import { failsWithoutScope, isEnteredBefore, isGuarded, needsAt, type Need } from "../contexts/needs.ts";
import { sitesIn, type Site } from "../contexts/sites.ts";
import { allAccessesOf, enteredAtHome, onlyRunsAtLoad } from "../contexts/stores.ts";
import type { Analysis } from "../facts/analysis.ts";
import { filenameOf, isRemote, isSameNode } from "../facts/remote.ts";
import { anythingFails, explore } from "../flow/explore.ts";
import { contains, isFunction, isInvocation, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt } from "../syntax/bindings.ts";
import { isInSetUpCode } from "../syntax/components.ts";
import { copiesOf } from "../syntax/copies.ts";
import { outlineOf, unitOf, unitsIn, type Unit } from "../syntax/outline.ts";
import { ancestry, isBefore, isInFieldInitializer, statementsOf } from "../syntax/placement.ts";
import {
  awaitOf,
  calleeName,
  callOn,
  callTaking,
  carrierOf,
  isLoop,
  isNullish,
  memberOn,
  pathOf,
} from "../syntax/shapes.ts";
import { DEFERS_CALLBACK } from "../vocabulary/callbacks.ts";
import { ASSERTION } from "../vocabulary/tests.ts";

/** Why no scope can be active. `node` is the evidence: the `await`, the scope that has ended, the hiding call. */
export type Absence =
  | { readonly kind: "load" | "neverEntered" }
  | { readonly kind: "ended" | "hidden" | "awaited" | "deferred"; readonly node: Node };

export interface OutsideRead {
  /** The read, or the call that leads to it. */
  readonly call: Site;
  readonly read: ShownAccess;
  readonly absence: Absence;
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
  if (isInSetUpCode(call) || !(call === read.call || failsWithoutScope(call, need) || isKept(call))) return undefined;
  // The module that creates the context may switch it on for good.
  const { site, kind } = read.context;
  if (site && filenameOf(site) !== filename && enteredAtHome(analysis, site, kind)?.forGood) return undefined;
  const ended = runsIn(analysis, program, read).findLast((run) => isBefore(run, call));
  return ended ? { kind: "ended", node: ended } : { kind: "load" };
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
  return (hasOnlyOwnScopes && !isRecursive && !expectsOuter) || isOutermost
    ? { kind: "ended", node: ended }
    : undefined;
}

/** The calls that are given the function, inline or by its name. */
function takersOf(fn: FunctionNode): Invocation[] {
  const name = fn.type === "FunctionDeclaration" && fn.id ? variableAt(fn.id) : undefined;
  return [...copiesOf(name ? readsOf(name) : [fn])].flatMap((copy) => callTaking(copy) ?? []);
}

function hiddenBy(analysis: Analysis, fn: FunctionNode, read: Access): Node | undefined {
  const directives = listOf(read.context.kind.entry.hiddenUnder);
  const isExportedAsync = fn.async && [...ancestry(fn)].some(([up]) => up.type.startsWith("Export"));
  const bodies = [statementsOf(fn.body), isExportedAsync ? analysis.source.program.body : []];
  const directive = bodies
    .flat()
    .find((statement) => "directive" in statement && directives.includes(statement.directive ?? ""));
  const hides = (call: Invocation): boolean =>
    accessesAt(analysis, call).some(({ role, context }) => role === "hiddenIn" && isSameContext(context, read.context));
  return directive ?? takersOf(fn).find(hides);
}

/** Whether a compiler rewrites the function, or one around it, so that it keeps the context. */
function isKeptByCompiler(analysis: Analysis, fn: FunctionNode): boolean {
  const around = [...ancestry(fn)].map(([up]) => up).filter(isInvocation);
  return [...takersOf(fn), ...around].some((call) => accessAt(analysis, call, "keptIn"));
}

function deferrerOf(fn: FunctionNode): Invocation | undefined {
  const taker = callTaking(fn);
  return taker && DEFERS_CALLBACK.test(calleeName(taker) ?? "") ? taker : undefined;
}

function lostBy(analysis: Analysis, fn: FunctionNode, call: Site, { read }: Need): Absence | undefined {
  const { kind, site } = read.context;
  if (!kind.entry.lostAtAwait || isKeptByOption(analysis, read.context) || (kind.entry.create && !site))
    return undefined;
  const isSingleton = site && enteredAtHome(analysis, site, kind)?.anywhere;
  if (isSingleton) return undefined;
  const deferrer = deferrerOf(fn);
  if (deferrer) return { kind: "deferred", node: deferrer };
  if (isKeptByCompiler(analysis, fn)) return undefined;
  const waits = outlineOf(fn).awaits.filter((wait) => wait.type !== "VariableDeclaration");
  const awaited = waits
    .slice(0, 20)
    .find((wait) => explore(fn, { from: wait, watch: [call], fails: anythingFails })?.reached.has(call));
  return awaited && { kind: "awaited", node: awaited };
}

function absenceOf(analysis: Analysis, call: Site, need: Need): Absence | undefined {
  const { read } = need;
  const { kind, site } = read.context;
  const unit = unitOf(call);
  const isDirect = call === read.call;
  if (
    (!kind.entry.lostAtAwait && isKeptByOption(analysis, read.context)) ||
    expectsNothing(call) ||
    isGuarded(analysis, call, read)
  )
    return undefined;
  const all = site && allAccessesOf(analysis, site);
  if (all?.every(({ role }) => role === "read" || role === "tryRead"))
    return isDirect ? { kind: "neverEntered" } : undefined;
  if (isInFieldInitializer(call) || isEnteredBefore(analysis, unit, call, read)) return undefined;
  if (!isFunction(unit)) return atLoad(analysis, call, need);
  const fails = failsWithoutScope(call, need);
  const hider = fails ? hiddenBy(analysis, unit, read) : undefined;
  if (hider) return { kind: "hidden", node: hider };
  const lost = need.immediate ? lostBy(analysis, unit, call, need) : undefined;
  if (lost) return lost;
  if (!isDirect && !fails && !isKept(call)) return undefined;
  // A timer or a `then` runs its callback in the context that it was set up in.
  const invoked = callOn(unit) ?? (fails ? deferrerOf(unit) : undefined);
  const isRunAtOnce = invoked && !isFunction(unitOf(invoked)) && !isInFieldInitializer(invoked) && !unit.generator;
  return (
    afterScope(analysis, unit, call, read) ??
    (isRunAtOnce && !isEnteredBefore(analysis, unitOf(invoked), invoked, read)
      ? atLoad(analysis, call, need)
      : undefined)
  );
}

/** Whether anything about the unit could show that it has no scope. */
function mayLackScope(analysis: Analysis, unit: Unit): boolean {
  if (!isFunction(unit) || callOn(unit) || deferrerOf(unit)) return true;
  return (
    [statementsOf(unit.body), analysis.source.program.body].some(
      ([first]) => first && "directive" in first && first.directive && first.directive !== "use strict",
    ) ||
    takersOf(unit).some((call) => accessAt(analysis, call, "hiddenIn")) ||
    outlineOf(unit).calls.some((call) => accessAt(analysis, call, "run", "enter"))
  );
}

/** The steps that could be outside a scope. What the others call need not be read. */
function suspectsIn(analysis: Analysis, unit: Unit): Site[] {
  if (mayLackScope(analysis, unit)) return sitesIn(unit);
  const { awaits, calls } = outlineOf(unit);
  const [first] = awaits;
  const loop = first && [...ancestry(first)].findLast(([up]) => isLoop(up))?.[0];
  const from = loop?.range[0] ?? first?.range[0] ?? Infinity;
  const isAfterWait = (site: Site): boolean =>
    site.range[1] > from && (loop !== undefined || !contains(first as Node, site) || first?.type !== "AwaitExpression");
  return (first ? sitesIn(unit) : calls).filter(
    (site) => isAfterWait(site) || (isInvocation(site) && accessAt(analysis, site, "read")),
  );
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
  const isReportedInside = ({ through }: Need): boolean =>
    through.some((step) => found.some(({ call }) => isSameNode(step, call)));
  return found.flatMap(({ call, need, absence }) => {
    const read = isReportedInside(need) ? undefined : shownAccess(analysis, need.read);
    return read ? [{ call, read, absence }] : [];
  });
}
