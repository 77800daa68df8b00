import type { Settings } from "../../schema.ts";

export const reactivity: Settings = {
  scopes: [
    { module: "mobx", open: "runInAction", callback: 0, lasts: "call", writesOnly: true },
    { module: "mobx", open: ["action", "action.bound", "actionBound"], lasts: "call", wraps: true, writesOnly: true },
  ],
};
