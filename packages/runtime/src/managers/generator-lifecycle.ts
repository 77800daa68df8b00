import type { AnyFunction } from "../language/functions.ts";
import type { Failure } from "./protocol.ts";

/**
 * Gives a function that names a generator in errors. Most are written inline and have no name, so those are known by
 * the place that defined them: the frame two above this one. The trace is only formatted when an error needs it.
 */
export function labelFor(generatorFunction: AnyFunction): () => string {
  if (generatorFunction.name) return () => `Generator \`${generatorFunction.name}\``;
  const trace = new Error();
  return () => {
    const frame = trace.stack?.split("\n").filter((line) => /:\d+:\d+\)?$/.test(line))[2];
    return frame ? `The anonymous generator defined at ${frame.replace(/^\s*at /, "")}` : "An anonymous generator";
  };
}

/** The rules that sync and async generator managers share: one entry, one `yield`, one exit. */
export class GeneratorLifecycle {
  readonly #label: () => string;
  #state: "new" | "entering" | "open" | "closed" = "new";

  constructor(label: () => string) {
    this.#label = label;
  }

  beginEnter(): void {
    if (this.#state !== "new") {
      throw new Error(
        `${this.#label()} was entered twice, but has only one \`yield\`. Call its factory again for a fresh manager.`,
      );
    }
    this.#state = "entering";
  }

  /** Takes the generator's first step, and gives the value for the block. */
  finishEnter<T>(step: IteratorResult<T, unknown>): T {
    if (step.done) throw new Error(`${this.#label()} did not yield. It must reach \`yield\` exactly once.`);
    this.#state = "open";
    return step.value;
  }

  /** Whether the generator is still to be resumed; a second exit has nothing to do. */
  beginExit(): boolean {
    if (this.#state === "closed") return false;
    if (this.#state !== "open") throw new Error(`${this.#label()} was exited before it reached its \`yield\`.`);
    this.#state = "closed";
    return true;
  }

  secondYieldError(failure: Failure | undefined): Error {
    return new Error(
      `${this.#label()} yielded twice. It must finish after its one \`yield\`.`,
      failure && { cause: failure.error },
    );
  }
}
