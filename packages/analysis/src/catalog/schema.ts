import * as v from "valibot";

/*
 * The shape of the built-in catalogue and of `settings.scopewise`.
 *
 * A name is a path from an export of the entry's module: `open`, `Pool.connect`, `createClient().lock`.
 * `default` is the default export, and `other-module#name` reaches into another module.
 */

const name = v.pipe(v.string(), v.nonEmpty("must not be empty"));
const names = v.union(
  [name, v.pipe(v.array(name), v.nonEmpty("must not be empty"))],
  "must be a name or a list of names",
);
const someNames = v.optional(names);
const flag = v.optional(v.boolean());
const position = v.pipe(v.number(), v.integer(), v.minValue(0));

const version = v.pipe(
  v.string(),
  v.check((text) => /^(?:(?:0|[1-9]\d{0,8})\.){2}(?:0|[1-9]\d{0,8})$/.test(text), "must be a version such as 1.40.0"),
);

export const RESOURCE_KINDS = [
  "file-handle",
  "file-descriptor",
  "directory",
  "temporary-path",
  "object-url",
  "connection",
  "transaction",
  "span",
  "stack",
  "deferred-cleanup",
  "entered-manager",
  "other",
] as const;

const typeEntry = v.strictObject({
  module: names,
  name,
  /** Other names for the same thing, and properties that hold one. */
  aliases: someNames,
  /** Calls that return one. */
  returnedBy: someNames,
  /** Calls whose promise resolves to one. */
  resolvedBy: someNames,
});

const resourceEntry = v.pipe(
  v.strictObject({
    module: names,
    /** The calls or constructors that hand a new resource to their caller. */
    acquire: names,
    /** Whether they return a promise of it. Left out, the call counts with or without `await`. */
    async: flag,
    /** The resource is this element of the returned tuple. */
    element: v.optional(position),
    /** The resource is handed to the call's last function argument, as this parameter. */
    parameter: v.optional(position),
    /** Given a callback, an `async` call passes it an error, the resource and a function that releases it. */
    callsBack: flag,
    /** The name under which other entries know the resource. */
    type: v.optional(name),
    /** What sort of thing it is, where that changes how it is judged or mended. */
    kind: v.optional(v.picklist(RESOURCE_KINDS)),
    /** What a message calls it: `lock`, `transaction`. */
    label: v.optional(name),
    /** What a leak leads to. It follows "so" in a message: `the pool runs dry`. */
    harm: v.optional(name),
    /** Methods of the resource that release it. `()` means that the resource itself is called. */
    release: someNames,
    /** Functions that release the resource given as their first argument. */
    releasedBy: someNames,
    /** Calls that release it without being given it, such as `Mutex.release`. */
    ownerRelease: someNames,
    /** Those of the names above whose work is only done when their promise settles. */
    asyncRelease: someNames,
    /** Those of the releases, by their last word, that also send, commit, complete or wait for others. No edit adds or moves one. */
    committingRelease: someNames,
    /** Methods and functions that take the duty over. `for await` means a loop over the resource. */
    takenOverBy: someNames,
    /** Which of `using` and `await using` releases it. */
    disposer: v.optional(v.picklist(["sync", "async"])),
    /** The method that the disposer calls, when it does nothing else. */
    disposerEquals: v.optional(name),
    /** The first version of the package that has the disposer. */
    disposerSince: v.optional(version),
    /** Methods and properties, of the resource or of what is made from it, whose result stays good after the release. */
    dataMembers: someNames,
    /** Methods that go on using the resource after they return a promise. */
    asyncMethods: someNames,
    /** The release waits for the calls of `asyncMethods` that are under way. */
    waitsForPending: flag,
    /** Methods that return an iterator or a stream which reads from the resource later. */
    lazyMethods: someNames,
    /** The option under which calls are lent the resource, as in `insertOne(row, { session })`. */
    lentAs: v.optional(name),
    /** Methods that finish the acquisition. A failure of one is not held against the caller. */
    openingMethods: someNames,
    /** It takes nothing until it is first used. */
    opensOnUse: flag,
    /** Methods that throw when they fail. */
    throwingMethods: someNames,
    /** Methods that still work after the release. */
    usableAfterRelease: someNames,
    /** Calling this method in a loop, to the end, makes a release needless. */
    drainedBy: v.optional(name),
    /** Closing the object that made it releases it too. */
    closesWithOwner: flag,
    /** It is often meant to outlast its function, or ends by itself. Only a release on some path shows that it is due. */
    lasting: flag,
    /** One often serves the whole program, so only `strict` asks a class that keeps it for a disposer. */
    shared: flag,
    /** It is `lasting` in a function that calls something of one of these names, such as `subscribe`. */
    lastingAfter: someNames,
    /** Calls that release all those made while they run, as `tidy` does. Any synchronous function may be inside one. */
    sweptBy: someNames,
    /** When leaving it seldom does harm, so that only `strict` reports it. */
    harmless: v.optional(v.picklist(["always", "after-failure"])),
    /** Given this argument, the call puts the resource there, and its caller has no duty. */
    keptByArgument: v.optional(position),
    /** It protects whatever runs while it is held, as a lock does. */
    guard: flag,
  }),
  v.check(
    (entry) => [entry.release, entry.releasedBy, entry.ownerRelease, entry.disposer].some(Boolean),
    "needs one of `release`, `releasedBy`, `ownerRelease` or `disposer`",
  ),
);

