import { transformNames } from "@scopewise/codemod";
import { describe, expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { migratable } from "../../../test/support/samples.ts";
import manifest from "../package.json" with { type: "json" };

describe.concurrent("the command line", () => {
  test.each([
    [["--help"], ["check", "migrate", "Exit codes"]],
    [
      ["check", "--help"],
      ["--strict", "--no-types", "--fix", '"stylish"', '"sarif"', '"github"'],
    ],
    [
      ["migrate", "--help"],
      ["--write", "--all", "--transform", ...transformNames, "8 MiB"],
    ],
    [["--version"], [manifest.version]],
  ])("%j tells of %j", async (args, words) => {
    using folder = new Folder();
    const { status, stdout } = await folder.scopewise(args);
    expect(status).toBe(0);
    for (const word of words) expect(stdout).toContain(word);
  });

  test.each([
    [["chek"], "unknown command 'chek' (Did you mean check?)"],
    [["migrate", "--wirte"], "unknown option '--wirte' (Did you mean --write?)"],
    [["check", "--write"], "unknown option '--write'"],
    [["check", "--format", "xml"], "Allowed choices are pretty, stylish, json, sarif, github."],
    [["check", "--format"], "argument missing"],
    [["migrate", "--transform", "all"], "Allowed choices are try-finally"],
    [["check", "gone"], "gone: cannot be read: no such file or directory"],
    [["migrate", "gone.js"], "gone.js: cannot be read: no such file or directory"],
    [["migrate", "notes.md"], "notes.md: is not a js, jsx, mjs, cjs, ts, tsx, mts, cts, vue, svelte or astro file"],
    [["migrate", "lib/**/*.ts"], "lib/**/*.ts: no source file matches this pattern"],
    [["migrate", "--write", ""], "a path is empty"],
  ])("%j gets one line and exit 2", async (args, cause) => {
    using folder = new Folder({ "notes.md": "", "a.js": migratable });
    const { status, stdout, notices } = await folder.scopewise(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(notices).toMatch(/^scopewise: [^\n]+\n$/);
    expect(notices).toContain(cause);
    expect(folder.read("a.js")).toBe(migratable);
  });

  test("no command shows the usage, with exit 2", async () => {
    using folder = new Folder();
    expect(await folder.scopewise([])).toMatchObject({ status: 2, stderr: expect.stringContaining("Usage:") });
  });

  test.each(["check", "migrate"])("%s says when a folder holds no source", async (command) => {
    using folder = new Folder();
    expect(await folder.scopewise([command])).toMatchObject({
      status: 0,
      notices: "scopewise: no source files found in .\n",
    });
  });
});
