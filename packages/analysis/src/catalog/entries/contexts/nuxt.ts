import type { ContextEntry, Settings } from "../../schema.ts";

/** No other library has these, so as globals they are Nuxt's even where its configuration cannot be found. */
const unmistakable = [
  ...["useNuxtApp", "useState", "useCookie", "useAsyncData", "useLazyAsyncData", "useFetch", "useLazyFetch"],
  ...["useRequestHeaders", "useRequestHeader", "useRequestEvent", "useRequestURL", "useRequestFetch", "navigateTo"],
];

const heads = ["useHead", "useHeadSafe", "useSeoMeta", "useServerHead", "useServerSeoMeta"];

/** The composables, by the part of `#app` that has them. */
const parts = Object.entries({
  nuxt: ["useNuxtApp", "useRuntimeConfig"],
  config: ["useAppConfig", "updateAppConfig"],
  "composables/asyncData": ["useAsyncData", "useLazyAsyncData", "useNuxtData", "clearNuxtData"],
  "composables/cookie": ["useCookie"],
  "composables/error": ["useError", "showError", "clearError"],
  "composables/fetch": ["useFetch", "useLazyFetch"],
  "composables/head": heads,
  "composables/hydrate": ["useHydration"],
  "composables/loading-indicator": ["useLoadingIndicator"],
  "composables/once": ["callOnce"],
  "composables/preview": ["usePreviewMode"],
  "composables/router": ["useRoute", "useRouter", "navigateTo", "setPageLayout", "addRouteMiddleware"],
  "composables/ssr": [
    ...["useRequestHeaders", "useRequestHeader", "useRequestEvent", "useRequestFetch", "useResponseHeader"],
    ...["prerenderRoutes", "setResponseStatus"],
  ],
  "composables/state": ["useState", "clearNuxtState"],
  "composables/url": ["useRequestURL"],
});
const composables = parts.flatMap(([, names]) => names);
const byPart = parts.flatMap(([part, names]) => names.map((name) => `#app/${part}#${name}`));

/** What common modules add to the names that need no import. */
const ofModules = [
  ...["useSupabaseClient", "useSupabaseUser", "useSupabaseSession", "useUserSession"],
  ...["useLocalePath", "useLocaleRoute", "useSwitchLocalePath", "useLocaleHead"],
];

/** The server has functions of these names too, which need no context. */
const shared = ["useRuntimeConfig", "useAppConfig", "setResponseStatus"];
const compiled = ["defineNuxtPlugin", "defineNuxtRouteMiddleware", "defineNuxtComponent", "definePageMeta"];

const instance = {
  label: "the Nuxt instance",
  harm: "it throws on the server",
  advice: "Call it earlier and keep the result, or wrap it in `nuxtApp.runWithContext`.",
  lostAtAwait: true,
  keptIn: compiled.flatMap((name) => [name, `globalThis#${name}`, `#app#${name}`]),
  serverOnly: true,
  keptByConfig: { file: "nuxt.config", options: { ssr: false, "experimental.asyncContext": true } },
} satisfies Partial<ContextEntry>;

const unlessGiven = [
  { call: ["useRequestEvent", "#app/composables/ssr#useRequestEvent"], argument: 0 },
  { call: heads.flatMap((name) => [name, `#app/composables/head#${name}`]), argument: 1, option: ["head", "nuxt"] },
  { call: ["setResponseStatus", "#app/composables/ssr#setResponseStatus", "useLocaleHead"], argument: 1 },
  { call: ["useLocalePath", "useLocaleRoute", "useSwitchLocalePath"], argument: 0 },
];

const loaders = ["useAsyncData", "useLazyAsyncData"];
const app = ["nuxt/app", "#app", "#imports"];

export const nuxt: Settings = {
  types: [{ module: "unctx", name: "UseContext", returnedBy: ["createContext", "getContext"] }],
  contexts: [
    {
      module: "unctx",
      create: "createContext",
      read: ["UseContext.use", "useContext()"],
      tryRead: "UseContext.tryUse",
      run: ["UseContext.call", "UseContext.callAsync"],
      enter: "UseContext.set",
      lostAtAwait: true,
      keptByOption: "asyncContext",
      keptIn: "withAsyncContext",
    },
    { ...instance, module: ["nuxt/app", "#app"], read: [...composables, ...byPart, ...ofModules], unlessGiven },
    { ...instance, module: "#imports", read: composables.filter((name) => !shared.includes(name)), unlessGiven },
    { ...instance, module: "globalThis", read: unmistakable, unlessGiven },
  ],
  callbacks: [
    // On the server the head is worked out after the page has been rendered.
    { module: app, call: "useHead", runs: "later" },
    { module: app, call: ["useHead", "useSeoMeta"], argument: 0, option: "*", runs: "later" },
    { module: [...app, "globalThis"], call: [...loaders, "callOnce", "addRouteMiddleware"], runs: "now" },
    {
      module: [...app, "globalThis"],
      call: [...loaders, "useFetch", "useLazyFetch"],
      option: "transform",
      runs: "later",
    },
    { module: [...app, "globalThis"], call: "onNuxtReady", runs: "event" },
  ],
};
