import fs from "node:fs";
import { expect, test } from "vitest";
import { type Files, Folder } from "../../../test/support/folder.ts";
import { node24 } from "../../../test/support/node24.ts";
import { migrateSource, usingSupportFor, type MigrateOptions } from "../src/index.ts";

const SITE = "function f(file) {\n  try {\n    file.print(process.stdout);\n  } finally {\n    file.close();\n  }\n}\n";

function migrate(folder: Folder, name: string, options?: MigrateOptions) {
  const migration = migrateSource(folder.read(name), folder.path(name), options);
  fs.writeFileSync(folder.path(name), migration.output);
  return migration;
}

test.for([
  [{}, 'const { defer } = require("@scopewise/runtime");'],
  [{ type: "module" }, 'import { defer } from "@scopewise/runtime";'],
  [{ type: "module", dependencies: { scopewise: "*" } }, 'import { defer } from "scopewise/runtime";'],
  [{ devDependencies: { scopewise: "*" } }, 'const { defer } = require("@scopewise/runtime");'],
  [{ devDependencies: { rollup: "^4.0.0" } }, 'const { defer } = require("@scopewise/runtime");'],
  [{ devDependencies: { webpack: "^4.0.0" } }, 'const { defer } = require("@scopewise/runtime/defer");'],
  [{ dependencies: { scopewise: "*", rollup: "2" } }, 'const { defer } = require("scopewise/runtime/defer");'],
] as const)("the manifest %j decides the import", ([manifest, statement]) => {
  using folder = new Folder({ "package.json": manifest, "src/a.js": SITE });
  expect(migrate(folder, "src/a.js").output.split("\n")[0]).toBe(statement);
});

test.for([
  [{ target: "ES5" }, "6.0.0", "@scopewise/runtime/defer"],
  [{}, "5.4.0", "@scopewise/runtime/defer"],
  [{}, "6.0.0", "@scopewise/runtime"],
  [{ target: "es2015" }, "5.4.0", "@scopewise/runtime"],
] as const)("the options %j of TypeScript %s decide the entry", ([compilerOptions, typescript, runtime]) => {
  using folder = new Folder({
    "package.json": { devDependencies: { typescript } },
    "tsconfig.json": { compilerOptions },
    "a.ts": SITE,
  });
  expect(migrate(folder, "a.ts").runtime).toBe(runtime);
});

test("a runtime from before the /defer entry is imported by its main one", () => {
  using folder = new Folder({
    "package.json": { devDependencies: { webpack: "4" } },
    "node_modules/@scopewise/runtime/package.json": { exports: { ".": "./index.js" } },
    "a.js": SITE,
  });
  expect(migrate(folder, "a.js").runtime).toBe("@scopewise/runtime");
});

const old = (fields = {}) => ({ "package.json": { engines: { node: "^18.17 || >=20" }, ...fields } });
const onlyBundled = { scripts: { build: "rollup -c", start: "node server/main.js" }, main: "dist/index.js" };
const bundled = { ...onlyBundled, devDependencies: { "@rollup/plugin-babel": "6" } };

test.for<[string, Files, string, boolean]>([
  ["no statement", { "package.json": { engines: { node: "*" } } }, "a.js", true],
  ["Node 24", { "package.json": { engines: { node: ">=24" } }, ".nvmrc": "lts/*" }, "a.js", true],
  ["an old range", old(), "a.js", false],
  [
    "an old .nvmrc beside a new range",
    { "package.json": { engines: { node: ">=24" } }, ".nvmrc": "# ours\nlts/iron" },
    "a.js",
    false,
  ],
  [".node-version", { ".node-version": "v22.3.0\n" }, "src/a.js", false],
  ["the workspace's range", { ...old(), "a/package.json": { name: "a" } }, "a/a.js", false],
  ["the package's own range", { ...old(), "a/package.json": { engines: { node: "24" } } }, "a/a.js", true],
  ["a range outside the repository", { ...old(), "a/.git/HEAD": "" }, "a/a.js", true],
  ["TypeScript", old(), "a.ts", true],
  ["TypeScript that Node strips", old({ scripts: { start: "node --experimental-strip-types a.ts" } }), "a.ts", false],
  [
    "JavaScript that tsc emits",
    { ...old(), "tsconfig.json": { compilerOptions: { allowJs: true, outDir: "out" } } },
    "src/a.js",
    true,
  ],
  ["bundled source", old(bundled), "src/a.js", true],
  ["source that a bundler only joins", old(onlyBundled), "src/a.js", false],
  ["the bundler's own plugin", { ...old(bundled), "rollup.config.js": 'import "./inline.js";' }, "inline.js", false],
  ["a script beside it", old(bundled), "scripts/a.js", false],
  ["a server beside it", old(bundled), "server/routes/a.js", false],
  ["a test beside it", old(bundled), "test/a.js", false],
  [
    "source that is also shipped",
    { ...old({ ...bundled, exports: "./index.js" }), "index.js": 'export * from "./lib/a.js";' },
    "lib/b.js",
    false,
  ],
  ["a test under Vitest", old({ scripts: { test: "vitest" } }), "a.test.js", true],
  ["a test under Jest with no Babel", old({ scripts: { test: "jest" } }), "a.test.js", false],
])("whether `using` can run, with %s", ([, files, file, supported]) => {
  using folder = new Folder(files);
  expect(usingSupportFor(folder.path(file)).supported).toBe(supported);
});

test("JavaScript under checkJs gets the care that TypeScript does", () => {
  const text = `let file;\n${SITE.replace("f(file)", "f()")}`;
  using folder = new Folder({
    "a.js": text,
    "typed/a.js": text,
    "typed/jsconfig.json": { compilerOptions: { checkJs: true } },
  });
  expect(migrate(folder, "a.js").skipped).toEqual([]);
  expect(migrate(folder, "typed/a.js").skipped).toMatchObject([{ reason: "untyped-variable" }]);
});

test("after add-dispose, an imported class is bound directly, and the program does the same", async () => {
  using folder = new Folder({
    "package.json": { type: "module" },
    "resources.js": `
export class Cursor {
  close() { console.log("cursor closed"); }
}
export class Connection {
  async close() { await new Promise(setImmediate); console.log("connection closed"); }
}`,
    "main.js": `
import { Connection, Cursor } from "./resources.js";
const connection = new Connection();
try {
  const cursor = new Cursor();
  try {
    console.log("work");
  } finally {
    cursor.close();
  }
} finally {
  await connection.close();
}
console.log("done");`,
  });
  const before = await folder.output(node24, ["main.js"]);
  expect(migrate(folder, "resources.js", { transform: "add-dispose" }).rewritten).toHaveLength(2);
  const { output, runtime } = migrate(folder, "main.js");
  expect(output).toContain("await using connection = new Connection();\n  using cursor = new Cursor();");
  expect(runtime).toBeUndefined();
  expect(await folder.output(node24, ["main.js"])).toBe(before);
});
