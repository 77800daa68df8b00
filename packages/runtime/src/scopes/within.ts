import { type AnyFunction, functionOfKind, kindOf } from "../language/functions.ts";
import { requireFunction } from "../language/values.ts";
import { type AnyManager, type ContextManager, requireAnyManager, requireSyncManager } from "../managers/protocol.ts";
import { hold, holdAsync } from "./hold.ts";
import type { AnswerOf, AsyncOutcome, Outcome, ValueOf } from "./outcome.ts";

/**
 * Python's `with`: enters the manager, calls `body` with its value, and exits with the real outcome. If `body` gives a
 * promise or a generator, the exit waits for it. A generator function enters at its first step.
 */
export function within<Manager extends ContextManager, R>(
  manager: Manager,
  body: (value: ValueOf<Manager>) => R,
): Outcome<R, AnswerOf<Manager>>;
export function within(manager: unknown, body: AnyFunction): unknown {
  requireSyncManager(manager, "within()", "Use withinAsync().");
  requireFunction(body, "within()");
  const kind = kindOf(body);
  return kind === "Function" ? hold(manager, body) : functionOfKind(kind, () => hold(manager, body))();
}

/** Python's `async with`: {@link within} for async managers. It takes sync ones too. */
export function withinAsync<Manager extends AnyManager, R>(
  manager: Manager,
  body: (value: ValueOf<Manager>) => PromiseLike<R>,
): Promise<true extends AnswerOf<Manager> ? R | undefined : R>;
export function withinAsync<Manager extends AnyManager, R>(
  manager: Manager,
  body: (value: ValueOf<Manager>) => R,
): AsyncOutcome<R, AnswerOf<Manager>>;
export function withinAsync(manager: unknown, body: AnyFunction): unknown {
  const isLazy = typeof body === "function" && kindOf(body).endsWith("GeneratorFunction");
  return functionOfKind(isLazy ? "AsyncGeneratorFunction" : "AsyncFunction", () => {
    requireAnyManager(manager, "withinAsync()");
    requireFunction(body, "withinAsync()");
    return holdAsync(manager, body);
  })();
}
