import { describe, expect, it } from "vitest";
import { within, withinAsync, wrap } from "../src/index.ts";
import { raise, recorder, tick } from "./support/recorder.ts";

const viaWithin = (manager, body) => within(manager, body);
const viaWrap = (manager, body) => wrap(() => manager, body)();

const syncDrivers = [
  { name: "within", run: viaWithin, kind: "manager" },
  { name: "wrap", run: viaWrap, kind: "manager" },
];
const allDrivers = [
  ...syncDrivers,
  { name: "withinAsync with a sync manager", run: withinAsync, kind: "manager" },
  { name: "withinAsync", run: withinAsync, kind: "asyncManager" },
  { name: "wrap with an async manager", run: viaWrap, kind: "asyncManager" },
];

/** Echoes what is sent in, and survives one RangeError. */
function* echo(log) {
  try {
    log(`got ${yield "first"}`);
    try {
      yield "second";
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      yield "recovered";
    }
    return "result";
  } finally {
    log("finally");
  }
}

const generatorBodies = {
  generator: (log) =>
    function* () {
      return yield* echo(log);
    },
  "async generator": (log) =>
    async function* () {
      await tick();
      return yield* echo(log);
    },
};

describe.each(allDrivers)("$name", ({ name, run, kind }) => {
  it("holds the scope until an async function settles", async () => {
    const { events, log, [kind]: manager } = recorder();
    expect(await run(manager(), async () => (await tick(), log("body"), 1))).toBe(1);
    await expect(run(manager(), async () => raise(await tick()))).rejects.toBeUndefined();
    expect(
      await run(
        manager("s", () => true),
        async () => raise("x"),
      ),
    ).toBeUndefined();
    expect(events).toEqual(["enter m", "body", "exit m", "enter m", "exit m: undefined", "enter s", "exit s: x"]);
  });

  it("exits once when the exit itself fails", async () => {
    const { events, [kind]: manager } = recorder();
    await expect(
      run(
        manager("m", () => raise("exit")),
        async () => 1,
      ),
    ).rejects.toBe("exit");
    expect(events).toEqual(["enter m", "exit m"]);
  });

  it("runs neither body nor exit after a failed entry", async () => {
    const { events, log } = recorder();
    const manager =
      kind === "manager"
        ? { enter: () => raise("no"), exit: log }
        : { enterAsync: async () => raise("no"), exitAsync: log };
    await expect(run(manager, async () => log("body"))).rejects.toBe("no");
    expect(events).toEqual([]);
  });

  const bodies = Object.entries(generatorBodies).filter(([form]) => form !== "generator" || !name.includes("an async"));

  describe.each(bodies)("%s", (_form, makeBody) => {
    function start(onExit?) {
      const { events, log, [kind]: manager } = recorder();
      return { events, generator: run(manager("m", onExit), makeBody(log)) };
    }

    it("enters at the first step, and forwards next and throw", async () => {
      const { events, generator } = start();
      await tick();
      expect(events).toEqual([]);
      expect(await generator.next()).toEqual({ value: "first", done: false });
      expect((await generator.next("sent")).value).toBe("second");
      expect((await generator.throw(new RangeError())).value).toBe("recovered");
      expect(events).toEqual(["enter m", "got sent"]);
      expect(await generator.next()).toEqual({ value: "result", done: true });
      expect(events).toEqual(["enter m", "got sent", "finally", "exit m"]);
    });

    it("holds nothing if it is never started", async () => {
      const { events, generator } = start();
      expect(await generator.return(1)).toEqual({ value: 1, done: true });
      expect(events).toEqual([]);
    });

    it("exits after the body's own cleanup when abandoned", async () => {
      const { events, generator } = start();
      await generator.next();
      expect(await generator.return("early")).toEqual({ value: "early", done: true });
      await generator.next();
      expect(events).toEqual(["enter m", "finally", "exit m"]);
    });

    it.each([true, false])("shows the exit a failure (suppressed: %s)", async (suppressed) => {
      const { events, generator } = start(() => suppressed);
      await generator.next();
      const outcome = await (async () => generator.throw("x"))().catch((error) => error);
      expect(outcome).toEqual(suppressed ? { value: undefined, done: true } : "x");
      expect(events).toEqual(["enter m", "finally", "exit m: x"]);
    });
  });
});

