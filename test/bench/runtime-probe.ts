// Takes one measurement of the built runtime, named by its argument, and prints it as JSON.
// runtime.ts starts a process for each, so that one's warmed-up code does not colour the next.
import { AsyncLocalStorage } from "node:async_hooks";
import { defer } from "@scopewise/runtime";
import { createContext } from "@scopewise/runtime/context";

const ROUNDS = 21;
const WARM_UP_ROUNDS = 5;

/** Does the work `count` times, and gives how often it had its effect, so that none of it can be optimised away. */
type Loop = (count: number) => number;

/** Runs the loops in turn, and gives each one's median in nanoseconds for one pass. */
function race(count: number, ...loops: Loop[]): number[] {
  const samples = loops.map((): number[] => []);
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    loops.forEach((loop, index) => {
      const start = performance.now();
      if (loop(count) !== count) throw new Error(`${loop.name} did not do its work.`);
      if (round >= 0) samples[index]?.push(((performance.now() - start) * 1e6) / count);
    });
  }
  return samples.map((times) => times.sort((a, b) => a - b)[(ROUNDS - 1) / 2] ?? NaN);
}

function withDefer(count: number): number {
  let cleaned = 0;
  for (let i = 0; i < count; i++) {
    using _ = defer(() => cleaned++);
  }
  return cleaned;
}

function withDisposableStack(count: number): number {
  let cleaned = 0;
  for (let i = 0; i < count; i++) {
    using stack = new DisposableStack();
    stack.defer(() => cleaned++);
  }
  return cleaned;
}

const request = createContext<{ id: number }>();
const storage = new AsyncLocalStorage<{ id: number }>();

function withGet(count: number): number {
  let read = 0;
  for (let i = 0; i < count; i++) read += request.get("id");
  return read;
}

function withGetStore(count: number): number {
  let read = 0;
  for (let i = 0; i < count; i++) if (storage.getStore()) read++;
  return read;
}

/** Opens scopes a thousand at a time, and gives the bytes left on the heap. */
async function heapAfter(scopes: number): Promise<number> {
  async function task(id: number): Promise<number> {
    await null;
    using _ = request.enter({ id });
    await null;
    return request.get("id");
  }
  for (let opened = 0; opened < scopes; opened += 1000) {
    await Promise.all(Array.from({ length: 500 }, (_, id) => request.run({ id }, task, id)));
  }
  if (!globalThis.gc) throw new Error("Measuring memory needs --expose-gc.");
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const probes = {
  defer: () => race(200_000, withDefer, withDisposableStack),
  get: () => storage.run({ id: 1 }, () => request.run({ id: 1 }, () => race(2_000_000, withGet, withGetStore))),
  memory: async () => [await heapAfter(100_000), await heapAfter(1_000_000)],
};

export type ProbeName = keyof typeof probes;

console.log(JSON.stringify(await probes[process.argv[2] as ProbeName]()));
