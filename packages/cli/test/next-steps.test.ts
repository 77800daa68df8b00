import { readdirSync, readFileSync } from "node:fs";
import { migrateSource } from "@scopewise/codemod";
import { Linter } from "eslint";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { type Files, Folder } from "../../../test/support/folder.ts";
import { node24 } from "../../../test/support/node24.ts";
import { migratable } from "../../../test/support/samples.ts";
import { migrateFile, type MigrateTask } from "../src/migrate/migrate-file.ts";
import { nextSteps } from "../src/migrate/next-steps.ts";
import { RUNTIME_TARBALL } from "../src/migrate/pack-runtime.ts";
import { defaultLibs } from "../src/migrate/steps/typescript.ts";

const RUNTIME = { "@scopewise/runtime": "*" };
const ready = {
  "package.json": { dependencies: RUNTIME },
  "tsconfig.json": { compilerOptions: { target: "es2022", lib: ["ES2022", "ESNext.Disposable"] } },
};
const options = (compilerOptions: object) => ({ "tsconfig.json": { compilerOptions } });
const manifest = (fields: object) => ({ "package.json": { dependencies: RUNTIME, ...fields } });
const tools = (devDependencies: object, fields = {}) => manifest({ devDependencies, ...fields });
const published = { name: "a", version: "1.0.0", main: "lib/a.js" };
const BOUND = "export function f(take) { const a = take(); try { a.run(); } finally { a[Symbol.dispose](); } }";

function stepsFor(files: Files, changed = ["src/a.ts"], source = migratable, task: Partial<MigrateTask> = {}) {
  using folder = new Folder({ ...ready, ...files });
  const { transform = "try-finally" } = task;
  const reports = changed.map((name) => {
    folder.write({ [name]: source });
    const file = folder.path(name);
    return { file, ...migrateFile({ file, transform, write: true, ...task }) };
  });
  return nextSteps(reports, transform).map((step) =>
    step.replaceAll(`${folder.root}/`, "").replaceAll(folder.root, "ROOT"),
  );
}

const matching = (patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));

type Case = [name: string, files: Files, steps: RegExp[], changed?: string[]];

function testEach(cases: Case[]) {
  test.for(cases)("%s", ([, files, steps, changed]) => expect(stepsFor(files, changed)).toEqual(matching(steps)));
}

