import type { ResourceEntry, Settings } from "../../schema.ts";

const module = "@opentelemetry/api";

const span = {
  type: "Span",
  kind: "span",
  label: "span",
  release: "end",
  usableAfterRelease: "spanContext",
  dataMembers: ["spanContext", "isRecording"],
} satisfies Partial<ResourceEntry>;

export const telemetry: Settings = {
  types: [
    { module, name: "Tracer", returnedBy: ["trace.getTracer", "TracerProvider.getTracer"] },
    { module, name: "TracerProvider", returnedBy: "trace.getTracerProvider" },
    { module, name: "trace", aliases: "TraceAPI" },
    { module, name: "context", aliases: "ContextAPI" },
  ],
  resources: [
    { module, acquire: "Tracer.startSpan", async: false, ...span },
    { module, acquire: "Tracer.startActiveSpan", parameter: 0, ...span },
  ],
};
