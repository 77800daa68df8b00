import type { ContextEntry, Settings } from "../../schema.ts";

/** No other library has these, so as globals they are Nuxt's even where its configuration cannot be found. */
const unmistakable = [
  ...["useNuxtApp", "useState", "useCookie", "useAsyncData", "useLazyAsyncData", "useFetch", "useLazyFetch"],
  ...["useRequestHeaders", "useRequestHeader", "useRequestEvent", "useRequestURL", "useRequestFetch", "navigateTo"],
];
const composables = [
  ...unmistakable,
  ...[
    "useRoute",
    "useRouter",
    "useError",
    "showError",
    "clearError",
    "updateAppConfig",
    "useNuxtData",
    "clearNuxtState",
  ],
  ...["useHead", "useSeoMeta", "setPageLayout", "addRouteMiddleware", "useResponseHeader", "callOnce"],
];
/** The server has functions of these names too, which need no context. */
const shared = ["useRuntimeConfig", "useAppConfig"];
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

const unlessGiven = [{ call: "useRequestEvent", argument: 0 }];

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
    { ...instance, module: ["nuxt/app", "#app"], read: [...composables, ...shared], unlessGiven },
    { ...instance, module: "#imports", read: composables, unlessGiven },
    { ...instance, module: "globalThis", read: unmistakable, unlessGiven },
  ],
  callbacks: [
    // On the server the head is worked out after the page has been rendered.
    { module: ["nuxt/app", "#app", "#imports"], call: "useHead", runs: "later" },
    {
      module: ["nuxt/app", "#app", "#imports"],
      call: ["useHead", "useSeoMeta"],
      option: ["title", "titleTemplate", "description", "ogTitle", "ogDescription", "ogImage", "ogUrl"],
      runs: "later",
    },
    { module: ["nuxt/app", "#app", "#imports", "globalThis"], call: ["useAsyncData", "callOnce"], runs: "now" },
    { module: ["nuxt/app", "#app", "#imports", "globalThis"], call: "onNuxtReady", runs: "event" },
  ],
};
