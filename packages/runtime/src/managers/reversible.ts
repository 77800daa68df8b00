import type { ContextManager } from "./protocol.ts";

/**
 * A manager that makes a change on entry and undoes it on exit. `change` gives the function that undoes it.
 * The manager can be used again, also inside itself.
 */
export function reversible<T>(value: T, change: () => () => void): ContextManager<T, void> {
  const undos: (() => void)[] = [];
  return {
    enter() {
      undos.push(change());
      return value;
    },
    exit() {
      undos.pop()?.();
    },
  };
}
