// `@scopewise/analysis/vocabulary`: what names suggest.
export * from "./built-ins.ts";
export * from "./callbacks.ts";
export * from "./contexts.ts";
export * from "./duties.ts";
export * from "./edits.ts";
export * from "./failures.ts";
export * from "./opposites.ts";
export * from "./owners.ts";
export * from "./platform.ts";
export * from "./releases.ts";
export * from "./runtime.ts";
export * from "./state.ts";
export * from "./tests.ts";
export * from "./values.ts";
export * from "./verbs.ts";
export * as cleanupSteps from "./cleanup-steps.ts";
export * as releasedThings from "./released-things.ts";
export * as sentAsText from "./sent-as-text.ts";
