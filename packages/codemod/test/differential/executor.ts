// Runs on Node 24, where `using` is native. It answers each pair of programs with how they first differ.
import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate as settle } from "node:timers/promises";
import { defer, deferAsync } from "../../../runtime/src/defer.ts";

export interface Comparison {
  readonly executions: number;
  readonly difference?: { failingStep: number; yields: number; before: string[]; after: string[] };
}

class Failure extends Error {}

function show(value: unknown): string {
  // The one accepted difference: where `finally` gives the cleanup's error, `using` wraps it.
  if (value instanceof SuppressedError) return show(value.error);
  if (value instanceof Failure) return value.message;
  if (value instanceof Error) return value.name;
  if (typeof value === "function") return "function";
  return typeof value === "object" && value !== null && "id" in value ? `resource ${value.id}` : String(value);
}

/** The globals of one execution. The step numbered `failingStep` throws or rejects. */
function createWorld(failingStep: number) {
  const events: string[] = [];
  const waiting: (() => void)[] = [];
  const atEnd: (() => void)[] = [];
  const context = new AsyncLocalStorage();
  let steps = 0;
  let tosses = 0;

  const step = (id: unknown, ...values: unknown[]) => {
    events.push([id, ...values.map(show), "in", context.getStore()].join(" "));
    if (steps++ === failingStep) throw new Failure(`${id} failed`);
    return id;
  };
  // It ends only once all else is idle, so that the events show what was awaited and not how many ticks that took.
  const later = (id: unknown) => {
    events.push(`${id} begins`);
    const done = new Promise<void>((resolve) => waiting.push(resolve)).then(() => step(`${id} ends`));
    done.catch(() => events.push(`${id} rejects`));
    return done;
  };
  const resource = (id: unknown): object => ({
    id,
    get inner() {
      return resource(`${id}.inner`);
    },
    close: () => step(`close ${id}`),
    closeAsync: () => later(`closeAsync ${id}`),
    [Symbol.dispose]: () => step(`dispose ${id}`),
    [Symbol.asyncDispose]: () => later(`asyncDispose ${id}`),
  });
  const open = (id: unknown, ...values: unknown[]) => resource(step(id, ...values));
  const globals = {
    step,
    later,
    open,
    openAsync: (id: unknown) => {
      const opened = later(id).then(() => resource(id));
      opened.catch(() => events.push(`open ${id} rejects`));
      return Object.assign(opened, {
        id,
        [Symbol.dispose]: () => step(`dispose ${id}`),
        [Symbol.asyncDispose]: () => later(id),
      });
    },
    context,
    // Gives a function that wakes a waiter, which shows only whether it ran before the program's next event.
    waiter: (id: number) => {
      const { promise, resolve } = Promise.withResolvers<number>();
      void promise.then((seen) => seen === events.length && events.push(`waiter ${id} is next`));
      return () => resolve(events.length);
    },
    coin: (id: number) => (id + tosses++) % 3 !== 0,
    failure: (id: number) => new Failure(`thrown ${id}`),
    atEnd: (callback: () => void) => atEnd.push(callback),
    pool: { release: (value: unknown) => step("release", value) },
    console: { log: step },
    state: { value: "initial", busy: true, depth: 0, resource: resource("field") },
    a: resource("outer a"),
    b: resource("outer b"),
    c: resource("outer c"),
    hoisted: "outer",
  };
  return { globals, events, waiting, atEnd, steps: () => steps };
}

type Compiled = (...values: unknown[]) => (...values: unknown[]) => unknown;

function compile(text: string): Compiled {
  const names = Object.keys(createWorld(-1).globals);
  return new Function(...names, `return function (module, require) {\n${text}\n}`) as Compiled;
}

async function execute(program: Compiled, failingStep: number, yields: number) {
  const { globals, events, waiting, atEnd, steps } = createWorld(failingStep);
  process.removeAllListeners("unhandledRejection");
  process.on("unhandledRejection", (error) => events.push(`unhandled ${show(error)}`));
  const main = async () => {
    const module: { exports?: (argument: number) => unknown } = {};
    const loaded = program(...Object.values(globals)).call({ id: "file" }, module, () => ({ defer, deferAsync }));
    const result = module.exports ? module.exports.call({ id: "receiver" }, 1) : loaded;
    if (!(Symbol.iterator in Object(result) && typeof result === "object") && !(Symbol.asyncIterator in Object(result)))
      return result;
    const iterator = result as AsyncGenerator;
    for (let count = 0; count < yields; count += 1) {
      const { done, value } = await iterator.next();
      if (done) return value;
      events.push(`yield ${value}`);
    }
    return (await iterator.return("abandoned")).value;
  };
  const finished = globals.context.run("caller", main).then(
    (value) => events.push(`return ${show(value)}`),
    (error) => events.push(`throw ${show(error)}`),
  );
  for (await settle(); waiting.length > 0; await settle()) waiting.shift()?.();
  await finished;
  for (const callback of atEnd) {
    try {
      callback();
    } catch (error) {
      events.push(show(error));
    }
  }
  const { value, busy, depth } = globals.state;
  return { events: [...events, `state ${show(value)} ${busy} ${depth}`], steps: steps() };
}

async function compare(original: string, migrated: string): Promise<Comparison> {
  const [first, second] = [compile(original), compile(migrated)];
  let executions = 0;
  for (const yields of original.includes("yield") ? [Infinity, 1, 2] : [Infinity]) {
    const { steps } = await execute(first, -1, yields);
    for (let failingStep = -1; failingStep < steps; failingStep += 1) {
      const before = (await execute(first, failingStep, yields)).events;
      const after = (await execute(second, failingStep, yields)).events;
      executions += 1;
      if (before.join("\n") !== after.join("\n"))
        return { executions, difference: { failingStep, yields, before, after } };
    }
  }
  return { executions };
}

process.on("message", async ([original, migrated]: [string, string]) => {
  process.send?.(await compare(original, migrated));
});
