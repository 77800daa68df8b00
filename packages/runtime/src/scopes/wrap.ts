import { type AnyFunction, functionOfKind, kindOf, withSignatureOf } from "../language/functions.ts";
import { requireFunction } from "../language/values.ts";
import {
  type AnyManager,
  type ContextManager,
  type ExitResult,
  isAsyncManager,
  isManager,
  requireAnyManager,
  requireSyncManager,
} from "../managers/protocol.ts";
import { hold, holdAsync } from "./hold.ts";
import type { AnswerOf, Outcome } from "./outcome.ts";

// It has no call signature to lend, so a parameter with a default value keeps its own type.
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
type Callable = Function;

type AsyncResult = PromiseLike<unknown> | AsyncIterable<unknown>;

/** Nothing for a function that can wait for an async manager, and otherwise a type that says what is wrong. */
export type MustBeAsync<Fn> =
  Fn extends AnyFunction<infer Returned>
    ? [Returned] extends [AsyncResult]
      ? unknown
      : { error: "An async manager needs an async function." }
    : never;

/** `Fn` itself, with its generics and overloads, unless the manager can suppress. */
export type Wrapped<Fn, Result extends ExitResult> = true extends Result
  ? Fn extends (this: infer This, ...args: infer Args) => infer Returned
    ? unknown extends This
      ? (...args: Args) => Outcome<Returned, Result>
      : (this: This, ...args: Args) => Outcome<Returned, Result>
    : never
  : Fn;

export function requireFactory(factory: unknown, caller: string): void {
  if (isManager(factory) || isAsyncManager(factory)) {
    throw new TypeError(`${caller} needs a factory, so that each call gets a fresh manager. Pass \`() => manager\`.`);
  }
  requireFunction(factory, caller);
}

/** What `wrap` and `@scoped` both do, once the factory has been checked. */
export function wrapInScope(factory: () => unknown, fn: AnyFunction, caller: string): AnyFunction {
  requireFunction(fn, caller);
  const kind = kindOf(fn);
  const canAwait = kind.startsWith("Async");
  const subject = `${caller} on ${fn.name ? `\`${fn.name}\`` : "an anonymous function"}`;

  const wrapper = functionOfKind(kind, (self, args) => {
    const manager = factory();
    const body = (): unknown => fn.apply(self, args);
    requireAnyManager(manager, subject);
    if (canAwait && isAsyncManager(manager)) return holdAsync(manager, body);
    // Whether a plain function returns a promise is only known after it has run, which is too late to refuse it.
    requireSyncManager(manager, subject, "The function is synchronous: declare it `async`, or use a sync manager.");
    return hold(manager, body);
  });
  return withSignatureOf(fn, wrapper);
}

/**
 * Gives a function that runs `fn` inside a fresh manager from `factory` on each call, as `within` would. It has
 * the `name`, `length` and kind of `fn`, and passes on `this`. An async manager needs `fn` to be declared `async`.
 */
export function wrap<Manager extends ContextManager, Fn extends Callable>(
  factory: () => Manager,
  fn: Fn,
): Wrapped<Fn, AnswerOf<Manager>>;
export function wrap<Manager extends AnyManager, Fn extends Callable>(
  factory: () => Manager,
  fn: Fn & MustBeAsync<Fn>,
): Wrapped<Fn, AnswerOf<Manager>>;
// For generic callers, where `MustBeAsync` cannot be decided.
export function wrap<Manager extends AnyManager, This, Args extends unknown[], Returned extends AsyncResult>(
  factory: () => Manager,
  fn: (this: This, ...args: Args) => Returned,
): (this: This, ...args: Args) => Outcome<Returned, AnswerOf<Manager>>;
export function wrap(factory: () => unknown, fn: unknown): unknown {
  requireFactory(factory, "wrap()");
  return wrapInScope(factory, fn as AnyFunction, "wrap()");
}
