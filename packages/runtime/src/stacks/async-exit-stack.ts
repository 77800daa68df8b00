import { asyncDisposeKey } from "../language/dispose-keys.ts";
import { hasMethod, requireFunction } from "../language/values.ts";
import {
  type AnyManager,
  type AsyncContextManager,
  type ContextManager,
  type ExitResult,
  type Failure,
  isAsyncManager,
  isManager,
  requireAnyManager,
} from "../managers/protocol.ts";
import { exitBlockAsync } from "../managers/stand-in.ts";
import { asyncDisposerOf, isAnyDisposable } from "./disposers.ts";
import { ExitList } from "./exit-list.ts";
import { Unwinding } from "./unwinding.ts";

type ExitFunction = (failure?: Failure) => ExitResult | PromiseLike<ExitResult>;

/** An `ExitStack` that awaits each exit before the next. It takes sync and async managers and disposables alike. */
export class AsyncExitStack extends ExitList implements AsyncContextManager<AsyncExitStack, boolean>, AsyncDisposable {
  declare [Symbol.asyncDispose]: () => Promise<void>;

  constructor() {
    super();
    // Not a method, because the key may not exist yet when this module is loaded.
    this[asyncDisposeKey()] ??= () => exitBlockAsync((failure) => this.exitAsync(failure), this.completed);
  }

  /**
   * Enters the manager, adds its exit, and gives its value: as a promise for an async manager, and at once for a
   * sync one. A disposable is treated as by `use`.
   */
  enterContext<T>(manager: AsyncContextManager<T>): Promise<T>;
  enterContext<T>(manager: ContextManager<T>): T;
  enterContext<T>(manager: AnyManager<T>): T | Promise<T>;
  enterContext<T extends Disposable | AsyncDisposable>(resource: T): T;
  enterContext(manager: unknown): unknown {
    if (!isManager(manager) && !isAsyncManager(manager) && isAnyDisposable(manager)) return this.use(manager);
    requireAnyManager(manager, "AsyncExitStack");
    if (isAsyncManager(manager)) return this.#enterAsyncContext(manager);
    const value = manager.enter();
    this.push(manager);
    return value;
  }

  async #enterAsyncContext(manager: AsyncContextManager): Promise<unknown> {
    const value = await manager.enterAsync();
    this.push(manager);
    return value;
  }

  /** Disposes of the resource on the way out, and gives it back. `null` and `undefined` are passed over. */
  use<T extends Disposable | AsyncDisposable | null | undefined>(resource: T): T {
    if (resource !== null && resource !== undefined) this.addCleanup(asyncDisposerOf(resource));
    return resource;
  }

  /** Adds an exit function, or the exit of a manager without entering it. It sees the failure and may suppress it. */
  push<T extends ExitFunction | Pick<ContextManager, "exit"> | Pick<AsyncContextManager, "exitAsync">>(exit: T): T;
  push(exit: unknown): unknown {
    if (hasMethod(exit, "exitAsync")) {
      this.addExit((failure) => exit.exitAsync(failure));
    } else if (hasMethod(exit, "exit")) {
      this.addExit((failure) => exit.exit(failure));
    } else {
      requireFunction(exit, "push()");
      this.addExit(exit as ExitFunction);
    }
    return exit;
  }

  /** Unwinds now, as a success. */
  async close(): Promise<void> {
    await this.exitAsync();
  }

  async enterAsync(): Promise<this> {
    return this;
  }

  async exitAsync(failure?: Failure): Promise<boolean> {
    const unwinding = new Unwinding(failure);
    for (const exit of this.drain()) {
      try {
        unwinding.answered(await exit(unwinding.failure));
      } catch (error) {
        unwinding.threw(error);
      }
    }
    return unwinding.finish();
  }

  protected addCleanup(cleanup: () => unknown): void {
    this.addExit(async () => void (await cleanup()));
  }
}
