import { CALLED, inferredResource, PATTERN, type Resource } from "../catalog/resource.ts";
import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { apiOf } from "../origins/calls.ts";
import { isFunction, isInvocation, memberName, outermost, unwrap, type Invocation, type Node } from "../syntax/ast.ts";
import { homeOf, parameterAt, parametersOf, readsOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { valueTag } from "../syntax/doc-tags.ts";
import { outlineOf, unitOf, unitsIn, type Unit } from "../syntax/outline.ts";
import { isInFieldInitializer } from "../syntax/placement.ts";
import { awaitOf, calleeName, callTaking, carrierOf, isUsing, methodCallOn, pathOf } from "../syntax/shapes.ts";
import { ACTIVATES_SPAN, FLUENT_METHOD, STARTS_SPAN } from "../vocabulary/values.ts";
import { makes } from "../vocabulary/verbs.ts";
import { madeBy, type Made } from "./acquisitions.ts";
import { knownByRelease, mayOutlast } from "./lasting.ts";
import { patternsIn, type Pattern } from "./patterns.ts";
import { droppedCleanupAt } from "./returned-cleanups.ts";
import { temporaryFilesOf } from "./temporary-files.ts";

/** A resource in the hands of the function that has to release it, or pass it on. */
export interface Holding {
  readonly call: Invocation;
  readonly resource: Resource;
  readonly unit: Unit;
  /** The step from which it is held. There is none when it arrives as a parameter. */
  readonly start?: Node;
  /** The call with its `await`. */
  readonly value?: Node;
  readonly variable?: Variable;
  readonly pattern?: Pattern;
  /** The releases of what no value stands for, such as a file whose path is spelled out each time. */
  readonly releases?: readonly Invocation[];
  /** `unit` is a callback in which the work goes on, and not where the resource arrived. */
  readonly isHandedOn?: boolean;
}

function asParameter(
  call: Invocation,
  resource: Resource,
  callback: Node | undefined,
  index: number,
): Holding | undefined {
  const unit = callback && unwrap(callback);
  if (!isFunction(unit)) return undefined;
  const variable = parameterAt(unit, index);
  return variable || parametersOf(unit).length <= index ? { call, resource, unit, variable } : undefined;
}

/** `pool.connect((error, client, done) => …)`, where either the client or `done` can release it. */
function asCalledBack(call: Invocation, resource: Resource): Holding | undefined {
  const [client, done] = [1, 2].map((index) => asParameter(call, resource, call.arguments.at(-1), index));
  if (!client?.variable || !done) return undefined;
  if (!done.variable || readsOf(done.variable).length === 0) return client;
  const isOnlyUsed = readsOf(client.variable).every((read) => {
    const method = methodCallOn(read);
    return method !== undefined && !resource.release.has(calleeName(method) ?? "");
  });
  return isOnlyUsed ? { ...done, resource: { ...resource, release: new Set([CALLED]) } } : undefined;
}

function boundAt(call: Invocation, resource: Resource, value: Node): Holding | undefined {
  const unit = unitOf(call);
  const binding = carrierOf(value).parent;
  let target: Node | null | undefined;
  if (binding?.type === "VariableDeclarator") target = binding.id;
  else if (binding?.type === "AssignmentExpression" && binding.parent.type === "ExpressionStatement")
    target = binding.left;
  if (isUsing(binding?.parent)) return undefined;
  const element = resource.entry?.element;
  if (element !== undefined && target) {
    if (target.type !== "ArrayPattern") return undefined;
    target = target.elements[element];
    if (!target) return { call, resource, unit, start: value };
  }
  const variable = target ? variableAt(target) : undefined;
  if (variable)
    return homeOf(variable) === unit ? { call, resource, unit, start: binding, value, variable } : undefined;
  return { call, resource, unit, start: value, value };
}

/** `b` in `const [a, b] = await Promise.all([first(), call()])`. */
function elementFor(call: Invocation): Node | undefined {
  const list = outermost(call).parent;
  const all = list?.type === "ArrayExpression" ? callTaking(list) : undefined;
  const binding = all && pathOf(all.callee) === "Promise.all" ? awaitOf(all)?.parent : undefined;
  if (list?.type !== "ArrayExpression" || binding?.type !== "VariableDeclarator" || binding.id.type !== "ArrayPattern")
    return undefined;
  if (list.elements.some((element) => element?.type === "SpreadElement")) return undefined;
  return binding.id.elements[(list.elements as Node[]).indexOf(outermost(call))] ?? undefined;
}

/** The last call of `createClient().on("error", log).connect()`, whose promise gives the client once it is open. */
function openedBy(call: Invocation, { entry }: Resource): Invocation | undefined {
  let link = methodCallOn(call);
  while (link && FLUENT_METHOD.test(calleeName(link) ?? "")) link = methodCallOn(link);
  return link && listOf(entry?.openingMethods).includes(calleeName(link) ?? "") ? link : undefined;
}

function holdingOf(call: Invocation, { resource, async }: Made): Holding | undefined {
  const element = elementFor(call);
  if (element) {
    const variable = resource.entry?.element === undefined ? variableAt(element) : undefined;
    return variable && { call, resource, unit: unitOf(call), start: element.parent?.parent, variable };
  }
  const opened = openedBy(call, resource);
  const awaited = awaitOf(carrierOf(opened ?? call));
  const then = methodCallOn(opened ?? call);
  if (then && calleeName(then) === "then") return asParameter(call, resource, then.arguments[0], 0);
  return awaited || !(async || opened) ? boundAt(call, resource, awaited ?? call) : undefined;
}

/** Whether the call's result is kept, dropped or used on the spot. Any other goes to someone else at once. */
function staysHere(analysis: Analysis, call: Invocation): boolean {
  const awaited = awaitOf(carrierOf(call));
  const { parent } = carrierOf(awaited ?? outermost(call));
  if (parent?.type === "VariableDeclarator" || elementFor(call)) return true;
  if (parent?.type === "AssignmentExpression") return parent.left.type !== "MemberExpression";
  // An argument may only be borrowed, and a comma drops all but the last of its values.
  if (isInvocation(parent) || parent?.type === "SequenceExpression")
    return analysis.catalog.resources.has(apiOf(analysis, call) ?? "");
  if (parent?.type !== "ExpressionStatement" && parent?.type !== "MemberExpression") return false;
  // Most calls are statements, and few of those are worth reading the callee for.
  const name = calleeName(call) ?? "";
  return (
    awaited !== undefined ||
    makes(name) ||
    (parent.type === "MemberExpression" && memberName(parent) === "then") ||
    valueTag(call) === "owns" ||
    analysis.catalog.resources.has(apiOf(analysis, call) ?? "")
  );
}

/** Tracers differ in what ends a span, so any releasing name does. */
export const PRESUMED_SPAN: Resource = inferredResource("tag", { kind: "span", label: "span" });

/** `const span = this.tracer.startSpan(name)`, on a tracer of unknown origin. */
function presumedSpanAt(call: Invocation): Holding | undefined {
  if (calleeName(call) !== "startSpan" || !STARTS_SPAN.test(pathOf(call.callee) ?? "")) return undefined;
  const holding = call.arguments.some(isFunction) ? undefined : boundAt(call, PRESUMED_SPAN, call);
  // A function that is given the span may end it, on paths that the caller tells apart by tests of its own.
  const isKept = (read: Node): boolean => {
    const taker = callTaking(read);
    return !taker || ACTIVATES_SPAN.test(calleeName(taker) ?? "");
  };
  return holding?.variable && readsOf(holding.variable).every(isKept) ? holding : undefined;
}

function holdingsOf(analysis: Analysis, unit: Unit): Holding[] {
  const holdings = new Map<Invocation, Holding | undefined>();
  const lasting = new Map<Invocation, Resource>();
  const dropped: (Holding | undefined)[] = [];
  for (const call of outlineOf(unit).calls) {
    const listed =
      call.arguments.length > 0 && isFunction(call.arguments.at(-1))
        ? analysis.catalog.resources.get(apiOf(analysis, call) ?? "")
        : undefined;
    const index = listed?.entry?.parameter;
    const made = index === undefined && staysHere(analysis, call) ? madeBy(analysis, call) : undefined;
    if (listed && index !== undefined) holdings.set(call, asParameter(call, listed, call.arguments.at(-1), index));
    else if (listed?.entry?.callsBack) holdings.set(call, asCalledBack(call, listed));
    else if (made && mayOutlast(made.resource, unit)) lasting.set(call, knownByRelease(made.resource));
    else if (made && !isInFieldInitializer(call)) holdings.set(call, holdingOf(call, made));
    else if (!made) dropped.push(droppedCleanupAt(analysis, call));
  }
  for (const pattern of patternsIn(analysis, unit)) {
    const { call, variable } = pattern;
    const value = awaitOf(call) ?? call;
    const start = pattern.element ?? carrierOf(value).parent;
    const isHeld = holdings.has(call) || [...holdings.values()].some((holding) => holding?.value === value);
    if (isHeld || isUsing(start?.parent)) continue;
    const known = lasting.get(call) ?? PATTERN;
    // What is made at once, and only released in a callback, is most often a subscription or a small object.
    const isSlight = value === call && pattern.releases.every((release) => unitOf(release.call) !== unit);
    const resource: Resource = isSlight ? { ...known, harmless: "always" } : known;
    holdings.set(call, { call, resource, unit, start, value, variable, pattern });
  }
  for (const call of outlineOf(unit).calls) {
    const span = holdings.has(call) ? undefined : presumedSpanAt(call);
    if (span) holdings.set(call, span);
  }
  const held = [...holdings.values(), ...dropped.filter((holding) => holding && !holdings.has(holding.call))];
  const isNew = ({ variable }: Holding): boolean =>
    !variable || !held.some((holding) => holding?.variable === variable);
  return [...held, ...temporaryFilesOf(analysis, unit).filter(isNew)].filter((holding) => holding !== undefined);
}

/** Every resource that a function of the file comes to own. */
export const holdingsIn = fileFact<readonly Holding[]>([], (analysis) =>
  unitsIn(analysis.source.program).flatMap((unit) => holdingsOf(analysis, unit)),
);
