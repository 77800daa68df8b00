import { compileScript, parse } from "@vue/compiler-sfc";
import { compile, compileModule } from "svelte/compiler";
import { describe, expect, test } from "vitest";
import { migrateSource, type MigrateOptions } from "../../packages/codemod/src/index.ts";
import { Folder } from "../support/folder.ts";

const SITE = `
async function save(pool) {
  const client = await pool.connect();
  try {
    await client.query("commit");
  } finally {
    client.release();
  }
}
`;
const IMPORT = 'import { defer } from "@scopewise/runtime";';
const LEAK = `
import { open } from "node:fs/promises";

async function size(name) {
  const file = await open(name);
  return (await file.stat()).size;
}
`;

const NEW = { dependencies: { vue: "^3.5.18", astro: "^5.0.0" }, engines: { node: ">=24" } };

function migrate(name: string, text: string, manifest: object = NEW, options: MigrateOptions = {}) {
  using folder = new Folder({ "package.json": manifest });
  const { output, skipped } = migrateSource(text, folder.path(name), options);
  return { output, reasons: skipped.map(({ reason }) => reason) };
}

const compileVue = (text: string) => compileScript(parse(text).descriptor, { id: "test" });

describe("Vue", () => {
  test.each([
    ["migrate", "--write"],
    ["check", "--strict", "--fix"],
  ])("%s changes the script, and keeps every other byte", async (...command) => {
    const before = "\uFEFF<template>\r\n\t<p @click='save'>é 😀 try {} finally {}</p>\r\n</template>\n<script setup>";
    const after = "</script>\r\n<style>\n\tp { color: red }  \n</style>";
    using folder = new Folder({ "package.json": NEW, "A.vue": before + SITE + after });
    expect(await folder.scopewise([...command, "A.vue"])).toMatchObject({ status: 0 });
    const output = folder.read("A.vue");
    expect(output).toBe(before + migrate("a.mjs", SITE).output + after);
    expect(compileVue(output).content).toContain("using ");
  });

  test("the import goes where both blocks see it", () => {
    const setUp = '<script setup>\nimport { ref } from "vue";\nconst count = ref(0);\n</script>\n';
    const { output } = migrate("A.vue", `${setUp}<script>${SITE}</script>\n`);
    expect(output.startsWith(`${setUp}<script>\n${IMPORT}\n`)).toBe(true);
    expect(compileVue(output).bindings).toHaveProperty("defer");
  });

  test.each([
    [{ vue: "^3.4.0" }, "ts", []],
    [{ vue: "^3.4.0" }, "js", ["framework-compiler"]],
    [{ vue: "^2.7.0" }, "ts", ["framework-compiler"]],
    [{ nuxt: "^3.10.0" }, "ts", []],
    [{}, "ts", ["framework-compiler"]],
  ])("with %j and lang=%s, the reasons are %j", (dependencies, lang, reasons) => {
    const text = `<script setup lang="${lang}">${SITE}</script>`;
    expect(migrate("A.vue", text, { dependencies }).reasons).toEqual(reasons);
    expect(migrate("A.vue", text, { dependencies }, { force: true }).output).toContain("using ");
  });

  test("the top level is left, by both transforms", () => {
    const topLevel = (code: string) =>
      `<script setup>${code.replace(/^(?:async function .*|\}| +return .*)\n/gm, "")}</script>`;
    const expected = (code: string) => ({ output: topLevel(code), reasons: ["component-top-level"] });
    expect(migrate("A.vue", topLevel(SITE))).toEqual(expected(SITE));
    expect(migrate("A.vue", topLevel(LEAK), NEW, { transform: "fix-leaks" })).toEqual(expected(LEAK));
  });
});

describe("Svelte", () => {
  test("its compiler refuses `using`, so none is written, even by force", () => {
    const rewritten = migrate("a.mjs", SITE).output;
    expect(() => compile(`<script>${rewritten}</script>`, {})).toThrow("Unexpected token");
    expect(() => compileModule(rewritten, {})).toThrow("Unexpected token");
    for (const [name, text] of Object.entries({
      "A.svelte": `<script>${SITE}</script>`,
      "a.svelte.js": `export {};${SITE}`,
    }))
      expect(migrate(name, text, NEW, { force: true })).toEqual({ output: text, reasons: ["framework-compiler"] });
  });

  test("a leak is mended with a `finally`", () => {
    const { output } = migrate("A.svelte", `<p>Size</p>\n<script>${LEAK}</script>`, NEW, { transform: "fix-leaks" });
    expect(compile(output, {}).js.code).toMatch(/finally \{\s+await file\.close\(\);/);
  });
});

describe("Astro", () => {
  const text = `---${SITE}if (!Astro.props.pool) return Astro.redirect("/");\n---\n<script>${SITE}</script>\n`;

  test("a function in the front matter is rewritten, and a script of the page is left", () => {
    const { output, reasons } = migrate("a.astro", text);
    expect(output).toBe(text.replace(SITE, migrate("a.mts", SITE).output));
    expect(reasons).toEqual(["component-top-level"]);
  });

  test("nothing is rewritten unless the package states a Node that has `using`", () => {
    expect(migrate("a.astro", text, { dependencies: NEW.dependencies }).output).toBe(text);
  });
});
