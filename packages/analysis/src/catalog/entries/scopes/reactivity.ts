import type { ScopeEntry, Settings } from "../../schema.ts";

const action = {
  lasts: "call",
  writesOnly: true,
  warnsSinceMajor: 6,
  harm: "its later changes are made outside an action, and observers see each one apart",
  remedy: "Wrap the changes after each `await` in `runInAction`, or use `flow`",
} satisfies Partial<ScopeEntry>;

const batch = {
  callback: 0,
  lasts: "call",
  writesOnly: true,
  harm: "its later changes are not batched",
  remedy: "Await first, and batch the changes alone",
} satisfies Partial<ScopeEntry>;

const untracked = { callback: 0, lasts: "call", startOnly: true } satisfies Partial<ScopeEntry>;

const draft = {
  lasts: "call",
  lends: "immer#Draft",
  harm: "the draft is revoked while the function still has it",
  remedy: "Await first, and change the draft in a synchronous function",
} satisfies Partial<ScopeEntry>;

const reducer = { ...draft, remedy: "Keep the reducer synchronous, and move the work to a thunk" };

const preact = ["@preact/signals", "@preact/signals-core", "@preact/signals-react"];
const vue = ["vue", "@vue/reactivity", "@vue/runtime-core"];
const watchers = ["watch", "watchEffect", "watchPostEffect", "watchSyncEffect"];

export const reactivity: Settings = {
  types: [{ module: vue, name: "EffectScope", returnedBy: ["effectScope", "getCurrentScope"] }],
  scopes: [
    { module: "mobx", open: "runInAction", callback: 0, ...action },
    { module: "mobx", open: ["action", "action.bound", "actionBound"], wraps: true, ...action },
    { module: "mobx", open: "transaction", ...batch },
    { module: preact, open: "batch", ...batch },
    { module: "solid-js", open: "batch", ...batch, setters: true },
    { module: "yjs", open: "Doc.transact", ...batch },
    {
      module: "react-dom",
      open: "flushSync",
      ...batch,
      setters: true,
      harm: "its later updates are not flushed, and the DOM is not up to date when it returns",
      remedy: "Await first, and flush the updates alone",
    },

    { module: ["mobx", "@angular/core", ...preact], open: "untracked", ...untracked },
    { module: ["solid-js", "svelte"], open: "untrack", ...untracked },
    {
      module: vue,
      open: "EffectScope.run",
      callback: 0,
      lasts: "call",
      neededBy: watchers,
      harm: "a watcher that is made after an `await` is not stopped with the scope",
      remedy: "Make it before the first `await`, or in another `run`",
    },

    // Earlier versions wait for an async recipe.
    { module: "immer", open: ["produce", "produceWithPatches"], ...draft, outside: 2, sinceMajor: 10 },
    { module: "@reduxjs/toolkit", open: "createSlice", option: ["reducers.*", "reducers.*.reducer"], ...reducer },
    {
      module: "@reduxjs/toolkit",
      open: ["addCase", "addMatcher"].map((name) => `ActionReducerMapBuilder.${name}`),
      callback: 1,
      ...reducer,
      presumed: {},
    },
    {
      module: ["@tensorflow/tfjs", "@tensorflow/tfjs-core", "@tensorflow/tfjs-node", "@tensorflow/tfjs-node-gpu"],
      open: "tidy",
      lasts: "call",
      ownsResults: true,
      harm: "its tensors are freed at the first `await`, and later ones never are",
      remedy: "Keep the function synchronous, and dispose by hand of what outlasts it",
    },
  ],
};
