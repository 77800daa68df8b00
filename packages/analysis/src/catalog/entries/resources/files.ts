import type { Settings } from "../../schema.ts";
import { temporaryFolder } from "./node.ts";
import { promised, watcher } from "./shapes.ts";

/** Functions of `fs` that these packages pass on, or wrap without changing what they take and give. */
const PASSED_ON = [
  ...["openSync", "closeSync", "opendirSync", "mkdtempSync", "rmSync", "rmdirSync", "renameSync", "unlinkSync"],
  ...["createReadStream", "createWriteStream", "watch"],
];
const WITH_CALLBACKS = ["open", "close", "rm", "rmdir", "rename", "unlink"];

const temporaryPath = { kind: "temporary-path", label: "temporary path" } as const;
const archive = { label: "archive", harm: "its file stays open" };

export const files: Settings = {
  types: [
    ...PASSED_ON.map((name) => ({ module: "fs", name, aliases: [`fs-extra#${name}`, `graceful-fs#${name}`] })),
    ...WITH_CALLBACKS.map((name) => ({ module: "fs", name, aliases: `graceful-fs#${name}` })),
    { module: "fs/promises", name: "default", aliases: ["fs-extra#promises", "graceful-fs#promises"] },
  ],
  resources: [
    {
      module: "fs",
      acquire: "createWriteStream",
      async: false,
      label: "write stream",
      harm: "its file stays open",
      release: ["end", "close", "destroy"],
      // `destroy` drops what is still buffered.
      committingRelease: ["end", "close", "destroy"],
      takenOverBy: "stream#Writable.toWeb",
      lastingAfter: ["pipe", "pipeline"],
    },
    {
      module: "fs",
      acquire: "createReadStream",
      async: false,
      lasting: true,
      label: "read stream",
      harm: "its file stays open",
      release: ["destroy", "close"],
    },
    {
      module: "fs-extra",
      acquire: "open",
      async: true,
      callsBack: true,
      kind: "file-descriptor",
      label: "file descriptor",
      releasedBy: ["close", "fs#close", "fs#closeSync"],
      asyncRelease: "close",
      takenOverBy: ["fs#createReadStream", "fs#createWriteStream"],
    },
    { module: "fs-extra", acquire: "mkdtemp", async: true, ...temporaryFolder },
    { module: "tempy", acquire: "temporaryDirectory", async: false, ...temporaryFolder },
    // These two packages can also remove what they made when the process ends.
    {
      module: ["tmp", "tmp-promise"],
      acquire: ["fileSync", "dirSync"],
      async: false,
      lasting: true,
      ...temporaryPath,
      release: "removeCallback",
    },
    {
      module: "tmp-promise",
      acquire: ["file", "dir"],
      async: true,
      lasting: true,
      ...temporaryPath,
      ...promised("cleanup"),
    },
    { module: "chokidar", acquire: "watch", async: false, ...watcher, ...promised("close") },
    { module: "@parcel/watcher", acquire: "subscribe", async: true, ...watcher, ...promised("unsubscribe") },
    {
      module: "node-stream-zip",
      acquire: "async",
      type: "async",
      async: false,
      ...archive,
      ...promised("close"),
      lastingAfter: "stream",
    },
  ],
};
