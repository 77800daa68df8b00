// What the name of a step in a cleanup suggests. Each is only a reason to leave a `finally` as it is.

export const LOGGER_OBJECT = /^[_#]*(?:console|[lL]og|[lL]ogger|debug|\w+Log(?:ger|Service)?)$/;
export const LOGGER_METHOD = /^(?:log|trace|debug|verbose|info|warn|warning|error|fatal|dir|table)$/;
export const LOGGING_FUNCTION = /^[_#]*(?:log|debug|trace|warn|log(?:Debug|Info|Warning|Error)|debugLog)$/;
/** Reads a clock, counts or does arithmetic. */
export const COMPUTING_CALL = /^(?:now|hrtime|bigint|max|min|round|floor|toFixed|keys)$/;
/** Only answers a question. */
export const READING_CALL = /^(?:(?:get|is|has)[A-Z]\w*|Boolean|Number|String)$/;
/** `setLoading`, which resets a flag when it is given a constant. */
export const FLAG_SETTER = /^(?:set|toggle)[A-Z]/;

/** The start of a chain that asserts: `expect(x).toBe(1)`, `assert.equal(…)`. */
export const ASSERTION_ROOT = /^(?:expect|assert|should|chai|(?:deep|not)?[sS]trictEqual|deepEqual|assert[A-Z]\w*)$/;
/** The object that tape, tap, AVA and node:test hand to a test. */
export const TEST_CONTEXT = /^(?:t|tap|test)$/;
export const TEST_CONTEXT_ASSERTION = /^(?:ok|notOk|pass|fail|is|not|true|false|same|match|assert|\w*[eE]quals?)$/;
export const TEST_END = /^(?:done|end)$/;
/** A function that hands the work's result to whoever waits for it. */
export const DELIVERS_RESULT = /^(?:resolve|reject|callback|cb|next|done)$/;
/** Tells others that the work is over, measures it or starts what comes next, and gives nothing up. */
export const FOLLOW_UP_CALL =
  /^[_#]*(?:callback|cb|next|resolve|preventDefault|stop(?:Immediate)?Propagation|delay|sleep|(?:dispatch|emit|fire|notify|refresh|reload|render|schedule|record|report|observe|track|mark|queueNext|processQueue|executeCommand|on(?=[A-Z]))(?:[A-Z]\w*)?)$/;

/** Methods that put a value in an `AsyncLocalStorage` for the code that follows. */
export const CONTEXT_ENTERING_METHOD = /^(?:enterWith|withScope)$/;
export const CONTEXT_READING_METHOD = /^getStore$/;

/** Lets code go on that was waiting for a promise. */
export const WAKING_CALL = /^[_#]*(?:resolve|reject|unlock|signal|notify|wake|countDown|release\w*Lock)(?:[A-Z]\w*)?$/;
/** Does so when it is called on a lock, or is the function that acquiring one gave. */
export const LOCK_RELEASE = /^[_#]*(?:release|leave|exit|free)/;
export const LOCK_OBJECT = /(?:^[_#]*|[a-z](?=[A-Z]))(?:lock|mutex|sem|semaphore|permit|latch|gate|limiter)$/i;
/** Settles no promise. */
export const QUIET_CALL =
  /^(?:clear(?:Timeout|Interval|Immediate)?|delete|push|pop|add|has|get|off|remove(?:All|Event)?Listeners?|mock[A-Z]\w*|restore\w*Mocks|useRealTimers|chdir|(?:rm|rmdir|unlink|close)Sync)$/;
