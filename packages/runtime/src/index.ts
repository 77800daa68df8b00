/// <reference lib="esnext.disposable" preserve="true" />

export { defer, deferAsync } from "./defer.ts";
export { closing, closingAsync } from "./managers/closing.ts";
export { asyncContextManager, contextManager } from "./managers/from-generator.ts";
export { nullContext } from "./managers/null-context.ts";
export { patch } from "./managers/patch.ts";
export type { AsyncContextManager, ContextManager, ExitResult, Failure } from "./managers/protocol.ts";
export { type ErrorMatcher, suppress } from "./managers/suppress.ts";
export { type AsyncScope, enter, enterAsync, type Scope } from "./scopes/enter.ts";
export type { AsyncOutcome, Outcome } from "./scopes/outcome.ts";
export { scoped, type ScopedDecorator } from "./scopes/scoped.ts";
export { within, withinAsync } from "./scopes/within.ts";
export { wrap, type Wrapped } from "./scopes/wrap.ts";
export { AsyncExitStack } from "./stacks/async-exit-stack.ts";
export { ExitStack } from "./stacks/exit-stack.ts";
