import type { TSESTree } from "@typescript-eslint/types";
import * as words from "../vocabulary/releases.ts";
import { CALLED, type Resource } from "../catalog/resource.ts";
import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact, summary, type Fact } from "../facts/fact.ts";
import { apiOf, calleeOf, functionCalled } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { lazinessOfFunction } from "../origins/laziness.ts";
import { memberOf } from "../origins/members.ts";
import { awaited, UNKNOWN, type Value } from "../origins/value.ts";
import { isLogLine } from "../scopes/pairing.ts";
import {
  ASYNC_DISPOSE,
  DISPOSE,
  isFunction,
  isInvocation,
  unwrap,
  walk,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { parameterAt, parametersOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { selvesOf } from "../syntax/classes.ts";
import { returnedBy } from "../syntax/outline.ts";
import { guardsOf, isInRecovery, statementsOf } from "../syntax/placement.ts";
import {
  alternativesOf,
  calleeName,
  callTaking,
  isNullish,
  pathOf,
  receiverOf,
  withoutAwait,
} from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { KEEPS_ORIGINAL } from "../vocabulary/edits.ts";
import { HARMLESS_APIS } from "../vocabulary/platform.ts";
import { APPENDS } from "../vocabulary/releases.ts";
import { isCallback, madeBy } from "./acquisitions.ts";
import type { Holding } from "./holdings.ts";
import { resourceAt } from "./releases.ts";
import { onlyResets, setsBack } from "./resets.ts";

/**
 * What some cleanup is known to do, from the catalogue or its source. It `frees` what is held, or also `stops` something
 * that runs by itself, such as a timer or a server. Anything else is `unproven`, since it may send, commit or complete.
 */
export type ReleaseEffect = "frees" | "stops" | "unproven";

/** The summary of a function. It only holds if the methods that it calls on `this` and on its arguments release too. */
interface Summary {
  readonly effect: ReleaseEffect;
  readonly calls: readonly { readonly on: "this" | number; readonly method: string }[];
}

/** An expression that can make a value. A written type says less: a subclass with another `close` has it too. */
interface Origin {
  readonly value: Value;
  readonly type: Node["type"];
}

const originsOf: Fact<Node, readonly Origin[]> = fact<Node, readonly Origin[]>(
  [{ value: UNKNOWN, type: "Identifier" as Node["type"] }],
  (analysis, expression) =>
    alternativesOf(withoutAwait(expression)).flatMap((option) => {
      const node = withoutAwait(option);
      if (isNullish(node)) return [];
      const fn = node.type === "CallExpression" ? functionCalled(analysis, node) : undefined;
      const sole = soleValueOf(variableAt(node));
      const earlier = fn && !fn.generator ? originsReturnedBy(analysis, fn) : sole && originsOf(analysis, sole);
      return earlier ?? [{ value: awaited(valueOf(analysis, node)), type: node.type }];
    }),
);

const originsReturnedBy = summary("origins", undefined, (analysis, fn: FunctionNode): readonly Origin[] | undefined => {
  const returned = returnedBy(fn);
  return returned.length > 0 ? returned.flatMap((value) => originsOf(analysis, value)) : undefined;
});

const resourceMadeAt = summary(
  "made at",
  undefined,
  (analysis, call: Invocation): Resource | undefined => madeBy(analysis, call)?.resource,
);

/** Two calls can give one type and differ in its release, so the call that made the value is asked first. */
function listedResourceAt(analysis: Analysis, node: Node): Resource | undefined {
  const typed = resourceAt(analysis, node);
  if (!typed?.entry) return undefined;
  const value = valueOf(analysis, node);
  const made = value.kind === "library" && value.site ? resourceMadeAt(analysis, value.site) : undefined;
  return made?.entry && made.entry.type === typed.entry.type ? made : typed;
}

function isPlainRelease({ entry, release, disposer }: Resource, method: string): boolean {
  const committing = listOf(entry?.committingRelease);
  if (method === DISPOSE || method === ASYNC_DISPOSE) return disposer !== undefined && committing.length === 0;
  return release.has(method) && !committing.includes(method);
}

/** `resolve` or `reject` in `new Promise((resolve, reject) => …)`. */
function isSettler(node: Node): boolean {
  const definition = variableAt(node)?.defs[0];
  const call = definition?.type === "Parameter" ? callTaking(definition.node) : undefined;
  return call?.type === "NewExpression" && calleeName(call) === "Promise";
}

/** A `throw` that could hide the failure for which the release runs. */
function complains(statement: TSESTree.ThrowStatement): boolean {
  return !isInRecovery(statement) && !guardsOf(statement).some(({ test }) => words.ASKS_IF_RELEASED.test(textOf(test)));
}

/** Reads some code for steps that are not known to be part of a release. */
class EffectReader implements Summary {
  effect: ReleaseEffect = "frees";
  readonly calls: Summary["calls"][number][] = [];
  readonly #analysis: Analysis;
  readonly #fn: FunctionNode | undefined;
  readonly #held: Held | undefined;

  constructor(analysis: Analysis, within: { fn?: FunctionNode; held?: Held }) {
    this.#analysis = analysis;
    this.#fn = within.fn;
    this.#held = within.held;
  }

  #note(effect: ReleaseEffect): void {
    if (this.effect !== "unproven" && effect !== "frees") this.effect = effect;
  }

  code(root: Node): this {
    walk(root, (node) => {
      if (isInvocation(node)) this.#call(node);
      else if (node.type === "AssignmentExpression" || node.type === "UpdateExpression") {
        if (!onlyResets(node, root)) this.#note("unproven");
      } else if (
        node.type === "ThrowStatement" ? complains(node) : /^(?:Yield|TaggedTemplate|Import)Ex/.test(node.type)
      )
        this.#note("unproven");
      return this.effect !== "unproven";
    });
    return this;
  }

  #resourceAt(node: Node): Resource | undefined {
    const held = this.#held;
    const isHeld = held?.resource.entry && held.variable && variableAt(node) === held.variable;
    return isHeld ? held.resource : listedResourceAt(this.#analysis, node);
  }

  /** A function of a library that releases its argument, or something that its owner gave out. */
  #isListedFunction(call: Invocation, api: string): boolean {
    const name = calleeName(call) ?? "";
    const [first] = call.arguments;
    if (words.DELETES_FILES.test(name))
      return (first && !KEEPS_ORIGINAL.test(textOf(first)) && this.#resourceAt(first)?.releasedBy.has(api)) ?? false;
    return [...this.#analysis.catalog.resources.values()].some(
      ({ entry, releasedBy, ownerRelease }) =>
        (releasedBy.has(api) || ownerRelease.has(api)) && !listOf(entry?.committingRelease).includes(name),
    );
  }

  /** A method of the language's own arrays, collections, promises and event targets. */
  #builtIn(call: Invocation, receiver: Node): ReleaseEffect | undefined {
    const name = calleeName(call) ?? "";
    const { arguments: given } = call;
    if (words.REMOVES_LISTENER.test(name)) return "stops";
    const isInline = (argument: Node): boolean => isFunction(unwrap(argument)) || isSettler(argument);
    const isHarmless =
      (words.RUNS_ITS_ARGUMENT.test(name) && given.every(isInline)) ||
      (words.READS_OR_SHRINKS.test(name) && given.length <= 2) ||
      (words.LOG_LEVEL.test(name) && isLogLine(call)) ||
      (APPENDS.test(name) &&
        words.IDLE_LIST.test(pathOf(receiver) ?? "") &&
        given.every((argument) => this.#roleOf(argument) !== undefined));
    return isHarmless ? "frees" : undefined;
  }

  #call(call: Invocation): void {
    const analysis = this.#analysis;
    const callee = calleeOf(analysis, call);
    const api = apiOf(analysis, call) ?? (callee.kind === "library" ? callee.api : "");
    if (HARMLESS_APIS.test(api) || isSettler(call.callee)) return;
    const receiver = receiverOf(call);
    const isOwnMethod = callee.kind === "function" || receiver?.type === "ThisExpression";
    const builtIn = receiver && !isOwnMethod ? this.#builtIn(call, receiver) : undefined;
    if (builtIn) return this.#note(builtIn);
    if (callee.kind !== "function" && setsBack(call)) return;
    // A callback that is written in place is read with the rest.
    const isUnseen = (given: Node): boolean =>
      !isFunction(unwrap(given)) && !isSettler(given) && isCallback(analysis, given);
    const name = receiver ? calleeName(call) : CALLED;
    if (call.type === "NewExpression" || name === undefined || call.arguments.some(isUnseen))
      return this.#note("unproven");
    if (!this.#isListedFunction(call, api)) this.method(receiver ?? call.callee, name, call.arguments);
  }

  /** What the expression is to the function that is being summarised. */
  #roleOf(expression: Node): "this" | number | undefined {
    const fn = this.#fn;
    const node = unwrap(expression);
    if (!fn) return undefined;
    if (node.type === "ThisExpression") return selvesOf(fn).includes(node) ? "this" : undefined;
    const variable = variableAt(node);
    const index = variable ? parametersOf(fn).findIndex((_, at) => parameterAt(fn, at) === variable) : -1;
    return index < 0 ? undefined : index;
  }

  method(receiver: Node, method: string, given: readonly Node[] = []): this {
    const analysis = this.#analysis;
    const listed = this.#resourceAt(receiver);
    const on = this.#roleOf(receiver);
    if (listed) this.#note(isPlainRelease(listed, method) ? "frees" : "unproven");
    else if (on !== undefined) this.calls.push({ on, method });
    else {
      const origins = originsOf(analysis, receiver);
      if (origins.length === 0) this.#note("unproven");
      for (const origin of origins) {
        const isExact = /^(?:New|Object)Expression$|^Super$/.test(origin.type) || method === CALLED;
        this.#member({ ...origin, isExact }, method, given, new Set());
      }
    }
    return this;
  }

  #member(subject: Subject, method: string, given: readonly Node[], seen: Set<string>): void {
    const analysis = this.#analysis;
    const { value, type, isExact } = subject;
    const member = method === CALLED ? value : memberOf(analysis, value, method);
    if (member.kind === "library") {
      const { releases, resourceTypes } = analysis.catalog;
      if (resourceTypes.get(member.api)?.release.has(CALLED)) return;
      // `server.close(resolve)` waits for every connection, and a failure may have left one open.
      const waits = given.some((argument) => isCallback(analysis, argument) || isSettler(argument));
      return this.#note(releases.has(member.api) && !waits ? "stops" : "unproven");
    }
    // An empty method of a class that is only known as a type is there to be overridden.
    if (member.kind !== "function" || (!isExact && isEmpty(analysis, member.node))) return this.#note("unproven");
    seen.add(method);
    const { effect, calls } = summaryOf(analysis, member.node);
    this.#note(effect);
    for (const call of calls) {
      const argument = call.on === "this" ? undefined : given[call.on];
      if (argument) this.method(argument, call.method);
      else if (call.on !== "this" || method === CALLED) this.#note("unproven");
      else if (type === "Super") this.calls.push(call);
      else if (!seen.has(call.method)) this.#member(subject, call.method, [], seen);
    }
  }
}

