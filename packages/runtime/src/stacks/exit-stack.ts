import { disposeKey } from "../language/dispose-keys.ts";
import { hasMethod, requireFunction } from "../language/values.ts";
import {
  type ContextManager,
  type ExitResult,
  type Failure,
  isAsyncManager,
  isManager,
  requireSyncManager,
} from "../managers/protocol.ts";
import { exitBlock } from "../managers/stand-in.ts";
import { isAnyDisposable, syncDisposerOf } from "./disposers.ts";
import { ExitList } from "./exit-list.ts";
import { Unwinding } from "./unwinding.ts";

/**
 * Holds any number of managers, disposables and callbacks, and ends them in reverse order as if they were nested.
 * It is a manager itself, and a disposable: with `using`, call `complete()` when the block has succeeded.
 */
export class ExitStack extends ExitList implements ContextManager<ExitStack, boolean>, Disposable {
  declare [Symbol.dispose]: () => void;

  constructor() {
    super();
    // Not a method, because the key may not exist yet when this module is loaded.
    this[disposeKey()] ??= () => exitBlock((failure) => this.exit(failure), this.completed);
  }

  /** Enters the manager, adds its exit, and gives its value. A disposable is treated as by `use`. */
  enterContext<T>(manager: ContextManager<T>): T;
  enterContext<T extends Disposable>(resource: T): T;
  enterContext(manager: unknown): unknown {
    if (!isManager(manager) && isAnyDisposable(manager)) return this.use(manager as Disposable);
    requireSyncManager(manager, "ExitStack", "Use AsyncExitStack.");
    const value = manager.enter();
    this.addExit((failure) => manager.exit(failure));
    return value;
  }

  /** Disposes of the resource on the way out, and gives it back. `null` and `undefined` are passed over. */
  use<T extends Disposable | null | undefined>(resource: T): T {
    if (resource !== null && resource !== undefined) this.addCleanup(syncDisposerOf(resource));
    return resource;
  }

  /** Adds an exit function, or the exit of a manager without entering it. It sees the failure and may suppress it. */
  push<T extends ((failure?: Failure) => ExitResult) | Pick<ContextManager, "exit">>(exit: T): T;
  push(exit: unknown): unknown {
    if (hasMethod(exit, "exit")) {
      this.addExit((failure) => exit.exit(failure));
    } else {
      if (isAsyncManager(exit)) requireSyncManager(exit, "ExitStack", "Use AsyncExitStack.");
      requireFunction(exit, "push()");
      this.addExit(exit as (failure?: Failure) => ExitResult);
    }
    return exit;
  }

  /** Unwinds now, as a success. */
  close(): void {
    this.exit();
  }

  enter(): this {
    return this;
  }

  exit(failure?: Failure): boolean {
    const unwinding = new Unwinding(failure);
    for (const exit of this.drain()) {
      try {
        unwinding.answered(exit(unwinding.failure));
      } catch (error) {
        unwinding.threw(error);
      }
    }
    return unwinding.finish();
  }

  protected addCleanup(cleanup: () => unknown): void {
    this.addExit(() => void cleanup());
  }
}
