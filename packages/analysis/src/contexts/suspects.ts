import { GLOBALS, splitApi } from "../catalog/api.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { declaredRange, manifestsOf, packageOf } from "../origins/manifests.ts";
import { contains, isFunction, isInvocation, type FunctionNode, type Node } from "../syntax/ast.ts";
import { runsAtSetUp } from "../syntax/components.ts";
import { allIn, outlineOf, perNode, unitOf, type Unit } from "../syntax/outline.ts";
import { ancestry, isInFieldInitializer, statementsOf } from "../syntax/placement.ts";
import { calleeName, callOn, callTaking, isLoop } from "../syntax/shapes.ts";
import { DEFERS_CALLBACK, LISTENS } from "../vocabulary/callbacks.ts";
import { USER_ACTION } from "../vocabulary/contexts.ts";
import { accessAt } from "./accesses.ts";
import { isHiddenRead, mayRead } from "./blame.ts";
import { listensToRequest } from "./foreign.ts";
import { takersOf } from "./keeping.ts";
import { isHandedOut } from "./presuming.ts";
import { nameOf } from "./references.ts";
import { sitesIn, type Site } from "./sites.ts";
import { memberTiming, startsOf } from "./starts.ts";

/* Which steps are worth following into other files. Reads that the file makes itself are always judged. */

/** The packages with a context that is lost at an `await`. */
const packagesThatLose = perNode(({ contexts }: Catalog) => {
  const reads = contexts.flatMap(({ entry, apis }) => (entry.lostAtAwait ? [...apis.read] : []));
  return new Set(reads.map((api) => packageOf(splitApi(api)[0])));
});

const exportsWithoutContext = perNode(
  ({ contexts }: Catalog) => new Set(contexts.flatMap(({ entry }) => listOf(entry.absentFrom))),
);

/** Whether the file's package depends on a framework with such a context, or might. */
const canLoseContext = fileFact(false, (analysis): boolean => {
  const { catalog, source } = analysis;
  if (catalog.listsFiles || source.component || manifestsOf(analysis).length === 0) return true;
  const imported = source.program.body.flatMap((statement) =>
    "source" in statement && statement.source ? [packageOf(statement.source.value)] : [],
  );
  const isUsed = (name: string): boolean => imported.includes(name) || declaredRange(analysis, name) !== undefined;
  return [...packagesThatLose(catalog)].some((name) => name !== GLOBALS && isUsed(name));
});

const opensScopes = fileFact(false, (analysis): boolean =>
  allIn(analysis.source.program, "calls").some((call) => accessAt(analysis, call, "run", "enter", "install")),
);

/** Whether the function is written where the top level has it run, at once or from a timer. */
function followsLoad(analysis: Analysis, fn: FunctionNode): boolean {
  const taker = callTaking(fn.parent.type === "Property" ? fn.parent.parent : fn);
  const name = (taker && calleeName(taker)) ?? "";
  const caller =
    callOn(fn) ?? (DEFERS_CALLBACK.test(name) || analysis.catalog.callbackWords.has(name) ? taker : undefined);
  const outer = caller && unitOf(caller);
  return outer !== undefined && (!isFunction(outer) || followsLoad(analysis, outer));
}

/** Whether anything about the function could show that it has no scope of a context that follows `await`. */
function mayLackScope(analysis: Analysis, fn: FunctionNode): boolean {
  const hasDirective = [statementsOf(fn.body), analysis.source.program.body].some(
    ([first]) => first && "directive" in first && first.directive && first.directive !== "use strict",
  );
  return (
    hasDirective ||
    exportsWithoutContext(analysis.catalog).has(nameOf(fn)) ||
    followsLoad(analysis, fn) ||
    memberTiming(analysis, fn) === "job" ||
    takersOf(fn).some(
      (call) =>
        accessAt(analysis, call, "hiddenIn") ??
        (LISTENS.test(calleeName(call) ?? "") && (listensToRequest(call) || opensScopes(analysis))),
    ) ||
    outlineOf(fn).calls.some((call) => accessAt(analysis, call, "run", "enter"))
  );
}

/** A test for the steps of a unit that can run after it has waited. */
function afterWaitIn(unit: Unit): (step: Node) => boolean {
  const [first] = outlineOf(unit).awaits;
  if (!first) return () => false;
  const loop = [...ancestry(first)].findLast(([up]) => isLoop(up))?.[0];
  const from = (loop ?? first).range[0];
  return (step) =>
    step.range[1] > from && (loop !== undefined || !contains(first, step) || first.type !== "AwaitExpression");
}

function mayStartLate(analysis: Analysis, fn: FunctionNode, seen = new Set<Node>()): boolean {
  if (seen.has(fn)) return false;
  seen.add(fn);
  return (
    (fn.async && USER_ACTION.test(nameOf(fn))) ||
    startsOf(analysis, fn).some(({ runs, node }) => {
      if (runs !== "now") return runs !== undefined;
      const caller = unitOf(node);
      return isFunction(caller) && (afterWaitIn(caller)(node) || mayStartLate(analysis, caller, seen));
    })
  );
}

/** The steps that could be outside a scope. What the others call need not be read. */
export function suspectsIn(analysis: Analysis, unit: Unit): Site[] {
  const isRead = (site: Site): boolean => isInvocation(site) && accessAt(analysis, site, "read") !== undefined;
  if (!isFunction(unit))
    return sitesIn(unit).filter((site) => isRead(site) || !(runsAtSetUp(site) || isInFieldInitializer(site)));
  const { awaits, calls } = outlineOf(unit);
  if (mayLackScope(analysis, unit)) return sitesIn(unit);
  if (!canLoseContext(analysis)) return calls.filter(isRead);
  if (mayStartLate(analysis, unit)) return sitesIn(unit);
  const isAfterWait = afterWaitIn(unit);
  const isHandedOutRead = (site: Site): boolean => mayRead(site) && isHandedOut(unit);
  return (awaits.length > 0 ? sitesIn(unit) : calls).filter(
    (site) => isAfterWait(site) || isRead(site) || isHiddenRead(analysis, site) || isHandedOutRead(site),
  );
}
