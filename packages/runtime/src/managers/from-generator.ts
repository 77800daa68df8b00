import { kindOf, withSignatureOf } from "../language/functions.ts";
import { describeValue, isAsyncGenerator, isGenerator, requireFunction } from "../language/values.ts";
import { GeneratorLifecycle, labelFor } from "./generator-lifecycle.ts";
import type { AsyncContextManager, ContextManager, Failure } from "./protocol.ts";

const USE_ASYNC_TWIN = "contextManager() cannot await an async generator. Use asyncContextManager().";

/** A generator that lets the block's own error through has not failed: it has declined to suppress. */
function declineOrThrow(error: unknown, failure: Failure | undefined): false {
  if (failure && Object.is(error, failure.error)) return false;
  throw error;
}

function requireGenerator(value: unknown, label: () => string): void {
  if (isGenerator(value)) return;
  throw new TypeError(`${label()} must be a generator function with one \`yield\`, but gave ${describeValue(value)}.`);
}

/**
 * Makes a factory of managers from a generator function. The code before its one `yield` is the entry, the yielded
 * value goes to the block, and the code after is the exit. The block's error is thrown at the `yield`.
 *
 * ```ts
 * const opened = contextManager(function* opened(file: string) {
 *   const fd = openSync(file, "r");
 *   try {
 *     yield fd;
 *   } finally {
 *     closeSync(fd);
 *   }
 * });
 * ```
 */
export function contextManager<T, Args extends unknown[], This = unknown>(
  generatorFunction: (this: This, ...args: Args) => Generator<T, unknown, undefined>,
): (this: This, ...args: Args) => ContextManager<T> {
  requireFunction(generatorFunction, "contextManager()");
  if (kindOf(generatorFunction) === "AsyncGeneratorFunction") throw new TypeError(USE_ASYNC_TWIN);
  const label = labelFor(generatorFunction);

  return withSignatureOf(generatorFunction, function (this: This, ...args: Args): ContextManager<T> {
    const generator = generatorFunction.apply(this, args);
    requireGenerator(generator, label);
    if (isAsyncGenerator(generator as unknown)) throw new TypeError(USE_ASYNC_TWIN);
    const lifecycle = new GeneratorLifecycle(label);
    return {
      enter() {
        lifecycle.beginEnter();
        return lifecycle.finishEnter(generator.next());
      },
      exit(failure) {
        if (!lifecycle.beginExit()) return false;
        try {
          const step = failure ? generator.throw(failure.error) : generator.next();
          if (step.done) return Boolean(failure);
        } catch (error) {
          return declineOrThrow(error, failure);
        }
        generator.return(undefined);
        throw lifecycle.secondYieldError(failure);
      },
    };
  });
}

/** {@link contextManager} for an async generator function. */
export function asyncContextManager<T, Args extends unknown[], This = unknown>(
  generatorFunction: (this: This, ...args: Args) => AsyncGenerator<T, unknown, undefined>,
): (this: This, ...args: Args) => AsyncContextManager<T> {
  requireFunction(generatorFunction, "asyncContextManager()");
  const label = labelFor(generatorFunction);

  return withSignatureOf(generatorFunction, function (this: This, ...args: Args): AsyncContextManager<T> {
    const generator = generatorFunction.apply(this, args);
    requireGenerator(generator, label);
    const lifecycle = new GeneratorLifecycle(label);
    return {
      async enterAsync() {
        lifecycle.beginEnter();
        return lifecycle.finishEnter(await generator.next());
      },
      async exitAsync(failure) {
        if (!lifecycle.beginExit()) return false;
        try {
          const step = await (failure ? generator.throw(failure.error) : generator.next());
          if (step.done) return Boolean(failure);
        } catch (error) {
          return declineOrThrow(error, failure);
        }
        await generator.return(undefined);
        throw lifecycle.secondYieldError(failure);
      },
    };
  });
}
