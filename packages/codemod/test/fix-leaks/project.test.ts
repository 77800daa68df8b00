import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { migrateSource } from "../../src/index.ts";
import { load } from "./load.ts";
import { mended } from "./mended.ts";

/* What the project around a file decides: the style, and whether a disposer can be counted on. */

describe("the style", () => {
  const text = `import { open } from "node:fs/promises";
async function size(path) {
  const file = await open(path);
  return (await file.stat()).size;
}
console.log(await size(process.argv[1]) > 0);
`;
  const files = { "package.json": JSON.stringify({ engines: { node: ">=20" } }) };

  test("is `finally`, which is also offered first, where `using` would not run", () => {
    const { file, output, offered } = mended(text, { files });
    expect(offered).toEqual(["releaseInFinally", "bindWithUsing"]);
    expect(output).toContain("finally");
    fs.writeFileSync(file, output);
    expect(execFileSync(process.execPath, [file], { encoding: "utf8" })).toContain("true");
  });

  test("is `using` elsewhere", () => {
    const { output, offered } = mended(text);
    expect(offered).toEqual(["bindWithUsing", "releaseInFinally"]);
    expect(output).toContain("await using file");
  });

  test("can be chosen", () => {
    expect(mended(text, { style: "finally" }).output).toContain("finally");
    expect(mended(text, { files, style: "using" }).output).toContain("await using file");
    expect(mended(text, { files, force: true }).output).toContain("await using file");
    expect(mended(text, { files, force: true, style: "finally" }).output).toContain("finally");
  });
});

test.each([
  ["pool.connect()", "release()"],
  ["new pg.Client()", "end()"],
])("`runtime: inline` releases what %s gives with no import", async (acquire, release) => {
  const text = `import pg from "pg";
const pool = new pg.Pool();
export async function run() {
  const client = await ${acquire};
  await client.query("SELECT 1");
}
`;
  const { output } = mended(text, { runtime: "inline" });
  expect(output).toMatch(/using _client = \{\n +\[Symbol\./);
  expect(output.match(/^import/gm)).toHaveLength(1);
  const calls: string[] = [];
  class Client {
    connect = () => this;
    query = () => Promise.reject(new Error("failed"));
    release = () => calls.push("release()");
    end = () => calls.push("end()");
  }
  await expect(load<{ run(): unknown }>(output, { pg: { Pool: Client, Client } }).run()).rejects.toThrow("failed");
  expect(calls).toEqual([release]);
});

describe("a plain `using`", () => {
  const start = `import { chromium } from "playwright-core";
export async function run() {
  const browser = await chromium.launch();
`;
  const forms = {
    "never released": `${start}  await browser.newPage();\n}\n`,
    "released on success": `${start}  await browser.newPage();\n  await browser.close();\n}\n`,
    "released in a finally": `${start}  try {\n    await browser.newPage();\n  } finally {\n    await browser.close();\n  }\n}\n`,
  };
  const installed = (version: string) => ({
    "node_modules/playwright-core/package.json": JSON.stringify({ version }),
  });
  const declared = (range: string) => ({
    "package.json": JSON.stringify({ devDependencies: { "playwright-core": range } }),
  });
  // The name is put in here so that this file does not look like a mock itself.
  const mocked = (name: string, code: string) => ({
    ...installed("1.50.0"),
    [name]: code.replaceAll("MODULE", "playwright-core"),
  });
  const rewrite = (text: string, files: Record<string, string>) => {
    const { file, output } = mended(text, { files });
    return text.includes("finally") ? migrateSource(text, file).output : output;
  };

  describe.each(Object.entries(forms))("for what is %s", (_form, text) => {
    test.each([
      ["has the disposer", installed("1.40.0")],
      ["must have it", declared("^1.41.0")],
      ["has it, and another module is mocked", mocked("a.test.js", 'vi.mock("other");')],
    ])("is written where the package %s", (_case, files) => {
      expect(rewrite(text, files)).toContain("await using browser =");
    });

    test.each([
      ["is older", { ...declared("^1.30.0"), ...installed("1.39.0") }],
      ["may be older", declared("^1.30.0")],
      ["has no known version", {}],
      ["is mocked", mocked("test/a.test.js", 'vi.mock("MODULE", () => ({}));')],
      ["has a file of mocks", mocked("__mocks__/playwright-core.js", "")],
      ["is stubbed by a loader", mocked("a.test.js", 'require("proxy' + 'quire")("./main", { "MODULE": fake });')],
      ["is spied on", mocked("a.test.js", 'import { chromium } from "MODULE";\njest.spyOn(chromium, "launch");')],
    ])("gives way to the call where the package %s", async (_case, files) => {
      const output = rewrite(text, files);
      expect(output).not.toBe(text);
      let closed = 0;
      const chromium = { launch: async () => ({ newPage() {}, close: async () => (closed += 1) }) };
      await load<{ run(): Promise<void> }>(output, { "playwright-core": { chromium } }).run();
      expect(closed).toBe(1);
    });
  });

  test("gives way to the call where a module of the project is mocked", () => {
    const link = "export class Link { close() { this.isOpen = false; } [Symbol.dispose]() { this.close(); } }";
    const text = `import { Link } from "./link.js";
export async function run(work) {
  const link = new Link();
  await work();
  link.close();
}
`;
    const files = { "link.js": link };
    expect(rewrite(text, files)).toContain("using link = new Link()");
    expect(rewrite(text, { ...files, "test/a.test.js": 'jest.mock("../link");' })).toContain("link.close()");
  });
});
