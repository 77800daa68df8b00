import { defer, deferAsync } from "../defer.ts";
import {
  type AnyManager,
  type ContextManager,
  type Exit,
  isAsyncManager,
  requireAnyManager,
  requireSyncManager,
} from "../managers/protocol.ts";
import { exitBlock, exitBlockAsync } from "../managers/stand-in.ts";

interface Entered<T> {
  /** What the manager gave on entry. */
  readonly value: T;
  /** Marks the block as a success. Call it last: the manager exits when the block ends, not here. */
  complete(): void;
}

export interface Scope<T> extends Entered<T>, Disposable {}
export interface AsyncScope<T> extends Entered<T>, AsyncDisposable {}

/**
 * Enters a manager until the end of a `using` block. A disposer cannot see the error that ends its block, so the
 * manager is told that the block failed unless `complete()` was called.
 *
 * ```ts
 * using scope = enter(transaction(db));
 * scope.value.insert(row);
 * scope.complete();
 * ```
 */
export function enter<T>(manager: ContextManager<T>): Scope<T> {
  requireSyncManager(manager, "enter()", "Write `await using scope = await enterAsync(manager)`.");
  const value = manager.enter();
  let completed = false;
  const guard = defer(() => exitBlock((failure) => manager.exit(failure), completed));
  return Object.assign(guard, { value, complete: () => void (completed = true) });
}

/** {@link enter} for `await using`. It takes sync managers too. */
export async function enterAsync<T>(manager: AnyManager<T>): Promise<AsyncScope<T>> {
  requireAnyManager(manager, "enterAsync()");
  const isAsync = isAsyncManager(manager);
  const value = isAsync ? await manager.enterAsync() : manager.enter();
  const exit: Exit = (failure) => (isAsync ? manager.exitAsync(failure) : manager.exit(failure));
  let completed = false;
  const guard = deferAsync(() => exitBlockAsync(exit, completed));
  return Object.assign(guard, { value, complete: () => void (completed = true) });
}
