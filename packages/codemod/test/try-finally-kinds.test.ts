import { cpSync } from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { node24 } from "../../../test/support/node24.ts";
import { repository, tools } from "../../../test/support/repository.ts";
import { migrateSource, type MigrateOptions } from "../src/index.ts";
import { marksIn } from "./support/examples.ts";
import { rewriteDespite } from "./support/reckless.ts";

/** A copy of a program in fixtures/codemod/executed. Its `main.js` runs the code in `site.js`. */
function copyOf(name: string) {
  const folder = new Folder({ "package.json": name === "global-script" ? {} : { type: "module" } });
  folder.link({ "@scopewise/runtime": tools.runtime });
  cpSync(path.join(repository, "fixtures/codemod/executed", name), folder.root, { recursive: true });
  return folder;
}

async function outputOf(folder: Folder) {
  const { stdout, status } = await folder.run(node24, ["main.js"]);
  return `${stdout}exit ${status}`;
}

const migrate = (folder: Folder, options?: MigrateOptions, file = "site.js") =>
  migrateSource(folder.read(file), folder.path(file), options);

async function expectSameAfter(folder: Folder, output: string, before: string) {
  folder.write({ "site.js": output });
  expect(await outputOf(folder)).toBe(before);
}

describe.concurrent("a site whose rewrite would do harm", () => {
  test.for([
    ["context", "context-in-finally"],
    ["waiter", "wakes-waiter"],
    ["sent-as-text", "runs-elsewhere"],
    ["global-script", "classic-script"],
  ])("is left, also with --all: %s", async ([name, reason]) => {
    using folder = copyOf(name);
    const [text, before] = [folder.read("site.js"), await outputOf(folder)];
    expect(before).toMatch(/\nexit 0$/);
    const { output, skipped } = migrate(folder, { all: true });
    expect(skipped.map(({ line, reason }) => ({ line, reason }))).toEqual(marksIn(text));
    await expectSameAfter(folder, output, before);

    folder.write({ "site.js": rewriteDespite(reason, text, folder.path("site.js")) });
    expect(await outputOf(folder)).not.toBe(before);
  });
});

describe.concurrent("a site whose rewrite would be slow or read worse", () => {
  test.for(["hot-path", "reads-worse"])("is left until --all, which keeps its behaviour: %s", async (name) => {
    using folder = copyOf(name);
    const [text, before] = [folder.read("site.js"), await outputOf(folder)];
    expect(before).toMatch(/\nexit 0$/);
    const [byDefault, withAll] = [migrate(folder), migrate(folder, { all: true })];
    expect(byDefault.skipped.map(({ line, reason }) => ({ line, reason }))).toEqual(marksIn(text));
    expect(byDefault.output).not.toMatch(/^\s*\{$/m);
    expect(withAll.skipped).toEqual([]);
    await expectSameAfter(folder, byDefault.output, before);
    await expectSameAfter(folder, withAll.output, before);
  });
});

test("a script with no module system is rewritten when no import is needed", async () => {
  using folder = copyOf("global-script");
  const { output, rewritten, runtime } = migrate(folder, { runtime: "inline" });
  expect([rewritten.length, runtime]).toEqual([1, undefined]);
  await expectSameAfter(folder, output, await outputOf(folder));
});

test("a file that starts to send a function away is noticed", async () => {
  using folder = copyOf("reads-worse");
  const reasons = () => migrate(folder).skipped.map(({ reason }) => reason);
  expect(reasons()).not.toContain("runs-elsewhere");
  folder.write({ "e2e/page.ts": 'import { define } from "../site.js";\nawait page.evaluate<boolean>(define);\n' });
  await expect.poll(reasons, { timeout: 60_000 }).toContain("runs-elsewhere");
});

test("a package that states an old Node, and compiles nothing, is left until --force", () => {
  using folder = copyOf("reads-worse");
  const free = migrate(folder);
  folder.write({ "package.json": { type: "module", engines: { node: ">=18" } } });
  const { output, skipped } = migrate(folder);
  expect(output).toBe(folder.read("site.js"));
  const waiting = skipped.filter(({ reason }) => reason === "needs-newer-node");
  expect(waiting.map(({ line }) => line)).toEqual(free.rewritten.map(({ line }) => line));
  expect(waiting[0].message).toContain("allows Node 18");
  expect(migrate(folder, { force: true }).output).toBe(free.output);
});

test("the arrows pass no-confusing-void-expression", async () => {
  const text = `export async function use(lock: { free(): void; close(): Promise<void> }, task: () => void) {
  try {
    try {
      task();
    } finally {
      lock.free();
    }
  } finally {
    await lock.close();
  }
}
`;
  const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022", "esnext.disposable"], types: [] };
  using folder = new Folder({ "tsconfig.json": { compilerOptions } });
  folder.link({ "@scopewise/runtime": tools.runtime });
  const outputFor = (file: string, runtime?: string) => migrateSource(text, folder.path(file), { runtime }).output;
  const deferred = outputFor("deferred.ts");
  const concise = deferred.replace(/\{\s*(lock\.free\(\));\s*\}/, "$1");
  folder.write({ "concise.ts": concise, "deferred.ts": deferred, "inline.ts": outputFor("inline.ts", "inline") });
  expect(deferred).not.toContain("finally");
  const eslint = new ESLint({
    cwd: folder.root,
    overrideConfigFile: true,
    overrideConfig: {
      files: ["*.ts"],
      languageOptions: { parser: tseslint.parser, parserOptions: { project: true, tsconfigRootDir: folder.root } },
      plugins: { ts: tseslint.plugin },
      rules: { "ts/no-confusing-void-expression": "error" },
    },
  });
  const results = await eslint.lintFiles(["*.ts"]);
  const counts = Object.fromEntries(results.map(({ filePath, errorCount }) => [path.basename(filePath), errorCount]));
  expect(counts).toEqual({ "concise.ts": 1, "deferred.ts": 0, "inline.ts": 0 });
});
