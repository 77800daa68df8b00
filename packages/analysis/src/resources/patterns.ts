import type { Analysis } from "../facts/analysis.ts";
import { summary, type Summary } from "../facts/fact.ts";
import { calleeOf } from "../origins/calls.ts";
import { isInvocation, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { assignedTo, homeOf, readsOf, soleValueOf, variableAt, writesOf, type Variable } from "../syntax/bindings.ts";
import { valueTag } from "../syntax/doc-tags.ts";
import { outlineOf, returnedBy, type Unit } from "../syntax/outline.ts";
import { isInRecovery, isUnconditional } from "../syntax/placement.ts";
import {
  alternativesOf,
  awaitOf,
  calleeName,
  callTaking,
  isNullish,
  methodCallOn,
  receiverOf,
  rootOf,
  withoutAwait,
} from "../syntax/shapes.ts";
import { GIVES_BACK, RELEASING_FUNCTION, STOPPING_FUNCTION, TAKES_MANNER } from "../vocabulary/releases.ts";
import {
  GIVES_NO_RESOURCE,
  HOLDS_NOTHING,
  LISTS_THINGS,
  MAKES_DATA,
  REASON_NAME,
  RECORD_METHOD,
} from "../vocabulary/values.ts";
import { keepsArgument, looksUp, makes, releasesArgument, releaseStrength } from "../vocabulary/verbs.ts";
import { tagOf } from "./acquisitions.ts";

/** A call that, by its name, releases what a variable holds. */
export interface NamedRelease {
  readonly call: Invocation;
  readonly variable: Variable;
  readonly strength: "strong" | "weak";
}

/** The argument in `client.release(isBroken)` or `socket.close(error)`, which says how, and is not what is released. */
function isReason(argument: Variable): boolean {
  const value = withoutAwait(soleValueOf(argument) ?? (argument.defs[0]?.name as Node));
  const names = [argument.name, isInvocation(value) ? calleeName(value) : undefined];
  return names.some((name) => REASON_NAME.test(name ?? ""));
}

/** `const elapsed = timer.stop()` and `text + closeTags(text)` are called for their value. */
function isComputed({ parent }: Invocation): boolean {
  if (parent.type === "ConditionalExpression") return parent.parent.type !== "ExpressionStatement";
  return /^(VariableDeclarator|AssignmentExpression|Property|TemplateLiteral|BinaryExpression)$/.test(parent.type);
}

/** `lock.release()`, `unlock()`, `pool.release(client)` or `closeFile(file)`. */
export function namedRelease(call: Invocation): NamedRelease | undefined {
  const name = calleeName(call);
  if (name === undefined || call.type !== "CallExpression") return undefined;
  const [argument, second] = call.arguments;
  let strength = releaseStrength(name);
  const receiver = receiverOf(call);
  if (!argument && !receiver && RELEASING_FUNCTION.test(name)) strength = "strong";
  if (!argument && !receiver && STOPPING_FUNCTION.test(name)) strength ??= "weak";
  const takesSubject = argument && !second && releasesArgument(name) && !TAKES_MANNER.test(name);
  const byArgument = takesSubject ? variableAt(argument) : undefined;
  if (byArgument && !(receiver && isReason(byArgument)))
    return isComputed(call) ? undefined : { call, variable: byArgument, strength: "strong" };
  if (strength === "weak" && isComputed(call)) return undefined;
  // `response.end(body)` does the work, and `stream.destroy(error)` reports a failure.
  const variable = strength && !(argument && strength === "weak") ? variableAt(receiver ?? call.callee) : undefined;
  return strength && variable && { call, variable, strength };
}

/** Whether a function only gives what existed before the call, or what it also keeps. */
const returnsShared: Summary<FunctionNode, [], boolean> = summary(
  "returns shared",
  false,
  (analysis, fn: FunctionNode) =>
    returnedBy(fn)
      .flatMap(alternativesOf)
      .every((returned) => {
        const variable = variableAt(returned);
        if (variable && (homeOf(variable) !== fn || readsOf(variable).some(isStored))) return true;
        const value = withoutAwait((variable && soleValueOf(variable)) ?? returned);
        if (isInvocation(value)) return !isFresh(analysis, value);
        return isNullish(value) || /^(Identifier|(Member|This|Assignment)Expression)$/.test(value.type);
      }),
);

function isStored(read: Node): boolean {
  const call = callTaking(read);
  return call ? keepsArgument(calleeName(call)) : read.parent?.type === "AssignmentExpression";
}

function isFresh(analysis: Analysis, call: Invocation, isCheckedOut = false): boolean {
  const name = calleeName(call);
  if (HOLDS_NOTHING.test(name ?? "")) return false;
  if (call.type === "NewExpression") return true;
  if (GIVES_NO_RESOURCE.test(name ?? "") || keepsArgument(name)) return false;
  const callee = calleeOf(analysis, call);
  if (callee.kind !== "function" && receiverOf(call) && MAKES_DATA.test(name ?? "")) return false;
  if (callee.kind !== "function")
    return looksUp(name) === "never" || (looksUp(name) === "maybe" && (isCheckedOut || awaitOf(call) !== undefined));
  return tagOf(analysis, callee.node) !== "borrows" && (makes(name) || !returnsShared(analysis, callee.node));
}

/** The call in `const value = await make()` or `const { release } = await make()`. */
function makerOf(write: Node): Invocation | undefined {
  const { parent } = write;
  const pattern = parent?.type === "Property" ? parent.parent : parent?.type === "ArrayPattern" ? parent : write;
  const assigned = assignedTo(pattern);
  const value = assigned && withoutAwait(assigned);
  if (!isInvocation(value)) return undefined;
  const picksFromList = parent?.type === "ArrayPattern" && value.arguments.length === 0;
  return picksFromList && LISTS_THINGS.test(calleeName(value) ?? "") ? undefined : value;
}

/** A value that a function makes and also releases, which shows that it has to. */
export interface Pattern {
  readonly call: Invocation;
  readonly variable: Variable;
  readonly releases: readonly NamedRelease[];
}

/**
 * In `post = await getPost(id); if (!allowed) return; await post.destroy()` the last call is the work itself.
 * Something that is looked up is only a resource if it is also worked with, or released in a `finally`.
 */
function isRecord(maker: Invocation, variable: Variable, releases: readonly NamedRelease[]): boolean {
  if (maker.type === "NewExpression" || looksUp(calleeName(maker)) === "never") return false;
  const ends = new Set<Node | undefined>(releases.map(({ call }) => call));
  const isWork = (call: Invocation | undefined): boolean =>
    call !== undefined && !ends.has(call) && !RECORD_METHOD.test(calleeName(call) ?? "");
  return (
    !releases.some(({ call }) => isInRecovery(call)) && !readsOf(variable).some((read) => isWork(methodCallOn(read)))
  );
}

export function patternsIn(analysis: Analysis, unit: Unit): Pattern[] {
  const released = new Map<Variable, NamedRelease[]>();
  for (const call of outlineOf(unit).calls) {
    const release = namedRelease(call);
    if (release && !released.get(release.variable)?.push(release)) released.set(release.variable, [release]);
  }
  return [...released].flatMap(([variable, releases]) => {
    if (variable.defs[0]?.type !== "Variable" || homeOf(variable) !== unit) return [];
    const writes = writesOf(variable).filter((write) => !isNullish(assignedTo(write) ?? write));
    const calls = writes.flatMap((write) => makerOf(write) ?? []);
    const isCheckedOut = releases.some(({ call }) => GIVES_BACK.test(calleeName(call) ?? "") || !receiverOf(call));
    const isMade = (call: Invocation): boolean =>
      (isCheckedOut || !isRecord(call, variable, releases)) &&
      variableAt(rootOf(call)) !== variable &&
      valueTag(call) !== "borrows" &&
      isFresh(analysis, call, isCheckedOut);
    // Where the variable can also hold something borrowed, a conditional release may be telling the two apart.
    const isAlwaysOwn = calls.length === writes.length && calls.every(isMade);
    const isAlwaysReleased = releases.some(({ call }) => isUnconditional(call, variable.defs[0]?.name));
    return isAlwaysOwn || isAlwaysReleased ? calls.filter(isMade).map((call) => ({ call, variable, releases })) : [];
  });
}