const releaseEntry = v.strictObject({
  module: names,
  /** Calls that do nothing but release, so that an edit may put them on a failure path. They cause no finding. */
  call: names,
});

const scopeEntry = v.strictObject({
  module: names,
  /** The calls or decorators that run a function inside a scope. */
  open: names,
  /** Which argument is the function. Left out, it is any that is one. */
  callback: v.optional(position),
  /** An argument that the call runs outside the scope, if it is a function. */
  outside: v.optional(position),
  /** The scope ends when the function returns, when its promise settles, or when its generator finishes. */
  lasts: v.picklist(["call", "promise", "iteration"]),
  /** The call returns a wrapped function instead of running it. */
  wraps: flag,
  /** The scope only matters to code that changes state. */
  writesOnly: flag,
  /** With `writesOnly`: calls such as `setCount(1)` change state too. */
  setters: flag,
  /** With `writesOnly`: the first major version that objects to a change outside the scope. */
  warnsSinceMajor: v.optional(position),
  /** The scope makes several writes to a database one, so a function with a single write loses little without it. */
  atomic: flag,
  /** With `atomic`: the first major version of each driver that throws when the function gives a promise. */
  refusedSince: v.optional(v.record(name, position)),
  /** The scope only matters to calls of these names. */
  neededBy: someNames,
  /** Code that runs after an `await` loses nothing by being outside the scope. */
  startOnly: flag,
  /** The scope also ends when the function waits for anything but the database, as an IndexedDB transaction does. */
  commitsWhenIdle: flag,
  /** The function's first parameter, of this type, is released when the scope ends. */
  lends: v.optional(name),
  /** The option under which calls are given what is lent, as in `save({ transaction })`. */
  lentAs: v.optional(name),
  /** What the function makes with the library is released when the scope ends. */
  ownsResults: flag,
  /** The function is inside the argument, at one of these paths. `*` stands for any key. */
  option: someNames,
  /** The first major version in which the scope ends with the call. In earlier ones it waits for a promise. */
  sinceMajor: v.optional(position),
  /**
   * A method of this name on a value of unknown origin is taken for this one, in a package that depends on the module,
   * on one of `with`, and on none of `without`. For an imported value, the file that it comes from can overrule `without`.
   * So can the package's other files, and `with` too, where they import one of `importing` and none of `notImporting`.
   */
  presumed: v.optional(
    v.strictObject({ with: someNames, without: someNames, importing: someNames, notImporting: someNames }),
  ),
  /** What an async function leads to. It follows "so" in a message. */
  harm: v.optional(name),
  /** What to do about it, as a sentence without its full stop. */
  remedy: v.optional(name),
});

