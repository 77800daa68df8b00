import { Console } from "node:console";
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { PassThrough } from "node:stream";
import { describe, expect, it } from "vitest";
import { enter, within } from "../src/index.ts";
import { chdir, env, redirectStderr, redirectStdout, tempDir, tempFile } from "../src/node/index.ts";
import { raise, recorder, thrownBy } from "./support/recorder.ts";

it("chdir goes back after a failure, and stays put if it cannot enter", () => {
  const start = process.cwd();
  using directory = enter(tempDir());
  expect(thrownBy(() => within(chdir(directory.value), () => raise(process.cwd())))).toBe(
    realpathSync(directory.value),
  );
  expect(() => chdir(path.join(directory.value, "missing")).enter()).toThrow("ENOENT");
  expect(process.cwd()).toBe(start);
});

it("env restores values, empty strings and absence", () => {
  using _ = enter(env({ SW_KEPT: "old", SW_EMPTY: "", SW_REMOVED: "here" }));
  const before = { ...process.env };
  within(env({ SW_KEPT: "new", SW_EMPTY: "full", SW_REMOVED: undefined, SW_ADDED: "1", toString: "2" }), () => {
    expect(process.env).toMatchObject({ SW_KEPT: "new", SW_EMPTY: "full", SW_ADDED: "1" });
    expect(process.env).not.toHaveProperty("SW_REMOVED");
    delete process.env.SW_KEPT;
  });
  expect(() => env({ SW_ADDED: "1", SW_BAD: Symbol() }).enter()).toThrow(TypeError);
  expect({ ...process.env }).toEqual(before);
});

describe("temporary paths", () => {
  it("makes a directory on entry, and removes it with its contents after a failure", () => {
    using parent = enter(tempDir());
    const manager = tempDir({ parent: parent.value, prefix: "build-" });
    expect(readdirSync(parent.value)).toEqual([]);
    const fill = (directory) => {
      mkdirSync(path.join(directory, "nested"));
      writeFileSync(path.join(directory, "nested", "file"), "");
      raise(path.relative(parent.value, directory));
    };
    expect(thrownBy(() => within(manager, fill))).toMatch(/^build-\w+$/);
    expect(readdirSync(parent.value)).toEqual([]);
  });

  it("makes an empty file, and does not mind if the block removes it", () => {
    const file = within(tempFile({ suffix: ".json" }), (name) => {
      expect(readFileSync(name, "utf8")).toBe("");
      rmSync(name);
      return name;
    });
    expect([path.extname(file), existsSync(path.dirname(file))]).toEqual([".json", false]);
  });

  it("leaves nothing behind when the file cannot be made", () => {
    using parent = enter(tempDir());
    expect(() => tempFile({ parent: parent.value, suffix: "/no/such" }).enter()).toThrow("ENOENT");
    expect(readdirSync(parent.value)).toEqual([]);
  });
});

describe.each([
  { name: "stdout", redirect: redirectStdout },
  { name: "stderr", redirect: redirectStderr },
])("redirecting $name", ({ name, redirect }) => {
  const stream = process[name];

  it("gives a function the text, and restores write exactly", async () => {
    const { events, log } = recorder();
    const before = Object.getOwnPropertyDescriptor(stream, "write");
    const euro = Buffer.from("€");
    await within(redirect(log), async () => {
      new Console(stream).log("a", 1);
      stream.write(euro.subarray(0, 1));
      await new Promise((resolve) => stream.write(euro.subarray(1), resolve));
      await new Promise((resolve) => stream.write("6869", "hex", resolve));
    });
    expect(events).toEqual(["a 1\n", "€", "hi"]);
    expect(Object.getOwnPropertyDescriptor(stream, "write")).toEqual(before);
  });

  it("gives a stream the bytes, and leaves it open", () => {
    const sink = new PassThrough();
    within(redirect(sink), () => stream.write(Uint8Array.of(255, 0)));
    expect([...sink.read(), sink.writableEnded]).toEqual([255, 0, false]);
  });

  it("sends what a sink prints to the outer destination", () => {
    const { events, log } = recorder();
    within(redirect({ write: log }), () =>
      within(
        redirect((text) => stream.write(`> ${text}`)),
        () => stream.write("inner"),
      ),
    );
    expect(events).toEqual(["> inner"]);
    expect(() => redirect([])).toThrow("needs a function or an object with write()");
  });
});
