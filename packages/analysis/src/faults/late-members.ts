import { checksForEnd, testsAround, testsBetween, waitBefore } from "../duties/courses.ts";
import { deadlineOf, isAtEnd, type Deadline } from "../duties/deadlines.ts";
import { dutyAt } from "../duties/duties.ts";
import { memberMadeBy, type Member } from "../duties/members.ts";
import { placeOf } from "../duties/places.ts";
import { isWithin } from "../duties/reach.ts";
import type { Analysis } from "../facts/analysis.ts";
import { isTestCode } from "../flow/tests.ts";
import { isFunction, type Invocation, type Node } from "../syntax/ast.ts";
import { unitOf } from "../syntax/outline.ts";
import { guardsOf, isBefore } from "../syntax/placement.ts";
import { awaitOf, calleeName, callTaking, receiverOf } from "../syntax/shapes.ts";
import { SAYS_ENDED } from "../vocabulary/owners.ts";
import { isReleaseName, looksUp } from "../vocabulary/verbs.ts";
import type { LateStart } from "./late-starts.ts";

/** `socket.close()`, or `unlisten()` for a member that is a function. */
function isReleasedAtEnd({ places }: Member, { calls }: Deadline): boolean {
  return calls.some((end) => {
    const isCalled = end.arguments.length === 0 && places.includes(placeOf(end.callee) ?? "");
    return isCalled || (isReleaseName(calleeName(end)) && places.includes(placeOf(receiverOf(end) ?? end) ?? ""));
  });
}

/** An effect ends whenever it runs again. An object must show that it expects to: it asks before the wait. */
function mayEndDuring(wait: Node, deadline: Deadline): boolean {
  if (deadline.isComponent) return !deadline.isSole;
  const changes = new Set([...deadline.changes].filter((place) => SAYS_ENDED.test(place)));
  const earlier = testsAround(wait).filter((test) => isBefore(test, wait));
  return changes.size > 0 && checksForEnd(earlier, { ...deadline, changes });
}

/** A member that the teardown releases, but that only arrives after a wait in which the teardown may have run. */
export function lateMemberAt(analysis: Analysis, call: Invocation): LateStart | undefined {
  const unit = unitOf(call);
  if (!isFunction(unit) || !(unit.async || callTaking(unit)) || looksUp(calleeName(call)) === "always")
    return undefined;
  const member = dutyAt(call)?.kind === "listener" ? undefined : memberMadeBy(call);
  const wait = member && !isAtEnd(call, member.owners) ? (awaitOf(call) ?? waitBefore(call)) : undefined;
  const deadline = member && wait && deadlineOf(analysis, member.owners);
  if (!member || !wait || !deadline || isWithin(call, deadline.functions)) return undefined;
  if (!isReleasedAtEnd(member, deadline) || !mayEndDuring(wait, deadline)) return undefined;
  const later = testsAround(wait).filter(
    (test) => !isBefore(test, wait) && !guardsOf(wait).some(({ construct }) => construct === test),
  );
  if (checksForEnd([...later, ...testsBetween(wait, call)], deadline) || isTestCode(analysis, call)) return undefined;
  return { call, label: "resource", deadline, wait, doubts: ["harmlessLeaks"] };
}
