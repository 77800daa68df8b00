import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { conditionOf, partsOf } from "../flow/conditions.ts";
import { apiOf, calleeOf, functionCalled } from "../origins/calls.ts";
import { UNKNOWN } from "../origins/value.ts";
import {
  contains,
  isFunction,
  isInvocation,
  unwrap,
  outermost,
  type ClassNode,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { copiesOf } from "../syntax/copies.ts";
import { inside, outlineOf, returnedBy, unitOf, type Unit } from "../syntax/outline.ts";
import { isBefore, isInFieldInitializer, statementsOf } from "../syntax/placement.ts";
import { alternativesOf, awaitOf, callOn, carrierOf, isNullish, isReturned, memberOn } from "../syntax/shapes.ts";
import { accessesAt, accessesOf, maySameContext, readByName, type Access } from "./accesses.ts";
import { isGuarded, isUsuallyRun } from "./guards.ts";
import { memberHolding } from "./references.ts";
import { functionAt, sitesIn, type Site } from "./sites.ts";
import { isDecorated } from "./starts.ts";

/** A read of a context that a call makes, itself or through the functions it calls. */
export interface Need {
  readonly read: Access;
  /** Without a scope it throws. Otherwise the call gives nothing, or a fallback. */
  readonly fails: boolean;
  /** The call's result is what was read, or a part of it. */
  readonly returned: boolean;
  /** Without a scope, the result is something else that will do. */
  readonly fallsBack: boolean;
  /** The read happens before the call first waits. */
  readonly immediate: boolean;
  /** The steps of the called functions that lead to the read. */
  readonly through: readonly Ref<Site>[];
}

/** Whether the code goes on as if the value had to be there: `value.id`, `value!`, or `if (!value) throw`. */
function insistsOn(call: Node): boolean {
  const copies = [...copiesOf([call])].filter((copy) => unitOf(copy) === unitOf(call));
  const checks = copies.flatMap((copy) => branchIfMissing(copy) ?? []);
  if (checks.length > 0) return checks.some((branch) => statementsOf(branch).at(-1)?.type === "ThrowStatement");
  return copies.some((copy) => {
    const value = carrierOf(copy);
    const isDestructured = value.parent?.type === "VariableDeclarator" && value.parent.id.type === "ObjectPattern";
    const hasOther = value.type === "LogicalExpression" || value.type === "ConditionalExpression";
    return (
      !hasOther && (copy.parent?.type === "TSNonNullExpression" || isDestructured || memberOn(copy)?.optional === false)
    );
  });
}

/** `inject(key, null) ?? shared`, where a default shows that the read gives nothing and does not throw. */
function hasFallback(call: Site): boolean {
  const { parent } = outermost(call);
  return (
    parent?.type === "LogicalExpression" &&
    parent.operator !== "&&" &&
    parent.left === outermost(call) &&
    isInvocation(call) &&
    call.arguments[1]?.type === "Literal"
  );
}

/** The code that runs when a test finds the value missing. */
function branchIfMissing(copy: Node): Node | undefined {
  let construct = copy.parent;
  while (construct && /^(Unary|Binary|Logical)Expression$/.test(construct.type)) {
    if (construct.type === "LogicalExpression" && construct.operator === "&&" && contains(construct.left, copy))
      return construct;
    construct = construct.parent;
  }
  if (construct?.type !== "IfStatement" && construct?.type !== "ConditionalExpression") return undefined;
  if (!contains(construct.test, copy)) return undefined;
  const part = partsOf(construct.test, true).find(([test]) => contains(test, copy));
  const isMissingBranch =
    part !== undefined && (part[1] ?? part[0].parent?.type !== "UnaryExpression") !== conditionOf(part[0]).positive;
  return isMissingBranch ? construct.consequent : (construct.alternate ?? construct);
}

function partsRead(call: Node): Node[] {
  const passesOn = (copy: Node): Node | undefined =>
    awaitOf(copy) ?? memberOn(copy) ?? (copy.type === "MemberExpression" ? callOn(copy) : undefined);
  return [...copiesOf([call], passesOn)];
}

function givesBack(call: Node): boolean {
  return partsRead(call).some((part) => isReturned(part));
}

/** Whether the function can return something that is neither what it read nor nothing. */
function returnsOther(call: Node): boolean {
  const fn = unitOf(call);
  const parts = partsRead(call).map(unwrap);
  const results = isFunction(fn) ? returnedBy(fn).flatMap(alternativesOf) : [];
  return results.some((result) => !isNullish(result) && !parts.includes(result));
}

const entersOf = summary("enters", [], (analysis, fn: FunctionNode): readonly Access[] =>
  outlineOf(fn)
    .calls.flatMap((call) => entersAt(analysis, call))
    .slice(0, MAX_NEEDS),
);

/** The contexts that a call may switch on for the code after it. */
export function entersAt(analysis: Analysis, call: Invocation): readonly Access[] {
  const own = accessesAt(analysis, call);
  if (own.length > 0) return own.filter(({ role }) => role === "enter" || role === "install");
  const fn = functionCalled(analysis, call);
  return fn ? entersOf(analysis, fn) : [];
}

/** Whether something earlier in the unit enters the context, and has not certainly left it again. With no point, at its end. */
export function isEnteredBefore(analysis: Analysis, unit: Unit, point: Node | undefined, read: Access): boolean {
  return outlineOf(unit).calls.some((call) => {
    if (
      (point && !isBefore(call, point)) ||
      !entersAt(analysis, call).some(({ context }) => maySameContext(context, read.context))
    )
      return false;
    const declaration = carrierOf(call).parent?.parent;
    const isUsing = declaration?.type === "VariableDeclaration" && declaration.kind.endsWith("using");
    return !isUsing || (point !== undefined && contains(declaration.parent, point));
  });
}

/** One call seldom reads more contexts than this, and a long list would be copied at every level. */
const MAX_NEEDS = 8;

/** The reads that the steps make, as needs of whatever runs them. */
function needsAmong(analysis: Analysis, unit: Unit, steps: readonly Site[]): Need[] {
  const { awaits } = outlineOf(unit);
  const needs = steps.flatMap((call) =>
    (isUsuallyRun(call) ? needsAt(analysis, call) : [])
      .filter(
        ({ read }) => !read.leaks && !isGuarded(analysis, call, read) && !isEnteredBefore(analysis, unit, call, read),
      )
      .map(({ read, fails, returned, fallsBack, immediate, through }) => ({
        read,
        through: [call, ...through],
        fails: (fails && !(call === read.call && hasFallback(call))) || (returned && !fallsBack && insistsOn(call)),
        fallsBack: fallsBack || returnsOther(call),
        returned: returned && givesBack(call) && !hasFallback(call),
        immediate: immediate && !awaits.some((wait) => isBefore(wait, call)),
      })),
  );
  return needs.filter(({ fails, returned }) => fails || returned).slice(0, MAX_NEEDS);
}

/** The reads that a call of the function makes. A decorator may open a scope around it. */
const needsOf = summary("needs", [], (analysis, fn: FunctionNode): readonly Need[] => {
  if (fn.generator || isDecorated(memberHolding(fn))) return [];
  return needsAmong(
    analysis,
    fn,
    sitesIn(fn).filter((site) => !isInFieldInitializer(site)),
  );
});

/** The reads that the fields of a class make, each time that an instance is made. */
const needsOfFields = summary("needs of fields", [], (analysis, node: ClassNode): readonly Need[] => {
  const unit = unitOf(node);
  const calls = inside(outlineOf(unit).calls, node.body).filter((call) => isInFieldInitializer(call));
  return needsAmong(analysis, unit, calls);
});

function needsOfRead(read: Access | undefined): Need[] {
  return read
    ? [{ read, fails: read.throws === true, returned: true, fallsBack: false, immediate: true, through: [] }]
    : [];
}

/** The reads that a call makes. A helper that copes without a scope, such as a logger, makes none. */
export function needsAt(analysis: Analysis, call: Site): readonly Need[] {
  const callee = isInvocation(call) ? calleeOf(analysis, call) : UNKNOWN;
  if (isInvocation(call)) {
    // A store, or a name that a module passes on, looks like nothing in the catalogue.
    const accesses =
      callee.kind === "library"
        ? accessesOf(analysis, call, apiOf(analysis, call) ?? callee.api)
        : accessesAt(analysis, call);
    const read = accesses.find(({ role }) => role === "read");
    if (accesses.length > 0) return needsOfRead(read);
  }
  const fn = functionAt(analysis, call);
  if (!fn && call.type === "CallExpression") return needsOfRead(readByName(analysis, call));
  const ofFields = callee.kind === "class" ? needsOfFields(analysis, callee.node) : [];
  return [...ofFields, ...(fn ? needsOf(analysis, fn) : [])];
}

/** Whether the call goes wrong without a scope, by its own code or by what is done with its result. */
export function failsWithoutScope(call: Site, { fails, returned, fallsBack }: Need): boolean {
  return fails || (returned && !fallsBack && insistsOn(call));
}
