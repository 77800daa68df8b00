/* Groups of Node's and the language's functions, as the catalogue spells them. */

/** Functions that fail by throwing in ordinary use. */
export const THROWING_APIS =
  /^(fs(-extra)?#(?!\w*[eE]xistsSync|closeSync)\w+Sync|child_process#exec\w*Sync|zlib#\w+Sync|assert(\/strict)?#.*|globalThis#(JSON\.parse|URL|decodeURI\w*))$/;

/** Functions that give a promise. */
export const PROMISE_APIS =
  /^(globalThis#(Promise(\.(all|allSettled|any|race|resolve|reject))?|fetch)|\w+\/promises#(?!setInterval|watch|glob)\w+)$/;

/** Modules whose objects end by themselves. */
export const STREAM_MODULES = /^(stream|net|fs|http|tls|zlib)#/;

/** Functions that work on an open descriptor. */
export const DESCRIPTOR_APIS = /^fs(-extra)?#(f\w+|read\w*|write\w*|append\w*|create\w+Stream)$/;

/** Functions that go on reading or writing after they return. */
export const FILE_STREAM_APIS = /^fs#create\w+Stream$/;

/** Functions that a release may call and still be no more than a release. */
export const HARMLESS_APIS =
  /^globalThis#(?:Promise(?:\.\w+)?|\w*Error|Boolean|String|Number|(?:Math|console)\.\w+|(?:Date|performance)\.now|Array\.(?:from|isArray)|Object\.(?:keys|values|entries)|(?:Weak)?(?:Map|Set)(?:\.(?:get|delete|clear))?)$/;

/** Functions that keep nothing of an argument but what is in their result. */
export const PASSING_APIS =
  /^(?:path(?:\/\w+)?#|url#|globalThis#(?:Promise|Array|Object|JSON|String|URL|\w*Error)\b|@opentelemetry\/api#)/;

/** Node's file functions. */
export const FILE_APIS = /^(?:fs(?:\/promises|-extra)?|graceful-fs)#/;

/** Functions that fill a temporary folder or read it back, which takes a full disk to fail. */
export const FILLING_APIS =
  /^fs(\/promises|-extra)?#((write|output)(File|Json)|appendFile|copy(File)?|cp|mkdirp?|ensureDir|mkdtemp|chmod|realpath|readFile|readdir|stat)$/;

/** Functions that use an argument and do not keep it. */
export const READING_APIS =
  /^(fs|fs\/promises|fs-extra|graceful-fs|child_process|util|assert(\/strict)?|readline(\/promises)?)#|^globalThis#(console|JSON|Boolean)\b/;

/** Functions whose result has the argument inside. */
export const DERIVING_APIS =
  /^(path(\/\w+)?#|url#pathToFileURL|fs(\/promises)?#realpath|globalThis#(Promise\.resolve|Object\.(freeze|assign))$|@opentelemetry\/api#trace\.setSpan$)/;

/** The language's own collections. */
export const COLLECTION_APIS = /^globalThis#(Map|Set)$/;

/** Functions that delete a path. */
export const REMOVING_APIS = /^fs\b.*#rm/;
