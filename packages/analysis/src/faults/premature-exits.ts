import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact, nodeOf, summary, type Summary } from "../facts/fact.ts";
import { isRemote, type Ref } from "../facts/remote.ts";
import { isTestCode } from "../flow/tests.ts";
import { functionCalled } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import {
  declaredLaziness,
  lazinessOf,
  lazinessOfCallable,
  lazinessOfFunction,
  type Laziness,
} from "../origins/laziness.ts";
import { memberOf } from "../origins/members.ts";
import { possibleTargetsOf } from "../scopes/candidates.ts";
import { endInLibrary, judgeDecorator, replacementBelow } from "../scopes/decorators.ts";
import { isSteppedElsewhere } from "../scopes/early-exit.ts";
import { harmOf } from "../scopes/harm.ts";
import { shortLoanAt } from "../scopes/loans.ts";
import { releasesLock } from "../scopes/relations.ts";
import { judgeCall, targetOf, type ScopeEnd, type Target } from "../scopes/wrappers.ts";
import {
  contains,
  isClass,
  isFunction,
  isInvocation,
  keyName,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { functionOf, memberKey } from "../syntax/classes.ts";
import { copiesOf } from "../syntax/copies.ts";
import { allIn, returnedBy, unitOf } from "../syntax/outline.ts";
import { guardsOf } from "../syntax/placement.ts";
import { calleeName, callTaking, pathOf, propertyOf, receiverOf, someNode } from "../syntax/shapes.ts";
import { slotOf } from "../syntax/slots.ts";
import { isInstalled, textOf } from "../syntax/source.ts";
import { OPENS_CONTEXT, STEPS_GENERATOR } from "../vocabulary/contexts.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { allEarlyCleanupsIn, type EarlyCleanup } from "./early-cleanups.ts";
import { outlivingsIn } from "./escapes.ts";
import { hastyDecoratorsIn } from "./hasty-decorators.ts";

/** A scope that ends before the function it wraps has done its work. */
export interface PrematureExit {
  /** The decorator, the call of the wrapper, or the annotation that names a method. */
  readonly node: TSESTree.Decorator | Invocation | TSESTree.Property;
  /** The function, or the expression that gives it. */
  readonly target: Node;
  readonly laziness: Laziness;
  readonly end: ScopeEnd & { readonly node: Node };
  /** The first step that misses the scope, where only some steps need it. */
  readonly late?: Node;
  readonly doubts: readonly Doubt[];
}

interface Candidate {
  readonly node: Node;
  readonly fn: Ref<FunctionNode> | undefined;
  readonly target: Target;
}

const makesCalls = summary(
  "makes calls",
  true,
  (_analysis, fn: FunctionNode): boolean => allIn(fn, "calls").length > 0,
);

/** A generator that only hands out values which it was given has no use for a scope. */
function doesWork(analysis: Analysis, value: Node): boolean {
  const call = unwrap(value);
  const generator = isInvocation(call) ? functionCalled(analysis, call) : undefined;
  return !generator || makesCalls(analysis, generator);
}

const generatorReturnedBy = summary(
  "returns generator",
  undefined,
  (analysis, fn: FunctionNode): Laziness | undefined => {
    const kinds = returnedBy(fn).map((value) => {
      const kind = lazinessOf(analysis, value);
      return kind !== "promise" && kind && doesWork(analysis, value) ? kind : undefined;
    });
    // A test's stand-in serves many tests, of which most take its other branch.
    return kinds.includes(undefined) && isTestCode(analysis, fn) ? undefined : kinds.find(Boolean);
  },
);

const isReportedInWrapper: Summary<Node, [], boolean> = summary("reported in wrapper", false, (analysis, end: Node) =>
  earlyCleanupsIn(analysis).some(({ node, doubts }) => doubts.length === 0 && unitOf(node) === unitOf(end)),
);

/** A wrapper in another of the project's files has a finding of its own, which stands for all of its calls. */
function isReportedElsewhere(analysis: Analysis, { by, node }: ScopeEnd): boolean {
  if (by === "library" || !isRemote(node) || node.file === analysis.source.filename) return false;
  return !isInstalled(node.file) && isReportedInWrapper(analysis, node);
}

/** `span({ manual: true }, work)`, where the wrapper only ends its scope `if (!manual)`. */
function isSwitchedByOption(end: Node, call: Node): boolean {
  const isGiven = (node: Node): boolean =>
    node.type === "Identifier" && isInvocation(call) && call.arguments.some((given) => propertyOf(given, node.name));
  return end !== call && guardsOf(end).some(({ test }) => someNode(test, isGiven));
}

function exitAt(
  analysis: Analysis,
  place: Pick<PrematureExit, "node" | "target">,
  { target, fn }: Candidate,
  end: ScopeEnd | undefined,
): PrematureExit | undefined {
  const wrapper = isInvocation(place.node) ? calleeName(place.node) : undefined;
  const harm = end && harmOf(analysis, end, target, fn, wrapper);
  if (!harm || (target.laziness === "promise" && isReportedElsewhere(analysis, end))) return undefined;
  const node = nodeOf(analysis, end.node);
  if (!node || isSwitchedByOption(node, place.node)) return undefined;
  const late = harm.late && nodeOf(analysis, harm.late);
  const doubts = doubtsWhere({ harmlessExits: harm.isDoubtful });
  return { ...place, laziness: target.laziness, end: { ...end, node }, late, doubts };
}

/** An async function that returns a generator is unfinished in both ways. */
function candidatesOf(
  analysis: Analysis,
  node: Node,
  fn: Ref<FunctionNode> | undefined,
  laziness: Laziness | undefined,
): Candidate[] {
  if (!laziness) return [];
  const declared = fn && declaredLaziness(fn);
  const inner = fn && declared === "promise" ? generatorReturnedBy(analysis, fn) : undefined;
  return [laziness, ...(inner ? [inner] : [])].map((kind) => ({ node, fn, target: targetOf(kind, declared) }));
}

/** The ways in which an argument is a function that returns unfinished, also after other wrappers. */
function candidatesIn(analysis: Analysis, expression: Node, depth = 0): Candidate[] {
  const node = unwrap(expression);

  if (!isFunction(node) && !/^(Identifier|MemberExpression|CallExpression)$/.test(node.type)) return [];
  const call = node.type === "CallExpression" ? node : unwrap(soleValueOf(variableAt(node)) ?? node);
  if (call.type === "CallExpression" && depth < 8) {
    const bound = calleeName(call) === "bind" ? receiverOf(call) : undefined;
    if (bound) return candidatesIn(analysis, bound, depth + 1);
    const passed = call.arguments.flatMap((argument, index) =>
      candidatesIn(analysis, argument, depth + 1).filter(
        ({ target }) => judgeCall(analysis, call, index, target).returns === "function",
      ),
    );
    if (passed.length > 0)
      return passed.map(({ fn, target }) => ({ node, fn, target: targetOf(target.laziness, undefined) }));
  }
  const value = isFunction(node) ? undefined : valueOf(analysis, node);
  const fn = isFunction(node) ? node : value?.kind === "function" ? value.node : undefined;
  return candidatesOf(analysis, node, fn, lazinessOfCallable(analysis, node));
}

const stepsInScope = summary(
  "steps in scope",
  false,
  (_analysis, helper: FunctionNode): boolean =>
    STEPS_GENERATOR.test(textOf(helper)) && OPENS_CONTEXT.test(textOf(helper)),
);

/** A helper that steps the generator inside a scope gives that scope back to it. */
function isBoundByHelper(analysis: Analysis, call: Invocation): boolean {
  return [...copiesOf([call])].some((copy) => {
    const taker = callTaking(copy);
    const helper = taker && functionCalled(analysis, taker);
    return helper !== undefined && stepsInScope(analysis, helper);
  });
}

/** A wrapper that calls itself with its own callback is reported where it is first called. */
function isRetry(analysis: Analysis, call: Invocation, argument: Node): boolean {
  const definition = variableAt(argument)?.defs[0];
  return definition?.type === "Parameter" && definition.node === functionCalled(analysis, call);
}

function exitsAtCall(analysis: Analysis, call: Invocation): PrematureExit[] {
  const exits = possibleTargetsOf(analysis, call).flatMap((argument) => {
    const { index = 0, option } = slotOf(argument) ?? {};
    for (const candidate of candidatesIn(analysis, argument)) {
      const { laziness } = candidate.target;
      const { end } = judgeCall(analysis, call, index, candidate.target, option);
      if (
        !end ||
        isRetry(analysis, call, argument) ||
        isSteppedElsewhere(call, laziness) ||
        (laziness !== "promise" && isBoundByHelper(analysis, call)) ||
        // What such a wrapper ends is its loan, so the fault is a late use of that.
        (end.by === "cleanup" && shortLoanAt(analysis, call, index) !== undefined)
      )
        continue;
      const exit = exitAt(analysis, { node: call, target: argument }, candidate, end);
      if (exit) return [exit];
    }
    return [];
  });
  // Each option holds a function of its own, as the reducers of a slice do.
  return exits.filter(({ end }, at) => at === 0 || (end.by === "library" && end.entry.option));
}

function exitsAtDecorator(analysis: Analysis, decorator: TSESTree.Decorator): PrematureExit[] {
  const { parent } = decorator;
  const isMethod = (member: Node): boolean =>
    member.type === "MethodDefinition" && member.kind === "method" && !/^(static |#)/.test(memberKey(member) ?? "#");
  for (const member of isClass(parent) ? parent.body.body.filter(isMethod) : [parent]) {
    const own = "kind" in member && member.kind !== "method" ? undefined : functionOf(member);
    const laziness = own && lazinessOfCallable(analysis, own);
    const fn = own && !laziness ? replacementBelow(analysis, decorator) : own;
    for (const candidate of fn ? candidatesOf(analysis, member, fn, laziness ?? "promise") : []) {
      const end = judgeDecorator(analysis, decorator, member, candidate.target);
      const exit = exitAt(analysis, { node: decorator, target: member }, candidate, end);
      if (exit) return [exit];
    }
  }
  return [];
}

/** `makeObservable(this, { load: action })` puts a decorator on a method by its name. */
function exitsAtAnnotations(analysis: Analysis, { arguments: [self, annotations] }: Invocation): PrematureExit[] {
  if (self?.type !== "ThisExpression" || annotations?.type !== "ObjectExpression") return [];
  return annotations.properties.flatMap((node) => {
    if (node.type !== "Property" || !analysis.catalog.words.has(pathOf(node.value)?.split(".").at(-1) ?? "?"))
      return [];
    const method = memberOf(analysis, valueOf(analysis, self), keyName(node.key, node.computed));
    const fn = method.kind === "function" ? method.node : undefined;
    const [candidate] = candidatesOf(analysis, node, fn, fn && lazinessOfFunction(analysis, fn));
    const end = candidate && endInLibrary(analysis, node.value, candidate.target);
    return (candidate && exitAt(analysis, { node, target: node.key }, candidate, end)) ?? [];
  });
}

interface Findings {
  readonly exits: PrematureExit[];
  readonly cleanups: EarlyCleanup[];
}

/**
 * A wrapper whose own code shows the fault is reported there, and not at its calls. Calls under a lock in the same file
 * are the exception, since whether a callback may be awaited under it hangs on the callback.
 */
const findingsIn = fileFact<Findings>({ exits: [], cleanups: [] }, (analysis) => {
  const { program } = analysis.source;
  const exits = [
    ...allIn(program, "decorators").flatMap((decorator) => exitsAtDecorator(analysis, decorator)),
    ...allIn(program, "calls").flatMap((call) => [
      ...exitsAtCall(analysis, call),
      ...exitsAtAnnotations(analysis, call),
    ]),
  ];
  const isSame = ({ end, laziness }: PrematureExit, { node }: EarlyCleanup): boolean =>
    laziness === "promise" && end.by !== "library" && unitOf(end.node) === unitOf(node);
  const own = allEarlyCleanupsIn(analysis);
  const inDecorators = hastyDecoratorsIn(analysis).filter(
    ({ node }) => !own.some((early) => unitOf(early.node) === unitOf(node)),
  );
  const cleanups = [...own, ...inDecorators].filter(
    (early) =>
      !(releasesLock(early.cleanup) && exits.some((exit) => isSame(exit, early))) &&
      !outlivingsIn(analysis).some(({ node }) => contains(early.node, node)),
  );
  const isSaid = (exit: PrematureExit): boolean => cleanups.some((early) => !early.doubts[0] && isSame(exit, early));
  return { exits: exits.filter((exit) => !isSaid(exit)), cleanups };
});

export function prematureExitsIn(analysis: Analysis): PrematureExit[] {
  return findingsIn(analysis).exits;
}

export function earlyCleanupsIn(analysis: Analysis): EarlyCleanup[] {
  return findingsIn(analysis).cleanups;
}
