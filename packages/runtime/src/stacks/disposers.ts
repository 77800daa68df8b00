import { asyncDisposeKey, disposeKey } from "../language/dispose-keys.ts";
import { describeValue, hasMethod } from "../language/values.ts";

type Disposer = () => unknown;

/** As with `using`, the method is read now and called later. */
function boundMethod(resource: unknown, key: symbol): Disposer | undefined {
  return hasMethod(resource, key) ? resource[key]?.bind(resource) : undefined;
}

export function isAnyDisposable(value: unknown): value is Disposable | AsyncDisposable {
  return hasMethod(value, disposeKey()) || hasMethod(value, asyncDisposeKey());
}

function notDisposable(resource: unknown): TypeError {
  return new TypeError(
    `use() needs a disposable, but got ${describeValue(resource)}. For a context manager, call enterContext().`,
  );
}

export function syncDisposerOf(resource: unknown): Disposer {
  const dispose = boundMethod(resource, disposeKey());
  if (dispose) return dispose;
  if (!isAnyDisposable(resource)) throw notDisposable(resource);
  throw new TypeError("ExitStack cannot await an async disposable. Use AsyncExitStack.");
}

export function asyncDisposerOf(resource: unknown): Disposer {
  const disposeAsync = boundMethod(resource, asyncDisposeKey());
  if (disposeAsync) return disposeAsync;
  // As with `await using`, what a sync disposer returns is not awaited.
  const dispose = syncDisposerOf(resource);
  return () => void dispose();
}
