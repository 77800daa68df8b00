/* What names suggest about whether an edit is safe. */

/** Methods that keep a callback or a setting for later. */
export const REGISTERS_FOR_LATER = /^(?:on|once|set[A-Z]\w*|add\w*Listener|subscribe)$/;

/** Methods after which an object goes on working by itself. */
export const STARTS_SERVING =
  /^(?:listen|serve|start|watch|subscribe|observe|poll|schedule|register)(?![a-z])|^on[A-Z]/;

/** A call of `defer`, under any of its names. */
export const MENTIONS_DEFER = /defer/i;

/** Properties that say whether, or what, something was acquired. */
export const TELLS_KIND =
  /^(?:ok|success|kind|type|tag|(?:is)?(?:err|error|acquired|locked|open|connected|closed|disposed|released|destroyed|ended))$/i;

/** A release that drops the work. */
export const GIVES_UP = /^(?:rollback|abort|cancel)/;

/** Methods that end a transaction. */
export const ENDS_TRANSACTION = /^(?:commit|rollback|abort)/;

/** The start of a quoted statement that does. */
export const SQL_ENDS_TRANSACTION = /^["'`]\s*(?:commit|rollback|end)\b(?!\s+to\b)/i;

/** Methods that begin a transaction. */
export const BEGINS_TRANSACTION = /^(?:begin|(?:begin|start)Transaction)$/;

/** The start of a quoted statement that does. */
export const SQL_BEGINS_TRANSACTION = /^["'`]\s*(?:begin|start\s+transaction)\b/i;

/** The start of a quoted statement whose effect stays with the connection: a setting, a role, a lock or a listener. */
export const SQL_CHANGES_SESSION =
  /^["'`]\s*(?:set\s+(?!local\b|transaction\b|constraints\b)|use\s|lock\s+tables\b|listen\s|create\s+temp|alter\s+session\b|select\s+(?:pg_(?:try_)?advisory_lock|get_lock|set_config\b[^]*\bfalse)\b)/i;

/** The start of one that takes such an effect back. */
export const SQL_RESETS_SESSION =
  /^["'`]\s*(?:reset\s|discard\s|unlock\s+tables\b|unlisten\s|select\s+(?:pg_advisory_unlock|release_(?:all_)?lock))/i;

/** A call that leaves nothing where its first argument was. */
export const MOVES_FILE = /^(?:rename|move|mv)/;

/** Code that speaks of a copy which is there for when the work fails. */
export const KEEPS_ORIGINAL = /back[-_]?up|\.bak\b|roll[-_]?back/i;

/** An option with which a browser is opened for a person to use. */
export const SHOWS_WINDOW = /\bheadless:\s*false\b|\bdevtools:\s*true\b/;

/** A class whose `close` is likely to complete what it has gathered. */
export const GATHERS_OUTPUT = /(?:Writer|Writable\w*|Upload(?:er)?|Transaction|Batch|Archiver?|Builder|Muxer)$/;

/** A step that completes it. */
export const COMPLETES_OUTPUT = /^[#_]?(?:commit|complete|finali[sz]e|finish|publish|rename)/;

/** A variable that holds a lock, or its release. */
export const LOCK_NAME = /lock|release/i;

/** A call that only fetches something from a context, and so can be made earlier. */
export const ONLY_LOOKS_UP = /^(?:use|inject|get)/;

/** One of those that also starts a request. */
export const LOADS_DATA = /Fetch|AsyncData/;

/** Assertions, after which the compiler knows more of a value. */
export const NARROWS_TYPE = /^(?:assert|invariant|ok$)/;

/** Functions that change nothing. */
export const PURE_FUNCTION =
  /^(?:String|Number|Boolean|BigInt|parseInt|parseFloat|JSON\.\w+|Math\.\w+|Object\.(?:keys|values|entries|fromEntries)|Array\.(?:from|isArray)|Buffer\.(?:from|concat|alloc)|(?:[A-Z]\w*)?Error)$/;

/** Methods of the language's own values that change nothing. */
export const PURE_METHOD =
  /^(?:at|concat|endsWith|every|filter|find|findIndex|flat|flatMap|includes|indexOf|join|map|reduce|replace|replaceAll|slice|some|split|startsWith|subarray|substring|toFixed|toLowerCase|toString|toUpperCase|trim|trimEnd|trimStart)$/;

/** A call that is done when it returns. */
export const BLOCKS = /Sync$/;

/** A callback that says that the work is over. */
export const FINAL_CALLBACK = /^(?:cb|callback|done|next)$/;

/** A call that gives something which is read afterwards. */
export const READS_LATER = /(?:stream|cursor|iterat(?:e|or))$/i;

/** Functions that add or replace members of their first argument. */
export const CHANGES_MEMBERS = /^(?:assign|defineProperty|defineProperties|setPrototypeOf|spyOn|stub)$/;