describe.each(allDrivers.slice(0, -1))("$name, with a plain function", ({ run, kind }) => {
  it("waits for a thenable that it returns", async () => {
    const { events, log, [kind]: manager } = recorder();
    const lazy = { then: (resolve) => void tick().then(() => (log("query"), resolve(5))) };
    expect(await run(manager(), () => lazy)).toBe(5);
    expect(events).toEqual(["enter m", "query", "exit m"]);
  });

  describe.each(Object.entries(generatorBodies))("that returns a %s", (_form, makeBody) => {
    it("holds the scope from the call to the last step", async () => {
      const { events, log, [kind]: manager } = recorder();
      const generator = await run(manager(), () => (log("call"), makeBody(log)()));
      for await (const value of generator) log(value);
      expect(events).toEqual(["enter m", "call", "first", "got undefined", "second", "finally", "exit m"]);
    });

    it("exits when it is closed or thrown into before its first step", async () => {
      const { events, log, [kind]: manager } = recorder();
      const start = () => run(manager(), () => makeBody(log)());
      await (await start()).return();
      await expect(async () => (await start()).throw("x")).rejects.toBe("x");
      expect(events).toEqual(["enter m", "exit m", "enter m", "exit m: x"]);
    });

    it("forwards the first value to one that had already started", async () => {
      const { events, log, [kind]: manager } = recorder();
      const started = makeBody(log)();
      await started.next();
      await (await run(manager(), () => started)).next("sent");
      expect(events).toEqual(["enter m", "got sent"]);
    });
  });
});

describe.each(syncDrivers)("$name, synchronously", ({ run }) => {
  it("gives the result itself, and only true suppresses", () => {
    const { events, manager } = recorder();
    const iterator = [1].values();
    expect(run(manager(), () => iterator)).toBe(iterator);
    expect(
      run(
        manager("s", () => true),
        () => raise("x"),
      ),
    ).toBeUndefined();
    expect(() =>
      run(
        manager("t", () => 1),
        () => raise(new RangeError()),
      ),
    ).toThrow(RangeError);
    expect(events).toEqual(["enter m", "exit m", "enter s", "exit s: x", "enter t", "exit t: RangeError"]);
  });

  it("stays open while an abandoned generator yields from its finally", () => {
    const { events, manager } = recorder();
    const generator = run(manager(), function* () {
      try {
        yield 1;
      } finally {
        yield 2;
      }
    });
    generator.next();
    expect([generator.return(3), ...events]).toEqual([{ value: 2, done: false }, "enter m"]);
    expect([generator.next(), ...events]).toEqual([{ value: 3, done: true }, "enter m", "exit m"]);
  });

  it("refuses an async manager before anything runs", async () => {
    const { events, log, asyncManager } = recorder();
    expect(() => run(asyncManager(), log)).toThrow("cannot await an async context manager");
    expect(() => [...run(asyncManager(), generatorBodies.generator(log))]).toThrow(TypeError);
    await tick();
    expect(events).toEqual([]);
  });
});

it("answers an async generator's queued requests in order, with one exit", async () => {
  const { events, log, asyncManager } = recorder();
  const generator = wrap(asyncManager, generatorBodies["async generator"](log))();
  const steps = await Promise.all([generator.next(), generator.next("a"), generator.return("b"), generator.next()]);
  expect(steps.map((step) => step.value)).toEqual(["first", "second", "b", undefined]);
  expect(events).toEqual(["enter m", "got a", "finally", "exit m"]);
});

it("keeps this, arguments, name, length and kind", async () => {
  const { manager } = recorder();
  const seen = [];
  const owner = {
    plain(a, b) {
      seen.push([this, a, b]);
    },
    async awaited(a, b) {
      this.plain(a, b);
    },
    *steps(a, b) {
      yield this.plain(a, b);
    },
    async *asyncSteps(a, b) {
      yield this.plain(a, b);
    },
  };
  for (const [name, original] of Object.entries(owner)) {
    const wrapped = wrap(manager, original);
    expect([wrapped.name, wrapped.length, wrapped.constructor]).toEqual([name, 2, original.constructor]);
    await (await wrapped.call(owner, 1, 2))?.next();
  }
  expect(seen).toEqual(Array(4).fill([owner, 1, 2]));
});

it("makes a fresh manager for each call, recursion included", () => {
  const { events, manager } = recorder();
  let made = 0;
  const countDown = wrap(
    () => manager(`${made++}`),
    (n) => n > 0 && countDown(n - 1),
  );
  countDown(1);
  expect(events).toEqual(["enter 0", "enter 1", "exit 1", "exit 0"]);
});

it("says what is wrong with a bad argument, and enters nothing", async () => {
  const { events, log, manager } = recorder();
  expect(() => within(manager, log)).toThrow("Call it to make the manager");
  expect(() => within(null, log)).toThrow("but got null");
  expect(() => within(manager())).toThrow("needs a function");
  expect(() => wrap(manager(), log)).toThrow("needs a factory");
  expect(wrap(async () => 1, log)).toThrow("but got a promise");
  await expect(withinAsync(manager(), 1)).rejects.toThrow("needs a function");
  expect(events).toEqual([]);
});
