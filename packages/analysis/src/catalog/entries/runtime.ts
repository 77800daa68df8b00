import type { Settings } from "../schema.ts";

const module = ["@scopewise/runtime", "scopewise/runtime"];
const context = module.map((name) => `${name}/context`);

export const runtime: Settings = {
  types: [{ module: context, name: "Context", returnedBy: "createContext" }],
  resources: [
    { module, acquire: "defer", async: false, label: "deferred cleanup", disposer: "sync" },
    { module, acquire: "deferAsync", async: false, label: "deferred cleanup", disposer: "async" },
    { module, acquire: "enter", async: false, label: "entered manager", disposer: "sync" },
    { module, acquire: "enterAsync", async: true, label: "entered manager", disposer: "async" },
    {
      module,
      acquire: "ExitStack",
      async: false,
      type: "ExitStack",
      label: "stack",
      release: ["close", "exit"],
      takenOverBy: "popAll",
      disposer: "sync",
    },
    {
      module,
      acquire: "AsyncExitStack",
      async: false,
      type: "AsyncExitStack",
      label: "stack",
      release: ["close", "exitAsync"],
      asyncRelease: ["close", "exitAsync"],
      takenOverBy: "popAll",
      disposer: "async",
    },
    { module: context, acquire: "Context.enter", async: false, label: "context scope", disposer: "sync" },
  ],
  scopes: [
    { module, open: ["within", "withinAsync"], callback: 1, lasts: "iteration" },
    { module, open: "wrap", callback: 1, lasts: "iteration", wraps: true },
    { module: context, open: "Context.run", callback: 1, lasts: "iteration" },
    { module: context, open: "Context.bind", callback: 0, lasts: "iteration", wraps: true },
  ],
  contexts: [
    {
      module: context,
      create: "createContext",
      read: ["Context.get", "Context.set"],
      tryRead: "Context.find",
      run: "Context.run",
      enter: "Context.enter",
    },
  ],
  managers: [{ module, create: ["contextManager", "asyncContextManager"] }],
};
