import { requireFunction } from "../language/values.ts";
import type { Exit } from "../managers/protocol.ts";

/** What the sync and async stacks share: the exits still to run, and whether the block was completed. */
export abstract class ExitList {
  #exits: Exit[] = [];
  #completed = false;

  /** Calls `fn(...args)` on the way out, and gives `fn` back. It is not told of a failure and cannot suppress one. */
  callback<Fn extends (...args: never[]) => unknown>(fn: Fn, ...args: Parameters<Fn>): Fn {
    requireFunction(fn, "callback()");
    this.addCleanup(() => fn(...args));
    return fn;
  }

  /** Moves every exit to a new stack, and leaves this one empty. Nothing is called. */
  popAll(): this {
    const heir = new (this.constructor as new () => this)();
    heir.#exits = this.#exits;
    this.#exits = [];
    return heir;
  }

  /** Marks a `using` block as a success. Without it, the managers on the stack are told that the block failed. */
  complete(): void {
    this.#completed = true;
  }

  protected get completed(): boolean {
    return this.#completed;
  }

  /** Adds an exit that ignores both the failure and what `cleanup` returns. */
  protected abstract addCleanup(cleanup: () => unknown): void;

  protected addExit(exit: Exit): void {
    this.#exits.push(exit);
  }

  /** Takes the exits off one at a time, so that one added meanwhile runs too. The stack can then be used afresh. */
  protected *drain(): Generator<Exit, void, undefined> {
    for (let exit = this.#exits.pop(); exit; exit = this.#exits.pop()) yield exit;
    this.#completed = false;
  }
}
