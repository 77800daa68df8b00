import type { Analysis } from "../facts/analysis.ts";
import { abandonedObjectsIn } from "./abandoned-objects.ts";
import { contextLeaksIn } from "./context-leaks.ts";
import type { Doubt } from "./doubts.ts";
import { droppedCleanupsIn } from "./dropped-cleanups.ts";
import { outlivingsIn } from "./escapes.ts";
import { expiredLoansIn } from "./expired-loans.ts";
import { forgottenMembersIn } from "./forgotten-members.ts";
import { idleTransactionsIn } from "./idle-transactions.ts";
import { lateStartsIn } from "./late-starts.ts";
import { lateUsesIn } from "./late-uses.ts";
import { allLeaksIn } from "./leaks.ts";
import { outsideReadsIn } from "./outside-reads.ts";
import { partialRemovalsIn } from "./partial-removals.ts";
import { pipedSourcesIn } from "./piped-sources.ts";
import { earlyCleanupsIn, prematureExitsIn } from "./premature-exits.ts";
import { replacedHandlesIn } from "./replaced-handles.ts";
import { retriedReleasesIn } from "./retried-releases.ts";
import { skippedCleanupsIn } from "./skipped-cleanups.ts";
import { skippedParentsIn } from "./skipped-parents.ts";
import { stuckStateIn } from "./stuck-state.ts";
import { survivingDutiesIn } from "./surviving-duties.ts";
import { swallowedErrorsIn } from "./swallowed-errors.ts";
import { undisposedMembersIn } from "./undisposed-members.ts";
import { unmetDutiesIn } from "./unmet-duties.ts";
import { unrestoredStateIn } from "./unrestored-state.ts";
import { wrongRemovalsIn } from "./wrong-removals.ts";
import { yieldCountsIn } from "./yield-counts.ts";

const SEARCHES: readonly ((analysis: Analysis, wanted?: { sureOnly: boolean }) => readonly object[])[] = [
  allLeaksIn,
  prematureExitsIn,
  earlyCleanupsIn,
  idleTransactionsIn,
  expiredLoansIn,
  outsideReadsIn,
  outlivingsIn,
  lateUsesIn,
  contextLeaksIn,
  skippedCleanupsIn,
  yieldCountsIn,
  unrestoredStateIn,
  stuckStateIn,
  unmetDutiesIn,
  retriedReleasesIn,
  droppedCleanupsIn,
  pipedSourcesIn,
  replacedHandlesIn,
  undisposedMembersIn,
  forgottenMembersIn,
  survivingDutiesIn,
  wrongRemovalsIn,
  partialRemovalsIn,
  lateStartsIn,
  abandonedObjectsIn,
  skippedParentsIn,
];

function isSure(fault: { readonly doubts?: readonly Doubt[] }): boolean {
  return !fault.doubts?.length;
}

/**
 * Whether any search finds something. Where none does, no rule about a fault has anything to report. `sureOnly` leaves
 * out what `recommended` does.
 */
export function hasFaults(analysis: Analysis, { sureOnly = false } = {}): boolean {
  if (sureOnly) return SEARCHES.some((search) => search(analysis, { sureOnly }).some(isSure));
  return [...SEARCHES, swallowedErrorsIn].some((search) => search(analysis).length > 0);
}
