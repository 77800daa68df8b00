import { isFunction, isInvocation, outermost, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { assignedTo, homeOf, readsOf, variableAt, writesOf, type Variable } from "../syntax/bindings.ts";
import { outlineOf, unitOf, type Unit } from "../syntax/outline.ts";
import {
  awaitOf,
  calleeName,
  callOn,
  callTaking,
  isUsing,
  methodCallOn,
  pathOf,
  withoutAwait,
} from "../syntax/shapes.ts";
import { CALLBACK_NAME, ERROR_PARAMETER } from "../vocabulary/callbacks.ts";
import { CONNECTS, WRITES_FILE } from "../vocabulary/endings.ts";
import { DELETES_FILES } from "../vocabulary/releases.ts";
import { couldRelease, isReleaseName, keepsArgument, looksUp, releasesArgument } from "../vocabulary/verbs.ts";
import type { Debt } from "./debts.ts";
import { dutyAt } from "./duties.ts";
import { placeOf } from "./places.ts";

/** A local value that callbacks release, or a file that they delete. Those steps are all that is known of it. */
export interface Handle extends Debt {
  readonly call: Invocation;
  readonly subject: Node;
  /** The payments that certainly release it. The others might, or hand it over. */
  readonly releases: readonly Node[];
}

function releaseBy(read: Node): Invocation | undefined {
  const [method, taker] = [methodCallOn(read), callTaking(read)];
  // `files.close(descriptor)` releases its argument.
  const isAboutOther = method?.arguments.some(
    (argument) => /^(Identifier|MemberExpression)$/.test(argument.type) && !CALLBACK_NAME.test(pathOf(argument) ?? ""),
  );
  if (method) return isReleaseName(calleeName(method)) && !isAboutOther ? method : undefined;
  if (taker) return releasesArgument(calleeName(taker)) ? taker : undefined;
  return isReleaseName(variableAt(read)?.name) ? callOn(read) : undefined;
}

/** Whether this use of a value may release it, or hand it to code that does. */
export function mayEnd(read: Node): boolean {
  const [method, taker] = [methodCallOn(read), callTaking(read)];
  if (method) return couldRelease(calleeName(method));
  if (taker)
    return (
      keepsArgument(calleeName(taker)) || couldRelease(calleeName(taker)) || !taker.callee.type.startsWith("Member")
    );
  return /^(ReturnStatement|Property|ArrayExpression|AssignmentExpression|VariableDeclarator)$/.test(
    outermost(read).parent?.type ?? "",
  );
}

/** The steps that release a variable's value, unless one of them is a method for whoever gets its object. */
function releasesOf(variable: Variable, maker: Invocation): Invocation[] {
  const releases = readsOf(variable)
    .flatMap((read) => releaseBy(read) ?? [])
    .filter((release) => calleeName(release) !== "end" || CONNECTS.test(`${variable.name} ${pathOf(maker.callee)}`));
  const isLent = dutyAt(maker) !== undefined || looksUp(calleeName(maker)) === "always";
  return isLent || releases.some((release) => unitOf(release).parent?.type === "Property") ? [] : releases;
}

function handleOf(variable: Variable, call: Invocation, start: Node, releases: readonly Node[]): Handle {
  const subject = variable.identifiers[0] as Node;
  const payments = [...releases, ...readsOf(variable).filter(mayEnd)];
  return { start, call, subject, releases, payments, held: [placeOf(subject) ?? ""] };
}

/** The value of an `(error, value)` callback, which is there whenever the error is not. */
function resultHandle(fn: FunctionNode): Handle[] {
  const [call, [first, second]] = [callTaking(fn), fn.params];
  if (!call || !second || first?.type !== "Identifier" || !ERROR_PARAMETER.test(first.name)) return [];
  const variable = variableAt(second);
  const releases = variable ? releasesOf(variable, call) : [];
  if (!variable || releases.length === 0) return [];
  return [{ ...handleOf(variable, call, second, releases), absent: [placeOf(first) ?? ""] }];
}

function valueHandle(variable: Variable | undefined, unit: Unit): Handle[] {
  const [subject, second] = variable
    ? writesOf(variable).filter((write) => isInvocation(withoutAwait(assignedTo(write) ?? write)))
    : [];
  if (!variable || !subject || second || unitOf(subject) !== unit || homeOf(variable) !== unit) return [];
  const call = withoutAwait(assignedTo(subject) as Node) as Invocation;
  const releases = releasesOf(variable, call);
  if (releases.every((release) => unitOf(release) === unit) || isUsing(subject.parent?.parent)) return [];
  return [handleOf(variable, call, awaitOf(call) ?? call, releases)];
}

function fileHandle(call: Invocation): Handle[] {
  const [subject] = WRITES_FILE.test(calleeName(call) ?? "") ? call.arguments : [];
  const variable = subject && variableAt(subject);
  if (!subject || !variable) return [];
  const takers = readsOf(variable).flatMap((read) => callTaking(read) ?? []);
  const releases = takers.filter(
    (taker) => DELETES_FILES.test(calleeName(taker) ?? "") && call.range[0] < taker.range[0],
  );
  const payments = [...releases, ...takers.filter((taker) => couldRelease(calleeName(taker)))];
  return releases.length > 0 ? [{ start: awaitOf(call) ?? call, call, subject, releases, payments, held: [] }] : [];
}

/** The handles that a unit is called back with, or makes and leaves its callbacks to release. */
export function handlesOf(unit: Unit): Handle[] {
  const { declarators, calls, functions } = outlineOf(unit);
  const result = isFunction(unit) ? resultHandle(unit) : [];
  if (functions.length === 0) return result;
  return [
    ...result,
    ...declarators.flatMap(({ id }) => valueHandle(variableAt(id), unit)),
    ...calls.flatMap(fileHandle),
  ];
}
