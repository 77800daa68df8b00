import { forwardExtras } from "./generator-extras.ts";
import type { AnyGenerator } from "./values.ts";

/** One call of `next`, `throw` or `return` on a generator. */
export type Step = () => unknown;

/** What a relay delegates to. It serves `yield*` in both sync and async generators. */
export type Steps = Iterable<unknown, unknown, unknown>;

/**
 * Puts a native generator in front of `inner`. `delegate` makes it, and must `yield*` the steps it is given;
 * `perform` makes each call on `inner`.
 *
 * A generator that has not started answers `throw` and `return` without running its body, which would skip the
 * delegate's `finally` and never reach `inner`. So the delegate is started here, on a blank step that `inner`
 * does not see, and is already waiting inside its `yield*` when the consumer gets it.
 */
export function relay(
  inner: AnyGenerator,
  delegate: (steps: Steps) => AnyGenerator,
  perform: (step: Step) => unknown = (step) => step(),
): AnyGenerator {
  let started = false;
  const iterator = {
    next: (value: unknown) => (started ? perform(() => inner.next(value)) : { done: false, value: undefined }),
    throw: (error: unknown) => perform(() => inner.throw(error)),
    return: (value: unknown) => perform(() => inner.return(value)),
  };
  const protocol = Symbol.asyncIterator in inner ? Symbol.asyncIterator : Symbol.iterator;
  const outer = delegate({ [protocol]: () => iterator } as unknown as Steps);
  void outer.next();
  started = true;
  forwardExtras(inner, outer, perform);
  return outer;
}
