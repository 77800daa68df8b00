/* What names suggest about the types that the compiler sees. */

/** Built-in methods that answer yes or no, and narrow none of their arguments. */
export const PLAIN_PREDICATE = /^(?:has|includes|test|startsWith|endsWith|some|every|existsSync|delete|equals)$/;

/** Assertions that narrow only as their condition does. */
export const PLAIN_ASSERTION = /^(?:assert|invariant|ok)$/;

/** A method that may narrow its own object: `node.isFile()`. */
export const NARROWS_RECEIVER = /^(?:is|has|assert)[A-Z]/;

/** A function that may be declared to assert something of its arguments. */
export const MAY_ASSERT = /assert|invariant|^ok$|Equal$/i;

/** A function that may be declared never to return. */
export const MAY_EXIT = /fail|exit|throw|panic|die$|unreachable|never|fatal|raise|bail|error|notFound|redirect/i;

/** Objects whose `exit` ends the program. */
export const PROCESS_OBJECT = /^(?:process|Deno)$/;

/** A member of an enum, or of an object of constants: `State.Open`. */
export const CONSTANT_MEMBER = /^[A-Z]\w*\.[A-Z]\w*$/;

/** Built-in types that can be unions. The handle of a timer never is. */
export const COMPUTED_TYPE =
  /^(?:ReturnType(?!<typeof set(?:Timeout|Interval|Immediate)>)|Awaited|NonNullable|Exclude|Extract|Readonly|Partial|Required|IteratorResult|PromiseSettledResult)\b/;
