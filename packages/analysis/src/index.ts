// The tree helpers have an entry of their own, and are released from this one too.
export * from "./syntax/index.ts";

export type { Analysis, TypeServices } from "./facts/analysis.ts";
export type { Input } from "./facts/evaluation.ts";
export { analyze, Project, type AnalyzeOptions } from "./project/project.ts";
export type { Store } from "./project/store.ts";
export { calleeWithNodes as calleeOf, functionNodeCalled as functionCalled } from "./project/with-nodes.ts";
export type { Settings } from "./catalog/schema.ts";
export { readSettings, SettingsError } from "./catalog/settings.ts";
export { disposerEquals, hasDisposerWhenRun } from "./project/installed-disposers.ts";
export type { DisposerKind } from "./resources/disposers.ts";

export { abandonedObjectsIn, type AbandonedObject } from "./faults/abandoned-objects.ts";
export { forgottenMembersIn, type ForgottenMember } from "./faults/forgotten-members.ts";
export { lateStartsIn, type LateStart } from "./faults/late-starts.ts";
export { partialRemovalsIn, type PartialRemoval } from "./faults/partial-removals.ts";
export { skippedParentsIn, type SkippedParent } from "./faults/skipped-parents.ts";
export { survivingDutiesIn, type SurvivingDuty } from "./faults/surviving-duties.ts";
export { wrongRemovalsIn, type WrongRemoval } from "./faults/wrong-removals.ts";
export { pipedSourcesIn } from "./faults/piped-sources.ts";
export { contextLeaksIn, type ContextLeak } from "./faults/context-leaks.ts";
export type { Doubt } from "./faults/doubts.ts";
export { droppedCleanupsIn, type DroppedCleanup } from "./faults/dropped-cleanups.ts";
export type { EarlyCleanup } from "./faults/early-cleanups.ts";
export { outlivingsIn, type Outliving } from "./faults/escapes.ts";
export { expiredLoansIn, type ExpiredLoan } from "./faults/expired-loans.ts";
export { idleTransactionsIn, type IdleTransaction } from "./faults/idle-transactions.ts";
export { lateUsesIn, type LateUse } from "./faults/late-uses.ts";
export type { Escape, Leak } from "./faults/leaks.ts";
export { outsideReadsIn, type OutsideRead } from "./faults/outside-reads.ts";
export { earlyCleanupsIn, prematureExitsIn, type PrematureExit } from "./faults/premature-exits.ts";
export { replacedHandlesIn } from "./faults/replaced-handles.ts";
export { leaksIn, skippedCleanupsIn, type SkippedCleanup } from "./faults/skipped-cleanups.ts";
export { retriedReleasesIn, type RetriedRelease } from "./faults/retried-releases.ts";
export { hasFaults } from "./faults/searches.ts";
export { stuckStateIn, type StuckState } from "./faults/stuck-state.ts";
export { swallowedErrorsIn, type SwallowedError } from "./faults/swallowed-errors.ts";
export { undisposedMembersIn, type UndisposedMember } from "./faults/undisposed-members.ts";
export { unmetDutiesIn, type UnmetDuty } from "./faults/unmet-duties.ts";
export { unrestoredStateIn, type UnrestoredState } from "./faults/unrestored-state.ts";
export { yieldCountsIn, type YieldCount } from "./faults/yield-counts.ts";

export { shortName, splitApi } from "./catalog/api.ts";
export { isAsyncRelease } from "./faults/dropped-cleanups.ts";
export { isCleanup, isCommit } from "./faults/skipped-cleanups.ts";
export { explore } from "./flow/explore.ts";
export { callsParameter, mayFail } from "./flow/failures.ts";
export { apiOf } from "./origins/calls.ts";
export { lazinessOf } from "./origins/laziness.ts";
export type { Holding } from "./resources/holdings.ts";
export { resourceAt } from "./resources/releases.ts";
export { CALLED, type Resource } from "./catalog/resource.ts";
export { commits, couldRelease, isReleaseName, makes, opens, releasesArgument } from "./vocabulary/verbs.ts";
export { effectsOf, isLogLine, setupUndoneBy } from "./scopes/pairing.ts";
export { abortOf, effectOfCleanup, effectOfMethod, type ReleaseEffect } from "./resources/release-effects.ts";
export { relianceOn, type Reliance, type Survivor } from "./resources/survivors.ts";

export { isDisposableType, showsDisposer } from "./resources/written-disposers.ts";

export { entersContext } from "./contexts/entering.ts";
export { isSentAsText, isSentVariable } from "./flow/sent-as-text.ts";
export { isRunnerCall } from "./flow/tests.ts";
export { wakingOf, type Waking } from "./flow/waking.ts";
export { stateChangeOf, type StateChange } from "./scopes/state-changes.ts";
