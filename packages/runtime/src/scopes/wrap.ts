import { type AnyFunction, functionOfKind, kindOf, withSignatureOf } from "../language/functions.ts";
import { requireFunction } from "../language/values.ts";
import {
  type AsyncContextManager,
  type ContextManager,
  type ExitResult,
  isAsyncManager,
  isManager,
  requireAnyManager,
  requireSyncManager,
} from "../managers/protocol.ts";
import { hold, holdAsync } from "./hold.ts";
import type { Outcome } from "./outcome.ts";

/** A function that can wait for an async manager. */
export type AsyncCallable = AnyFunction<PromiseLike<unknown> | AsyncIterable<unknown>>;

/** `Fn` itself, with its generics and overloads, unless the manager can suppress. */
export type Wrapped<Fn extends AnyFunction, Result extends ExitResult> = true extends Result
  ? unknown extends ThisParameterType<Fn>
    ? (...args: Parameters<Fn>) => Outcome<ReturnType<Fn>, Result>
    : (this: ThisParameterType<Fn>, ...args: Parameters<Fn>) => Outcome<ReturnType<Fn>, Result>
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
export function wrap<Fn extends AsyncCallable, Result extends ExitResult>(
  factory: () => AsyncContextManager<unknown, Result> | ContextManager<unknown, Result>,
  fn: Fn,
): Wrapped<Fn, Result>;
export function wrap<Fn extends AnyFunction, Result extends ExitResult>(
  factory: () => ContextManager<unknown, Result>,
  fn: Fn,
): Wrapped<Fn, Result>;
export function wrap(factory: () => unknown, fn: AnyFunction): AnyFunction {
  requireFactory(factory, "wrap()");
  return wrapInScope(factory, fn, "wrap()");
}
