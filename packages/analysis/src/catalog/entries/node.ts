import type { ResourceEntry, Settings } from "../schema.ts";

const descriptor = {
  label: "file descriptor",
  releasedBy: ["closeSync", "close"],
  takenOverBy: ["createReadStream", "createWriteStream"],
} satisfies Partial<ResourceEntry>;

// Node 20 gives a `Dir` no disposer.
const directory = {
  type: "fs#Dir",
  label: "directory",
  release: ["close", "closeSync"],
  asyncRelease: "close",
  takenOverBy: ["for await", "[Symbol.asyncIterator]"],
  asyncMethods: "read",
  throwingMethods: "readSync",
} satisfies Partial<ResourceEntry>;

const temporaryFolder = {
  label: "temporary folder",
  releasedBy: ["fs#rm", "fs#rmSync", "fs#rmdir", "fs#rmdirSync", "fs/promises#rm", "fs/promises#rmdir"],
  asyncRelease: ["fs/promises#rm", "fs/promises#rmdir"],
  takenOverBy: ["fs#rename", "fs#renameSync", "fs/promises#rename"],
} satisfies Partial<ResourceEntry>;

export const node: Settings = {
  types: [
    { module: "fs/promises", name: "default", aliases: "fs#promises" },
    {
      module: "stream/web",
      name: "ReadableStream",
      aliases: [
        "globalThis#ReadableStream",
        "globalThis#Response.body",
        "globalThis#Request.body",
        "TransformStream.readable",
      ],
      returnedBy: [
        "ReadableStream.from",
        "ReadableStream.pipeThrough",
        "stream#Readable.toWeb",
        "globalThis#Blob.stream",
        "globalThis#File.stream",
      ],
    },
    {
      module: "stream/web",
      name: "WritableStream",
      aliases: ["globalThis#WritableStream", "TransformStream.writable"],
      returnedBy: "stream#Writable.toWeb",
    },
    { module: "stream/web", name: "TransformStream", aliases: "globalThis#TransformStream" },
    { module: "globalThis", name: "Response", resolvedBy: "fetch" },
    { module: "sqlite", name: "StatementSync", returnedBy: "DatabaseSync.prepare" },
  ],
  resources: [
    {
      module: "fs/promises",
      acquire: "open",
      async: true,
      type: "FileHandle",
      label: "file handle",
      release: "close",
      asyncRelease: "close",
      disposer: "async",
      disposerEquals: "close",
      takenOverBy: [
        ...["createReadStream", "createWriteStream", "readLines", "readableWebStream"],
        ...["fs#createReadStream", "fs#createWriteStream"],
      ],
      asyncMethods: [
        ...["appendFile", "chmod", "chown", "datasync", "read", "readFile", "readv", "stat", "sync"],
        ...["truncate", "utimes", "write", "writeFile", "writev"],
      ],
      lazyMethods: ["createReadStream", "createWriteStream", "readLines", "readableWebStream"],
    },
    { module: "fs", acquire: "openSync", async: false, ...descriptor },
    { module: "fs", acquire: "open", parameter: 1, ...descriptor },
    { module: "fs", acquire: "opendirSync", async: false, ...directory },
    { module: "fs/promises", acquire: "opendir", async: true, ...directory },
    { module: "fs", acquire: "mkdtempSync", async: false, ...temporaryFolder },
    { module: "fs/promises", acquire: "mkdtemp", async: true, ...temporaryFolder },
    {
      module: "fs",
      acquire: "mkdtempDisposableSync",
      async: false,
      label: "temporary folder",
      release: "remove",
      disposer: "sync",
    },
    {
      module: "fs/promises",
      acquire: "mkdtempDisposable",
      async: true,
      label: "temporary folder",
      release: "remove",
      asyncRelease: "remove",
      disposer: "async",
    },
    // The disposer differs from `close()`: it does nothing on a closed database, where `close()` throws.
    {
      module: "sqlite",
      acquire: "DatabaseSync",
      async: false,
      type: "DatabaseSync",
      label: "database",
      release: "close",
      disposer: "sync",
      throwingMethods: ["exec", "prepare"],
      usableAfterRelease: "open",
    },
    {
      module: "stream/web",
      acquire: "ReadableStream.getReader",
      async: false,
      type: "ReadableStreamDefaultReader",
      label: "stream reader",
      release: "releaseLock",
      takenOverBy: "cancel",
      asyncMethods: "read",
      drainedBy: "read",
    },
    {
      module: "stream/web",
      acquire: "WritableStream.getWriter",
      async: false,
      type: "WritableStreamDefaultWriter",
      label: "stream writer",
      release: "releaseLock",
      takenOverBy: ["close", "abort"],
    },
    {
      module: "globalThis",
      acquire: "DisposableStack",
      async: false,
      type: "DisposableStack",
      label: "stack",
      release: "dispose",
      takenOverBy: "move",
      disposer: "sync",
      disposerEquals: "dispose",
    },
    {
      module: "globalThis",
      acquire: "AsyncDisposableStack",
      async: false,
      type: "AsyncDisposableStack",
      label: "stack",
      release: "disposeAsync",
      asyncRelease: "disposeAsync",
      takenOverBy: "move",
      disposer: "async",
      disposerEquals: "disposeAsync",
    },
  ],
  scopes: [{ module: "async_hooks", open: "AsyncLocalStorage.run", callback: 1, lasts: "promise" }],
  contexts: [
    {
      module: "async_hooks",
      create: "AsyncLocalStorage",
      read: "AsyncLocalStorage.getStore",
      run: "AsyncLocalStorage.run",
      enter: ["AsyncLocalStorage.enterWith", "AsyncLocalStorage.withScope"],
      hiddenIn: "AsyncLocalStorage.exit",
      keptByOption: "defaultValue",
    },
  ],
};
