import type { AsyncContextManager, ContextManager, Failure } from "../../src/index.ts";

export const tick = () => new Promise((resolve) => setImmediate(resolve));

/** Managers that write what happens to them into `events`. `onExit` gives the exit's answer. */
export function recorder() {
  const events: string[] = [];
  const log = (event: string) => void events.push(event);

  function manager(name = "m", onExit: (failure?: Failure) => boolean | undefined = () => false) {
    return {
      enter() {
        log(`enter ${name}`);
        return name;
      },
      exit(failure?: Failure) {
        log(failure ? `exit ${name}: ${(failure.error as Error)?.name ?? failure.error}` : `exit ${name}`);
        return onExit(failure);
      },
    } satisfies ContextManager<string>;
  }

  function asyncManager(...args: Parameters<typeof manager>): AsyncContextManager<string> {
    const inner = manager(...args);
    return {
      enterAsync: () => tick().then(inner.enter),
      exitAsync: (failure) => tick().then(() => inner.exit(failure)),
    };
  }

  return { events, log, manager, asyncManager };
}

export function raise(error: unknown): never {
  throw error;
}

export function thrownBy(action: () => unknown): Record<string, unknown> {
  try {
    action();
  } catch (error) {
    return error as Record<string, unknown>;
  }
  throw new Error("Nothing was thrown.");
}
