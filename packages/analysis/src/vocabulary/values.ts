/* What names suggest about a value, and about what a call does with it. */

/** Methods that put their argument in a list, a set or a map. */
export const ADDS_TO_COLLECTION = /^(set|push|add|unshift)$/;

/** Functions that make a longer path. */
export const JOINS_PATH = /^(join|resolve)$/;

/** Methods whose result reads from the same source as what they are called on. */
export const READS_SAME_SOURCE = /^(iterate|pipe|pipeThrough|values|map|filter)$/;

/** A property or a method that is true after the release. */
export const SAYS_CLOSED = /^(is|has)?(closed|disposed|released|destroyed|ended|completed)$/i;

/** A property or a method that is true while the resource is held. */
export const SAYS_HELD = /^(ok|success|acquired|locked|isRecording|(is)?(open|connected|started))$/i;

/** A test of what kind of value something is. */
export const TESTS_KIND = /\b(in|instanceof|typeof)\b|\.(kind|type|tag|err|error|isErr)\b/;

/** Methods that work whether or not their object is open. */
export const INSPECTS =
  /^((is|has|was|to)[A-Z].*|on|once|off|(add|remove)\w*Listeners?|emit|inspect|valueOf|\[Symbol\..*)$/;

/** Methods that give a cursor at once, and no promise. */
export const GIVES_CURSOR = /^(find|aggregate|watch|list\w+)$/;

/** An argument that says how or why something is released. */
export const REASON_NAME = /^(is|has|should|was)[A-Z]|^(e|err|error|reason|force|code)$/;

/** Streams that live in memory, stopwatches and sources of tokens. Their `end` or `dispose` frees nothing outside. */
export const HOLDS_NOTHING =
  /^(PassThrough|Transform|Readable|time|timer|startTimer|(start|create)?Stop[wW]atch|CancellationTokenSource)$/;

/** Methods of strings and arrays that give another one. */
export const MAKES_DATA =
  /^(slice|join|substring|trim(Start|End)?|replace(All)?|split|concat|toString|to(Lower|Upper)Case)$/;

/** Calls that give a timer, a test double, a new name, or what they were called on. */
export const GIVES_NO_RESOURCE =
  /^(set(Timeout|Interval|Immediate)|pipe|on|once|spyOn|stub|spy|fn|generate\w*(Id|Key|Name)|uuid(v4)?|nanoid|randomUUID)$/;

/** What makes something that only measures work or shows its progress. */
export const ONLY_MEASURES = /stop_?watch|profiler|progress_?bar|spinner|\bora\b|[a-z]timer$/i;

/** What is done with a row of a database, as opposed to a connection. */
export const RECORD_METHOD = /^(is|has|can|get|to)[A-Z]|^(save|update|reload|set|get)$/;

/** Methods that feed their object a part of its input. */
export const TAKES_INPUT = /^(write|send|push|append|update|feed)$/;

/** A plural, as in `browser.pages()`, which lists what is there already. */
export const LISTS_THINGS = /^[a-z]+[^s]s$/;

/** Methods that give their own object back. */
export const FLUENT_METHOD = /^((set|add|update|with)[A-Z].*|on|once)$/;

/** Calls by which a class decorator picks methods. */
export const TESTS_NAME = /^(includes|has|startsWith|endsWith|test|match|getMetadata)$/;

/** Text that a class decorator compares with, and that picks no method. */
export const NO_METHOD_NAME = /^(constructor|function|class|object)$|Function$/;

/** Calls that list a class's methods. */
export const LISTS_MEMBERS = /^(getOwnProperty(Names|Descriptors)|ownKeys)$/;

/** Calls that are given a generator and do not step it. */
export const LEAVES_GENERATOR_UNRUN = /^(is[A-Z]|resolve$|log$|set$|call$)/;

/** A call that only looks at its argument. */
export const ASKS_ABOUT_VALUE = /^is[A-Z]/;

/** Calls that are given a promise and add no handler to it. */
export const LEAVES_PROMISE_UNHANDLED = /^is[A-Z]|^resolve$/;

/** A library whose classes are promises. */
export const PROMISE_LIBRARY = /promise|bluebird/i;

/** Iterators, cursors, streams and spies have a disposer, but end by themselves. */
export const ENDS_ITSELF = ["next", "[Symbol.asyncIterator]", "pipe", "mockRestore"];

/** The callee that starts a span, in any library for tracing. */
export const STARTS_SPAN = /[tT]racer\.startSpan$/;

/** A call that makes a span the current one, and does not end it. */
export const ACTIVATES_SPAN = /^(?:setSpan|withSpan|activate)$/;
