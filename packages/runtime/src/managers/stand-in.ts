import { isSuppressedError, suppressedError } from "../language/error-chain.ts";
import { isObject } from "../language/values.ts";
import type { Exit, Failure } from "./protocol.ts";

// Registered, so that the ES module and CommonJS copies know each other's stand-ins.
const STAND_IN = Symbol.for("scopewise.standInFailure");

function standInFailure(): Failure {
  const error = new Error("The `using` block ended without a call to complete(), so it counts as failed.");
  error.name = "IncompleteScopeError";
  return { error: Object.defineProperty(error, STAND_IN, { value: true }) };
}

/** Whether this is what a manager is told in place of the error that a disposer cannot see. */
export function isStandIn(error: unknown): boolean {
  return isObject(error) && STAND_IN in error;
}

/** A `using` inside a generator manager pairs its own errors with the stand-in that was thrown at the `yield`. */
function withoutStandIn(error: unknown): unknown {
  if (!isSuppressedError(error)) return error;
  if (isStandIn(error.suppressed)) return error.error;
  const rest = withoutStandIn(error.suppressed);
  return Object.is(rest, error.suppressed) ? error : suppressedError(error.error, rest);
}

/** Ends a `using` block: as a success if it was completed, and otherwise as a failure that does not escape. */
export function exitBlock(exit: Exit, completed: boolean): void {
  try {
    exit(completed ? undefined : standInFailure());
  } catch (error) {
    if (!isStandIn(error)) throw withoutStandIn(error);
  }
}

/** {@link exitBlock} for `await using`. */
export async function exitBlockAsync(exit: Exit, completed: boolean): Promise<void> {
  try {
    await exit(completed ? undefined : standInFailure());
  } catch (error) {
    if (!isStandIn(error)) throw withoutStandIn(error);
  }
}
