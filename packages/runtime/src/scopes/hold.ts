import { relay, type Steps } from "../language/relay.ts";
import { isAsyncGenerator, isGenerator, isThenable, type SyncGenerator } from "../language/values.ts";
import { type AnyManager, type ContextManager, type Exit, isAsyncManager } from "../managers/protocol.ts";
import { isStandIn } from "../managers/stand-in.ts";

type Body = (value: unknown) => unknown;

/** A stand-in is never suppressed: the real error is still on its way, so outer managers must not see a success. */
function throwUnlessSuppressed(answer: unknown, error: unknown): undefined {
  if (answer !== true || isStandIn(error)) throw error;
}

async function exitWhenSettled(result: unknown, exit: Exit): Promise<unknown> {
  let value: unknown;
  try {
    value = await result;
  } catch (error) {
    return throwUnlessSuppressed(await exit({ error }), error);
  }
  await exit();
  return value;
}

// A consumer's `return()` passes neither the end of the `try` nor the `catch`, so the clean exit is in `finally`.
function* exitAfterSteps(steps: Steps, exit: Exit): SyncGenerator {
  let failed = false;
  try {
    return yield* steps;
  } catch (error) {
    failed = true;
    return throwUnlessSuppressed(exit({ error }), error);
  } finally {
    if (!failed) exit();
  }
}

async function* exitAfterAsyncSteps(steps: Steps, exit: Exit): AsyncGenerator<unknown, unknown, unknown> {
  let failed = false;
  try {
    return yield* steps;
  } catch (error) {
    failed = true;
    return throwUnlessSuppressed(await exit({ error }), error);
  } finally {
    if (!failed) await exit();
  }
}

/** Enters, calls `body`, and exits once its work is over, which for a promise or a generator is later. */
export function hold(manager: ContextManager, body: Body): unknown {
  const value = manager.enter();
  const exit: Exit = (failure) => manager.exit(failure);
  let result: unknown;
  try {
    result = body(value);
    if (isThenable(result)) return exitWhenSettled(result, exit);
    if (isAsyncGenerator(result)) return relay(result, (steps) => exitAfterAsyncSteps(steps, exit));
    if (isGenerator(result)) return relay(result, (steps) => exitAfterSteps(steps, exit));
  } catch (error) {
    return throwUnlessSuppressed(exit({ error }), error);
  }
  exit();
  return result;
}

/** {@link hold} for either kind of manager. Any generator comes back as an async one, which can await the exit. */
export async function holdAsync(manager: AnyManager, body: Body): Promise<unknown> {
  const isAsync = isAsyncManager(manager);
  const value = isAsync ? await manager.enterAsync() : manager.enter();
  const exit: Exit = (failure) => (isAsync ? manager.exitAsync(failure) : manager.exit(failure));
  let result: unknown;
  try {
    result = body(value);
    if (isGenerator(result)) return relay(result, (steps) => exitAfterAsyncSteps(steps, exit));
  } catch (error) {
    return throwUnlessSuppressed(await exit({ error }), error);
  }
  return await exitWhenSettled(result, exit);
}
