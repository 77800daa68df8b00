import { chainErrors } from "../language/error-chain.ts";
import type { Failure } from "../managers/protocol.ts";
import { isStandIn } from "../managers/stand-in.ts";

/** The failure in flight while a stack unwinds, as each exit passes it on, replaces it or suppresses it. */
export class Unwinding {
  readonly #received: Failure | undefined;
  /**
   * A stand-in lies under everything else and cannot be suppressed: the real error leaves the `using` block whatever
   * an inner exit answers, so no outer one may be told of a success.
   */
  readonly #standIn: Failure | undefined;
  #newest: Failure | undefined;
  /** The newest error with those that it displaced. It is the same value unless that could not carry the link. */
  #chain: unknown;

  constructor(received: Failure | undefined) {
    this.#received = received;
    if (isStandIn(received?.error)) {
      this.#standIn = received;
    } else {
      this.#newest = received;
      this.#chain = received?.error;
    }
  }

  /** What the next exit is told. */
  get failure(): Failure | undefined {
    return this.#newest ?? this.#standIn;
  }

  answered(answer: unknown): void {
    if (answer === true) this.#newest = undefined;
  }

  threw(error: unknown): void {
    if (this.failure && Object.is(error, this.failure.error)) return;
    this.#chain = this.#newest ? chainErrors(error, this.#chain) : error;
    this.#newest = { error };
  }

  /** Answers as the stack's own exit: throws a new error, or says whether the received one was suppressed. */
  finish(): boolean {
    if (this.#newest && this.#newest !== this.#received) throw this.#chain;
    return Boolean(this.#received) && !this.failure;
  }
}
