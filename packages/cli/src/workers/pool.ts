import { availableParallelism } from "node:os";
import { workerFor } from "./processes.ts";
import type { Command, Reply, Task } from "./protocol.ts";

const MAX_WORKERS = 4;
/** Below this many files for each worker, starting another costs more than it saves. */
const FILES_PER_WORKER = 40;
/** Tasks sent ahead, so that a worker never waits for its next file. */
const WINDOW = 8;

const OUT_OF_MEMORY = "ran out of memory; raise --max-old-space-size in NODE_OPTIONS";

export interface Listener<C extends Command> {
  /** Called once for each task. */
  onReply(task: Task<C>, reply: Reply<C>): void;
  /** Called when a task ran out of memory. It may make tasks lighter, and says whether to try this one again. */
  lighten?(task: Task<C>, cause: string): boolean;
}

function crashCause(code: number | null, signal: NodeJS.Signals | null, stderr: string): string {
  const WINDOWS_STACK_OVERFLOW = 0xc00000fd;
  if (stderr.includes("heap out of memory")) return OUT_OF_MEMORY;
  if (signal === "SIGSEGV" || signal === "SIGBUS" || code === WINDOWS_STACK_OVERFLOW) {
    return "crashed the parser; it, or a file that it imports, is probably nested too deeply";
  }
  const detail = /^\w*Error\b.*/m.exec(stderr)?.[0];
  return `its worker process ended with ${signal ?? `exit code ${code}`}${detail ? `: ${detail}` : ""}`;
}

/** Runs one process until no task is left or it dies. Takes its tasks from `lane`, and refills that from `lanes`. */
function runWorker<C extends Command>(
  command: C,
  lane: Task<C>[],
  lanes: Task<C>[][],
  { onReply, lighten }: Listener<C>,
  takeOver: () => Task<C>[],
): Promise<void> {
  const child = workerFor(command);
  const unanswered: Task<C>[] = [];
  let stderr = "";

  const feed = (): void => {
    while (unanswered.length < WINDOW) {
      // A long lane is left for whichever worker is idle first.
      const mayTakeNext = unanswered.length === 0 || lanes.at(-1)?.length === 1;
      if (lane.length === 0 && mayTakeNext) for (const task of lanes.pop()?.toReversed() ?? []) lane.push(task);
      if (lane.length === 0 && lanes.length === 0) for (const task of takeOver()) lane.push(task);
      const task = lane.pop();
      if (!task) break;
      unanswered.push(task);
      // A send fails only when the process has died, which the `close` listener deals with.
      child.send(task, () => undefined);
    }
    // The worker saves its cache as it leaves, which a signal would not let it do on Windows.
    if (unanswered.length === 0) child.send(false, () => undefined);
  };

  return new Promise((resolve, reject) => {
    child.stderr?.on("data", (chunk: Buffer) => (stderr += chunk.toString()));
    child.on("error", reject);
    child.on("message", (reply) => {
      onReply(unanswered.shift() as Task<C>, reply as Reply<C>);
      feed();
    });
    child.on("close", (code, signal) => {
      const [fatal] = unanswered;
      const cause = crashCause(code, signal, stderr);
      if (fatal && !(cause === OUT_OF_MEMORY && lighten?.(fatal, cause))) {
        unanswered.shift();
        onReply(fatal, { problem: { file: fatal.file, cause } });
      }
      lane.push(...unanswered.reverse());
      resolve();
    });
    feed();
  });
}

function workersFor(files: number): number {
  return Math.min(availableParallelism(), MAX_WORKERS, Math.ceil(files / FILES_PER_WORKER));
}

/** One lane for each worker. Neighbours stay together, since they import the same files. */
export function spreadOut<Item>(tasks: readonly Item[]): Item[][] {
  const length = workersFor(tasks.length);
  const size = Math.ceil(tasks.length / length);
  return Array.from({ length }, (_, index) => tasks.slice(index * size, (index + 1) * size));
}

/**
 * Handles files in child processes. The tasks of one lane go to one process, in order, unless `mayDivide` lets an idle
 * process take the far half of a lane. Threads would not do: a stack overflow in the native parser ends the whole process.
 */
export async function runTasks<C extends Command>(
  command: C,
  lanes: readonly Task<C>[][],
  listener: Listener<C>,
  { mayDivide = false } = {},
): Promise<void> {
  const waiting = lanes.toReversed();
  const files = lanes.reduce((sum, lane) => sum + lane.length, 0);
  const running = Array.from({ length: Math.min(workersFor(files), lanes.length) }, (): Task<C>[] => []);
  const takeOver = (): Task<C>[] => {
    const longest = running.reduce((first, second) => (second.length > first.length ? second : first));
    return mayDivide ? longest.splice(0, longest.length >> 1) : [];
  };
  await Promise.all(
    running.map(async (lane) => {
      while (lane.length > 0 || waiting.length > 0) await runWorker(command, lane, waiting, listener, takeOver);
    }),
  );
}
