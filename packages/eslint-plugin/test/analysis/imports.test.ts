import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { marked, Project } from "./project.ts";

const library = `
import { AsyncLocalStorage } from "node:async_hooks";
import { open } from "node:fs/promises";
const store = new AsyncLocalStorage();
let depth = 0;
export const serve = (user, work) => store.run({ user }, work);
export const userOf = () => store.getStore().user;
export const logFile = () => open("log");
export const sizeOf = async (file) => (await file.stat()).size;
export const finish = (file) => file.close();
export async function load() { await fetch("/"); }
export function quietly(fn) {
  return () => { depth++; try { return fn(); } finally { depth--; } };
}
`;
const names = ["serve", "userOf", "logFile", "sizeOf", "finish", "load", "quietly"];
const commonJs = `${library.replace(/import (\{.*\}) from (".*");/g, "const $1 = require($2);").replaceAll("export ", "")}`;

/** A use of each kind of summary, right and wrong, with `prefix` before each imported name. */
const uses = (header, prefix = "") =>
  `${header}
const user = $userOf(); // <- no-read-outside-scope
const inScope = () => $serve("ada", () => $userOf());
const quietLoad = $quietly($load); // <- no-premature-scope-exit
const quietSum = $quietly(() => 1 + 1);
async function lends() {
  const file = await $logFile(); // <- no-undisposed-resource
  return await $sizeOf(file);
}
async function handsOver() {
  const file = await $logFile();
  await $finish(file);
}`.replaceAll("$", prefix);
const from = (specifier) => uses(`import { ${names} } from "${specifier}";`);
const padding = `/*${"\n * Lorem ipsum.".repeat(3000)}\n */`;

