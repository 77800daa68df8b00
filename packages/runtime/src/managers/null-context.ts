import type { AsyncContextManager, ContextManager } from "./protocol.ts";

type NullContext<T> = ContextManager<T, void> & AsyncContextManager<T, void>;

/** Gives the block `value` and does nothing else. It fills the place of an optional manager, sync or async. */
export function nullContext(): NullContext<undefined>;
export function nullContext<T>(value: T): NullContext<T>;
export function nullContext(value?: unknown): NullContext<unknown> {
  return { enter: () => value, exit() {}, enterAsync: async () => value, async exitAsync() {} };
}
