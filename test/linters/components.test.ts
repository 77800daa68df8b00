import fs from "node:fs";
import path from "node:path";
import type { ESLint } from "eslint";
import { describe, expect, test } from "vitest";
import { componentFiles, markedFindings } from "../support/components.ts";
import { findingsIn } from "../support/findings.ts";
import { Folder, type Files } from "../support/folder.ts";
import { repository, tools } from "../support/repository.ts";

const page = fs.readFileSync(path.join(repository, "docs/components.md"), "utf8");
const documented = /```js\n(.*?)```/s.exec(page)?.[1] as string;
const PARSERS = ["vue-eslint-parser", "svelte-eslint-parser", "astro-eslint-parser"];

function project(files: Files, config = documented) {
  const folder = new Folder({ ...files, "eslint.config.mjs": config });
  folder.link({
    eslint: tools.eslint10,
    "eslint-plugin-scopewise": tools.plugin,
    "typescript-eslint": tools.typescriptEslint,
    ...Object.fromEntries(PARSERS.map((name) => [name, path.join(repository, "test/node_modules", name)])),
  });
  return folder;
}

const eslint = (folder: Folder, ...args: string[]) =>
  folder.run(process.execPath, ["node_modules/eslint/bin/eslint.js", "--format", "json", ...args]);

function reportsIn(json: string) {
  return (JSON.parse(json) as ESLint.LintResult[]).flatMap(({ messages }) =>
    messages.map(({ line, column, endLine, endColumn, message, suggestions }) => {
      return { line, column, endLine, endColumn, message, suggestions };
    }),
  );
}

describe.concurrent("under the frameworks' parsers", () => {
  test("the rules report what the command does, at the same places and with the same suggestions", async () => {
    const components = Object.fromEntries(Object.entries(componentFiles).filter(([name]) => !name.endsWith(".ts")));
    using folder = project(components);
    const { stdout, stderr } = await eslint(folder, ...Object.keys(components).sort());
    expect(stderr).toBe("");
    expect(findingsIn(stdout).sort()).toEqual(markedFindings(components));
    expect(reportsIn(stdout)).toEqual(reportsIn((await folder.scopewise(["check", "--format", "json"])).stdout));
  });

  test("the rules use the types that the parser has", async () => {
    const script = `
import type { Pool } from "pg";
async function ask(pools: Map<string, Pool>) {
  const client = await [...pools.values()][0].connect();
  await client.query("select 1");
}
`;
    const typed = 'parser, project: "tsconfig.json", extraFileExtensions: [".vue"] }';
    using folder = project(
      {
        "A.vue": `<template><p /></template>\n<script setup lang="ts">${script}</script>\n`,
        "node_modules/@types/pg/index.d.ts": `export class Pool { connect(): Promise<PoolClient> }
          export interface PoolClient { query(sql: string): Promise<unknown>; release(): void }`,
        "tsconfig.json": { compilerOptions: { lib: ["esnext"], types: [] }, include: ["*.vue"] },
      },
      documented.replace("parserOptions: { parser }", `parserOptions: { ${typed}`),
    );
    expect(findingsIn((await eslint(folder, "A.vue")).stdout)).toEqual(["A.vue:5 scopewise/no-undisposed-resource"]);
    expect(findingsIn((await folder.scopewise(["check", "--no-types", "--format", "json", "A.vue"])).stdout)).toEqual(
      [],
    );
  });

  test("--fix writes `using` in Vue, and not in Svelte", async () => {
    const script = `<script lang="ts">
import { open } from "node:fs/promises";

export async function size(name: string) {
  const file = await open(name);
  try {
    return (await file.stat()).size;
  } finally {
    await file.close();
  }
}
</script>
`;
    using folder = project(
      { "package.json": { dependencies: { vue: "^3.5.0" } }, "A.vue": script, "A.svelte": script },
      documented.replace("configs.recommended", "configs.strict"),
    );
    expect(await eslint(folder, "--fix", "A.vue", "A.svelte")).toMatchObject({ status: 0 });
    expect(folder.read("A.vue")).toContain("await using ");
    expect(folder.read("A.svelte")).toBe(script);
  });
});

describe.concurrent("a file that trips the analysis", () => {
  const leak = 'import { openSync } from "node:fs";\nexport function f() {\n  const fd = openSync("a");\n}\n';
  // A parser whose tree has a hole in it, for one file. ESLint does not mind, and the analysis does.
  const config = `import scopewise from "eslint-plugin-scopewise";
import { parser } from "typescript-eslint";
function parseForESLint(text, options) {
  const result = parser.parseForESLint(text, options);
  result.ast.body[1].declaration.body.body[0].declarations[0].init.arguments = undefined;
  return result;
}
export default [scopewise.configs.strict, { files: ["a.js"], languageOptions: { parser: { parseForESLint } } }];`;

  test("gets one report for each cause, and the next file is linted", async () => {
    using folder = project({ "a.js": leak, "b.js": leak }, config);
    const { stdout, status } = await eslint(folder, "a.js", "b.js");
    const messages = reportsIn(stdout).map(({ message }) => message);
    expect(messages.pop()).toContain("`fd` is never released");
    expect(messages).toEqual([...new Set(messages)]);
    expect(messages[0]).toMatch(/^Scopewise could not finish checking this file: internal error: /);
    expect(status).toBe(1);
  });
});
