import { expect, test } from "vitest";
import { type Files, Folder } from "../../../test/support/folder.ts";
import { migratable } from "../../../test/support/samples.ts";
import { migrateFile } from "../src/migrate/migrate-file.ts";
import { nextSteps } from "../src/migrate/next-steps.ts";

const ready = {
  "package.json": { dependencies: { "@scopewise/runtime": "*" } },
  "tsconfig.json": { compilerOptions: { target: "es2022", lib: ["ES2022", "ESNext.Disposable"] } },
};
const options = (compilerOptions: object) => ({ "tsconfig.json": { compilerOptions } });

function stepsFor(files: Files, changed = ["src/a.ts"], source = migratable) {
  using folder = new Folder({ ...ready, ...files });
  const reports = changed.map((name) => {
    folder.write({ [name]: source });
    const file = folder.path(name);
    return { file, ...migrateFile({ file, transform: "try-finally", all: false, write: true, settings: undefined }) };
  });
  return nextSteps(reports, "try-finally").map((step) => step.replaceAll(`${folder.root}/`, ""));
}

test.each<[string, Files, RegExp[]]>([
  ["a project that is ready", {}, []],
  ["no runtime", { "package.json": {} }, [/^Install the runtime, @scopewise\/runtime, .* in package\.json\.$/]],
  [
    "a runtime for development only",
    { "package.json": { devDependencies: { "@scopewise/runtime": "*" } } },
    [/^Move @scopewise\/runtime from devDependencies/],
  ],
  ["a lib without disposables", options({ lib: ["es2022"] }), [/^Add "esnext.disposable" .* in tsconfig\.json\.$/]],
  ["the default lib", options({ target: "es2020" }), [/^Add "esnext.disposable" .*"es2020", "dom"/]],
  [
    "an inherited lib",
    { "tsconfig.json": '{ "extends": "./base.json", /* why */ }', "base.json": ready["tsconfig.json"] },
    [],
  ],
  ["a target that keeps `using`", options({ target: "ESNext" }), [/^Use Node 24 .* 1 changed file\.$/]],
  ["a tsconfig that emits nothing", options({ lib: ["esnext"], noEmit: true }), [/^Use Node 24/]],
  [
    "an old compiler",
    { "node_modules/typescript/package.json": { version: "5.1.6" } },
    [/^Upgrade TypeScript from 5\.1\.6/],
  ],
  ["a new compiler", { "node_modules/typescript/package.json": { version: "5.10.0" } }, []],
  [
    "a tsconfig that cannot be read",
    { "tsconfig.json": { extends: "./gone.json" } },
    [/tsconfig\.json, which could not be read/, /^Use Node 24/],
  ],
  [
    "a referenced project",
    {
      "tsconfig.json": { files: [], references: [{ path: "app.json" }] },
      "app.json": { compilerOptions: { lib: ["dom"] } },
    },
    [/^Add "esnext.disposable" .* in app\.json\.$/],
  ],
  ["a tsconfig that lists no file", { "tsconfig.json": { files: [] } }, [/^Use Node 24/]],
])("%s", (_, files, expected) => {
  expect(stepsFor(files)).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test("JavaScript that nothing compiles needs Node 24", () => {
  expect(stepsFor({}, ["src/a.ts", "b.js", "c.mjs"])).toEqual([
    expect.stringMatching(/^Use Node 24 .* 2 changed files/),
  ]);
});

test("code that imports nothing needs no runtime", () => {
  const source = "export function f(take) { const a = take(); try { a.run(); } finally { a[Symbol.dispose](); } }";
  expect(stepsFor({ "package.json": {} }, ["a.ts"], source)).toEqual([]);
});

test("a monorepo's packages share a sentence", () => {
  const manifests = { "package.json": {}, "a/package.json": {}, "b/package.json": {} };
  expect(stepsFor(manifests, ["a/x.ts", "a/y.ts", "b/z.ts"])).toEqual([
    expect.stringMatching(/ in a\/package\.json, b\/package\.json\.$/),
  ]);
});
