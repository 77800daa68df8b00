/* What names suggest about whether a call can fail. */

/** A call that is there to throw. */
export const RETHROWS = /throw|raise|assert|fail$/i;

/** Calls whose promise only waits. */
export const NEVER_REJECTS =
  /^(sleep|delay|wait|pause|timeout|tick|nextTick|setTimeout|setImmediate|allSettled|catch)$/;

/** An argument that lets such a wait reject after all. */
export const CAN_BE_ABORTED = /signal|throw/i;

/** Calls that are not expected to throw, even inside a `try` that catches. */
export const HARMLESS_CALLS =
  /^(console|Math|Date|performance|Object|Array|Number|String|Boolean|Buffer)\b|\b(log(ger)?)\b/;

/** Calls after which nothing goes on. */
export const NEVER_RETURNS = /^(assert\.fail|Promise\.reject|process\.(exit|abort))$/;

/** A link of a promise chain after which there is no rejection. */
export const CANNOT_REJECT_LINK = /^(catch|allSettled|resolve|sleep|delay)$/;

/** A statement that turns the caught error into a rejection. */
export const ONLY_REJECTS = /^(return\s+)?([\w.]+\.)?(reject|rejected|e)\(\w+\);?$/;
