import type { Settings } from "../schema.ts";

const module = ["@scopewise/runtime", "scopewise/runtime"];
const deferring = [...module, ...module.map((name) => `${name}/defer`)];
const context = module.map((name) => `${name}/context`);

// A stack that has been closed is empty, and can be filled again.
const stackMethods = ["enterContext", "use", "push", "callback", "popAll", "complete"];

export const runtime: Settings = {
  types: [
    { module: context, name: "Context", returnedBy: "createContext" },
    { module, name: "ContextManager", returnedBy: "closing" },
    { module, name: "AsyncContextManager", returnedBy: "closingAsync" },
    {
      module: module.map((name) => `${name}/node`),
      name: "@scopewise/runtime#ContextManager",
      returnedBy: ["tempDir", "tempFile"],
    },
  ],
  resources: [
    {
      module: deferring,
      acquire: "defer",
      async: false,
      kind: "deferred-cleanup",
      label: "deferred cleanup",
      disposer: "sync",
    },
    {
      module: deferring,
      acquire: "deferAsync",
      async: false,
      kind: "deferred-cleanup",
      label: "deferred cleanup",
      disposer: "async",
    },
    { module, acquire: "enter", async: false, kind: "entered-manager", label: "entered manager", disposer: "sync" },
    {
      module,
      acquire: "enterAsync",
      async: true,
      kind: "entered-manager",
      label: "entered manager",
      disposer: "async",
    },
    {
      module,
      acquire: "ExitStack",
      async: false,
      type: "ExitStack",
      kind: "stack",
      label: "stack",
      release: ["close", "exit"],
      takenOverBy: "popAll",
      usableAfterRelease: [...stackMethods, "enter"],
      disposer: "sync",
    },
    {
      module,
      acquire: "AsyncExitStack",
      async: false,
      type: "AsyncExitStack",
      kind: "stack",
      label: "stack",
      release: ["close", "exitAsync"],
      asyncRelease: ["close", "exitAsync"],
      takenOverBy: "popAll",
      usableAfterRelease: [...stackMethods, "enterAsync"],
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
