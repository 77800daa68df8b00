/* What names suggest about the steps of a release, and about what outlasts one. */

/** A flag or a state that marks work as finished, where `closed` only marks a thing as gone. */
export const MARKS_COMPLETION =
  /done|complet|commit|succe|finish|final|saved|sent|ready|publish|confirm|approv|passed|\bok\b|acked|flushed|sealed/i;

/** A test for a second release. */
export const ASKS_IF_RELEASED = /closed|disposed|released|destroyed|open|locked/i;

/** A list of things that wait to be handed out again. */
export const IDLE_LIST = /(?:idle|free|available|spare|unused|pool)\w*$/i;

/** Methods that give work up, beside a `close` that would complete it. */
export const ABORT_METHODS = ["abort", "discard", "cancel"] as const;

export const DELETES_FILES = /^(?:rm|rmdir|unlink|remove|rimraf)(?:Sync)?$/;

export const LOG_LEVEL = /^(?:log|trace|debug|verbose|info|warn|error)$/;

export const REMOVES_LISTENER = /^(?:off|removeListener|removeAllListeners|removeEventListener)$/;

/** Methods of arrays and promises that call their argument. */
export const RUNS_ITS_ARGUMENT = /^(?:then|catch|finally|forEach|map|filter|find|findIndex|some|every)$/;

/** Methods of collections that look into one, or take an element out of an array. */
export const READS_OR_SHRINKS = /^(?:values|keys|entries|has|includes|indexOf|slice|reverse|pop|shift|splice)$/;

/** A call that puts a setting back, when it is given the saved value. */
export const SETS_STATE = /^(?:set|use)[A-Z]|^(?:chdir|umask|enterWith)$/;

/** A method that registers a callback for as long as its object lives. */
export const ADDS_LISTENER =
  /^(?:on|once|route|(?:add|prepend)\w*(?:Listener|Handler)s?|set\w*(?:Listener|Handler)|expose[A-Z]\w*|on[A-Z]\w*|[ps]?[sS]ubscribe\w*|listen|watch|observe|consume)$/;

/** `socket.onmessage`, and not `onerror`. */
export const LISTENER_PROPERTY = /^on(?![eE]rror$)/;

/** A member that is a part of a resource, or says where to reach it, and is of no use once that is released. */
export const PART_OR_ADDRESS =
  /^(?:fd|path|dir|port|host|pid)$|[a-z](?:Port|Path|Dir)$|(?:[uU]r[li]|UR[LI]|[eE]ndpoint|[aA]ddress|[sS]ocket|[sS]tream)$|^(?:connection|client|manager|handle)$/;

/** A library call whose result goes on reading from its argument. */
export const READS_ON = /^(?:create\w+|watch|opendir(?:Sync)?)$/;

/** SQL whose effect lasts for as long as the connection does. */
export const HOLDS_FOR_SESSION = /advisory_lock|\bget_lock\b|locking_mode|^\W\s*(?:listen\s|begin\s+exclusive)/i;

/** `setDefaultTimeout` and the like, which are done when they return. */
export const CONFIGURES = /^(?:set|on|once$)/;

/** A release after which the object or the subscription is gone, as opposed to given back. */
export const CLOSES_FOR_GOOD = /^(close|destroy|dispose|unsub|off$)/;

/** A method that takes a lock. */
export const TAKES_LOCK = /^(lock|acquire)$/;

/** A function that is called alone, and by its name releases what gave it out. */
export const RELEASING_FUNCTION = /^(release|unlock|unsubscribe|dispose)[A-Z]|^(unsub|off|restore)$|Release$/;

/** A function that is called alone, and by its name may only stop something early. */
export const STOPPING_FUNCTION =
  /^(detach|clean[uU]p|stop|remove|end|close|cancel|dispose|un(?!wrap|escape)[a-z]+)([A-Z]|$)/;

/** `closeWithError(error)` or `destroyByOwner(user)`, whose argument says how or which, and is not what goes. */
export const TAKES_MANNER = /[a-z](With|By|For|If|When|After|Because|Except)([A-Z]|$)/;

/** A release that returns something to its pool. */
export const GIVES_BACK = /^release/;

/** Methods that add to a list or a set. */
export const APPENDS = /^(?:push|unshift|add)$/;

/** A shell command that removes or moves a path. */
export const SHELL_REMOVAL = /\b(rm|rmdir|rimraf|mv)\b/;

/** A call that ends or removes what it is given. */
export const REMOVES_ARGUMENT = /^(clear[A-Z]|rm|unlink|rimraf|remove|end|stop|finish|restore)/;

/** The property under which a function returns what undoes its work. */
export const NAMES_CLEANUP = /^(?:dispose|clean[uU]p|close|release|unsubscribe|tear[dD]own|destroy|stop)(?:[A-Z]\w*)?$/;

/** A call that starts something which goes on. */
export const SETS_UP =
  /^(?:set[uU]p|start|watch|listen|observe|track|attach|bind|install|register|subscribe|poll|init)(?:[A-Z]|$)|^add\w*Listeners?$/;

/** A function that, by its name, is called once, or again only after its counterpart has ended what it began. */
export const RUNS_ONCE =
  /^_?(?:main|activate|init|set[uU]p|start|boot|connect|open|launch|listen|register|enable|create|spawn|run|begin|mount)|^on[A-Z]/;

/** A method that adds, removes or counts listeners. */
export const ONLY_LISTENS = /^(?:on|once|off)$|[lL]isteners?(?:Count)?$/;

/** A name for something that is scarce, or that lives outside the process. */
export const NAMES_SCARCE_THING =
  /conn(?:ect(?:ion)?)?$|(?:client|session|socket|server|stream|pool|lock|lease|mutex|semaphore|transaction|span|handle|resource|database|db)(?:Sync)?$|^(?:acquire|open|checkout|borrow)/i;

/** A release that lets others have their turn. */
export const FREES_FOR_OTHERS = /^(?:release|unlock|rollback)/;

/** A name for something that has a process, a thread or a codec of its own. */
export const NAMES_RUNNING_THING = /(?:browser|sandbox|worker|runner|decoder|encoder)$/i;

/** A call that gives a handle on a file, here or on another machine. */
export const OPENS_HANDLE = /^open(?:File)?(?:Sync)?$/;

/** A method that puts its object on the screen. */
export const SHOWS_ITSELF = /^show$/;

/** A name for a pool, or for what only a pool gives. */
export const NAMES_POOL = /pool|queryRunner/i;

/** A release of something that is open. */
export const CLOSES = /^(?:close|end|quit|disconnect)/;

/** A release of something that runs. */
export const HALTS = /^(?:stop|kill|terminate|shutdown|cancel|abort)/;
