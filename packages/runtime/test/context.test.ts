import { describe, expect, it } from "vitest";
import { createContext, MissingKeyError, NoScopeError } from "../src/context/index.ts";
import { raise, tick } from "./support/recorder.ts";

describe.each([false, true])("with inherit: %s", (inherit) => {
  const { run, enter, get, find, set, bind } = createContext({ inherit });

  it("tells no scope from a missing key", () => {
    expect(() => get("user")).toThrow(NoScopeError);
    expect(() => get("user")).toThrow("`user` outside any scope");
    expect(() => set("user", 1)).toThrow(NoScopeError);
    expect(find("user")).toBeUndefined();
    run({}, () => {
      for (const key of ["user", "toString", "__proto__", Symbol("key")]) {
        expect(() => get(key)).toThrow(MissingKeyError);
        expect(find(key)).toBeUndefined();
      }
    });
  });

  it("holds undefined, symbols and __proto__ like any other", () => {
    const symbol = Symbol();
    run({ empty: "outer" }, () =>
      run({ empty: undefined, [symbol]: 1 }, () => {
        set("__proto__", { smuggled: 1 });
        expect([get("empty"), find("empty"), get(symbol), find("smuggled")]).toEqual([
          undefined,
          undefined,
          1,
          undefined,
        ]);
      }),
    );
  });

  it("starts each run with a copy, and keeps writes inside", () => {
    const values = { a: 1, b: 1 };
    run(values, () => {
      set("a", 2);
      run({}, () => {
        expect(find("a")).toBe(inherit ? 2 : undefined);
        set("b", 3);
        expect(get("b")).toBe(3);
      });
      expect(get("b")).toBe(1);
    });
    expect(values).toEqual({ a: 1, b: 1 });
  });

  it("passes arguments, results and errors through", () => {
    const promise = Promise.resolve();
    expect(run({}, (value) => value, promise)).toBe(promise);
    expect(() => run({ a: 1 }, () => raise(new RangeError()))).toThrow(RangeError);
    expect(find("a")).toBeUndefined();
    expect(() => run(() => {})).toThrow("needs an object of values");
  });

  it("keeps 10,000 concurrent scopes apart", async () => {
    async function work(id) {
      for (let turn = 0; turn < id % 5; turn++) await (turn % 2 ? tick() : null);
      set("double", id * 2);
      await tick();
      return [get("id"), get("double")];
    }
    async function entering(id) {
      await null;
      using _ = enter({ id });
      return await work(id);
    }
    const ids = Array.from({ length: 10_000 }, (_, id) => id);
    const seen = await Promise.all(ids.map((id) => (id % 2 ? entering(id) : run({ id }, work, id))));
    expect(seen).toEqual(ids.map((id) => [id, id * 2]));
    expect(find("id")).toBeUndefined();
  });

  function* probe(seen) {
    try {
      seen.push(get("id"), yield);
      try {
        yield;
      } catch (error) {
        seen.push(get("id"), error);
      }
      yield;
    } finally {
      seen.push(get("id"));
    }
  }
  async function* asyncProbe(seen) {
    await tick();
    yield* probe(seen);
  }

  it.each([probe, asyncProbe])("shows %o its scope at every step, and never its consumer", async (body) => {
    const seen = [];
    const generator = run({ id: "own" }, body, seen);
    await run({ id: "consumer" }, async () => {
      for (const method of ["next", "next", "throw", "return"]) {
        await generator[method](method);
        expect(get("id")).toBe("consumer");
      }
    });
    expect(seen).toEqual(["own", "next", "own", "throw", "own"]);
  });

  function* holding() {
    {
      using _ = enter({ id: "entered" });
      yield get("id");
      yield get("id");
    }
    yield get("id");
  }
  async function* asyncHolding() {
    yield* holding();
  }

  it.each([holding, asyncHolding])("lets %o hold an enter across its yields", async (body) => {
    const seen = [];
    for await (const id of run({ id: "run" }, body)) seen.push(id, find("id"));
    expect(seen).toEqual(["entered", undefined, "entered", undefined, "run", undefined]);
  });

  it("nests enter, and goes back afterwards", () => {
    run({ a: "outer" }, () => {
      {
        using _ = enter({ b: "inner" });
        expect([find("a"), get("b")]).toEqual([inherit ? "outer" : undefined, "inner"]);
        set("a", "changed");
      }
      expect([get("a"), find("b")]).toEqual(["outer", undefined]);
    });
  });

  it("hides a disposed enter from callers, tasks, bound functions and inner scopes", async () => {
    const readers = [];
    const later = () => tick().then(() => find("secret"));
    async function handler() {
      using _ = enter({ secret: 1 });
      readers.push(later(), run({}, later), bind(later));
      await null;
    }
    await handler();
    expect(() => get("secret")).toThrow(NoScopeError);
    expect(await Promise.all([readers[0], readers[1], readers[2]()])).toEqual([undefined, undefined, undefined]);
  });

  it("copes with disposal out of order", () => {
    const [first, second] = [enter({ a: 1 }), enter({ b: 2 })];
    first[Symbol.dispose]();
    expect([find("a"), find("b")]).toEqual([undefined, 2]);
    second[Symbol.dispose]();
    expect(() => get("b")).toThrow(NoScopeError);
  });

  it("binds a function to the scope of the moment, or to none", async () => {
    async function read(suffix) {
      await tick();
      return `${this.prefix}${find("id")}${suffix}`;
    }
    const [bound, unscoped, steps] = [run({ id: 1 }, bind, read), bind(read), run({ id: 1 }, bind, holding)];
    expect([bound.name, bound.length, bound.constructor]).toEqual(["read", 1, read.constructor]);
    await run({ id: 2 }, async () => {
      expect(await bound.call({ prefix: "<" }, ">")).toBe("<1>");
      expect(await unscoped.call({ prefix: "<" }, ">")).toBe("<undefined>");
      expect([...steps()]).toEqual(["entered", "entered", 1]);
    });
  });
});

it("keeps contexts apart, and does not inherit by default", () => {
  const [first, second] = [createContext(), createContext()];
  first.run({ id: 1 }, () => {
    expect(() => second.get("id")).toThrow(NoScopeError);
    expect(first.run({}, first.find, "id")).toBeUndefined();
  });
});
