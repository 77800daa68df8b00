// This file is an entry of its own. It and what it imports keep to ES2015 syntax, which old bundlers can parse.
import { asyncDisposeKey, disposeKey } from "./language/dispose-keys.ts";

/**
 * Calls `cleanup` when the `using` block ends: once, with no arguments and no `this`.
 *
 * ```ts
 * const fd = openSync(file, "r");
 * using _ = defer(() => closeSync(fd));
 * ```
 */
export function defer(cleanup: () => unknown): Disposable {
  let pending = true;
  // Made outside the literal, where the engine would have to name it after the computed key on every call.
  const dispose = (): void => {
    if (!pending) return;
    pending = false;
    cleanup();
  };
  return { [disposeKey()]: dispose };
}

/** Calls and awaits `cleanup` when the `await using` block ends: once, with no arguments and no `this`. */
export function deferAsync(cleanup: () => unknown): AsyncDisposable {
  let pending = true;
  const dispose = (): Promise<void> => {
    if (!pending) return Promise.resolve();
    pending = false;
    try {
      // This takes as many microtask turns as an `async` function that awaits the cleanup.
      return Promise.resolve(cleanup()).then(() => undefined);
    } catch (error) {
      return Promise.reject(error);
    }
  };
  return { [asyncDisposeKey()]: dispose };
}