describe("the runtime", () => {
  const other = { dependencies: { other: "1" } };
  const pack = /`node \S+scopewise\.js pack-runtime` in ROOT/;
  testEach([
    ["a project that is ready", {}, []],
    [
      "none",
      { "package.json": other },
      [pack, /`npm install @scopewise\/runtime@file:\.\/scopewise-runtime-[\d.]+tgz` in ROOT/],
    ],
    [
      "the first dependency",
      { "package.json": {} },
      [pack, /^Install/, /first dependency in package\.json; `--runtime inline`/],
    ],
    ["a published package", { "package.json": { ...other, ...published } }, [pack, /^Install/, /"bundleDependencies"/]],
    [
      "for development only",
      { "package.json": { devDependencies: RUNTIME } },
      [/^Move @scopewise\/runtime from devDependencies/],
    ],
    ["for development, in a test", { "package.json": { devDependencies: RUNTIME } }, [], ["test/a.ts"]],
    ["none, in a test", { "package.json": {} }, [pack, /npm install --save-dev /], ["test/a.ts"]],
    [
      "an empty table, which npm removes",
      { "package.json": { dependencies: {} } },
      [pack, /npm install --save-dev /, /put `"dependencies": \{\}` back in package\.json/],
      ["test/a.ts"],
    ],
    [
      "the all-in-one as a tool",
      { "package.json": { ...other, devDependencies: { scopewise: "*" } }, "yarn.lock": "" },
      [/`yarn scopewise pack-runtime`/, /`yarn add @scopewise\/runtime@file:/],
    ],
    [
      "declared by the workspace, and not by its packages",
      {
        "package.json": { dependencies: { "@scopewise/runtime": "file:libs/runtime.tgz" } },
        "pnpm-workspace.yaml": "",
        "a/package.json": other,
        "b/package.json": { ...other, ...published },
      },
      [
        /`pnpm add @scopewise\/runtime@file:\.\.\/libs\/runtime\.tgz` in a, b\.$/,
        /`--runtime inline` instead for b\/package\.json/,
      ],
      ["a/x.ts", "a/y.ts", "b/z.ts"],
    ],
  ]);

  test("code that imports nothing needs none", () => {
    expect(stepsFor({ "package.json": {} }, ["a.ts"], BOUND)).toEqual([]);
  });

  test.for<[string, RegExp[]]>([
    ["#scopes", []],
    ["./defer.js", [/"\.\/defer\.js", which leads to no file from src\/deep\/b\.ts\.$/]],
    ["@ours/scopes/defer", [/^Add @ours\/scopes, .* to dependencies in package\.json/]],
  ])("--runtime %s", ([runtime, steps]) => {
    const changed = ["src/a.ts", "src/deep/b.ts"];
    expect(stepsFor({ "src/defer.ts": "" }, changed, migratable, { runtime })).toEqual(matching(steps));
  });
});

describe("TypeScript", () => {
  const helpers = options({ target: "es2020", lib: ["esnext"], importHelpers: true });
  testEach([
    [
      "a lib without disposables",
      options({ lib: ["es2022"] }),
      [/in tsconfig\.json: `"lib": \["es2022", "esnext.disposable"\]`/],
    ],
    [
      "the default lib",
      options({ target: "es2020" }),
      [/"es2020", "dom", "dom.iterable", "dom.asynciterable", .*"esnext.disposable"/],
    ],
    [
      "an inherited lib",
      { "tsconfig.json": '{ "extends": "./base.json", /* why */ }', "base.json": ready["tsconfig.json"] },
      [],
    ],
    [
      "an inherited lib that lacks it",
      { "tsconfig.json": { extends: "./base" }, "base.json": { compilerOptions: { lib: ["dom"] } } },
      [/^Add "esnext.disposable" .* in base\.json:/],
    ],
    [
      "a target that keeps `using`",
      options({ target: "ESNext" }),
      [/^Use Node 24 .*`"target": "es2022"` and `"lib": \["esnext", "dom"/],
    ],
    ["that target on Node 24", { ...options({ target: "ESNext" }), ".nvmrc": "24" }, []],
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
      [/^Use Node 24/, /tsconfig\.json, which could not be read/],
    ],
    [
      "a referenced project",
      {
        "tsconfig.json": { files: [], references: [{ path: "app.json" }] },
        "app.json": { compilerOptions: { lib: ["dom"] } },
      },
      [/^Add "esnext.disposable" .* in app\.json:/],
    ],
    ["a tsconfig that lists no file", { "tsconfig.json": { files: [] } }, [/^Use Node 24/]],
    [
      "an old tslib",
      { ...helpers, "node_modules/tslib/package.json": { version: "2.5.3" } },
      [/`npm install tslib@2`/],
    ],
    ["a new tslib", { ...helpers, "node_modules/tslib/package.json": { version: "2.8.1" } }, []],
    [
      "a published range that allows an old tslib",
      {
        ...helpers,
        ...manifest({ ...published, peerDependencies: { tslib: "2" } }),
        "node_modules/tslib/package.json": { version: "2.8.1" },
      },
      [/`"tslib": "\^2\.6\.0"` in package\.json/],
    ],
  ]);

  test.for(["es5", "es6", "es2017", "es2018", "es2022", "esnext", undefined])(
    "the libraries named for %s are the compiler's own",
    (target) => {
      const file = ts.getDefaultLibFilePath(ts.convertCompilerOptionsFromJson({ target }, ".").options);
      const loaded = ts
        .preProcessFile(readFileSync(file, "utf8"))
        .libReferenceDirectives.map(({ fileName }) => fileName);
      expect(defaultLibs(target, ts.version).sort()).toEqual(loaded.sort());
    },
  );

  test("add-dispose changes a published declaration file", () => {
    const stepsIn = (fields: object) =>
      stepsFor(
        manifest({ ...published, types: "lib/a.d.ts", ...fields }),
        ["src/a.ts"],
        "export class A { close(): void {} }",
        {
          transform: "add-dispose",
        },
      );
    expect(stepsIn({})).toEqual(matching([/reference lib="esnext.disposable" preserve="true" .* src\/a\.ts\.$/]));
    expect(stepsIn({ private: true })).toEqual([]);
  });
});

