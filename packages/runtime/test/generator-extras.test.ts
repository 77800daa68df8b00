import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { createContext } from "../src/context/index.ts";
import { within, withinAsync, wrap } from "../src/index.ts";
import { raise, recorder } from "./support/recorder.ts";

function* numbers() {
  yield* [1, 2, 3];
}

async function* asyncNumbers() {
  yield* [1, 2, 3];
}

class Cursor {
  #position = 0;
  get position() {
    return this.#position;
  }
  skip(count: number) {
    this.#position += count;
    return this;
  }
  next() {
    return { done: false, value: (this.#position += 1) };
  }
  return() {
    return { done: true, value: undefined };
  }
  throw(error: unknown) {
    throw error;
  }
  [Symbol.iterator]() {
    return this;
  }
}

describe.each([
  { name: "within", run: (manager, body) => within(manager, body) },
  { name: "withinAsync", run: (manager, body) => withinAsync(manager, body) },
  { name: "wrap", run: (manager, body) => wrap(() => manager, body)() },
  { name: "run", run: (manager, body) => createContext("test").run({}, () => within(manager, body)) },
])("a generator that comes back from $name", ({ run }) => {
  it.each([numbers, asyncNumbers])("keeps its own methods, which can end the scope", async (make) => {
    const { events, manager } = recorder();
    const extras = {
      cancelled: false,
      cancel(this: Generator & { cancelled: boolean }) {
        this.cancelled = true;
        return this.return(undefined);
      },
    };
    const inner = Object.assign(make(), extras);
    const outer = await run(manager(), () => inner);
    expect(await outer.next()).toEqual({ done: false, value: 1 });
    await outer.cancel();
    expect([inner.cancelled, outer.cancelled, events]).toEqual([true, true, ["enter m", "exit m"]]);
  });

  it("keeps the methods and getters of its class, with their private fields", async () => {
    const outer = await run(recorder().manager(), () => new Cursor());
    expect(outer.skip(2)).toBe(outer);
    expect([(await outer.next()).value, outer.position]).toEqual([3, 3]);
  });

  it("runs a disposer of its own, and then exits", async () => {
    const { events, log, manager } = recorder();
    const disposable = (dispose) => Object.assign(asyncNumbers(), { [Symbol.asyncDispose]: async () => dispose() });
    await (await run(manager(), () => disposable(() => log("dispose"))))[Symbol.asyncDispose]();
    const failing = await run(manager(), () => disposable(() => raise(new RangeError())));
    await expect(failing[Symbol.asyncDispose]()).rejects.toThrow(RangeError);
    expect(events).toEqual(["enter m", "dispose", "exit m", "enter m", "exit m: RangeError"]);
  });

  it("gains nothing when it is a plain one, from whichever realm", async () => {
    for (const inner of [numbers(), asyncNumbers(), runInNewContext("(function* () {})()")]) {
      expect(Reflect.ownKeys(await run(recorder().manager(), () => inner))).toEqual([]);
    }
  });
});
