import type { Settings } from "../../schema.ts";

const lifecycle = ["onMount", "onDestroy", "beforeUpdate", "afterUpdate"];
const navigation = ["beforeNavigate", "afterNavigate", "onNavigate"].map((name) => `$app/navigation#${name}`);
const queries = ["createQuery", "createMutation"].map((name) => `@tanstack/svelte-query#${name}`);
const stores = ["getToastStore", "getModalStore", "getDrawerStore"].map((name) => `@skeletonlabs/skeleton#${name}`);
const effects = ["$effect", "$effect.pre"];

export const svelte: Settings = {
  contexts: [
    {
      module: "svelte",
      label: "its component",
      harm: "it throws",
      advice: "Call it at the top level of a component's script, and keep the result.",
      read: [
        ...["getContext", "setContext", "hasContext", "getAllContexts", "createEventDispatcher"],
        ...[...lifecycle, ...navigation, "@tanstack/svelte-query#useQueryClient", ...queries, ...stores],
        ...["sveltekit-superforms#superForm", "sveltekit-superforms/client#superForm"],
      ],
      unlessGiven: [
        { call: "@tanstack/svelte-query#useQueryClient", argument: 0 },
        { call: queries, argument: 1 },
      ],
      lostAtAwait: true,
    },
    {
      module: "globalThis",
      label: "a parent effect",
      harm: "it throws `effect_orphan`",
      advice: "Create it while a component is initialised, or inside `$effect.root`.",
      read: effects,
      run: "$effect.root",
      lostAtAwait: true,
    },
    { module: "$app/server", label: "the current request", harm: "it throws", read: "getRequestEvent" },
  ],
  callbacks: [
    // Since version 5 these are effects, which put their component back.
    { module: "svelte", call: "onMount", runs: "event", before: 5 },
    { module: "better-auth", call: "betterAuth", option: "database", runs: "now" },
  ],
};
