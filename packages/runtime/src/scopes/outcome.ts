import type { AsyncContextManager, ContextManager, ExitResult } from "../managers/protocol.ts";

// These take the manager's whole type, so that a choice between two unlike managers gives a union and not an error.

/** What the manager gives its block. */
export type ValueOf<Manager> =
  Manager extends ContextManager<infer T> ? T : Manager extends AsyncContextManager<infer T> ? T : never;

/** What the manager's exit answers. */
export type AnswerOf<Manager> =
  | (Manager extends { exit(...args: never[]): infer Result extends ExitResult } ? Result : never)
  | (Manager extends { exitAsync(...args: never[]): Promise<infer Result extends ExitResult> } ? Result : never);

/** Adds `undefined` where a suppressed failure leaves it: in a promise, in a generator's return, or in the value. */
type Suppressible<R> =
  R extends PromiseLike<infer Value>
    ? Promise<Value | undefined>
    : R extends AsyncGenerator<infer Yield, infer Return, infer Next>
      ? AsyncGenerator<Yield, Return | undefined, Next>
      : R extends Generator<infer Yield, infer Return, infer Next>
        ? Generator<Yield, Return | undefined, Next>
        : R | undefined;

/** What a body that returns `R` gives under a manager whose exit answers `Result`. */
export type Outcome<R, Result extends ExitResult> = true extends Result
  ? [R] extends [never]
    ? undefined
    : Suppressible<R>
  : R;

/**
 * The {@link Outcome} of `withinAsync`. A generator function gives its async generator at once; a plain function
 * must be called, after the entry, before it is known to return one. Their types are alike, and `await` suits both.
 */
export type AsyncOutcome<R, Result extends ExitResult> = 0 extends 1 & R
  ? Promise<R>
  : [R] extends [never]
    ? Promise<Outcome<never, Result>>
    : [R] extends [
          Generator<infer Yield, infer Return, infer Next> | AsyncGenerator<infer Yield, infer Return, infer Next>,
        ]
      ? NowOrLater<Outcome<AsyncGenerator<Yield, Return, Next>, Result>>
      : Outcome<Promise<Awaited<R>>, Result>;

type NowOrLater<T> = T | Promise<T>;
