import type { ScopeEntry } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { anythingFails, explore } from "../flow/explore.ts";
import { declaredLaziness, type Laziness } from "../origins/laziness.ts";
import {
  isFunction,
  keyName,
  memberName,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { assignedTo, parameterAt, parametersOf, readsOf, variableAt, writesOf } from "../syntax/bindings.ts";
import { copiesOf } from "../syntax/copies.ts";
import { unitOf } from "../syntax/outline.ts";
import {
  argumentIndex,
  calleeName,
  callOn,
  callTaking,
  carrierOf,
  isReturned,
  memberOn,
  methodCallOn,
  pathOf,
  propertyOf,
} from "../syntax/shapes.ts";
import { slotOf } from "../syntax/slots.ts";
import { CALLS_INDIRECTLY } from "../vocabulary/callbacks.ts";
import { WORK_OPTION } from "../vocabulary/scopes.ts";
import { catchesRejection, handlingOf, isSteppedElsewhere, type Ending } from "./early-exit.ts";
import { isOlderThan, runsSlot, scopeOpenedBy } from "./entries.ts";
import { wrapperBehind } from "./implementations.ts";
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
  /** It runs the target in a transaction that ends when no request of its own is open. */
  readonly commitsWhenIdle?: boolean;
  /** It gives back the target's unfinished result, or a function that does. */
  readonly returns?: "result" | "function";
}

function judgeLibrary(analysis: Analysis, call: Invocation, entry: ScopeEntry, { laziness }: Target): Verdict {
  const returns = entry.wraps ? "function" : "result";
  const lasts = isOlderThan(analysis, entry, entry.sinceMajor) ? "promise" : entry.lasts;
  if (lasts === "iteration" || (lasts === "promise" && laziness === "promise"))
    return { holds: true, returns, commitsWhenIdle: entry.commitsWhenIdle };
  return { end: { by: "library", node: call, entry }, returns };
}

/** What a call does with the target that is its argument at `index`, or the `option` of that argument. */
export function judgeCall(
  analysis: Analysis,
  call: Invocation,
  index: number,
  target: Target,
  option?: string,
): Verdict {
  const entry = scopeOpenedBy(analysis, call);
  if (entry) return runsSlot(entry, { index, option }) ? judgeLibrary(analysis, call, entry, target) : {};
  if (option !== undefined && !WORK_OPTION.test(option)) return {};
  if (calleeName(call) === "then" && target.laziness !== "promise") return { returns: "result" };
  const fn = wrapperBehind(analysis, call);
  if (!fn || call.arguments.slice(0, index).some(({ type }) => type === "SpreadElement")) return {};
  return option === undefined
    ? judgeWrapper(analysis, fn, index, target)
    : judgeOption(analysis, fn, index, option, target);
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

/** The reads of the variable that `{ name }` or `{ name = fallback }` makes. */
export function destructuredReads(pattern: Node | undefined, name: string): readonly Node[] {
  if (pattern?.type === "AssignmentPattern") return destructuredReads(pattern.left, name);
  const properties = pattern?.type === "ObjectPattern" ? pattern.properties : [];
  const value = properties.find((item) => item.type === "Property" && keyName(item.key, item.computed) === name)?.value;
  const variable = value && variableAt(value.type === "AssignmentPattern" ? value.left : value);
  return variable ? readsOf(variable) : [];
}

/** `object.name` and `const { name } = object`, for each of the objects. */
export function propertyReads(objects: readonly Node[], name: string): Node[] {
  return [...copiesOf(objects)].flatMap((object) => {
    const member = memberOn(object);
    if (member) return memberName(member) === name && !assignedTo(member) ? [member] : [];
    return object.parent?.type === "VariableDeclarator" ? destructuredReads(object.parent.id, name) : [];
  });
}

const judgeOption = summary(
  "wraps option",
  {},
  (analysis, fn: FunctionNode, index: number, option: string, target: Target): Verdict => {
    const parameter = parameterAt(fn, index);
    const starts = parameter
      ? propertyReads(readsOf(parameter), option)
      : destructuredReads(parametersOf(fn)[index], option);
    return trace(analysis, fn, starts, target);
  },
);

/** The call that runs the function which `copy` stands for. */
export function invocationOf(copy: Node): Node | undefined {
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
    // The flow does not enter a class, whose methods can run once it has been made.
    const step = node.parent?.type === "MethodDefinition" ? node.parent.parent.parent : node;
    if (!this.#reached.get(unit)?.has(step)) return false;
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
      const slot = invocation ? undefined : slotOf(value);
      const passed = slot ? judgeCall(this.#analysis, slot.call, slot.index, target, slot.option) : {};
      const isGivenBack = isReturned(value) && unitOf(value) === this.#wrapper;
      // Following the flow is the costly part, and most parameters are never run.
      if (!(invocation || passed.end || passed.holds || passed.returns || isGivenBack) || !this.#canRun(copy)) continue;
      if (invocation) this.#result(invocation, target, this.#samples(copy) !== undefined);
      else if (slot) this.#argument(slot.call, passed, target);
      else this.verdicts.push({ returns: "function" });
    }
  }

  #argument(call: Invocation, { returns, ...verdict }: Verdict, target: Target): void {
    const isMended =
      isSteppedElsewhere(call, target.laziness) || (verdict.end?.by === "catch" && catchesRejection(call));
    if (returns !== "result" || !isMended) this.verdicts.push(verdict);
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
  const commitsWhenIdle = verdicts.some((verdict) => verdict.commitsWhenIdle);
  return { end, holds, commitsWhenIdle, returns: verdicts.find((verdict) => verdict.returns)?.returns };
}
