import type { Settings } from "../../schema.ts";

export const servers: Settings = {
  contexts: [
    {
      module: "async_hooks",
      create: "AsyncLocalStorage",
      read: "AsyncLocalStorage.getStore",
      run: "AsyncLocalStorage.run",
      enter: ["AsyncLocalStorage.enterWith", "AsyncLocalStorage.withScope"],
      hiddenIn: "AsyncLocalStorage.exit",
      keptByOption: "defaultValue",
    },
  ],
};
