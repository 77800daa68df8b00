/* What names suggest about contexts and scopes. */

/** Calls that say whether a framework's context is there. */
export const ASKS_FOR_CONTEXT =
  /^(hasInjectionContext|getCurrent(Instance|Scope)|tryUseNuxtApp|getActivePinia|getOwner|isActive|tracking)$/;

/** Code that drives a generator by hand. */
export const STEPS_GENERATOR = /\.next\b|"next"/;

/** Code that runs something inside a context. */
export const OPENS_CONTEXT = /\.(run|with|bind|snapshot)\b/;

/** A wrapper that only groups or hides changes of state. */
export const BATCHES = /batch|untrack/i;

/** A function that is meant to be called where a context is active, so that a call from elsewhere is the fault. */
export const COMPOSABLE = /^(use|inject|provide)[A-Z]|^(get|set)\w*Context$/;

/** A function that sets a component up, or a part of one. */
export const SETS_UP_COMPONENT = /^(setup$|use[A-Z]|[A-Z])/;

/** Code that reads a reference's value, and so runs again when that changes. */
export const READS_REFERENCE = /\.value\b|\b(unref|toValue|useRoute)\(|\b\w*[sS]tore\./;

/** A function that a user's action starts. */
export const USER_ACTION =
  /^(on|handle)[A-Z]|^((log|sign)(in|out|up|In|Out|Up)|submit|save|delete|remove|upload|download|send|confirm|cancel|toggle|copy|share)([A-Z]|$)/;

/** A function that a framework is given, whatever its name starts with. */
export const FRAMEWORK_ROLE =
  /(Guard|Resolver|Factory|Interceptor|Initializer|Middleware|Loader|Effects?|Hooks?|Plugin|\$)$|^(can[A-Z]\w*|resolve|intercept)$/;

/** A function that gets a page's data, which a server does too when it renders the page. */
export const PREPARES_PAGE =
  /^(use|(pre)?(fetch|load)|get|init|initiali[sz]e|setup|refresh|resolve|ensure|require|retrieve)([A-Z]|$)/;

/** A value that is set in a browser alone. */
export const IN_BROWSER = /^((import\.meta|process)\.(client|browser)|isClient|isBrowser|browser|window|document)$/;

/** A value that is set on a server alone. */
export const ON_SERVER = /^((import\.meta|process)\.server|import\.meta\.env\.SSR|isServer|isSSR)$/;

/** Globals that a server lacks. */
export const BROWSER_GLOBAL = /^(window|document|localStorage|sessionStorage|location|confirm|alert|prompt)$/;

/** A file that only a browser loads. */
export const BROWSER_FILE = /\.client\.[\w.]+$/;

/** The method of a request that changes something, which rendering a page does not. */
export const CHANGING_METHOD = /^(post|put|patch|delete)$/i;

/** An event that follows from its listener's own work, and so comes in the listener's context. */
export const OWN_EVENT = /^(finish|drain|listening)$/;

/** A parameter for what a server was given before any scope of the request was opened. */
export const REQUEST_PARAMETER = /^(req|request|res|response)$/;

/** An event that comes from the connection, and so in the context in which that was accepted. */
export const CONNECTION_EVENT = /^(data|end|close|aborted)$/;

/** Where an application that is built for the browser starts, from its package's folder. */
export const ENTRY_FILES: readonly string[] = ["src/main.ts", "src/main.js"];

/** The call that makes such an application, in whichever file. */
export const MAKES_APPLICATION = "createApp(";

/** The module from which Nuxt gives out all that it would import by itself. */
export const AUTO_IMPORTS_MODULE = "#imports";

/** The commonest globals, which no build tool need be asked about. */
export const PLATFORM_GLOBAL =
  /^(Object|Array|String|Number|Boolean|Symbol|Promise|Map|Set|WeakMap|Date|Math|JSON|RegExp|Error|URL|Buffer|Record|console|process|window|document|globalThis|require|module|fetch|(set|clear)(Timeout|Interval)|describe|it|test|expect)$/;

/** The call that gives an instance of the class in its argument. */
export const INJECTS_INSTANCE = "@angular/core#inject";

/** What loads before any plugin is installed, where a tool writes the entry. */
export const EARLY_FILES: readonly string[] = ["router/index.ts", "router/index.js", "App.vue"].map(
  (it) => `src/${it}`,
);

/** A plugin that is, or may hold, the application's stores. */
export const STORE_PLUGIN = /pinia|store|plugin|module/i;

/** A file whose default export a server runs for each page. */
export const RUNS_FOR_EACH_PAGE = /(?<![\\/]server)[\\/](middleware|plugins)[\\/][^\\/]+$/;
