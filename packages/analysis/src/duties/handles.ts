import { isInvocation, outermost, type Invocation, type Node } from "../syntax/ast.ts";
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
  if (method) return isReleaseName(calleeName(method)) ? method : undefined;
  if (taker) return releasesArgument(calleeName(taker)) ? taker : undefined;
  return isReleaseName(variableAt(read)?.name) ? callOn(read) : undefined;
}

function mayEnd(read: Node): boolean {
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

function valueHandle(variable: Variable | undefined, unit: Unit): Handle[] {
  const [subject, second] = variable
    ? writesOf(variable).filter((write) => isInvocation(withoutAwait(assignedTo(write) ?? write)))
    : [];
  if (!variable || !subject || second || unitOf(subject) !== unit || homeOf(variable) !== unit) return [];
  const call = withoutAwait(assignedTo(subject) as Node) as Invocation;
  const releases = readsOf(variable)
    .flatMap((read) => releaseBy(read) ?? [])
    .filter((release) => calleeName(release) !== "end" || CONNECTS.test(`${variable.name} ${pathOf(call.callee)}`));
  // A method of an object that releases it is for whoever gets that object.
  if (releases.some((release) => unitOf(release).parent?.type === "Property")) return [];
  if (releases.every((release) => unitOf(release) === unit) || isUsing(subject.parent?.parent)) return [];
  if (dutyAt(call) || looksUp(calleeName(call)) === "always") return [];
  const payments = [...releases, ...readsOf(variable).filter(mayEnd)];
  return [{ start: awaitOf(call) ?? call, call, subject, releases, payments, held: [placeOf(subject) ?? ""] }];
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

/** The handles that a unit makes, and leaves its callbacks to release. */
export function handlesOf(unit: Unit): Handle[] {
  const { declarators, calls, functions } = outlineOf(unit);
  if (functions.length === 0) return [];
  return [...declarators.flatMap(({ id }) => valueHandle(variableAt(id), unit)), ...calls.flatMap(fileHandle)];
}
