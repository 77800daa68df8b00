/**
 * Runs `cleanup` when the `using` block ends: once, with no arguments and no `this`.
 *
 * ```ts
 * const fd = openSync(file, "r");
 * using _ = defer(() => closeSync(fd));
 * ```
 */
export function defer(cleanup: () => unknown): Disposable {
  let pending = true;
  return {
    [Symbol.dispose ?? Symbol.for("Symbol.dispose")]() {
      if (pending) { pending = false; cleanup(); }
    },
  } as unknown as Disposable;
}

export function deferAsync(cleanup: () => unknown): AsyncDisposable {
  let pending = true;
  return {
    async [Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose")]() {
      if (pending) { pending = false; await cleanup(); }
    },
  } as unknown as AsyncDisposable;
}
