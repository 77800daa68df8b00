/* The names of Scopewise's own runtime, and of the language's stacks. */

/** Methods by which a stack takes a value over. */
export const PUTS_ON_STACK = /^(use|enterContext)$/;

/** The runtime's `enter`. */
export const ENTER_API = /runtime#enter$/;

/** A method of the runtime's contexts. */
export const CONTEXT_API = /Context\./;

/** Calls that take a cleanup and will not wait for it. */
export const TAKES_SYNC_CLEANUP =
  /^(@?scopewise\/runtime#(defer|ExitStack\.callback)|globalThis#DisposableStack\.(defer|adopt))$/;

/** The last word of each of those. */
export const TAKES_CLEANUP = /^(defer|callback|adopt)$/;

/** A function of the runtime. The group is its name. */
export const RUNTIME_API = /^@?scopewise\/runtime(?:\/node)?#(.*)/;

/** Managers that close what they are given. */
export const CLOSING_MANAGER = /^closing(Async)?$/;

/** Methods that move a stack's cleanups to another. */
export const EMPTIES_STACK = /^(move|popAll)$/;

/** Functions that run a callback inside a manager. */
export const RUNS_IN_MANAGER = /^within(Async)?$/;

/** The `run` of a context that survives `await`. */
export const RUNS_IN_STORE = /^(?:AsyncLocalStorage|Context)\.run$/;

/** Methods that a stack and its async twin both have. */
export const STACK_METHOD = /^(?:defer|adopt|use|callback|complete)$/;

/** The stacks that have an async twin. */
export const SYNC_STACK = /^(?:Disposable|Exit)Stack$/;
