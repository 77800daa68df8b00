import type { ScopeEntry } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { anythingFails, explore } from "../flow/explore.ts";
import { apiOf, functionCalledOrChecked } from "../origins/calls.ts";
import { declaredLaziness, type Laziness } from "../origins/laziness.ts";
import { isFunction, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { parameterAt, readsOf, variableAt, writesOf } from "../syntax/bindings.ts";
import { copiesOf } from "../syntax/copies.ts";
import { unitOf } from "../syntax/outline.ts";
import {
  argumentIndex,
  calleeName,
  callOn,
  callTaking,
  carrierOf,
  isReturned,
  methodCallOn,
  pathOf,
  propertyOf,
} from "../syntax/shapes.ts";
import { CALLS_INDIRECTLY } from "../vocabulary/callbacks.ts";
import { handlingOf, isSteppedElsewhere, type Ending } from "./early-exit.ts";
import { probe, type Samples } from "./probe.ts";
import { sampleFunction } from "./samples.ts";

/** A function whose work goes on after it returns. `declared` is what its own `async` and `*` say. */
export interface Target {
  readonly laziness: Laziness;
  readonly declared: Laziness | undefined;
}

export function targetOf(laziness: Laziness, declared: Laziness | undefined): Target {
  return { laziness, declared };
}

/** The end of a scope, in a wrapper's source or by the catalogue's word. */
export type ScopeEnd = Ending | { readonly by: "library"; readonly node: Ref; readonly entry: ScopeEntry };

/** What a wrapper does with a target. */
export interface Verdict {
  readonly end?: ScopeEnd;
  readonly holds?: boolean;
  /** It gives back the target's unfinished result, or a function that does. */
  readonly returns?: "result" | "function";
}

function judgeLibrary(call: Invocation, entry: ScopeEntry, { laziness }: Target): Verdict {
  const returns = entry.wraps ? "function" : "result";
  if (entry.lasts === "iteration" || (entry.lasts === "promise" && laziness === "promise"))
    return { holds: true, returns };
  return { end: { by: "library", node: call, entry }, returns };
}

/** What a call does with the target that is its argument at `index`. */
export function judgeCall(analysis: Analysis, call: Invocation, index: number, target: Target): Verdict {
  const entry = analysis.catalog.scopes.get(apiOf(analysis, call) ?? "");
  if (entry) return (entry.callback ?? index) === index ? judgeLibrary(call, entry, target) : {};
  if (calleeName(call) === "then" && target.laziness !== "promise") return { returns: "result" };
  const fn = call.type === "CallExpression" ? functionCalledOrChecked(analysis, call) : undefined;
  const isSpread = call.arguments.slice(0, index).some(({ type }) => type === "SpreadElement");
  return fn && !isSpread ? judgeWrapper(analysis, fn, index, target) : {};
}

/** What a function does with the target that is its parameter at `index`. */
export const judgeWrapper = summary(
  "wraps",
  {},
  (analysis, fn: FunctionNode, index: number, target: Target): Verdict => {
    const parameter = parameterAt(fn, index);
    const isKept = parameter && writesOf(parameter).every(({ parent }) => parent?.type === "AssignmentPattern");
    return isKept ? trace(analysis, fn, readsOf(parameter), target) : {};
  },
);

/** The call that runs the function which `copy` stands for. */
function invocationOf(copy: Node): Node | undefined {
  const method = methodCallOn(copy);
  if (method) return CALLS_INDIRECTLY.test(calleeName(method) ?? "") ? method : undefined;
  const taker = callTaking(copy);
  return taker && pathOf(taker.callee) === "Reflect.apply" && argumentIndex(taker, copy) === 0 ? taker : callOn(copy);
}

/** In `new Proxy(fn, { apply(target) {…} })` the trap's first parameter is the function again. */
function proxyTargets(copy: Node): readonly Node[] {
  const taker = callTaking(copy);
  const trap = taker && pathOf(taker.callee) === "Proxy" ? propertyOf(taker.arguments[1], "apply")?.value : undefined;
  const parameter = isFunction(trap) ? parameterAt(trap, 0) : undefined;
  return parameter ? readsOf(parameter) : [];
}

function boundCopy(copy: Node): Node | undefined {
  const method = methodCallOn(copy);
  return method && calleeName(method) === "bind" ? method : undefined;
}

function referencesTo(fn: FunctionNode): readonly Node[] {
  const variable = fn.type === "FunctionDeclaration" && fn.id ? variableAt(fn.id) : undefined;
  return variable ? readsOf(variable) : [fn];
}

/** Follows a target through a wrapper and the functions that the wrapper builds around it. */
class Tracer {
  readonly #analysis: Analysis;
  readonly #wrapper: FunctionNode;
  readonly #samples: Samples;
  readonly #seen = new Set<Node>();
  readonly #reached = new Map<Node, ReadonlySet<Node> | undefined>();
  /** `isOwnCall` marks a call of the target itself, and not of something built around it. */
  readonly verdicts: (Verdict & { readonly isOwnCall?: boolean })[] = [];

  constructor(analysis: Analysis, wrapper: FunctionNode, samples: Samples) {
    this.#analysis = analysis;
    this.#wrapper = wrapper;
    this.#samples = samples;
  }

  /** Whether the node can run for this kind of target, going by the branches on its kind. */
  #canRun(node: Node, depth = 0): boolean {
    const unit = unitOf(node);
    if (!isFunction(unit) || depth > 8) return true;
    if (!this.#reached.has(unit)) {
      const decide = (test: Node): boolean | undefined => probe(this.#analysis, test, this.#samples).outcome;
      this.#reached.set(unit, explore(unit, { decide, fails: anythingFails })?.reached);
    }
    if (!this.#reached.get(unit)?.has(node)) return false;
    if (unit === this.#wrapper) return true;
    const copies = [...copiesOf(referencesTo(unit))];
    const uses = copies.filter((copy) => carrierOf(copy).parent?.type !== "VariableDeclarator");
    return uses.some((use) => unitOf(use) !== unit && this.#canRun(use, depth + 1));
  }

  callable(starts: readonly Node[], target: Target): void {
    for (const copy of copiesOf([...starts, ...starts.flatMap(proxyTargets)], boundCopy)) {
      if (this.#seen.has(copy)) continue;
      this.#seen.add(copy);
      const value = carrierOf(copy);
      const invocation = invocationOf(value);
      const taker = callTaking(value);
      const passed = taker && !invocation ? judgeCall(this.#analysis, taker, argumentIndex(taker, value), target) : {};
      const isGivenBack = isReturned(value) && unitOf(value) === this.#wrapper;
      // Following the flow is the costly part, and most parameters are never run.
      if (!(invocation || passed.end || passed.holds || passed.returns || isGivenBack) || !this.#canRun(copy)) continue;
      if (invocation) this.#result(invocation, target, this.#samples(copy) !== undefined);
      else if (taker) this.#argument(taker, passed, target);
      else this.verdicts.push({ returns: "function" });
    }
  }

  #argument(call: Invocation, { returns, ...verdict }: Verdict, target: Target): void {
    if (returns !== "result" || !isSteppedElsewhere(call, target.laziness)) this.verdicts.push(verdict);
    if (returns === "result") this.#result(call, target, false);
    if (returns === "function") this.callable([call], targetOf(target.laziness, undefined));
  }

  #result(call: Node, { laziness }: Target, isOwnCall: boolean): void {
    const { ending, holds, passesOn } = handlingOf(this.#analysis, call, laziness, this.#samples);
    const unit = unitOf(call);
    this.verdicts.push({
      end: ending,
      holds,
      isOwnCall,
      returns: passesOn && unit === this.#wrapper ? "result" : undefined,
    });
    if (!passesOn || unit === this.#wrapper || !isFunction(unit)) return;
    // A function that is unfinished in this way whatever it wraps is judged where it is written.
    if (declaredLaziness(unit) !== laziness)
      this.callable(referencesTo(unit), targetOf(laziness, declaredLaziness(unit)));
    else if (isReturned(carrierOf(unit))) this.verdicts.push({ returns: "function" });
  }
}

/** What `wrapper` does with a target, given the expressions in it that stand for the target. */
export function trace(analysis: Analysis, wrapper: FunctionNode, starts: readonly Node[], target: Target): Verdict {
  const copies = copiesOf(starts, boundCopy);
  const samples: Samples = (node) =>
    copies.has(unwrap(node)) ? { value: sampleFunction(target.declared) } : undefined;
  const tracer = new Tracer(analysis, wrapper, samples);
  tracer.callable(starts, target);
  const { verdicts } = tracer;
  // Where an option picks between a call that is held and one that is not, the choice cannot be seen.
  const holds = verdicts.some((verdict) => verdict.holds && verdict.isOwnCall);
  const end = holds ? undefined : verdicts.find((verdict) => verdict.end)?.end;
  return { end, holds, returns: verdicts.find((verdict) => verdict.returns)?.returns };
}