describe("compilers and bundlers", () => {
  const js = ["src/a.js"];
  const babel = { "babel.config.json": { presets: ["@babel/preset-env"] } };
  testEach([
    ["JavaScript that nothing compiles", {}, [/^Use Node 24 .* 2 changed files/], ["src/a.ts", "b.js", "c.mjs"]],
    ["the same on Node 24", manifest({ engines: { node: ">=24" } }), [], js],
    [
      "an old Babel",
      { ...babel, ...tools({ "@babel/core": "^7.16.0", "@babel/preset-env": "^7.16.0" }) },
      [/--save-dev @babel\/core@7 @babel\/plugin-transform-explicit-resource-management@7`.* in babel\.config\.json/],
      js,
    ],
    ["a preset that has the plugin", { ...babel, ...tools({ "@babel/preset-env": "^7.28.0" }) }, [], js],
    [
      "Babel inside a bundler's shared configuration",
      {
        "rollup.config.mjs": 'export { default } from "./scripts/create-config.mjs";',
        "scripts/create-config.mjs": 'typescript({ target: "esnext" }); babel({ presets: [] });',
      },
      [/^Let Babel .* in scripts\/create-config\.mjs/],
    ],
    [
      "the same, for a test that ts-jest compiles",
      { "rollup.config.mjs": "babel({ presets: [] });", ...tools({ jest: "30", "ts-jest": "29" }, { jest: {} }) },
      [],
      ["test/a.ts"],
    ],
    ["an old Rollup", { "rollup.config.js": "", ...tools({ rollup: "^3.0.0" }) }, [/rollup@4`/, /^Use Node 24/], js],
    ["an old Rollup after tsc", { "rollup.config.js": "typescript()", ...tools({ rollup: "^3.0.0" }) }, []],
    [
      "an old webpack",
      { "webpack.config.js": "", ".nvmrc": "24", ...tools({ webpack: "5.99.0" }) },
      [/webpack@5`/],
      js,
    ],
    ["esbuild with no target", manifest({ scripts: { build: "esbuild src/a.js" } }), [/`--target=es2022`/], js],
    ["esbuild with one", manifest({ scripts: { build: "esbuild src/a.js --target=node18" } }), [], js],
  ]);
});

describe("the dispose symbols", () => {
  const write = /^Jest's sandbox .* to jest\.dispose-symbols\.cjs/;
  test.for<[string, Files, RegExp[]]>([
    [
      "Jest 29",
      tools({ jest: "^29.0.0" }),
      [write, /`"setupFiles": \["<rootDir>\/jest\.dispose-symbols\.cjs"\]` under "jest" in/],
    ],
    ["Jest 30", tools({ jest: "^30.0.0" }), []],
    [
      "Jest 30 with jsdom",
      {
        ...tools({ jest: "^30.0.0" }),
        "jest.config.json": { testEnvironment: "jsdom", rootDir: "src", setupFiles: [] },
      },
      [write, /"<rootDir>\/\.\.\/jest\.dispose-symbols\.cjs" to `setupFiles` in jest\.config\.json/],
    ],
    ["Jest 29, set up", tools({ jest: "^29.0.0" }, { jest: { setupFiles: ["./jest.dispose-symbols.cjs"] } }), []],
    ["an early Node 18", manifest({ engines: { node: ">=18" } }), [/^Node before 18\.18\.0/]],
  ])("%s", ([, files, steps]) => expect(stepsFor(files, ["src/a.ts"], BOUND)).toEqual(matching(steps)));

  test("`defer` brings its own", () => expect(stepsFor(tools({ jest: "^29.0.0" }))).toEqual([]));
});

describe("linters and formatters", () => {
  const flat = (text: string, eslint = "^10.0.0") => ({
    ".nvmrc": "24",
    "eslint.config.js": text,
    ...tools({ eslint }),
  });
  testEach([
    ["Prettier 2", tools({ prettier: "^2.8.4" }), [/prettier@3`.*trailingComma/, /`npx prettier --write`/]],
    ["Prettier 3", tools({ prettier: "^3.1.0" }), [/`npx prettier --write`/]],
    [
      "a Yarn script with the formatter's name",
      tools({ prettier: "^3.1.0" }, { packageManager: "yarn@4.0.0", scripts: { prettier: "prettier --write ." } }),
      [/`yarn exec prettier --write`/],
    ],
    [
      "typescript-eslint 5",
      { ".eslintrc.json": {}, ...tools({ eslint: "^6.8.0", "@typescript-eslint/parser": "^5.0.0" }) },
      [/@typescript-eslint\/parser@6 eslint@8`/],
    ],
    ...[
      ["eslint lib/**/* --ext .js,.ts -c src && tsc src", false],
      ["eslint --fix lib 'src/**/*.ts'", true],
      ["eslint --max-warnings 0", true],
    ].map(([lint, isLinted]) => [
      `typescript-eslint 5, run as ${lint}`,
      { ".eslintrc.json": {}, ...tools({ "@typescript-eslint/parser": "^5.0.0" }, { scripts: { lint } }) },
      isLinted ? [/@typescript-eslint\/parser@6`/] : [],
    ]),
    ["an old ecmaVersion", flat("{ ecmaVersion: 2020 }"), [/`ecmaVersion: 2020` to `ecmaVersion: "latest"`/], ["a.js"]],
    ["an early ESLint 9", flat("js.configs.recommended", "9.20.0"), [/eslint@9`/, /varsIgnorePattern/], ["a.js"]],
    [
      "typescript-eslint's preset",
      flat("tseslint.configs.strict"),
      [/"@typescript-eslint\/no-unused-vars": .*ignoreUsingDeclarations/],
    ],
    [
      "the rule's own options",
      flat('{ "no-unused-vars": ["warn", {}] }'),
      [/to the options of no-unused-vars/],
      ["a.js"],
    ],
    [
      "an older file beside a flat configuration",
      { ".eslintrc.json": { extends: "eslint:recommended" }, ...flat("tseslint.configs.strict") },
      [/ in eslint\.config\.js\.$/],
    ],
    ["the rule turned off", flat('js.configs.recommended, { "no-unused-vars": "off" }'), [], ["a.js"]],
    ["underscores allowed", flat('{ "no-unused-vars": [2, { varsIgnorePattern: "^_" }] }'), [], ["a.js"]],
  ]);

  test("the line that is printed for ESLint makes it pass", () => {
    const [step] = stepsFor(flat("js.configs.recommended"), ["a.js"]);
    const added = new Function(`return ${/`(.*)`/.exec(step)?.[1]}`)();
    const { output } = migrateSource(migratable, "a.js", { force: true });
    const lint = (...more: object[]) =>
      new Linter().verify(output, [{ rules: { "no-unused-vars": 2 } }, ...more], "a.js");
    expect(lint()).toMatchObject([{ ruleId: "no-unused-vars" }]);
    expect(lint(added)).toEqual([]);
  });
});

test("the summary says what would free the sites that need a newer Node", () => {
  using folder = new Folder({ "package.json": { engines: { node: ">=18" } }, ".nvmrc": "20" });
  const skipped = [{ line: 1, column: 1, reason: "needs-newer-node", message: "" }];
  expect(nextSteps([{ file: folder.path("a.js"), rewritten: [], skipped }], "try-finally")).toEqual(
    matching([/^To free 1 site .*">=24" }` in \S*package\.json and Node 24 in \S*\.nvmrc, .*`--force`/]),
  );
});

test("the printed steps install the small runtime, with no registry", async () => {
  using folder = new Folder({ "package.json": { type: "module", engines: { node: ">=24" } }, "a.js": migratable });
  const { stdout } = await folder.scopewise(["migrate", "--write"]);
  for (const [, command] of stdout.matchAll(/run `(.*?)`/g)) {
    const [program, ...args] = command.split(" ");
    await folder.output(program, args, { env: { npm_config_offline: "true", npm_config_audit: "false" } });
  }
  expect(await folder.output(node24, ["a.js"])).toBe("body,cleanup\n");
  expect(readdirSync(folder.path("node_modules")).filter((name) => !name.startsWith("."))).toEqual(["@scopewise"]);

  folder.write({ [RUNTIME_TARBALL]: "another" });
  expect(await folder.scopewise(["pack-runtime"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a different file"),
  });
  expect(folder.read(RUNTIME_TARBALL)).toBe("another");
});
