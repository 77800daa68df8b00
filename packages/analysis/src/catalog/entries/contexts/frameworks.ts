import type { Settings } from "../../schema.ts";

const nuxtComposables = [
  ...["useNuxtApp", "useState", "useCookie", "useAsyncData", "useLazyAsyncData", "useFetch", "useLazyFetch"],
  ...["useRequestHeaders", "useRequestEvent", "useRequestURL"],
];
const nuxtCompiled = ["defineNuxtPlugin", "defineNuxtRouteMiddleware", "defineNuxtComponent", "definePageMeta"];

export const frameworks: Settings = {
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
    {
      module: ["nuxt/app", "#app", "#imports"],
      read: [...nuxtComposables, "useRoute", "useRouter"],
      lostAtAwait: true,
      keptIn: [...nuxtCompiled, ...nuxtCompiled.map((name) => `globalThis#${name}`)],
    },
    // The server has a function of this name too, which needs no context.
    {
      module: ["nuxt/app", "#app"],
      read: "useRuntimeConfig",
      lostAtAwait: true,
      keptIn: [...nuxtCompiled, ...nuxtCompiled.map((name) => `globalThis#${name}`)],
    },
    // Nuxt imports these by itself, so in source they are globals.
    { module: "globalThis", read: nuxtComposables, lostAtAwait: true, keptIn: nuxtCompiled },
    {
      module: ["vue", "@vue/runtime-core"],
      read: ["inject", "provide"],
      run: "App.runWithContext",
      lostAtAwait: true,
      keptIn: "globalThis#defineNuxtComponent",
    },
    { module: "@angular/core", read: "inject", run: "runInInjectionContext", lostAtAwait: true },
    {
      module: "next/headers",
      read: ["headers", "cookies"],
      hiddenIn: "next/cache#unstable_cache",
      hiddenUnder: ["use cache", "use cache: remote"],
    },
  ],
};