interface Subject extends Origin {
  /** It is of this very class, and not of a subclass. */
  readonly isExact: boolean;
}

/** A variable whose resource the caller already knows. */
type Held = Pick<Holding, "variable" | "resource">;

const isEmpty = summary("is empty", true, (_analysis, fn: FunctionNode): boolean => statementsOf(fn.body).length === 0);

const needsArgument = summary("needs argument", true, (_analysis, fn: FunctionNode): boolean =>
  parametersOf(fn).some(
    (parameter) => parameter.type !== "AssignmentPattern" && !("optional" in parameter && parameter.optional),
  ),
);

const summaryOf = summary(
  "release effect",
  { effect: "unproven", calls: [] },
  (analysis, fn: FunctionNode): Summary => {
    const { effect, calls } = new EffectReader(analysis, { fn }).code(fn.body);
    return { effect: fn.generator ? "unproven" : effect, calls };
  },
);

/** What a call or a statement that is written as cleanup does. */
export function effectOfCleanup(analysis: Analysis, cleanup: Node, held?: Held): ReleaseEffect {
  const { effect, calls } = new EffectReader(analysis, { held }).code(cleanup);
  return calls.length > 0 ? "unproven" : effect;
}

/** What calling a method on the expression's value would do. */
export function effectOfMethod(analysis: Analysis, expression: Node, method: string): ReleaseEffect {
  return new EffectReader(analysis, {}).method(expression, method).effect;
}

/** The method that gives up what a resource's usual release would complete, and is known to do no more. */
export function abortOf(
  analysis: Analysis,
  maker: Invocation,
  resource: Resource,
): { readonly method: string; readonly isAsync: boolean } | undefined {
  if (resource.entry) {
    const method = [...resource.release].find((name) => isPlainRelease(resource, name));
    const isNeeded = method !== undefined && resource.entry.committingRelease !== undefined;
    return isNeeded ? { method, isAsync: resource.asyncRelease.has(method) } : undefined;
  }
  const value = awaited(valueOf(analysis, maker));
  for (const method of words.ABORT_METHODS) {
    const member = memberOf(analysis, value, method);
    if (member.kind !== "function" || effectOfMethod(analysis, maker, method) === "unproven") continue;
    if (!needsArgument(analysis, member.node))
      return { method, isAsync: lazinessOfFunction(analysis, member.node) === "promise" };
  }
  return undefined;
}
