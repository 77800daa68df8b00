/* What names suggest about when a callback runs. */

/** Timers that run their callback once. */
export const ONE_SHOT_TIMER = /^set(Timeout|Immediate)$/;

/** Methods of a promise that take a callback. */
export const PROMISE_REACTION = /^(then|catch|finally)$/;

/** Methods of a promise that pass its value on as it is. */
export const KEEPS_PROMISE_VALUE = /^(catch|finally)$/;

/** Calls whose callback runs later, or again and again. */
export const SCHEDULES =
  /^(setTimeout|setInterval|setImmediate|queueMicrotask|nextTick|requestAnimationFrame|on|once|addListener|addEventListener)$/;

/** Calls that undo one of those. */
export const CANCELS = /^(clear(Timeout|Interval|Immediate)|cancelAnimationFrame|off|remove\w*Listeners?|abort)$/;

/** The first parameter of an `(error, result)` callback. */
export const ERROR_PARAMETER = /^(e|er|err|error)\d?$/;

/** Calls whose callback handles an event or a failure, and does not carry the work on. */
export const TAKES_HANDLER = /^(on|once|catch|add\w*Listener)$/;

/** Calls whose callback runs after the current turn. */
export const DEFERS_CALLBACK =
  /^(setTimeout|setInterval|setImmediate|queueMicrotask|requestAnimationFrame|then|catch|finally)$/;

/** Methods that run the function which they are called on. */
export const CALLS_INDIRECTLY = /^(call|apply)$/;

/** A parameter that is called to go on, and runs none of the caller's work. */
export const CONTINUATION = /^(resolve|reject|done|next)$/;

/** A variable that holds a callback. */
export const CALLBACK_NAME = /^(fn|cb|callback|work|handler|body|task|run|done|next|resolve)$/;

/** Calls that add a listener. */
export const LISTENS = /^(on|once|addListener|addEventListener)$/;

/** An event that ends something, well or badly. */
export const FINAL_EVENT = /error|close|exit|end|finish|dispose|destroy|reject|exception/i;

/** Calls that are done with their callback when their own work is. */
export const RUNS_CALLBACK =
  /^(map|flatMap|forEach|filter|reduce|some|every|find|findIndex|sort|then|catch|finally|from|Promise|transaction|retry|startActiveSpan|(with|run)([A-Z].*)?)$/;

/** Methods that run their callback before they return. */
export const RUNS_AT_ONCE =
  /^(map|flatMap|forEach|filter|reduce|reduceRight|some|every|find|findIndex|findLast|sort|toSorted|from|replace|replaceAll|Promise)$/;

/** Calls that run their callback once the page is idle or drawn, or after a time. */
export const WAITS_FOR_TIME = /^(set(Timeout|Interval)|request(AnimationFrame|IdleCallback))$/;

/** Calls and constructors that run their callback at each event. */
export const SUBSCRIBES =
  /^(\$?on|once|addListener|addEventListener|subscribe|\$subscribe|\$onAction|[A-Z]\w+Observer)$/;

/** Calls that give back a function which runs theirs after a pause. */
export const DEBOUNCES = /^(debounce|useDebounceFn)$/;

/** An option whose function is called when a request has had its answer. */
export const OUTCOME_OPTION = /^(on(Response|ResponseError|RequestError|Success|Error|Settled))$/;

/** An option, an attribute or a property whose function handles what a user or a peer does. */
export const HANDLER_OPTION =
  /^(accept|reject|command|action|click|errorHandler|on(?!Init$|Destroy$|\w*Setup$|Request$|Before|Mount|Create|Render)[A-Z]\w*|on(click|change|input|submit|message|load|error|close|open|key\w+))$/;

/** The members of an observer, as `subscribe` takes one. */
export const OBSERVER_MEMBER = /^(next|error|complete)$/;

/** An attribute of a template that holds an event handler. */
export const HANDLER_ATTRIBUTE = /^(@|v-on:|:?on[:-]|:?on[a-zA-Z]{3})/;

/** The option of a component or a store that holds its methods. */
export const METHODS_OPTION = /^(methods|actions)$/;

/** The chain of calls by which an HTTP client is given functions that run around each request. */
export const ADDS_INTERCEPTOR = /\.interceptors\.(request|response)\.use$/;

/** A call that runs its callback once, inside a context, and gives what that gives. */
export const RUNS_IN_SCOPE = /^(?:with|run)(?:[A-Z].*)?$/;

/** The option of a component whose functions run when a value changes. */
export const WATCHERS_OPTION = /^watch$/;

/** Calls whose callback returns the methods of a store. */
export const DEFINES_METHODS = /^(defineStore|withMethods)$/;

/** A method that Angular calls after it has made the object, with or without a decorator on the class. */
export const LIFECYCLE_METHOD = /^(ng(On|After|Do)|ionView)[A-Z]/;

/** A wrapper that spaces calls out, and holds nothing while they run. */
export const SPACES_CALLS = /throttle|debounce/i;
