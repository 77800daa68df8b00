import { inferredResource, TAGGED, type Resource } from "../catalog/resource.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact, summary, type Fact, type Summary } from "../facts/fact.ts";
import { apiOf, calleeOf, functionCalled } from "../origins/calls.ts";
import { checkedDisposer } from "../origins/checker.ts";
import { valueOf } from "../origins/evaluate.ts";
import { memberOf, parentOf } from "../origins/members.ts";
import { awaited, type Value } from "../origins/value.ts";
import { isFunction, isInvocation, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { homeOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { fieldsIn, selvesOf } from "../syntax/classes.ts";
import { valueTag, type OwnershipTag } from "../syntax/doc-tags.ts";
import { returnedBy, unitOf } from "../syntax/outline.ts";
import { isInRecovery, isUnconditional, statementsOf } from "../syntax/placement.ts";
import {
  alternativesOf,
  awaitOf,
  calleeName,
  callOn,
  callTaking,
  carrierOf,
  isNullish,
  isUsing,
  withoutAwait,
} from "../syntax/shapes.ts";
import { CALLBACK_NAME } from "../vocabulary/callbacks.ts";
import { STREAM_MODULES } from "../vocabulary/platform.ts";
import { ENDS_ITSELF } from "../vocabulary/values.ts";
import { makes } from "../vocabulary/verbs.ts";
import { DISPOSER_KEYS, disposerOf, methodOf } from "./disposers.ts";
import { usesOfVariable } from "./uses.ts";

/** A resource that an expression hands to its caller. `async` says whether it comes in a promise, where that is known. */
export interface Made {
  readonly resource: Resource;
  readonly async: boolean | undefined;
}

const DISPOSABLES = {
  sync: inferredResource("disposer", { label: "disposable", disposer: "sync" }),
  async: inferredResource("disposer", { label: "disposable", disposer: "async" }),
};

function extendsLibrary(analysis: Analysis, start: Value): boolean {
  let value = start;
  for (let depth = 0; value.kind === "instance" && depth < 20; depth += 1) value = parentOf(analysis, value);
  return value.kind === "library" && STREAM_MODULES.test(value.api);
}

/** The object's own methods that its disposer calls. A disposer that does nothing gives no list at all. */
const callsOfDisposer = summary("disposer calls", undefined, (_analysis, fn: FunctionNode): string[] | undefined =>
  statementsOf(fn.body).length === 0
    ? undefined
    : [...fieldsIn(selvesOf(fn))].filter(([, uses]) => uses.some(callOn)).map(([name]) => name),
);

/** The resource that a value of the project's own is, if it has a disposer that does something. */
export const disposableOf: Fact<Node, Resource | undefined> = fact(
  undefined,
  (analysis, node: Node): Resource | undefined => {
    const value = awaited(valueOf(analysis, node));
    const disposer = disposerOf(analysis, value);
    if (!disposer) return undefined;
    if (value.kind === "library") return analysis.catalog.resourceTypes.get(value.api) ?? DISPOSABLES[disposer];
    if (ENDS_ITSELF.some((name) => ["function", "signature"].includes(memberOf(analysis, value, name).kind)))
      return undefined;
    if (extendsLibrary(analysis, value)) return undefined;
    const fn = methodOf(analysis, value, DISPOSER_KEYS[disposer]);
    if (!fn) return DISPOSABLES[disposer];
    const ownCalls = callsOfDisposer(analysis, fn);
    return ownCalls && { ...DISPOSABLES[disposer], release: new Set(ownCalls) };
  },
);

/** A constructor that hands `this` out has found an owner for it. */
const registersItself = summary("registers itself", false, (_analysis, constructor: FunctionNode): boolean =>
  selvesOf(constructor).some((self) => {
    const call = callTaking(self);
    return call
      ? calleeName(call) !== "bind" && calleeName(call) !== "assign"
      : self.parent.type === "AssignmentExpression";
  }),
);

/** `@owns` or `@borrows` on a function or a class. */
export const tagOf: Summary<Node, [], OwnershipTag | undefined> = summary(
  "tag",
  undefined,
  (_analysis, node: Node): OwnershipTag | undefined => valueTag(node),
);

function madeByExpression(analysis: Analysis, expression: Node): Made | undefined {
  const node = withoutAwait(expression);
  const isAwaited = node !== unwrap(expression);
  if (node.type === "ObjectExpression") {
    const resource = disposableOf(analysis, node);
    return resource && { resource, async: false };
  }
  const made = isInvocation(node) ? madeBy(analysis, node) : undefined;
  return made && isAwaited ? { ...made, async: false } : made;
}

/** A returned variable is fresh if the function made it and gave it to nobody else. */
function returnedFresh(analysis: Analysis, fn: FunctionNode, returned: Node): Made | undefined {
  const variable = variableAt(returned);
  if (!variable) return madeByExpression(analysis, returned);
  const value = soleValueOf(variable);
  if (!value || homeOf(variable) !== fn || isUsing(variable.defs[0]?.parent ?? undefined)) return undefined;
  const made = madeByExpression(analysis, value);
  const isKeptOut = (made && usesOfVariable(analysis, variable, made.resource))?.every(({ effect, node }) => {
    if (unitOf(node) !== fn) return effect === "borrows";
    if (effect === "releases")
      return !isUnconditional(node) && (isInRecovery(node) || node.range[0] < returned.range[0]);
    return effect === "borrows" || node.type === "ReturnStatement";
  });
  return isKeptOut ? made : undefined;
}

/** The summary of a function whose every result is a fresh resource. */
const returnedResource = summary("returned resource", undefined, (analysis, fn: FunctionNode): Made | undefined => {
  if (fn.generator) return undefined;
  let first: Made | undefined;
  for (const returned of returnedBy(fn).flatMap(alternativesOf)) {
    if (isNullish(returned)) continue;
    const made = returnedFresh(analysis, fn, returned);
    const isBare = made?.resource.entry?.element === undefined;
    if (!made || !isBare || (first && first.resource.entry !== made.resource.entry)) return undefined;
    first ??= made;
  }
  const { release, releasedBy, disposer } = first?.resource ?? {};
  if (!first || (release?.size === 0 && releasedBy?.size === 0 && !disposer)) return undefined;
  return { resource: first.resource, async: fn.async || first.async };
});

function madeByTag(analysis: Analysis, call: Invocation): Made {
  const value = awaited(valueOf(analysis, call));
  const known = value.kind === "library" ? analysis.catalog.resourceTypes.get(value.api) : undefined;
  const async = valueOf(analysis, call).kind === "promise" || undefined;
  return { resource: known ?? disposableOf(analysis, call) ?? TAGGED, async };
}

/** Without the source, the type says that it can be disposed, and the name that it is new. */
function madeByType(analysis: Analysis, call: Invocation, callee: Value): Made | undefined {
  if (call.type !== "NewExpression" && !makes(calleeName(call))) return undefined;
  if (callee.kind === "signature" || callee.route) {
    const written = valueOf(analysis, call);
    // Where the code shows what is returned, it has also shown whether that is new.
    if (callee.kind === "function" && awaited(written).route) return undefined;
    const disposer = disposerOf(analysis, awaited(written));
    return (
      disposer && { resource: disposableOf(analysis, call) ?? DISPOSABLES[disposer], async: written.kind === "promise" }
    );
  }
  const isBuiltIn = call.type === "NewExpression" && call.callee.type === "Identifier" && !variableAt(call.callee);
  if (isBuiltIn) return undefined;
  const value = awaitOf(call) ?? call;
  const holder = carrierOf(value).parent;
  const disposer = holder?.type === "VariableDeclarator" ? checkedDisposer(analysis, value) : undefined;
  return disposer && { resource: DISPOSABLES[disposer], async: value !== call };
}

function madeByEntry(analysis: Analysis, call: Invocation, resource: Resource): Made | undefined {
  const { async, parameter, keptByArgument = Infinity } = resource.entry ?? {};
  if (call.arguments.length > keptByArgument) return undefined;
  if ((async || parameter !== undefined) && call.arguments.some((argument) => isCallback(analysis, argument)))
    return undefined;
  if (parameter === undefined) return { resource, async };
  // `promisify` turns the second parameter of a callback into the result.
  return parameter === 1 && awaitOf(call) ? { resource, async: true } : undefined;
}

function madeBySource(analysis: Analysis, call: Invocation): Made | undefined {
  const callee = calleeOf(analysis, call);
  const renamed = callee.kind === "library" ? analysis.catalog.resources.get(callee.api) : undefined;
  if (renamed) return madeByEntry(analysis, call, renamed);
  const declared =
    callee.kind === "function" || callee.kind === "signature" || callee.kind === "class" ? callee.node : undefined;
  const tag = declared && tagOf(analysis, declared);
  if (tag) return tag === "owns" ? madeByTag(analysis, call) : undefined;
  if (callee.kind === "function")
    return returnedResource(analysis, callee.node) ?? (callee.route && madeByType(analysis, call, callee));
  if (callee.kind !== "class") return madeByType(analysis, call, callee);
  const resource = disposableOf(analysis, call);
  const constructor = resource && functionCalled(analysis, call);
  return resource && !(constructor && registersItself(analysis, constructor)) ? { resource, async: false } : undefined;
}

/** The fresh resource that a call or `new` gives, going by the catalogue, doc tags, summaries and types. */
export const madeBy: Fact<Invocation, Made | undefined> = fact(undefined, (analysis, call: Invocation) => {
  const tag = valueTag(call);
  if (tag === "borrows") return undefined;
  const listed = analysis.catalog.resources.get(apiOf(analysis, call) ?? "");
  if (listed) return madeByEntry(analysis, call, listed);
  return tag ? madeByTag(analysis, call) : madeBySource(analysis, call);
});

export function isCallback(analysis: Analysis, argument: Node): boolean {
  if (isFunction(unwrap(argument))) return true;
  const name = argument.type === "Identifier" ? argument.name : "";
  return ["function", "signature"].includes(valueOf(analysis, argument).kind) || CALLBACK_NAME.test(name);
}
