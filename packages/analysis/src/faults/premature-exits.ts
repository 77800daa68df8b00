import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { nodeOf, summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { functionCalled } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { declaredLaziness, lazinessOf, lazinessOfCallable, type Laziness } from "../origins/laziness.ts";
import { possibleTargetsOf } from "../scopes/candidates.ts";
import { judgeDecorator } from "../scopes/decorators.ts";
import { isSteppedElsewhere } from "../scopes/early-exit.ts";
import { matters } from "../scopes/harm.ts";
import { judgeCall, targetOf, type ScopeEnd, type Target } from "../scopes/wrappers.ts";
import { isClass, isFunction, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { functionOf, memberKey } from "../syntax/classes.ts";
import { copiesOf } from "../syntax/copies.ts";
import { allIn, returnedBy } from "../syntax/outline.ts";
import { argumentIndex, calleeName, callTaking, receiverOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { OPENS_CONTEXT, STEPS_GENERATOR } from "../vocabulary/contexts.ts";

/** A scope that ends before the function it wraps has done its work. */
export interface PrematureExit {
  /** The decorator, or the call of the wrapper. */
  readonly node: TSESTree.Decorator | Invocation;
  /** The function, or the expression that gives it. */
  readonly target: Node;
  readonly laziness: Laziness;
  readonly end: ScopeEnd & { readonly node: Node };
}

interface Candidate {
  readonly node: Node;
  readonly fn: Ref<FunctionNode> | undefined;
  readonly target: Target;
}

const generatorReturnedBy = summary(
  "returns generator",
  undefined,
  (analysis, fn: FunctionNode): Laziness | undefined =>
    returnedBy(fn)
      .map((value) => lazinessOf(analysis, value))
      .find((kind) => kind && kind !== "promise"),
);

function exitAt(analysis: Analysis, exit: Omit<PrematureExit, "end">, end: ScopeEnd): PrematureExit[] {
  const node = nodeOf(analysis, end.node);
  return node ? [{ ...exit, end: { ...end, node } }] : [];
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
  for (const argument of possibleTargetsOf(analysis, call)) {
    const index = argumentIndex(call, argument);
    for (const candidate of candidatesIn(analysis, argument)) {
      const { laziness } = candidate.target;
      const { end } = judgeCall(analysis, call, index, candidate.target);
      if (
        !end ||
        isRetry(analysis, call, argument) ||
        !matters(analysis, end, candidate.target, candidate.fn, calleeName(call)) ||
        isSteppedElsewhere(call, laziness) ||
        (laziness !== "promise" && isBoundByHelper(analysis, call))
      )
        continue;
      return exitAt(analysis, { node: call, target: argument, laziness }, end);
    }
  }
  return [];
}

function exitsAtDecorator(analysis: Analysis, decorator: TSESTree.Decorator): PrematureExit[] {
  const { parent } = decorator;
  const isMethod = (member: Node): boolean =>
    member.type === "MethodDefinition" && member.kind === "method" && !/^(static |#)/.test(memberKey(member) ?? "#");
  for (const member of isClass(parent) ? parent.body.body.filter(isMethod) : [parent]) {
    const fn = "kind" in member && member.kind !== "method" ? undefined : functionOf(member);
    for (const candidate of fn ? candidatesOf(analysis, member, fn, lazinessOfCallable(analysis, fn)) : []) {
      const end = judgeDecorator(analysis, decorator, candidate.target);
      if (end && matters(analysis, end, candidate.target, candidate.fn))
        return exitAt(analysis, { node: decorator, target: member, laziness: candidate.target.laziness }, end);
    }
  }
  return [];
}

export function prematureExitsIn(analysis: Analysis): PrematureExit[] {
  const { program } = analysis.source;
  return [
    ...allIn(program, "decorators").flatMap((decorator) => exitsAtDecorator(analysis, decorator)),
    ...allIn(program, "calls").flatMap((call) => exitsAtCall(analysis, call)),
  ];
}
