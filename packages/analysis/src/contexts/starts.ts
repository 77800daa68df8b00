import type { TSESTree } from "@typescript-eslint/types";
import { listOf, type Timing } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact, summary, type Fact, type Summary } from "../facts/fact.ts";
import { functionCalled } from "../origins/calls.ts";
import {
  contains,
  isClass,
  isFunction,
  isInvocation,
  keyName,
  memberName,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { parameterAt, readsOf } from "../syntax/bindings.ts";
import { isInTemplate } from "../syntax/components.ts";
import { copiesOf } from "../syntax/copies.ts";
import { outlineOf, unitOf } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import {
  argumentIndex,
  calleeName,
  callOn,
  callTaking,
  carrierOf,
  isReturned,
  methodCallOn,
} from "../syntax/shapes.ts";
import { CALLS_INDIRECTLY, HANDLER_OPTION, LIFECYCLE_METHOD, WATCHERS_OPTION } from "../vocabulary/callbacks.ts";
import { isPublic, isTemplateHandler, memberHolding, nameOf, referencesTo, type Member } from "./references.ts";
import { entriesOfDecorator, listedTiming, namedTiming } from "./timing.ts";

/** One way in which a function comes to run. */
export interface Start {
  /** There is none where the function goes to code that says nothing of when it calls it. */
  readonly runs: Timing | undefined;
  /** The call that runs the function or is given it. Where a framework calls it by its name, the function itself. */
  readonly node: Node;
}

/** When a function of the project runs the callback in this parameter, if that is always the same. */
const parameterTiming: Summary<FunctionNode, [number], Timing | undefined> = summary(
  "runs parameter",
  undefined,
  (analysis, fn: FunctionNode, index: number): Timing | undefined => {
    const timingOf = ({ runs, node }: Start, seen: readonly Node[]): Timing | undefined => {
      const unit = unitOf(node);
      if (runs !== "now") return runs;
      // A function that calls back itself may first have opened a scope, in ways that we do not know.
      if (unit === fn) return outlineOf(fn).awaits.some((wait) => isBefore(wait, node)) ? "later" : undefined;
      if (!isFunction(unit) || seen.includes(unit) || outlineOf(unit).calls.some((call) => isBefore(call, node)))
        return undefined;
      return sole(startsOf(analysis, unit).map((start) => timingOf(start, [...seen, unit])));
    };
    const parameter = parameterAt(fn, index);
    const starts = (parameter ? readsOf(parameter) : []).map((reference) => startAt(analysis, reference));
    const timing = sole(starts.map((start) => timingOf(start, [])));
    return timing === "later" || timing === "event" || timing === "lazy" ? timing : undefined;
  },
);

function sole(timings: readonly (Timing | undefined)[]): Timing | undefined {
  return new Set(timings).size === 1 ? timings[0] : undefined;
}

function timingAt(analysis: Analysis, call: Invocation, argument: Node, option?: string): Timing | undefined {
  const index = argumentIndex(call, argument);
  const known = listedTiming(analysis, call, index, option) ?? namedTiming(call, option);
  const own = known || option !== undefined ? undefined : functionCalled(analysis, call);
  return own ? parameterTiming(analysis, own, index) : known;
}

/** The outermost of the lists and objects that are written around a value. */
function literalAround(node: Node): Node {
  const holder = node.parent?.type === "Property" ? node.parent.parent : node.parent;
  return holder?.type === "ObjectExpression" || holder?.type === "ArrayExpression" ? literalAround(holder) : node;
}

function startAsOption(analysis: Analysis, { key, computed, parent: object, value }: TSESTree.Property): Start {
  const option = keyName(key, computed) ?? "";
  const options = [...copiesOf([object])].find((copy) => callTaking(copy));
  const owner = options && callTaking(options);
  if (owner) return { runs: timingAt(analysis, owner, options, option), node: owner };
  const whole = literalAround(object);
  const taker = callTaking(whole);
  const listed = taker && listedTiming(analysis, taker, argumentIndex(taker, whole), "*");
  if (listed) return { runs: listed, node: taker };
  const group = object.parent.type === "Property" ? keyName(object.parent.key, object.parent.computed) : undefined;
  // An `onClose` that a composable returns may be there to add a hook.
  const isHandler = (HANDLER_OPTION.test(option) && !isReturned(object)) || WATCHERS_OPTION.test(group ?? "");
  return { runs: isHandler ? "event" : undefined, node: value };
}

/** What becomes of a function where this expression stands for it. */
function startAt(analysis: Analysis, reference: Node): Start {
  const method = methodCallOn(reference);
  const name = (method && calleeName(method)) ?? "";
  if (method && name === "bind") return startAt(analysis, method);
  const value = carrierOf(reference);
  const call = callOn(value) ?? (CALLS_INDIRECTLY.test(name) ? method : undefined);
  if (call) return { runs: "now", node: call };
  const taker = callTaking(value);
  if (taker) return { runs: timingAt(analysis, taker, value), node: taker };
  const { parent } = value;
  if (parent?.type === "Property" && parent.value === value) return startAsOption(analysis, parent);
  const attribute = parent?.parent?.type === "JSXAttribute" ? parent.parent.name.name : undefined;
  const target = parent?.type === "AssignmentExpression" ? parent.left : undefined;
  const slot = target?.type === "MemberExpression" ? memberName(target) : attribute;
  return { runs: typeof slot === "string" && HANDLER_OPTION.test(slot) ? "event" : undefined, node: value };
}

/** When a framework calls a method, going by its decorators and those of its class. */
export function memberTiming(analysis: Analysis, fn: FunctionNode): Timing | undefined {
  const member = memberHolding(fn);
  const owner = member?.parent.parent;
  if (!member || member.static || !isClass(owner) || nameOf(fn) === "constructor") return undefined;
  // A decorator that we do not know may open a scope around the method.
  if (isDecorated(member))
    return sole(member.decorators.map((decorator) => entriesOfDecorator(analysis, decorator)[0]?.runs));
  if (LIFECYCLE_METHOD.test(nameOf(fn))) return "event";
  // A parent's constructor may call what a class overrides, and a child's what it inherits.
  const isCalledByKin = (owner.superClass && member.override) || (owner.abstract ?? false);
  const isLeftToOthers = (): boolean => isPublic(fn) && !isCalledByKin && referencesTo(fn).length === 0;
  return ((owner.decorators as typeof owner.decorators | undefined) ?? [])
    .flatMap((decorator) => entriesOfDecorator(analysis, decorator))
    .find(({ methods }) => (methods === "*" ? isLeftToOthers() : listOf(methods).includes(nameOf(fn))))?.runs;
}

/** ESLint's own parser gives no list of decorators. */
export function isDecorated(member: Partial<Pick<Member, "decorators">> | undefined): boolean {
  return (member?.decorators?.length ?? 0) > 0;
}

/** The ways in which a function comes to run, as far as its own file shows. */
export const startsOf: Fact<FunctionNode, readonly Start[]> = fact<FunctionNode, readonly Start[]>(
  [],
  (analysis, fn) => {
    const member = memberHolding(fn);
    const byName = isTemplateHandler(fn) ? "event" : memberTiming(analysis, fn);
    if (fn.generator || (!byName && isDecorated(member))) return [{ runs: undefined, node: fn }];
    const isAccessor = member?.type === "MethodDefinition" && member.kind === "get";
    const starts = referencesTo(fn)
      .filter((reference) => reference === fn || (!contains(fn, reference) && !isInTemplate(reference)))
      .map((reference): Start => (isAccessor ? { runs: "now", node: reference } : startAt(analysis, reference)));
    return byName || isPublic(fn) ? [{ runs: byName, node: fn }, ...starts] : starts;
  },
);

/** The call that is given the function, or that calls it. */
export function callOf({ node }: Start): Invocation | undefined {
  return isInvocation(node) ? node : undefined;
}
