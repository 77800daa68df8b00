/* What names suggest about work that outlasts a scope, and about the steps that end one. */

/** Calls that wait for whatever is under way. */
export const WAITS_FOR_WORK = /^[_#]*(drain|wait|await|settle|join|onIdle|whenIdle|allSettled)([A-Z].*)?$/;

/** Releases that queue up behind the calls which were made before them, as a stream's `end` does. */
export const QUEUES_BEHIND_WORK = /^(end|quit|finalize)$/;

/** Methods that do their work elsewhere, and so give a promise. */
export const STARTS_WORK =
  /^(exec(ute)?|invoke|query|fetch|request|download|upload|evaluate|callTool)((?!Sync$)[A-Z][a-z]*)*$|Async([A-Z]|$)/;

/** Methods that read the body of a response which has already arrived. */
export const READS_BODY = /^(json|text|blob|arrayBuffer|formData|bytes)$/;

/** Calls that cancel a timer. */
export const CLEARS_TIMER = /^clear(Timeout|Immediate)$/;

/** The option under which a wrapper takes the function that it runs. */
export const WORK_OPTION = /^(fn|func|cb|callback|run|work|task|action|operation|execute|body)$/;

/** Calls that set a signal or a component's state. */
export const SETS_SIGNAL = /^(set(?!Timeout|Interval|Immediate)[A-Z]\w*|dispatch)$/;

/** Objects whose `push` and `replace` go to another page. */
export const NAVIGATOR = /(^|\.)\$?(router|history|navigation|location)$/;

/** Methods that take something out of an observable list. */
export const REMOVES_ITEM = /^remove$/;

/** Methods of a tensor that give plain data, and the function that saves one from its scope. */
export const ESCAPES_OWNER = /^((data|array|buffer)(Sync)?|keep|variable|toString|memory|print)$/;

/** Calls that take a turn of the event loop or more, during which an IndexedDB transaction commits. */
export const LEAVES_DATABASE =
  /^((window\.|globalThis\.|self\.)?(\$?fetch|setTimeout|requestAnimationFrame|createImageBitmap|crypto\.subtle\.\w+)|sleep|delay|axios(\.\w+)?|(chrome|[bB]rowser|navigator|caches|ipcRenderer)\..+)$/;

/** Methods of a table or of an object store. */
export const STORE_METHOD =
  /^(get|getAll\w*|put|add|update|delete|clear|count|where|toArray|first|last|each\w*|modify|sortBy|primaryKeys|bulk[A-Z]\w*|open(Key)?Cursor|continue|objectStore|table|transaction|waitFor)$/;

/** Calls that may open a transaction. */
export const OPENS_TRANSACTION = /[tT]ransact|(^t|T)x$/;

/** The members of a transaction that lead to its stores. */
export const GIVES_STORE = /^(objectStore|store|index)$/;

/** The methods of a store or a cursor that give a cursor. */
export const OPENS_CURSOR = /^(open(Key)?Cursor|continue)$/;

/** The type of an IndexedDB transaction or store. */
export const STORE_TYPE = /^IDBP?(Transaction|ObjectStore)$/;

/** Helpers that may run their callback with a store. */
export const LENDS_STORE =
  /^[_#]*(with|run|use|in|do)\w*(Store|Transaction|Tx|DB|Db)$|^[_#]*(tx|transact|transaction)$/;

/** A file in which a function may be given an IndexedDB transaction or store. */
export const NAMES_INDEXED_DB = /objectStore|IDB|["']read(write|only)["']|with\w*Store\(/;

/** Functions that compute or send elsewhere, whatever they are called on. */
export const WORKS_ELSEWHERE = /^[_#]*((en|de)crypt|(up|down)load)([A-Z]|$)/;

/** Libraries whose every promise is settled by a server or another process. */
export const REMOTE_LIBRARY = /^(axios|ky|ofetch|@supabase\/supabase-js|@tauri-apps\/[\w-]+|firebase)[#/]/;

/** What the name of an interface adds to that of its class. */
export const INTERFACE_AFFIX = /^I(?=[A-Z])|Interface$/;

/** The type of an object that hands out services. */
export const ACCESSOR_TYPE = /Accessor$/;

/** Calls that join several decorators into one. */
export const JOINS_DECORATORS = /^applyDecorators$/;

/** Calls that work a value out at once. */
export const GIVES_PLAIN_VALUE =
  /^([A-Z]\w*|\w+Sync|(is|has)[A-Z]\w*|to(?!Array|Promise|Buffer)[A-Z]\w*|parse|stringify|join|slice|subarray|at|trim|split|digest|keys|values|entries|ok|err)$/;

/** Calls that take a listener or a piece of the screen away. */
export const TIDIES_UP = /^(dispose|hide|off|unsubscribe|remove\w*(Listeners?|Child))$/;

/** Calls that give a borrowed thing back for others to use. */
export const HANDS_BACK = /^release/;

/** Calls that settle a promise. */
export const SETTLES_PROMISE = /^(resolve|reject)$/;

/** Calls that take or free a lock, whatever they are called on. */
export const NAMES_LOCK = /^[_#]*((un)?lock|(acquire|take|release)\w*(Lock|Mutex))$/;

/** A call into code of unknown source that may end in the database. */
export const MAY_STORE =
  /db|database|table|store|repo|dao|adapter|\b(tx|trx|trans\w*)\b|\b(save|load|find|fetch|get|read|write|insert|upsert|create|update|remove|delete|persist|query)/i;

/** Methods that add a listener for the event in their name. */
export const NAMES_EVENT = /^on[A-Z]/;

/** Methods that strings, arrays and maps have, and functions do not. */
export const DATA_MEMBER =
  /^(map|flatMap|forEach|filter|reduce|some|every|find|push|slice|join|includes|indexOf|concat|trim|split|replace|startsWith|endsWith|to(Lower|Upper)Case|size)$/;

/** What the language, the platform and test runners provide without an import, and without source to read. */
export const SOURCELESS_GLOBAL =
  /^(Array|Boolean|Buffer|Date|JSON|Math|Number|Object|Promise|String|console|document|process|fetch|parse(Int|Float)|(set|clear)(Timeout|Interval|Immediate)|(en|de)codeURI\w*|expect|describe|it|test)$/;

/** The methods of a function. */
export const RUNS_OR_BINDS = /^(call|apply|bind)$/;

/** Calls whose result is a new list or object that nothing observes. */
export const MAKES_PLAIN_DATA = /^(map|filter|slice|parse)$/;

/** The state of the page itself, which no store observes. */
export const PAGE_STATE = /^((window\.)?location|document)\./;

/** The name of a class of errors. */
export const ERROR_CLASS = /(Error|Exception)$/;

/** Methods that change rows, or run a statement that may. */
export const WRITES_ROWS = /^(insert|update|upsert|delete|replace|run|exec)/;

/** Helpers that may open a transaction and give one of its stores. */
export const FETCHES_STORE = /^[_#]*(store|(get|open)\w*Store)$/;

/** Methods that commit a transaction. */
export const COMMITS = /^commit(Transaction)?$/;
