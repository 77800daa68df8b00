import { describe, expect, it } from "vitest";
import { asyncContextManager, contextManager, within, withinAsync } from "../src/index.ts";
import { raise, recorder, tick } from "./support/recorder.ts";

/** The same generator as an async one, under the same name. */
function asAsync(generator) {
  const twin = async function* (...args) {
    await tick();
    return yield* generator(...args);
  };
  return Object.defineProperty(twin, "name", { value: generator.name });
}

describe.each([
  { name: "contextManager", define: contextManager, run: async (manager, body) => within(manager, body) },
  { name: "asyncContextManager", define: (generator) => asyncContextManager(asAsync(generator)), run: withinAsync },
])("$name", ({ define, run }) => {
  it("runs the block at the yield, with the yielded value", async () => {
    const { events, log } = recorder();
    const sum = define(function* (a, b) {
      log("enter");
      yield a + b;
      log("exit");
    });
    const manager = sum(1, 2);
    expect(events).toEqual([]);
    expect(await run(manager, (value) => (log("body"), value * 2))).toBe(6);
    expect(events).toEqual(["enter", "body", "exit"]);
  });

  it.each([new Error("boom"), undefined, null, NaN, 0])("throws %s at the yield", async (error) => {
    const seen = [];
    const handling = define(function* (handle) {
      try {
        yield;
      } catch (caught) {
        seen.push(caught);
        handle(caught);
      }
    });
    const failUnder = (handle) => run(handling(handle), () => raise(error));
    await expect(failUnder(raise)).rejects.toBe(error);
    await expect(failUnder(() => raise("replaced"))).rejects.toBe("replaced");
    await expect(failUnder(() => {})).resolves.toBeUndefined();
    expect(seen).toEqual([error, error, error]);
  });

  it("reports an undefined thrown by the exit of a block that succeeded", async () => {
    const failing = define(function* () {
      yield;
      raise(undefined);
    });
    await expect(run(failing(), () => 1)).rejects.toBeUndefined();
  });

  it("names a generator that does not yield, and skips the block", async () => {
    const { events, log } = recorder();
    const empty = define(function* empty() {});
    await expect(run(empty(), log)).rejects.toThrow("Generator `empty` did not yield");
    expect(events).toEqual([]);
  });

  it.each([undefined, new Error("boom")])("names and closes a generator that yields twice after %s", async (error) => {
    const { events, log } = recorder();
    const greedy = define(function* greedy() {
      try {
        try {
          yield;
        } catch {
          log("caught");
        }
        yield;
      } finally {
        log("closed");
      }
    });
    const thrown = await run(greedy(), () => error && raise(error)).catch((caught) => caught);
    expect(thrown.message).toContain("Generator `greedy` yielded twice");
    expect(thrown.cause).toBe(error);
    expect(events.at(-1)).toBe("closed");
  });

  it("refuses a second entry, and leaves the first alone", async () => {
    const { events, log } = recorder();
    const manager = define(function* single() {
      yield;
      log("exit");
    })();
    const refusal = /`single` was entered twice.*`yield`/;
    await run(manager, async () => {
      await expect(run(manager, log)).rejects.toThrow(refusal);
      log("body");
    });
    await expect(run(manager, log)).rejects.toThrow(refusal);
    expect(events).toEqual(["body", "exit"]);
  });

  it("knows an anonymous generator by where it was defined", async () => {
    await expect(run(define(function* () {})(), () => {})).rejects.toThrow(
      /defined at .*generator-managers\.test\.ts:\d+/,
    );
  });
});

it("keeps the generator function's this, name and length", () => {
  const owner = {
    id: 7,
    scope: contextManager(function* identify(this: { id: number }, offset: number) {
      yield this.id + offset;
    }),
  };
  expect([owner.scope.name, owner.scope.length, owner.scope(1).enter()]).toEqual(["identify", 1, 8]);
});

it("refuses an exit before the entry, and ignores a second exit", () => {
  const manager = contextManager(function* once() {
    yield;
  })();
  expect(() => manager.exit()).toThrow("`once` was exited before");
  manager.enter();
  expect([manager.exit(), manager.exit({ error: 1 })]).toEqual([false, false]);
});

it("refuses what is not a sync generator function", () => {
  expect(() => contextManager(async function* () {})).toThrow("asyncContextManager()");
  expect(() => contextManager(() => (async function* () {})())()).toThrow("asyncContextManager()");
  expect(() => contextManager(function plain() {})()).toThrow("`plain` must be a generator function");
  expect(() => contextManager(undefined)).toThrow("needs a function");
});
