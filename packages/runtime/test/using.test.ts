import { describe, expect, it } from "vitest";
import { AsyncExitStack, contextManager, defer, enter, enterAsync, ExitStack, suppress, wrap } from "../src/index.ts";
import { raise, recorder } from "./support/recorder.ts";

const ROLLED_BACK = ["enter m", "exit m: IncompleteScopeError"];

const blocks = {
  async enter(manager, body) {
    using scope = enter(manager);
    body(scope);
  },
  async enterAsync(manager, body) {
    await using scope = await enterAsync(manager);
    body(scope);
  },
  async ExitStack(manager, body) {
    using stack = new ExitStack();
    stack.enterContext(manager);
    body(stack);
  },
  async AsyncExitStack(manager, body) {
    await using stack = new AsyncExitStack();
    await stack.enterContext(manager);
    body(stack);
  },
};

describe.each(Object.entries(blocks))("using with %s", (_name, block) => {
  it("exits as a success after complete(), at the end of the block", async () => {
    const { events, log, manager } = recorder();
    await block(manager(), (scope) => (scope.complete(), log("rest")));
    expect(events).toEqual(["enter m", "rest", "exit m"]);
  });

  it("tells the manager of a failure, and cannot suppress the real error", async () => {
    const { events, manager } = recorder();
    await expect(
      block(
        manager("m", () => true),
        () => raise("real"),
      ),
    ).rejects.toBe("real");
    expect(events).toEqual(ROLLED_BACK);
  });

  it("keeps the stand-in from escaping when the manager rethrows it", async () => {
    const { events, manager } = recorder();
    await block(
      manager("m", (failure) => raise(failure.error)),
      () => {},
    );
    expect(events).toEqual(ROLLED_BACK);
  });

  it("reports a failed rollback, with no trace of the stand-in", async () => {
    const error = new Error("rollback failed");
    const failing = contextManager(function* () {
      using _ = defer(() => raise(error));
      yield;
    });
    await expect(block(failing(), () => {})).rejects.toBe(error);
    expect(error.cause).toBeUndefined();
  });

  it("does not let a manager nested in a generator turn the failure into a success", async () => {
    const { events, manager } = recorder();
    const swallowing = wrap(
      () => manager("inner", () => true),
      function* () {
        yield;
      },
    );
    await block(contextManager(wrap(manager, swallowing))(), () => {});
    expect(events.at(-1)).toBe(ROLLED_BACK[1]);
  });
});

it.each(["ExitStack", "AsyncExitStack"])("never commits past an inner suppressor on an %s", async (name) => {
  const { events, manager } = recorder();
  const block = blocks[name](manager(), (stack) => {
    stack.push(() => true);
    stack.enterContext(suppress(() => true));
    stack.callback(raise, "suppressed cleanup");
    raise("real");
  });
  await expect(block).rejects.toBe("real");
  expect(events).toEqual(ROLLED_BACK);
});

it("gives the manager's value, and exits once", async () => {
  const { events, manager, asyncManager } = recorder();
  {
    using first = enter(manager("a"));
    await using second = await enterAsync(asyncManager("b"));
    expect([first.value, second.value]).toEqual(["a", "b"]);
    first.complete();
    first[Symbol.dispose]();
  }
  expect(events).toEqual(["enter a", "enter b", "exit a", "exit b: IncompleteScopeError"]);
});

it("does not carry complete() over to a stack's next use", () => {
  const { events, manager } = recorder();
  const stack = new ExitStack();
  stack.complete();
  stack.close();
  stack.enterContext(manager());
  stack[Symbol.dispose]();
  expect(events).toEqual(ROLLED_BACK);
});

it("refuses an async manager", () => {
  expect(() => enter(recorder().asyncManager())).toThrow("enterAsync");
});
