import type { Settings } from "../../schema.ts";

const module = ["vue", "@vue/runtime-core", "vue-demi", "#imports"];

const hooks = [
  ...["onBeforeMount", "onMounted", "onBeforeUpdate", "onUpdated", "onBeforeUnmount", "onUnmounted"],
  ...["onActivated", "onDeactivated", "onErrorCaptured"],
];
const watchers = ["watch", "watchEffect", "watchPostEffect", "watchSyncEffect"];
const observers = [
  ...["useEventListener", "useIntervalFn", "useResizeObserver", "useMutationObserver", "useIntersectionObserver"],
  ...["onClickOutside", "onKeyStroke"],
].map((name) => `@vueuse/core#${name}`);
const routeGuards = ["beforeEach", "beforeResolve", "afterEach"].map((name) => `vue-router#Router.${name}`);
const chained = ["use", "component", "directive", "mixin", "provide"].map((name) => `App.${name}`);
const withoutComponent = ["defineNuxtPlugin", "defineNuxtRouteMiddleware"].flatMap((name) =>
  ["globalThis", "#app", "#imports", "nuxt/app"].map((from) => `${from}#${name}`),
);
const queries = ["useQuery", "useInfiniteQuery", "useQueries", "useMutation"].map((it) => `@tanstack/vue-query#${it}`);

/** Composables of libraries that call `inject`. */
const injecting = Object.entries({
  "vue-router": ["useRouter", "useRoute", "onBeforeRouteLeave", "onBeforeRouteUpdate"],
  "vue3-gettext": ["useGettext"],
  vuex: ["useStore"],
  vuetify: ["useTheme", "useDisplay", "useLocale"],
  quasar: ["useQuasar"],
  "naive-ui": ["useMessage", "useDialog", "useNotification"],
  primevue: ["useToast", "useConfirm", "useDialog"],
  "primevue/usetoast": ["useToast"],
  "primevue/useconfirm": ["useConfirm"],
  "primevue/usedialog": ["useDialog"],
  "@tanstack/vue-query": ["useQueryClient"],
  "@pinia/colada": ["useQuery", "useMutation"],
  "vee-validate": ["useForm", "useField", "useFieldArray", "useFormContext"],
}).flatMap(([library, names]) => names.map((name) => `${library}#${name}`));

const component = {
  module,
  label: "the active component",
  restoredIn: [...hooks, "onServerPrefetch"],
  lostAtAwait: true,
  keptIn: ["globalThis#defineNuxtComponent", "#app#defineNuxtComponent"],
};

export const vue: Settings = {
  types: [
    { module: "vue", name: "App", returnedBy: ["createApp", "createSSRApp", ...chained] },
    { module: "vue-router", name: "Router", returnedBy: ["createRouter", "useRouter"] },
  ],
  contexts: [
    {
      ...component,
      harm: "it throws or gives `undefined`",
      advice: "Call it in `setup`, before any `await`, and keep the result.",
      read: ["inject", ...injecting, ...queries],
      unlessGiven: [{ call: queries, argument: 1 }],
      run: "App.runWithContext",
      restoredIn: [...component.restoredIn, ...routeGuards],
    },
    {
      ...component,
      harm: "it throws or gives nothing",
      advice: "Call it in `setup`, before any `await`, and keep the result.",
      read: ["useSlots", "useAttrs", "useTemplateRef", "getCurrentInstance", "vue-i18n#useI18n", "#imports#useI18n"],
      hiddenIn: withoutComponent,
      silent: "getCurrentInstance",
    },
    {
      ...component,
      harm: "Vue ignores it",
      ignored: true,
      advice: "Call it in `setup`, before any `await`.",
      read: [...hooks, "provide"],
      unlessGiven: [{ call: hooks, argument: 1 }],
      hiddenIn: withoutComponent,
    },
    {
      ...component,
      harm: "Vue ignores it",
      ignored: true,
      advice: "Call it in `setup`, before any `await`.",
      read: "onScopeDispose",
      unlessGiven: [{ call: "onScopeDispose", argument: 1 }],
    },
    {
      ...component,
      harm: "it outlives the component",
      advice: "Create it in `setup`, before any `await`, or stop it yourself.",
      read: [...watchers, ...observers],
      leaking: [...watchers, ...observers],
      atLoad: "never",
    },
    {
      module: "pinia",
      label: "the active Pinia",
      harm: "it throws unless `app.use(pinia)` has already run",
      read: ["defineStore()", "globalThis#defineStore()"],
      unlessGiven: [{ call: ["defineStore()", "globalThis#defineStore()"], argument: 0 }],
      install: ["setActivePinia", "vue#App.use", "@pinia/testing#createTestingPinia"],
      atLoad: "only",
      keptByConfig: { file: "nuxt.config", options: { ssr: false } },
    },
  ],
  callbacks: [
    { module, call: [...hooks, "onScopeDispose"], runs: "event" },
    { module, call: "watch", argument: 1, runs: "event" },
    { module: "vue-router", call: routeGuards, runs: "event" },
    { module, call: "nextTick", runs: "later" },
    { module, call: "onServerPrefetch", runs: "now" },
    { module: "globalThis", call: "defineExpose", option: "*", runs: "event" },
    { module, call: ["computed", "watchEffect", "watchPostEffect", "watchSyncEffect"], runs: "lazy" },
    { module, call: "watch", argument: 0, runs: "lazy" },
    { module, call: "computed", option: "get", runs: "lazy" },
    { module, call: "computed", option: "set", runs: "event" },
    { module: "@tanstack/vue-query", call: "useMutation", option: "mutationFn", runs: "event" },
    { module: "@tanstack/vue-query", call: ["useQuery", "useInfiniteQuery"], option: "queryFn", runs: "later" },
    { module: "@vueuse/core", call: ["computedAsync", "asyncComputed", "computedEager"], argument: 0, runs: "lazy" },
    { module: "@vueuse/core", call: ["watchDebounced", "watchThrottled", "whenever"], argument: 1, runs: "event" },
    { module: "@vueuse/core", call: ["useTimeoutFn", "useThrottleFn", "useRafFn"], argument: 0, runs: "event" },
    { module: "@vueuse/core", call: observers, runs: "event" },
    { module: "vee-validate", call: "useForm().handleSubmit", runs: "event" },
  ],
};
