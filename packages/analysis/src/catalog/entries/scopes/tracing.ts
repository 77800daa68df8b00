import type { Settings } from "../../schema.ts";

const telemetry = "@opentelemetry/api";
const sentry = ["core", "node", "browser"].map((name) => `@sentry/${name}`);

export const tracing: Settings = {
  scopes: [
    { module: "async_hooks", open: "AsyncLocalStorage.run", callback: 1, lasts: "promise" },
    { module: telemetry, open: "context.with", callback: 1, lasts: "promise" },
    { module: telemetry, open: "context.bind", callback: 1, lasts: "promise", wraps: true },
    { module: telemetry, open: "Tracer.startActiveSpan", lasts: "promise" },
    { module: sentry, open: "startSpan", callback: 1, lasts: "promise" },
    { module: "perf_hooks", open: "performance.timerify", callback: 0, lasts: "promise", wraps: true },
    {
      module: "hot-shots",
      open: ["default.timer", "StatsD.timer"],
      callback: 0,
      lasts: "call",
      wraps: true,
      harm: "only the time to the first `await` is measured",
      remedy: "Use `asyncTimer`",
    },
  ],
};
