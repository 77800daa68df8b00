/* What names suggest about when a piece of work is over. */

/** Calls that give their argument back as a function which still runs it. */
export const WRAPS_FUNCTION = /^(useCallback|useMemoizedFn|useEvent|once|debounce|throttle|action)$/;

/** Classes that take an executor as `Promise` does, and nothing more. */
export const PROMISE_CLASS = /^(\w*(?<!Cancell?able)Promise|Bluebird)$/;

/** A parameter that is called when the function's work is over. */
export const COMPLETION_CALLBACK = /^_?(cb|callback|done)$/;

/** The event that a stream, a child process or a dialog emits last, also after an error. */
export const LAST_EVENT = /^(close|onDid(Hide|Close|Dispose))$/;

/** Events after which their emitter has no more to do. */
export const ENDING_EVENT = /^(close|closed|exit|end|finish|destroyed|disconnect|load|loadend|success|complete)$/;

/** Events after which their emitter goes on, and may be waited for again. */
export const READY_FOR_MORE = /^(drain|open|connect(ed)?|ready|message)$/;

/** The event of a socket or a request that has been idle for too long. Node leaves it open. */
export const IDLE_EVENT = /^timeout$/;

/** Node's calls that send a request. */
export const SENDS_REQUEST = /^https?#(request|get)$/;

/** Events that report a failure. */
export const FAILURE_EVENT = /error|fail/i;

/** Events that cut work short. */
export const CANCELLING_EVENT = /abort|cancel|timeout/i;

/** Methods that are called once in the life of an emitter. */
export const STARTS_OR_ENDS_EMITTER = /^(listen|connect|open|start|bind|close|end|destroy|kill|terminate|pipe)$/;

/** Calls by which a timer's handler does more than report that time is up. */
export const TEARS_DOWN =
  /^#?_?(kill|destroy|close|disconnect|terminate|end|exit|quit|stop|dispose|shutdown)([A-Z]\w*)?$/;

/** Calls that pass an abort on to the work of one call. */
export const PASSES_ABORT_ON = /^(abort|cancel|kill|destroy)$/;

/** A call that makes something with a connection, for which `end` is a release and not the end of input. */
export const CONNECTS = /connect|client|pool|socket/i;

/** Of those, the ones that destroy themselves when they emit an error. */
export const ENDS_ON_ERROR = /socket|^(net|tls)\./i;

/** Calls that make a file at the path which they are given. */
export const WRITES_FILE = /^(writeFile|outputFile|mkdir)(Sync)?$|^createWriteStream$/;

/** Calls that run their callback again when it fails. */
export const RETRIES = /^#?_?(retry|(p|async|promise|with)Retr(y|ies)|retry(Async|With\w+|On\w+)|backOff)$/;

/** Calls that open a file and give a stream which writes to it. */
export const OPENS_FILE_STREAM = /^createWriteStream$/;

/** Calls that take a name, and a function to run for each event, request or command of that name. */
export const REGISTERS_HANDLER =
  /^(on|addListener|addEventListener|handle|get|post|put|patch|delete|register[A-Z]\w*)$/;

/** Names of events that come once in the life of a program, a page or a connection. */
export const HAPPENS_ONCE =
  /ready|load|init|start|setup|boot|install|activate|listening|online|open|spawn|close|exit|quit|end$|finish|error|^SIG/i;
