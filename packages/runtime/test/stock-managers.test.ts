import { describe, expect, it, vi } from "vitest";
import {
  closing,
  closingAsync,
  defer,
  deferAsync,
  nullContext,
  patch,
  suppress,
  within,
  withinAsync,
} from "../src/index.ts";
import { raise, recorder, thrownBy, tick } from "./support/recorder.ts";

describe("closing", () => {
  it("closes on success and failure, whatever close returns", async () => {
    const resource = { close: vi.fn(() => true) };
    expect(within(closing(resource), (value) => value)).toBe(resource);
    expect(thrownBy(() => within(closing(resource), () => raise("x")))).toBe("x");
    await expect(withinAsync(closingAsync(resource), () => raise("x"))).rejects.toBe("x");
    expect(resource.close.mock.contexts).toEqual([resource, resource, resource]);
  });

  it("awaits close, and falls back to a disposer or a generator's return", async () => {
    const { events, log } = recorder();
    async function* rows() {
      await using _ = deferAsync(() => log("returned"));
      yield 1;
    }
    await withinAsync(closingAsync({ close: () => tick().then(() => log("closed")) }), () => {});
    await withinAsync(closingAsync(rows()), (generator) => generator.next());
    within(closing(defer(() => log("disposed"))), () => {});
    expect(events).toEqual(["closed", "returned", "disposed"]);
    expect(() => closing({})).toThrow("close()");
  });
});

it("nullContext gives its value and suppresses nothing", async () => {
  expect(within(nullContext(1), (value) => value)).toBe(1);
  expect(await nullContext().enterAsync()).toBeUndefined();
  await expect(withinAsync(nullContext(), () => raise("x"))).rejects.toBe("x");
});

describe("suppress", () => {
  class NotAnError {
    code = 1;
  }
  function OldStyleError() {}
  OldStyleError.prototype = Object.create(Error.prototype);
  function isText(error) {
    return typeof error === "string";
  }

  it.each([
    ["a class", [RangeError], new RangeError(), true],
    ["a base class", [Error], new RangeError(), true],
    ["another class", [TypeError], new RangeError(), false],
    ["Error itself, against a string", [Error], "text", false],
    ["a class that is no Error", [NotAnError], new NotAnError(), true],
    ["such a class, against an Error", [NotAnError], new Error(), false],
    ["a constructor function", [OldStyleError], new OldStyleError(), true],
    ["a predicate", [TypeError, isText], "text", true],
    ["a predicate that declines", [isText], new Error(), false],
    ["an arrow, against undefined", [(error) => error === undefined], undefined, true],
    ["nothing", [], new Error(), false],
  ])("with %s", (_name, matchers, error, expected) => {
    expect(suppress(...matchers).exit({ error })).toBe(expected);
  });

  it("refuses a matcher that is not a function", () => {
    expect(() => suppress("ENOENT")).toThrow("but got a string");
  });
});

describe("patch", () => {
  const accessor = { get: () => raise("read"), set: () => raise("written"), configurable: true };

  it.each([
    ["a plain property", { key: 1 }],
    ["a property set to undefined", { key: undefined }],
    ["an absent property", {}],
    ["an inherited property", Object.create({ key: 1 })],
    ["an inherited accessor", Object.create(Object.defineProperty({}, "key", accessor))],
    ["an accessor", Object.defineProperty({}, "key", accessor)],
    ["a hidden read-only property", Object.defineProperty({}, "key", { value: 1, configurable: true })],
    ["a sealed object's property", Object.seal({ key: 1 })],
  ])("restores %s exactly", (_name, object) => {
    const before = Object.getOwnPropertyDescriptors(object);
    expect(thrownBy(() => within(patch(object, "key", 2), () => raise(object.key)))).toBe(2);
    expect(Object.getOwnPropertyDescriptors(object)).toStrictEqual(before);
  });

  it("changes nothing until entered, nests in itself, and undoes the block's own changes", () => {
    const object = { key: 1 };
    const manager = patch(object, "key", 2);
    expect(object.key).toBe(1);
    within(manager, () => {
      object.key = 3;
      within(manager, () => delete object.key);
      expect(object.key).toBe(3);
    });
    expect(object).toEqual({ key: 1 });
  });

  it("works on process.env", () => {
    expect(within(patch(process.env, "SCOPEWISE_PATCHED", "1"), () => process.env.SCOPEWISE_PATCHED)).toBe("1");
    expect(process.env).not.toHaveProperty("SCOPEWISE_PATCHED");
  });

  it("fails loudly where it cannot patch or restore", () => {
    const object = {};
    expect(() => within(patch(object, "key", 1), () => Object.seal(object))).toThrow("Cannot remove");
    expect(() => patch(Object.freeze({ key: 1 }), "key", 2).enter()).toThrow(TypeError);
    expect(() => patch(null, "key", 2)).toThrow("needs an object");
  });
});
