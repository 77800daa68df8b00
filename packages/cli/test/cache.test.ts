import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { findingsIn } from "../../../test/support/findings.ts";
import { Folder } from "../../../test/support/folder.ts";

const CACHE = "node_modules/.cache/scopewise";
const opens = 'import { open } from "node:fs/promises";\nexport const logFile = () => open("log");\n';
const inert = 'import { stat } from "node:fs/promises";\nexport const logFile = () => stat("log");\n';
const main = 'import { logFile } from "./lib";\nexport async function f() {\n  const file = await logFile();\n}\n';
const LEAK = ["main.js:3 scopewise/no-undisposed-resource"];

function project(files = {}) {
  return new Folder({ "package.json": {}, "main.js": main, "lib/index.js": 'export * from "./log.js";', ...files });
}

async function check(folder, ...flags) {
  const { stdout, notices } = await folder.scopewise(["check", "--format", "json", ...flags]);
  expect(notices).toBe("");
  return findingsIn(stdout);
}

function entriesIn(folder) {
  return fs.readdirSync(folder.path(CACHE)).flatMap((name) => (name[0] === "." ? [] : folder.path(`${CACHE}/${name}`)));
}

describe.concurrent("the cache", () => {
  test("answers a second run, and --no-cache leaves it alone", async () => {
    using folder = project({ "lib/log.js": inert });
    await check(folder, "--no-cache");
    expect(fs.existsSync(folder.path("node_modules"))).toBe(false);
    await check(folder);
    const written = () => entriesIn(folder).map((file) => fs.statSync(file).ino + fs.statSync(file).ctimeMs);
    const before = written();
    expect(before.length).toBeGreaterThan(3);
    await check(folder);
    expect(written()).toEqual(before);
  });

  test("makes no node_modules under Yarn Plug'n'Play, from a workspace's package either", async () => {
    using folder = project({ ".pnp.cjs": "", "lib/log.js": inert, "lib/package.json": {} });
    await folder.scopewise(["check"], { cwd: "lib" });
    expect(fs.readdirSync(folder.path(".yarn/scopewise-cache"))).toContain(".gitignore");
    expect(fs.readdirSync(folder.root, { recursive: true }).join()).not.toContain("node_modules");
  });

  test("sees a change to a file that a result relied on, though its size and time stay", async () => {
    using folder = project({ "lib/log.js": inert });
    const { atime, mtime } = fs.statSync(folder.path("lib/log.js"));
    expect(await check(folder)).toEqual([]);
    folder.write({ "lib/log.js": opens });
    fs.utimesSync(folder.path("lib/log.js"), atime, mtime);
    expect(await check(folder, "main.js")).toEqual(LEAK);
  });

  test("sees an import that comes to resolve, or to resolve elsewhere", async () => {
    using folder = project();
    expect(await check(folder)).toEqual([]);
    folder.write({ "lib/log.js": opens });
    expect(await check(folder)).toEqual(LEAK);
    folder.write({ "lib.js": inert });
    expect(await check(folder)).toEqual([]);
  });

  test("sees a change of settings", async () => {
    using folder = project({ "lib/log.js": inert });
    expect(await check(folder)).toEqual([]);
    const resources = [{ module: "./lib", acquire: "logFile", async: true, release: "close" }];
    folder.write({ "package.json": { scopewise: { resources } } });
    expect(await check(folder)).toEqual(LEAK);
  });

  test.each([
    ["cut short", (text) => text.slice(0, -9)],
    ["altered", (text) => text.replaceAll("$entry", "$other")],
  ])("is passed over when it is %s", async (_title, damage) => {
    using folder = project({ "lib/log.js": opens });
    await check(folder);
    for (const file of entriesIn(folder)) fs.writeFileSync(file, damage(fs.readFileSync(file, "utf8")));
    expect(await check(folder)).toEqual(LEAK);
  });

  test("is done without where it cannot be written", async () => {
    using folder = project({ "lib/log.js": opens, "node_modules/.cache": "a file" });
    expect(await check(folder)).toEqual(LEAK);
  });

  test("serves runs at the same time", async () => {
    using folder = project({ "lib/log.js": opens });
    expect(await Promise.all([check(folder), check(folder)])).toEqual([LEAK, LEAK]);
    expect(await check(folder)).toEqual(LEAK);
  });
});
