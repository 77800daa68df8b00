// The entry point of a worker process. It answers each task with one reply, in order, and leaves at `false`.
import { on } from "node:events";
import module from "node:module";
import { setFlagsFromString } from "node:v8";
import { problemFrom } from "../problem.ts";
import type { Command, Jobs, Reply, Task } from "./protocol.ts";

type Handler<C extends Command> = (task: Task<C>) => Jobs[C]["outcome"] | Promise<Jobs[C]["outcome"]>;

const loaders: { [C in Command]: () => Promise<Handler<C>> } = {
  check: async () => (await import("../check/check-file.ts")).checkFile,
  migrate: async () => {
    // V8 lets the heap grow to four times what a collection left. One that falls in the middle of a large file would
    // set the peak for the whole run, and a long run always has one.
    setFlagsFromString("--heap-growing-percent=100");
    return (await import("../migrate/migrate-file.ts")).migrateFile;
  },
};

async function serve<C extends Command>(command: C): Promise<void> {
  const messages = on(process, "message") as AsyncIterable<[Task<C> | false]>;
  const loading = loaders[command]();
  // A failure to load is the answer to each task, however late the first arrives.
  loading.catch(() => undefined);
  for await (const [task] of messages) {
    if (task === false) process.exit();
    let reply: Reply<C>;
    try {
      reply = { outcome: await (await loading)(task) };
    } catch (error) {
      reply = { problem: problemFrom(task.file, error) };
    }
    // The reply must be out before the next file is touched: a crash is blamed on the first unanswered task.
    await new Promise((sent) => process.send?.(reply, sent));
    await new Promise(setImmediate);
  }
}

// From Node 22 on, this saves compiling ESLint and TypeScript anew for each run.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();
// With a listener, a signal is handled between two files, so it never leaves a half-written draft behind.
for (const event of ["disconnect", "SIGINT", "SIGTERM"]) process.on(event, () => process.exit());
await serve(process.argv[2] as Command);