describe("summaries cross files", () => {
  test.each([
    ["a relative import", "main.js", { "lib.js": library, "main.js": from("./lib.js") }],
    ["a .js name for a .ts file", "main.ts", { "lib.ts": library, "main.ts": from("./lib.js") }],
    ["a folder's index", "main.ts", { "lib/index.ts": library, "main.ts": from("./lib") }],
    [
      "five re-exports",
      "main.js",
      {
        "lib.js": library,
        "a.js": `export { ${names} } from "./lib.js";`,
        ...Object.fromEntries(["ba", "cb", "dc", "ed"].map(([a, b]) => [`${a}.js`, `export * from "./${b}.js";`])),
        "main.js": from("./e.js"),
      },
    ],
    ["a namespace", "main.js", { "lib.js": library, "main.js": uses(`import * as lib from "./lib.js";`, "lib.") }],
    [
      "a re-exported namespace",
      "main.js",
      {
        "lib.js": library,
        "all.js": `export * as lib from "./lib.js";`,
        "main.js": uses(`import { lib } from "./all.js";`, "lib."),
      },
    ],
    [
      "tsconfig paths",
      "src/main.ts",
      {
        "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
        "src/deep/lib.ts": library,
        "src/main.ts": from("@/deep/lib"),
      },
    ],
    [
      "module.exports",
      "main.cjs",
      {
        "lib.cjs": `${commonJs}module.exports = { ${names} };`,
        "main.cjs": uses(`const { ${names} } = require("./lib.cjs");`),
      },
    ],
    [
      "exports.name",
      "main.cjs",
      {
        "lib.js": commonJs + names.map((name) => `exports.${name} = ${name};`).join("\n"),
        "main.cjs": uses(`const lib = require("./lib");`, "lib."),
      },
    ],
    [
      "compiled calls",
      "main.cjs",
      {
        "lib.js": commonJs + names.map((name) => `exports.${name} = ${name};`).join("\n"),
        "main.cjs": uses(`const lib = require("./lib");`, "lib.").replace(/(lib\.\w+)\(/g, "(0, $1)("),
      },
    ],
    [
      "an import cycle",
      "main.js",
      {
        "lib.js": `import "./main.js"; export * from "./all.js";${library}`,
        "all.js": `export * from "./main.js"; export * from "./lib.js";`,
        "main.js": `export * from "./all.js";${from("./all.js")}`,
      },
    ],
    [
      "a file in UTF-16",
      "main.js",
      { "lib.js": Buffer.from(`\uFEFF${library}`, "utf16le"), "main.js": from("./lib.js") },
    ],
  ])("through %s", (_title, entry, files) => {
    using project = new Project(files);
    expect(project.findings(entry)).toEqual(marked(files[entry]));
  });

  test.each([
    ["its source", "./src/index.ts"],
    ["a build that is missing", "./dist/index.js"],
  ])("into a workspace package that names %s", (_title, exports) => {
    using project = new Project({
      "packages/lib/package.json": { name: "@acme/lib", exports },
      "packages/lib/src/index.ts": library,
      "packages/app/main.ts": from("@acme/lib"),
    });
    project.link({ "@acme/lib": project.path("packages/lib") });
    expect(project.findings("packages/app/main.ts")).toEqual(marked(from("")));
  });

  test.each([
    ["npm's", { "package.json": { workspaces: ["packages/*"] } }],
    ["pnpm's", { "pnpm-workspace.yaml": "packages:\n  # ours\n  - 'packages/**'\ncatalog:\n  a: 1\n" }],
  ])("into the source of a package in %s workspace that is not linked, past its stale build", (_title, root) => {
    using project = new Project({
      ...root,
      "packages/lib/package.json": { name: "@acme/lib", exports: { "./*": { import: "./dist/esm/*.mjs" } } },
      "packages/lib/dist/esm/tools.mjs": names.map((name) => `export const ${name} = () => 1;`).join("\n"),
      "packages/lib/src/tools.ts": library,
      "packages/app/main.ts": from("@acme/lib/tools"),
    });
    expect(project.findings("packages/app/main.ts")).toEqual(marked(from("")));
    project.link({ "@acme/lib": project.path("packages/lib") });
    expect(project.findings("packages/app/main.ts")).toEqual(marked(from("")));
  });

  test.each([
    [
      "Babel",
      `var _lib = require("./lib");
      Object.keys(_lib).forEach(function (key) {
        Object.defineProperty(exports, key, { enumerable: true, get: function () { return _lib[key]; } });
      });`,
    ],
    [
      "a UMD header",
      `(function (root, factory) { factory(exports, require("./lib")); })(this, function (exports) {
        ${names.map((name) => `exports.${name} = require("./lib").${name};`).join("\n")}
      });`,
    ],
  ])("into an installed package, through the exports of %s", (_title, index) => {
    using project = new Project({
      "node_modules/lib/index.js": index,
      "node_modules/lib/index.d.ts": names.map((name) => `export const ${name}: any;`).join("\n"),
      "node_modules/lib/lib.js": `${commonJs}module.exports = { ${names} };`,
      "main.js": from("lib"),
    });
    expect(project.findings("main.js")).toEqual(marked(from("")));
  });

  test("into an installed package, except for the exports that the catalogue speaks of", () => {
    using project = new Project({ "node_modules/lib/index.js": library, "main.js": from("lib") });
    const settings = { scopes: [{ module: "lib", open: "quietly", lasts: "promise", wraps: true }] };
    expect(project.findings("main.js", { settings })).toEqual(marked(from("")).toSpliced(1, 1));
  });

  test("from a large file", () => {
    const main = from("./lib.js");
    using project = new Project({ "lib.js": library + padding, "main.js": main });
    expect(project.findings("main.js")).toEqual(marked(main));
  });

  test("for a callee that only reads, in a file that names no resource", () => {
    const main = `import { open } from "node:fs/promises";
      import { sizeOf } from "./size.js";
      export async function lends() {
        const file = await open("log"); // <- no-undisposed-resource
        return await sizeOf(file);
      }`;
    using project = new Project({ "size.js": "export const sizeOf = (file) => file.stat();", "main.js": main });
    expect(project.findings("main.js")).toEqual(marked(main));
  });
});

test.each([
  ["is missing", {}],
  ["does not parse", { "lib.js": `${library} {` }],
  [
    "nests too deep for the parser",
    { "lib.js": `${library} export const deep = ${"[\n".repeat(9000)}${"]\n".repeat(9000)};` },
  ],
])("an import that %s is unknown", (_title, files) => {
  using project = new Project({ ...files, "main.js": from("./lib.js") });
  expect(project.findings("main.js")).toEqual([]);
});

test("a change to an import shows in the next lint", () => {
  const inert = names.map((name) => `export const ${name} = () => 1;`).join("\n");
  using project = new Project({ "main.js": from("./lib.js") });
  for (const text of [inert, library, inert, library]) {
    project.write({ "lib.js": text });
    expect(project.findings("main.js")).toEqual(text === library ? marked(from("")) : []);
  }
  fs.rmSync(project.path("lib.js"));
  expect(project.findings("main.js")).toEqual([]);
});
