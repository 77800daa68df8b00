import { endsTarget, isCutShort, isMetAtLast } from "../duties/endings.ts";
import type { Handle } from "../duties/handles.ts";
import { endingsOf, type Ending } from "../duties/promise-owner.ts";
import { pendingAt } from "../duties/settlements.ts";
import type { Analysis } from "../facts/analysis.ts";
import { isTestCode } from "../flow/tests.ts";
import { resourceAt } from "../resources/releases.ts";
import { contains, isInvocation, type Node } from "../syntax/ast.ts";
import { calleeName } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { CONNECTS, ENDING_EVENT, ENDS_ON_ERROR, FAILURE_EVENT } from "../vocabulary/endings.ts";
import { doubtsWhere } from "./doubts.ts";
import { allLeaksIn } from "./leaks.ts";
import type { UnmetDuty } from "./unmet-duties.ts";

/** Whether the handle has gone by itself when the work ends this way, or never came to be. */
function isGone(handle: Handle, ending: Ending): boolean {
  const { call, start, subject, releases } = handle;
  const maker = `${textOf(call.callee)} ${textOf(subject)}`;
  const outlastsError = CONNECTS.test(maker) && !ENDS_ON_ERROR.test(maker);
  // `server.listen(callback)` is one more way to hear of an event.
  const isOwnCallback = (by: Node): boolean =>
    (start !== subject && contains(call, by)) || (isInvocation(by) && calleeName(by) === "listen");
  return (
    ending.triggers.some(({ by }) => by && (isOwnCallback(by) || releases.includes(by))) ||
    endsTarget(ending, subject, ENDING_EVENT) ||
    (!outlastsError && endsTarget(ending, subject, FAILURE_EVENT)) ||
    isMetAtLast(handle, ending)
  );
}

/** A handle that some callbacks release as they end the work, and another does not. */
export function unreleasedAt(analysis: Analysis, handle: Handle): UnmetDuty | undefined {
  const { call, start, subject, releases } = handle;
  const pending = pendingAt(start);
  if (!pending) return undefined;
  const released = endingsOf(analysis, { ...handle, payments: releases }, pending).filter(
    (ending) => ending.isMet && !isCutShort(ending),
  );
  if (released.length === 0) return undefined;
  const isForSuccess = released.some(({ fails }) => !fails);
  const open = endingsOf(analysis, handle, pending).filter(
    (other) =>
      !other.isMet &&
      (other.triggers.length > 0 || start === subject) &&
      (isForSuccess || other.fails) &&
      !isGone(handle, other),
  );
  // Many clients drop their connection as they report an error.
  const likely = open.find((other) => !endsTarget(other, subject, FAILURE_EVENT));
  const ending = likely ?? open[0];
  if (!ending || allLeaksIn(analysis).some(({ holding }) => holding.call === call)) return undefined;
  const doubts = doubtsWhere({
    failedTests: isTestCode(analysis, call),
    harmlessLeaks: !likely || !isForSuccess || !resourceAt(analysis, subject),
  });
  const skip = { kind: "settlement", node: ending.node } as const;
  return { kind: "handle", node: call, subject, skip, payment: releases[0], doubts };
}
