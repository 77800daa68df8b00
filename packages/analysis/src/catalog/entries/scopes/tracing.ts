import type { Settings } from "../../schema.ts";

export const tracing: Settings = {
  scopes: [
    { module: "async_hooks", open: "AsyncLocalStorage.run", callback: 1, lasts: "promise" },
    { module: "@opentelemetry/api", open: "context.with", callback: 1, lasts: "promise" },
    { module: "@opentelemetry/api", open: "context.bind", callback: 1, lasts: "promise", wraps: true },
    { module: "@opentelemetry/api", open: "Tracer.startActiveSpan", lasts: "promise" },
  ],
};
