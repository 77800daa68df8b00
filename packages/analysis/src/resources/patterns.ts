import type { Analysis } from "../facts/analysis.ts";
import { summary, type Summary } from "../facts/fact.ts";
import { calleeOf } from "../origins/calls.ts";
import { isFunction, isInvocation, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { assignedTo, homeOf, readsOf, soleValueOf, variableAt, writesOf, type Variable } from "../syntax/bindings.ts";
import { valueTag } from "../syntax/doc-tags.ts";
import { allIn, perNode, returnedBy, unitOf, type Unit } from "../syntax/outline.ts";
import { guardsOf, isInRecovery, isUnconditional, statementsOf } from "../syntax/placement.ts";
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
import { CALLBACK_NAME } from "../vocabulary/callbacks.ts";
import { GIVES_BACK, RELEASING_FUNCTION, STOPPING_FUNCTION, TAKES_LOCK, TAKES_MANNER } from "../vocabulary/releases.ts";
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
import { alwaysRuns } from "./releases.ts";

/** A call that, by its name, releases what a variable holds. */
export interface NamedRelease {
  readonly call: Invocation;
  readonly variable: Variable;
  readonly strength: "strong" | "weak";
}

/** The argument in `client.release(isBroken)` or `server.close(done)`, which says how, and is not what is released. */
function isReason(argument: Variable): boolean {
  const value = withoutAwait(soleValueOf(argument) ?? (argument.defs[0]?.name as Node));
  const names = [argument.name, isInvocation(value) ? calleeName(value) : undefined];
  return CALLBACK_NAME.test(argument.name) || names.some((name) => REASON_NAME.test(name ?? ""));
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

/** What gives the elements in `for await (const frame of decode())`. Each is new, and the loop's to release. */
function sourceOfElements(declarator: Node | undefined): Node | undefined {
  const loop = declarator?.type === "VariableDeclarator" ? declarator.parent.parent : undefined;
  if (loop?.type !== "ForOfStatement" || !loop.await || loop.left !== declarator?.parent) return undefined;
  return soleValueOf(variableAt(loop.right)) ?? loop.right;
}

/** What a variable can be given by `const value = given ?? (await make())` or `const { release } = await make()`. */
function valuesOf(write: Node): Node[] {
  const { parent } = write;
  const pattern = parent?.type === "Property" ? parent.parent : parent?.type === "ArrayPattern" ? parent : write;
  const isList = (value: Node): boolean =>
    isInvocation(value) && value.arguments.length === 0 && LISTS_THINGS.test(calleeName(value) ?? "");
  return alternativesOf(assignedTo(pattern) ?? sourceOfElements(parent) ?? write)
    .filter((value) => !isNullish(value))
    .map(withoutAwait)
    .map((value) => (pattern.type === "ArrayPattern" && isList(value) ? write : value));
}

/** A value that a function makes and also releases, which shows that it has to. */
export interface Pattern {
  readonly call: Invocation;
  readonly variable: Variable;
  readonly releases: readonly NamedRelease[];
  /** The declarator of a loop's variable, where the call gives many. */
  readonly element?: Node;
  /** The variable may hold something borrowed instead, which the test around a release tells apart. */
  readonly mayBeBorrowed: boolean;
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

/** The named releases of a file, by the function that declares their variable. */
const releasesByHome = perNode((program: Unit) => {
  const byHome = new Map<Unit, Map<Variable, NamedRelease[]>>();
  for (const call of allIn(program, "calls")) {
    const release = namedRelease(call);
    if (!release) continue;
    const home = homeOf(release.variable);
    const released = byHome.get(home) ?? new Map<Variable, NamedRelease[]>();
    if (!released.get(release.variable)?.push(release)) byHome.set(home, released.set(release.variable, [release]));
  }
  return byHome;
});

/** The function's own releases. Failing those, one in a cleanup that it sets up shows the duty as well. */
function evidenceIn(unit: Unit, releases: readonly NamedRelease[]): NamedRelease[] {
  const own = releases.filter(({ call }) => unitOf(call) === unit);
  const isCleanup = ({ call, strength, variable }: NamedRelease): boolean => {
    const taker = callTaking(unitOf(call));
    const isSure = strength === "strong" || (taker !== undefined && calleeName(taker) === "finally");
    // `hub.unsubscribe(id)` and `semaphore.release()` undo another call, and leave their object as it was made.
    const isOfPart = call.arguments.length > 0 && variableAt(receiverOf(call) ?? call) === variable;
    const isLock = readsOf(variable).some((read) => TAKES_LOCK.test(calleeName(methodCallOn(read) ?? call) ?? ""));
    return isSure && !isOfPart && !isLock && soleValueOf(variable) !== undefined;
  };
  return own.length > 0 || !isFunction(unit) ? own : releases.filter(isCleanup);
}

/** `if (!given) await connection.close()`, which does nothing else. */
function isUnderOwnTest({ call }: NamedRelease, declared: Node | undefined): boolean {
  const construct = guardsOf(call)[0]?.construct;
  const isAlone =
    construct?.type === "IfStatement" && !construct.alternate && statementsOf(construct.consequent).length === 1;
  return isAlone && isUnconditional(construct, declared);
}

export function patternsIn(analysis: Analysis, unit: Unit): Pattern[] {
  return [...(releasesByHome(analysis.source.program).get(unit) ?? [])].flatMap(([variable, all]) => {
    const releases = evidenceIn(unit, all);
    const [definition] = variable.defs;
    if (releases.length === 0 || (definition?.type !== "Variable" && definition?.type !== "Parameter")) return [];
    const values = writesOf(variable).flatMap(valuesOf);
    const isCheckedOut = releases.some(({ call }) => GIVES_BACK.test(calleeName(call) ?? "") || !receiverOf(call));
    const element = sourceOfElements(definition.node) && definition.node;
    const isMade = (call: Invocation): boolean =>
      (isCheckedOut || !isRecord(call, variable, releases)) &&
      variableAt(rootOf(call)) !== variable &&
      valueTag(call) !== "borrows" &&
      (element ? releases.some(({ strength }) => strength === "strong") : isFresh(analysis, call, isCheckedOut));
    const made = values.filter(isInvocation).filter(isMade);
    const mayBeBorrowed = made.length < values.length || definition.type === "Parameter";
    const showsDuty = (release: NamedRelease): boolean =>
      isUnconditional(release.call, definition.name) || isUnderOwnTest(release, definition.name);
    if (mayBeBorrowed && !releases.some(showsDuty)) return [];
    return made.map((call) => ({ call, variable, releases, element, mayBeBorrowed }));
  });
}

/** Whether the release runs on the ordinary path, whenever the function has made the value itself. */
export function isOnMainPath(release: NamedRelease, pattern: Pattern, start: Node | undefined): boolean {
  const { variable, element, mayBeBorrowed } = pattern;
  const loop = element?.parent?.parent;
  if (alwaysRuns(release.call, loop?.type === "ForOfStatement" ? loop.body : start, variable)) return true;
  return mayBeBorrowed && isUnderOwnTest(release, variable.defs[0]?.name);
}
