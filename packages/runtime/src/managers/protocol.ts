import { describeValue, hasMethod } from "../language/values.ts";

/** How a block failed. The error is boxed because `throw undefined` is a failure too. */
export interface Failure {
  readonly error: unknown;
}

/** What an exit answers. Only `true` suppresses the failure. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
export type ExitResult = boolean | void;

/** Sets something up for a block and ends it afterwards. `Result` is `void` for a manager that never suppresses. */
export interface ContextManager<T = unknown, Result extends ExitResult = ExitResult> {
  enter(): T;
  exit(failure?: Failure): Result;
}

/** A {@link ContextManager} whose two halves are awaited. */
export interface AsyncContextManager<T = unknown, Result extends ExitResult = ExitResult> {
  enterAsync(): Promise<T>;
  exitAsync(failure?: Failure): Promise<Result>;
}

export type AnyManager<T = unknown, Result extends ExitResult = ExitResult> =
  ContextManager<T, Result> | AsyncContextManager<T, Result>;

/** A manager's exit, apart from its manager. */
export type Exit = (failure?: Failure) => unknown;

export function isManager(value: unknown): value is ContextManager {
  return hasMethod(value, "enter") && hasMethod(value, "exit");
}

export function isAsyncManager(value: unknown): value is AsyncContextManager {
  return hasMethod(value, "enterAsync") && hasMethod(value, "exitAsync");
}

export function requireAnyManager(value: unknown, caller: string): asserts value is AnyManager {
  if (isManager(value) || isAsyncManager(value)) return;
  const hint = typeof value === "function" ? " Call it to make the manager." : "";
  throw new TypeError(
    `${caller} needs a context manager (an object with enter and exit methods), but got ${describeValue(value)}.${hint}`,
  );
}

/** `remedy` says what takes an async manager instead. */
export function requireSyncManager(value: unknown, caller: string, remedy: string): asserts value is ContextManager {
  requireAnyManager(value, caller);
  if (!isManager(value)) throw new TypeError(`${caller} cannot await an async context manager. ${remedy}`);
}
