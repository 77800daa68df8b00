// What the words of a cleanup say about the thing that it releases.

const VERBS =
  "abort|cancel|cleanup|cleanUp|clean|clear|close|delete|destroy|detach|disconnect|dispose|drop|end|exit|finish|free|kill|leave|pop|release|remove|reset|restore|resume|shutdown|stop|teardown|terminate|unregister|unwatch";

/** Calls that plainly give something up. Among several steps, these say best what the cleanup is for. */
export const GIVING_UP = new RegExp(`^[_#]*(?:${VERBS}|dis|off|rm|un|mockRestore)`);
/** Such a word anywhere in a name, or one for stopping the flow of data. */
export const HAS_RELEASING_WORD = new RegExp(`${GIVING_UP.source}|${VERBS}|pause|rollback|put|return`, "i");
/** The same for one word of a name, so that `append` is no `end`. */
export const RELEASING_WORD = new RegExp(`${GIVING_UP.source}|^(?:pause|rollback|put|return|revoke|complete)$`);
/** `terminateWorkers` and `untrackedEnd`, with the thing in the first or the second group. */
export const VERB_WITH_THING = new RegExp(
  String.raw`^(?:${VERBS}|set|swap)(?:All)?(?!(?:All|Sync|Async|Now|Safely|Quietly)$|And[A-Z]|If[A-Z])([A-Z]\w*?)(?:Sync|Async|Safely)?$|^(\w+?)(?:End|Cleanup)$`,
);
/** Things that mean little without their owner: the lock of `reader.releaseLock()`. */
export const PART_OF_OWNER = /^(?:Lock|Ref|Update|Listeners|Hooks|Timeout)$/;
/** Things that the argument names better: the child of `removeChild(label)`. */
export const ANY_THING = /^(?:Child|Entry|Item|Element|File|Dir|Directory)$/;
/** Methods of an owner, whose argument is the thing given up: `pool.release(client)`. */
export const TAKES_RELEASED_THING = /^(?:release|remove|delete|destroy|free|put|return|un[a-z]|rm|close|clear|dispose)/;
/** Objects that are a home for functions and not themselves released: `fs.closeSync(fd)`. */
export const FUNCTION_HOME = /^(?:fs\w*|\w+Fs|promises|process|window|global|globalThis|console|Object|Reflect)$/;
export const MOCKING_TOOL = /^(?:vi|jest|sinon|mock)$/;
export const RUNS_CALLBACK_LATER = /^(?:setTimeout|setImmediate|queueMicrotask|nextTick|defer)$/;
export const REMOVES_LISTENER = /^(?:off|remove(?:Event)?Listener)$/;
export const STOPS_TIMER = /^clear(?:Timeout|Interval|Immediate)$/;
export const TIMER_VARIABLE = /timer|timeout|interval/i;
/** Properties that only hold the thing that their object stands for. */
export const HOLDER_PROPERTY = /^(?:length|current|value|prototype)$/;
/** Variables whose name says nothing of what they hold. */
export const VAGUE_VARIABLE =
  /^(?:\w|id|key|value|object|item|uri|prev\w?|previous|old|outer|saved|before|orig|original)$/;

/** What a verb gives up when it stands alone, as in `unlock()`. */
export const THING_OF_VERB: ReadonlyMap<string, string> = new Map([
  ["unlock", "lock"],
  ["unsubscribe", "subscription"],
  ["unlisten", "listener"],
  ["unwatch", "watcher"],
  ["unwatchFile", "watcher"],
  ["unregister", "registration"],
  ["disconnect", "connection"],
  ["quit", "session"],
  ["chdir", "cwd"],
  ["useRealTimers", "fakeTimers"],
]);
/** A verb with no object, which names no thing. */
export const BARE_VERB = new RegExp(`^(?:${VERBS}|done|query|exec|execute|run|call|apply)$`);
/** The verb of a call that gives a releasing function: `mutex.acquire()`, `addListener()`. */
export const ACQUIRING_VERB = /^(?:acquire|add|begin|create|enter|get|hold|init|install|open|setup|set|start|take|use)/;
/** A comment that is about a cleanup, and not about the work that it guards. */
export const ABOUT_CLEANUP =
  /\b(?:finally|always|even (?:if|when|on)|clean|clos|releas|restor|dispos|unlock|leak|tear|free)/i;
/** A comment that means the keyword, and not "at last", as in "Finally, save it". */
export const NAMES_FINALLY =
  /`finally`|\b(?:the|this|a|in|outer|inner)\s+finally\b|try\W+(?:catch\W+)?finally|finally[ -](?:block|clause)/i;
/** What a function's name may have in front of its verb: `tryDeleteFiles`. */
export const HEDGE = /^(?:try|safe|safely|maybe)(?=[A-Z])/;
/** One word of a name, for a part of a user interface that is dismissed when its task is done. */
export const DIALOG = /^(?:dialog|modal|popup|popover|drawer|menu|sheet)s?$/;
/** What a getter has in front of the thing that it gives: `getTable`. */
export const GETTER_PREFIX = /^get(?=[A-Z])/;
/** What a listener's name has around its event: `onAbort`, `abortHandler`. For `replace` only. */
export const LISTENER_AFFIXES = /^on(?=[A-Z])|(?:^l|L)istener$|(?:^h|H)andler$/g;
/** Methods that only follow up on a promise, whose maker names the thing. */
export const FOLLOWS_PROMISE = /^(?:catch|then|finally)$/;
