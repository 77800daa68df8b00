import type { AsyncLocalStorage } from "node:async_hooks";
import { relay, type Step, type Steps } from "../language/relay.ts";
import { isAsyncGenerator, isGenerator, type SyncGenerator } from "../language/values.ts";
import type { Frame } from "./frame.ts";

function* passSteps(steps: Steps): SyncGenerator {
  return yield* steps;
}

async function* passAsyncSteps(steps: Steps): AsyncGenerator<unknown, unknown, unknown> {
  return yield* steps;
}

/**
 * Makes the call with `frame` active. A generator's body runs in the frame of whoever resumes it, so if the call
 * gives one, each of its steps is put back in the frame.
 */
export function callInFrame(
  storage: AsyncLocalStorage<Frame | undefined>,
  frame: Frame | undefined,
  call: Step,
): unknown {
  const result = storage.run(frame, call);
  if (!isGenerator(result)) return result;

  let current = frame;
  return relay(result, isAsyncGenerator(result) ? passAsyncSteps : passSteps, (step) =>
    storage.run(current, () => {
      const outcome = step();
      // The generator may have entered a scope of its own, to hold across the `yield`.
      current = storage.getStore();
      return outcome;
    }),
  );
}
