/* What names suggest about whether a call can fail. */

/** A call that is there to throw. */
export const RETHROWS = /throw|raise|assert|fail$/i;

/** Calls whose promise only waits, for time to pass or for the user to answer. */
export const NEVER_REJECTS =
  /^(sleep|delay|wait|pause|timeout|tick|nextTick|setTimeout|setImmediate|allSettled|catch|(sleep|delay|wait)Ms|waitForTimeout|show(Information|Warning|Error)Message|showQuickPick|showInputBox)$/;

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

/** Calls whose promise rejects only if one of those in their list does. */
export const JOINS_PROMISES = /^Promise\.(all|race|any)$/;

/** Calls that end the process. */
export const ENDS_PROCESS = /^(process\.(exit|abort)|Deno\.exit|app\.(exit|quit))$/;
