import type { ResourceEntry, Settings } from "../../schema.ts";
import { draining, promised, server, watcher } from "./shapes.ts";

const workers = {
  async: false,
  label: "worker pool",
  harm: "its workers keep running",
} satisfies Partial<ResourceEntry>;

const display = {
  async: false,
  lasting: true,
  harm: "it goes on drawing, and keeps the process alive",
} satisfies Partial<ResourceEntry>;

/** Bundlers, pools of workers, terminals and servers for tests. */
export const tools: Settings = {
  resources: [
    {
      module: "esbuild",
      acquire: "context",
      type: "BuildContext",
      async: true,
      label: "build context",
      harm: "it keeps its memory, and keeps the process alive",
      ...promised("dispose"),
      asyncMethods: ["rebuild", "cancel"],
      lastingAfter: ["watch", "serve"],
    },
    // Closing runs the plugins' `closeBundle` hooks, which may copy or upload the output.
    {
      module: "rollup",
      acquire: "rollup",
      type: "RollupBuild",
      async: true,
      label: "bundle",
      harm: "its plugins never clean up",
      ...draining("close"),
      asyncMethods: ["generate", "write"],
      harmless: "always",
    },
    {
      module: "rolldown",
      acquire: "rolldown",
      type: "RolldownBuild",
      async: true,
      label: "bundle",
      harm: "its plugins never clean up",
      ...draining("close"),
      asyncMethods: ["generate", "write"],
      harmless: "always",
    },
    { module: ["rollup", "rolldown"], acquire: "watch", async: false, ...watcher, ...promised("close") },
    {
      module: "vite",
      acquire: "createServer",
      type: "ViteDevServer",
      ...server,
      async: true,
      harm: "its watchers and its port keep the process alive",
      ...draining("close"),
    },
    { module: "vite", acquire: "preview", type: "PreviewServer", ...server, async: true, ...promised("close") },
    // Its idle threads do not keep the process alive, but the least number of them stays.
    {
      module: "piscina",
      acquire: ["default", "Piscina"],
      type: "Piscina",
      ...workers,
      lasting: true,
      ...promised("destroy", "close"),
      committingRelease: "close",
    },
    {
      module: "tinypool",
      acquire: ["default", "Tinypool"],
      type: "Tinypool",
      ...workers,
      ...promised("destroy"),
      asyncMethods: "run",
    },
    { module: "workerpool", acquire: "pool", type: "Pool", ...workers, ...draining("terminate"), lazyMethods: "proxy" },
    { module: "jest-worker", acquire: "Worker", type: "Worker", ...workers, ...draining("end") },
    {
      module: ["node-pty", "@lydell/node-pty"],
      acquire: "spawn",
      type: "IPty",
      async: false,
      lasting: true,
      label: "terminal",
      harm: "its process keeps running, and terminals run out",
      release: "kill",
    },
    {
      module: "testcontainers",
      acquire: "GenericContainer.start",
      type: "StartedTestContainer",
      async: true,
      lasting: true,
      label: "container",
      harm: "it keeps running",
      ...promised("stop"),
    },
    {
      module: ["mongodb-memory-server", "mongodb-memory-server-core"],
      acquire: "MongoMemoryServer.create",
      type: "MongoMemoryServer",
      ...server,
      async: true,
      ...promised("stop"),
    },
    {
      module: "cli-progress",
      acquire: "SingleBar",
      type: "SingleBar",
      ...display,
      label: "progress bar",
      release: "stop",
    },
    {
      module: "cli-progress",
      acquire: "MultiBar",
      type: "MultiBar",
      ...display,
      label: "progress bar",
      release: "stop",
    },
  ],
};
