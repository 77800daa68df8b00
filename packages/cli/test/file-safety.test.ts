import fs from "node:fs";
import { migrateSource } from "@scopewise/codemod";
import { describe, expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { scopewiseBin } from "../../../test/support/repository.ts";
import { migratable } from "../../../test/support/samples.ts";
import { readSource } from "../src/files/read.ts";
import { writeSource } from "../src/files/write.ts";

const accented = migratable.replace("body", "café ÿ");
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const migrated = (text: string) => migrateSource(text, "a.js", { runtime: "@scopewise/runtime" }).output;

describe.concurrent("migrate --write", () => {
  test("keeps each file's encoding, mark, line ends and indentation", async () => {
    const forms: Record<string, (text: string) => Buffer> = {
      utf8: (text) => Buffer.from(text),
      "utf8-marked": (text) => Buffer.from(`\uFEFF${text}`),
      "utf16le-marked": (text) => utf16(`\uFEFF${text}`),
      "utf16be-marked": (text) => utf16(`\uFEFF${text}`).swap16(),
      utf16le: utf16,
      utf16be: (text) => utf16(text).swap16(),
      latin1: (text) => Buffer.from(text, "latin1"),
      windows1252: (text) => Buffer.from(text.replace("ÿ", "\x80\x85\x93\x9d"), "latin1"),
      astral: (text) => Buffer.from(text.replace("ÿ", "😀")),
      crlf: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
      tabs: (text) => Buffer.from(text.replaceAll("  ", "\t")),
    };
    using folder = new Folder(
      Object.fromEntries(Object.entries(forms).map(([name, save]) => [`${name}.js`, save(accented)])),
    );
    expect(await folder.scopewise(["migrate", "--write"])).toMatchObject({ status: 0, stderr: "" });
    expect(migrated(accented)).toContain("using ");
    for (const [name, save] of Object.entries(forms))
      expect(folder.bytes(`${name}.js`), name).toEqual(save(migrated(accented)));
  });

  test("handles each kind of file", async () => {
    const commonJs = migratable.replace("export ", "");
    const files = {
      "a.js": `${migratable}export const view = <p>it's</p>;\n`,
      "a.jsx": `${migratable}export const view = <p />;\n`,
      "a.mjs": `${migratable}await 0;\n`,
      "a.cjs": `${commonJs}return;\n`,
      "a.ts": `${migratable}export const size = <number>log.length;\n`,
      "a.tsx": `${migratable}export const view: unknown = <p />;\n`,
      "a.mts": `${migratable}export type A = 1;\n`,
      "a.cts": `${commonJs}export = work;\n`,
    };
    using folder = new Folder(files);
    expect((await folder.scopewise(["migrate", "--write"])).stdout).toContain("Rewrote 8 sites in 8 of 8 files");
    for (const name of Object.keys(files)) expect(folder.read(name)).not.toContain("finally");
  });

  test("keeps the mode and links, and leaves other files untouched", async () => {
    using folder = new Folder({ "real/a.js": migratable, "src/tool.js": migratable, "src/other.js": "export {};\n" });
    fs.chmodSync(folder.path("src/tool.js"), 0o751);
    fs.symlinkSync("../real/a.js", folder.path("src/link.js"));
    const { ino, mtimeMs } = fs.statSync(folder.path("src/other.js"));
    expect((await folder.scopewise(["migrate", "--write", "src"])).status).toBe(0);
    expect(fs.statSync(folder.path("src/tool.js")).mode & 0o7777).toBe(0o751);
    expect(fs.readlinkSync(folder.path("src/link.js"))).toBe("../real/a.js");
    expect(folder.read("real/a.js")).toBe(migrated(migratable));
    expect(fs.statSync(folder.path("src/other.js"))).toMatchObject({ ino, mtimeMs });
    expect(fs.readdirSync(folder.path("src"))).toEqual(["link.js", "other.js", "tool.js"]);
  });

  test.each([
    ["a syntax error", `${migratable}const = 1;\n`, /^b\.js:12:7: syntax error: /],
    ["a syntax error and nothing to migrate", "function f() {\n  g(;\n}\n", /^b\.js:2:5: syntax error: /],
    ["a conflict marker", `<<<<<<< HEAD\n${migratable}`, /^b\.js:1:1: syntax error: /],
    ["binary data", Buffer.from([0x47, 0, 0x11, 0xff, 0x80, 1, 2]), /^b\.js:1:\d+: syntax error: /],
    ["UTF-32", Buffer.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0), /^b\.js: is encoded as UTF-32/],
    ["cut UTF-16", utf16(`\uFEFF${migratable}`).subarray(0, -1), /^b\.js: is UTF-16 that ends in the middle/],
    ["too many bytes", migratable + " ".repeat(8 * 2 ** 20), /^b\.js: is larger than the size limit of 8 MiB/],
    [
      "deep brackets",
      `${migratable}x = ${"[".repeat(20_000)}${"]".repeat(20_000)};`,
      /^b\.js:12:505: .*nesting limit of 500/,
    ],
    ["depth that crashes the parser", `${migratable}x = ${"!".repeat(2_000_000)}y;`, /^b\.js: .*nested too deeply/],
  ])("names a file with %s, leaves it, and goes on", async (_, content, line) => {
    using folder = new Folder({ "a.js": migratable, "b.js": content, "c.js": migratable });
    const { status, stdout, stderr } = await folder.scopewise(["migrate", "--write"]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^scopewise: [^\n]+\n$/);
    expect(stderr.replace("scopewise: ", "")).toMatch(line);
    expect(stdout).toContain("Rewrote 2 sites in 2 of 3 files");
    expect(folder.bytes("b.js").equals(Buffer.from(content))).toBe(true);
    expect([folder.read("a.js"), folder.read("c.js")]).toEqual([migrated(migratable), migrated(migratable)]);
  });

  test("takes nesting up to the limit, and brackets in strings and comments", async () => {
    const deep = `x = ${"[".repeat(500)}${"]".repeat(500)};\n${"if (x) {".repeat(499)}${"}".repeat(499)}\n`;
    using folder = new Folder({
      "a.js": migratable + deep,
      "b.js": `${migratable}x = "${"(".repeat(900)}"; // ${"{".repeat(900)}`,
    });
    expect(await folder.scopewise(["migrate", "--write"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Rewrote 2 sites"),
    });
  });

  test("leaves a read-only file, and does not count it", async () => {
    using folder = new Folder({ "a.js": migratable, "b.js": migratable });
    fs.chmodSync(folder.path("a.js"), 0o444);
    const { status, stdout, stderr } = await folder.scopewise(["migrate", "--write"]);
    expect({ status, stderr }).toEqual({ status: 2, stderr: "scopewise: a.js: cannot be written: it is read-only\n" });
    expect(stdout).toContain("Rewrote 1 site in 1 of 2 files");
    expect(folder.read("a.js")).toBe(migratable);
  });

  test("loses nothing when a write fails half way", async () => {
    const large = `${migratable}// ${"x".repeat(100_000)}\n`;
    using folder = new Folder({ "a.js": large, "b.js": migratable });
    const script = 'ulimit -f 16; exec "$0" "$1" migrate --write';
    const { status, stderr } = await folder.run("sh", ["-c", script, process.execPath, scopewiseBin]);
    expect({ status, stderr }).toEqual({ status: 2, stderr: "scopewise: a.js: cannot be written: file too large\n" });
    expect([folder.read("a.js"), folder.read("b.js")]).toEqual([large, migrated(migratable)]);
    expect(fs.readdirSync(folder.root)).toEqual(["a.js", "b.js"]);
  });
});

describe("writeSource", () => {
  test.each([
    ["does not parse", "const = 1;", /would not parse/],
    ["the encoding cannot hold", "// ✓", /8-bit encoding lacks/],
  ])("refuses text that %s", (_, text, cause) => {
    const bytes = Buffer.from("// café", "latin1");
    using folder = new Folder({ "a.js": bytes });
    expect(() => writeSource(readSource({ file: folder.path("a.js"), isUnproven: false }), text)).toThrow(cause);
    expect(folder.bytes("a.js")).toEqual(bytes);
  });

  test("keeps an edit that was made after the file was read", () => {
    using folder = new Folder({ "a.js": "first();" });
    const source = readSource({ file: folder.path("a.js"), isUnproven: false });
    folder.write({ "a.js": "edited();" });
    expect(() => writeSource(source, "second();")).toThrow(/changed it during the run/);
    expect(folder.read("a.js")).toBe("edited();");
    expect(fs.readdirSync(folder.root)).toEqual(["a.js"]);
  });
});
