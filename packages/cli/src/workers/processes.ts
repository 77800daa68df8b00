import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Command } from "./protocol.ts";

const WORKER = fileURLToPath(new URL("./worker.js", import.meta.url));
/** In kilobytes: enough for every parser at the nesting limit, and half of the usual 8 MiB system stack. */
const STACK_SIZE = 4000;

let spare: ChildProcess | undefined;

function start(command: Command): ChildProcess {
  return fork(WORKER, [command], {
    execArgv: [...process.execArgv, `--stack-size=${STACK_SIZE}`],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
}

/** Starts the first worker ahead, so that it loads while this process does and finds the files. */
export function startSpare(command: Command): void {
  // One that fails is never used, and the next shows the cause.
  spare = start(command).on("error", () => undefined);
}

export function dismissSpare(): void {
  spare?.kill("SIGKILL");
}

export function workerFor(command: Command): ChildProcess {
  const ready = spare?.connected ? spare : undefined;
  spare = undefined;
  return ready ?? start(command);
}