const contextEntry = v.strictObject({
  module: names,
  /** Calls that need an active scope. */
  read: names,
  /** In a file that imports the module, a function whose source cannot be seen reads too if its name starts so. */
  readPrefix: v.optional(name),
  /** Calls that say whether there is one, and give nothing when there is not. */
  tryRead: someNames,
  /** The constructor or factory, when each object made is a context of its own. */
  create: someNames,
  /** Calls that run a callback inside the context. */
  run: someNames,
  /** Calls that switch the context on for the code after them. */
  enter: someNames,
  /** Calls whose callback cannot see the context. */
  hiddenIn: someNames,
  /** Directives, such as `use cache`, whose function or file cannot see the context. */
  hiddenUnder: someNames,
  /** Exported functions of these names are run by the framework without the context. */
  absentFrom: someNames,
  /** An option that lets a job read without a scope. In a package that never names it, such a read is sure to fail. */
  waivedBy: v.optional(name),
  /** The context is gone after the first `await`. */
  lostAtAwait: flag,
  /** An option of `create` that makes it survive `await` after all. */
  keptByOption: v.optional(name),
  /** Calls whose callback a compiler rewrites so that it keeps the context. */
  keptIn: someNames,
  /** What a message calls it: `the injection context`. */
  label: v.optional(name),
  /** What a read without a scope leads to. It follows "so" in a message: `it throws`. */
  harm: v.optional(name),
  /** A sentence that says how to mend a read outside a scope. */
  advice: v.optional(name),
  /** Those of the reads that give nothing, and do not fail, when there is no scope. */
  silent: someNames,
  /** Those of the reads that work without a scope, but make something that is then never stopped. */
  leaking: someNames,
  /** The reads add a hook, which without a scope is dropped and throws nothing. */
  ignored: flag,
  /** Reads that need no scope when they are given this argument, or one of these options in it. */
  unlessGiven: v.optional(v.array(v.strictObject({ call: names, argument: position, option: someNames }))),
  /** Calls that switch the context on for their caller's caller too, as they are meant to. */
  install: someNames,
  /** Calls whose callback runs later, with the context put back. */
  restoredIn: someNames,
  /** Only a read while the module loads can be too early (`only`), or such a read is fine (`never`). */
  atLoad: v.optional(v.picklist(["only", "never"])),
  /** One scope is not opened inside another, so none is active after `run`. */
  outermost: flag,
  /** A read counts only on an object that a constructor is given. Any other may be a copy with a state of its own. */
  injectedOnly: flag,
  /** In a browser the context is never lost. */
  serverOnly: flag,
  /** A configuration file, without its extension, and the options in it under which the context is never lost. */
  keptByConfig: v.optional(v.strictObject({ file: name, options: v.record(name, v.boolean()) })),
});

const TIMINGS = ["now", "later", "event", "lazy", "queued", "job"] as const;

const callbackEntry = v.strictObject({
  module: names,
  /** The calls or decorators that are given a function. */
  call: names,
  /** Which argument is the function. Left out, it is any that is one. */
  argument: v.optional(position),
  /** The function is one of these options of an argument. `*` is any, also one in a list or an object inside it. */
  option: someNames,
  /** The call decorates a class, and the functions are these methods. `*` is each that the class does not call itself. */
  methods: someNames,
  /** During the call, once afterwards, at each event, when its value is asked for, from a queue, or with no caller. */
  runs: v.picklist(TIMINGS),
  /** The entry holds only for a project that asks for a major version of the package below this one. */
  before: v.optional(position),
});

const managerEntry = v.strictObject({
  module: names,
  /** Calls that turn a generator with one `yield` into a context manager. */
  create: names,
});

const catalogSchema = v.strictObject({
  types: v.optional(v.array(typeEntry)),
  resources: v.optional(v.array(resourceEntry)),
  releases: v.optional(v.array(releaseEntry)),
  scopes: v.optional(v.array(scopeEntry)),
  contexts: v.optional(v.array(contextEntry)),
  callbacks: v.optional(v.array(callbackEntry)),
  managers: v.optional(v.array(managerEntry)),
});

const severity = v.picklist(["off", "warn", "error", 0, 1, 2]);
const ruleSetting = v.union(
  [severity, v.tupleWithRest([severity], v.unknown())],
  'must be "off", "warn" or "error", alone or in a list before the options',
);

export const settingsSchema = v.strictObject({
  ...catalogSchema.entries,
  /** For the command alone: globs of the files that it passes over. */
  ignore: v.optional(v.array(name)),
  /** For the command alone: each rule's severity and options, as ESLint writes them. */
  rules: v.optional(
    v.pipe(
      v.custom<unknown>((value) => !Array.isArray(value), "must be an object, not a list"),
      v.record(v.string(), ruleSetting),
    ),
  ),
});

export const CATALOG_KEYS = Object.keys(catalogSchema.entries) as (keyof typeof catalogSchema.entries)[];

export type ResourceKind = (typeof RESOURCE_KINDS)[number];
export type Names = v.InferOutput<typeof names>;
export type TypeEntry = v.InferOutput<typeof typeEntry>;
export type ResourceEntry = v.InferOutput<typeof resourceEntry>;
export type ScopeEntry = v.InferOutput<typeof scopeEntry>;
export type ContextEntry = v.InferOutput<typeof contextEntry>;
export type CallbackEntry = v.InferOutput<typeof callbackEntry>;
export type Timing = CallbackEntry["runs"];
export type Settings = v.InferOutput<typeof settingsSchema>;

export function listOf(names: Names | undefined): readonly string[] {
  return typeof names === "string" ? [names] : (names ?? []);
}
