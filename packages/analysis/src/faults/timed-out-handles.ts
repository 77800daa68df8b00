import { endsTarget, isCutShort } from "../duties/endings.ts";
import { mayEnd } from "../duties/handles.ts";
import { placeOf } from "../duties/places.ts";
import { endingsOf } from "../duties/promise-owner.ts";
import { pendingAt } from "../duties/settlements.ts";
import type { Analysis } from "../facts/analysis.ts";
import { isTestCode } from "../flow/tests.ts";
import { apiOf } from "../origins/calls.ts";
import { isInvocation, unwrap, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt } from "../syntax/bindings.ts";
import { calleeName, propertyOf } from "../syntax/shapes.ts";
import { IDLE_EVENT, SENDS_REQUEST } from "../vocabulary/endings.ts";
import { doubtsWhere } from "./doubts.ts";
import { allLeaksIn } from "./leaks.ts";
import type { UnmetDuty } from "./unmet-duties.ts";

/** A socket, a request or a process that goes on when a timeout has made its promise give up, with nobody to end it. */
export function timedOutAt(analysis: Analysis, { id, init }: { id: Node; init: Node | null }): UnmetDuty | undefined {
  const call = init ? unwrap(init) : undefined;
  if (!isInvocation(call)) return undefined;
  const name = calleeName(call) ?? "";
  const mayRun = analysis.catalog.words.has(name) || SENDS_REQUEST.test(`http#${name}`);
  const pending = mayRun ? pendingAt(call) : undefined;
  const variable = pending?.promise && variableAt(id);
  if (!pending || !variable || call.arguments.some((argument) => propertyOf(argument, "signal"))) return undefined;
  const debt = { start: call, payments: readsOf(variable).filter(mayEnd), held: [placeOf(id) ?? ""] };
  const ending = endingsOf(analysis, debt, pending).find(
    (one) => !one.isMet && isCutShort(one) && (one.fails || endsTarget(one, id, IDLE_EVENT)),
  );
  // The `abort` of the thing itself says that it has gone.
  if (!ending || (endsTarget(ending, id, /./) && !endsTarget(ending, id, IDLE_EVENT))) return undefined;
  const api = apiOf(analysis, call) ?? "";
  const entry = analysis.catalog.resources.get(api)?.entry;
  if (!(entry?.lasting ?? SENDS_REQUEST.test(api))) return undefined;
  if (allLeaksIn(analysis).some(({ holding }) => holding.call === call)) return undefined;
  const doubts = doubtsWhere({ failedTests: isTestCode(analysis, call), harmlessLeaks: true });
  return { kind: "handle", node: call, subject: id, skip: { kind: "settlement", node: ending.node }, doubts };
}
