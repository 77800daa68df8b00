import { expect, it, vi } from "vitest";
import { defer, deferAsync } from "../src/index.ts";
import { raise, recorder, tick } from "./support/recorder.ts";

it("runs cleanups in reverse when the block ends", async () => {
  const { events, log } = recorder();
  {
    using _first = defer(() => log("first"));
    await using _second = deferAsync(() => tick().then(() => log("second")));
    log("body");
  }
  expect(events).toEqual(["body", "second", "first"]);
});

it("calls the cleanup once, with no arguments and no this", async () => {
  const cleanup = vi.fn(() => "ignored");
  const [guard, asyncGuard] = [defer(cleanup), deferAsync(cleanup)];
  expect([guard[Symbol.dispose](), guard[Symbol.dispose]()]).toEqual([undefined, undefined]);
  await Promise.all([asyncGuard[Symbol.asyncDispose](), asyncGuard[Symbol.asyncDispose]()]);
  expect(cleanup.mock.calls).toEqual([[], []]);
  expect(cleanup.mock.contexts).toEqual([undefined, undefined]);
});

it("does not run a failed cleanup again", async () => {
  const guard = defer(() => raise(new RangeError()));
  expect(() => guard[Symbol.dispose]()).toThrow(RangeError);
  expect(() => guard[Symbol.dispose]()).not.toThrow();
  await expect(deferAsync(() => raise("sync"))[Symbol.asyncDispose]()).rejects.toBe("sync");
});

it("leaves a promise from a sync cleanup un-awaited, even under await using", async () => {
  const { events, log } = recorder();
  {
    await using _ = defer(() => tick().then(() => log("late")));
  }
  expect(events).toEqual([]);
});
