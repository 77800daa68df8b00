import { describe, expect, it } from "vitest";
import { AsyncExitStack, defer, deferAsync, ExitStack, suppress, withinAsync } from "../src/index.ts";
import { raise, recorder, tick } from "./support/recorder.ts";

describe.each([ExitStack, AsyncExitStack])("%o", (Stack) => {
  /** What closing a stack throws when its callbacks throw `errors`, in that order. */
  async function unwind(...errors) {
    const stack = new Stack();
    for (const error of errors.toReversed()) stack.callback(raise, error);
    try {
      await stack.close();
    } catch (error) {
      return error;
    }
    throw new Error("Nothing was thrown.");
  }

  it("ends managers, disposables, exits and callbacks in reverse, once", async () => {
    const { events, log, manager } = recorder();
    const stack = new Stack();
    const resource = defer(() => log("used"));
    const pushed = manager("pushed");
    expect(stack.enterContext(manager())).toBe("m");
    expect([stack.use(resource), stack.use(null), stack.use(undefined)]).toEqual([resource, null, undefined]);
    stack.enterContext(defer(() => log("entered disposable")));
    expect(stack.push(pushed)).toBe(pushed);
    expect(stack.callback(log, "callback")).toBe(log);
    await stack.close();
    await stack.close();
    expect(events).toEqual(["enter m", "callback", "exit pushed", "entered disposable", "used", "exit m"]);
  });

  it("lets an exit suppress for the outer ones, but not a callback or a disposer", async () => {
    const { events, manager } = recorder();
    const result = await withinAsync(new Stack(), (stack) => {
      stack.enterContext(manager("outer"));
      stack.enterContext(manager("inner", () => true));
      stack.callback(() => true);
      stack.use({ [Symbol.dispose]: () => true });
      raise(undefined);
    });
    expect([result, ...events]).toEqual([
      undefined,
      "enter outer",
      "enter inner",
      "exit inner: undefined",
      "exit outer",
    ]);
  });

  it("throws the newest error, with the earlier ones behind it", async () => {
    const [body, first, second] = [new Error("body"), new Error("first"), new Error("second")];
    const block = withinAsync(new Stack(), (stack) => {
      stack.callback(raise, second);
      stack.callback(raise, first);
      raise(body);
    });
    await expect(block).rejects.toBe(second);
    expect(second.cause).toBe(first);
    expect(first.cause).toBe(body);
  });

  it("keeps a cause that an error already has", async () => {
    const earlier = new Error("earlier");
    expect(await unwind(earlier, new Error("later", { cause: "own" }))).toMatchObject({
      cause: "own",
      suppressed: earlier,
    });
    expect(await unwind(earlier, new Error("later", { cause: earlier }))).not.toHaveProperty("suppressed");
  });

  it.each(["text", undefined, Object.freeze(new Error("frozen"))])(
    "pairs %s, which cannot carry a link",
    async (later) => {
      expect(await unwind("earlier", later)).toMatchObject({
        name: "SuppressedError",
        error: later,
        suppressed: "earlier",
      });
    },
  );

  it("makes no cycle when an error is thrown again", async () => {
    const [repeated, between] = [new Error("repeated"), new Error("between")];
    expect(await unwind(repeated, between, repeated)).toMatchObject({ error: repeated, suppressed: between });
    expect(repeated.cause).toBeUndefined();
  });

  it("shows outer exits the newest error as it was thrown", async () => {
    const stack = new Stack();
    stack.enterContext(suppress((error) => error === "second"));
    stack.callback(raise, "second");
    stack.callback(raise, "first");
    expect(await stack.close()).toBeUndefined();
  });

  it("hands everything over with popAll", async () => {
    const { events, log, manager } = recorder();
    class Subclass extends Stack {}
    const heir = await withinAsync(new Subclass(), (stack) => (stack.enterContext(manager()), stack.popAll()));
    log("handed over");
    await heir.close();
    expect(heir).toBeInstanceOf(Subclass);
    expect(events).toEqual(["enter m", "handed over", "exit m"]);
  });

  it("runs an exit that is added while it unwinds", async () => {
    const { events, log } = recorder();
    const stack = new Stack();
    stack.callback(log, "outer");
    stack.callback(() => stack.callback(log, "added"));
    await stack.close();
    expect(events).toEqual(["added", "outer"]);
  });

  it("refuses what it could not end", () => {
    const stack = new Stack();
    expect(() => stack.use(recorder().manager())).toThrow("enterContext()");
    expect(() => stack.enterContext({})).toThrow("needs a context manager");
    expect(() => stack.push({})).toThrow(TypeError);
    expect(() => stack.callback()).toThrow(TypeError);
  });
});

it("awaits each async exit before the next", async () => {
  const { events, log, asyncManager } = recorder();
  await withinAsync(new AsyncExitStack(), async (stack) => {
    expect(await stack.enterContext(asyncManager())).toBe("m");
    stack.push(async () => (await tick(), log("pushed"), true));
    stack.use(deferAsync(() => tick().then(() => log("used"))));
    stack.callback(() => tick().then(() => log("callback")));
    raise("x");
  });
  expect(events).toEqual(["enter m", "callback", "used", "pushed", "exit m"]);
});

it("points from the sync stack to the async one", () => {
  const stack = new ExitStack();
  const manager = recorder().asyncManager();
  expect(() => stack.enterContext(manager)).toThrow("AsyncExitStack");
  expect(() => stack.push(manager)).toThrow("AsyncExitStack");
  expect(() => stack.use(deferAsync(tick))).toThrow("AsyncExitStack");
});
