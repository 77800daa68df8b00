import type { Rule } from "../create-rule.ts";
import awaitAsyncCleanup from "./await-async-cleanup.ts";
import noContextLeak from "./no-context-leak.ts";
import noPrematureScopeExit from "./no-premature-scope-exit.ts";
import noReadOutsideScope from "./no-read-outside-scope.ts";
import noSwallowedError from "./no-swallowed-error.ts";
import noUndisposedResource from "./no-undisposed-resource.ts";
import noUseAfterDispose from "./no-use-after-dispose.ts";
import preferUsing from "./prefer-using.ts";
import requireCleanupOnThrow from "./require-cleanup-on-throw.ts";
import requireMemberDisposal from "./require-member-disposal.ts";
import requireSingleYield from "./require-single-yield.ts";
import requireStateRestore from "./require-state-restore.ts";

export const allRules: readonly Rule[] = [
  noPrematureScopeExit,
  noUndisposedResource,
  noReadOutsideScope,
  noUseAfterDispose,
  noContextLeak,
  requireCleanupOnThrow,
  requireSingleYield,
  requireStateRestore,
  awaitAsyncCleanup,
  noSwallowedError,
  requireMemberDisposal,
  preferUsing,
];
