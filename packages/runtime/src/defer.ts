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
  const dispose = async (): Promise<void> => {
    if (!pending) return;
    pending = false;
    await cleanup();
  };
  return { [asyncDisposeKey()]: dispose };
}
