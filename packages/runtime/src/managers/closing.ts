import { asyncDisposeKey, disposeKey } from "../language/dispose-keys.ts";
import { describeValue, hasMethod } from "../language/values.ts";
import type { AsyncContextManager, ContextManager } from "./protocol.ts";

type Closable = { close(): unknown } | Disposable | Generator<unknown, unknown, never>;
type AsyncClosable = Closable | AsyncDisposable | AsyncGenerator<unknown, unknown, never>;

/** Gives a function that calls the first of `methods` that the resource has. */
function closerOf(resource: unknown, methods: PropertyKey[], caller: string): () => unknown {
  for (const method of methods) {
    if (hasMethod(resource, method)) return () => resource[method]?.();
  }
  throw new TypeError(
    `${caller} needs an object with close(), a disposable or a generator, but got ${describeValue(resource)}.`,
  );
}

/** Stands for `try { … } finally { resource.close() }`. Without `close`, it disposes, or ends a generator. */
export function closing<T extends Closable>(resource: T): ContextManager<T, void> {
  const close = closerOf(resource, ["close", disposeKey(), "return"], "closing()");
  return {
    enter: () => resource,
    exit() {
      close();
    },
  };
}

/** Stands for `try { … } finally { await resource.close() }`. Without `close`, it disposes, or ends a generator. */
export function closingAsync<T extends AsyncClosable>(resource: T): AsyncContextManager<T, void> {
  const close = closerOf(resource, ["close", asyncDisposeKey(), disposeKey(), "return"], "closingAsync()");
  return {
    enterAsync: async () => resource,
    async exitAsync() {
      await close();
    },
  };
}
