import { chmodSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { findingsIn } from "../../../test/support/findings.ts";
import { type Files, Folder } from "../../../test/support/folder.ts";
import { headlineFaults, headlineFindings, leaking, migratable } from "../../../test/support/samples.ts";

const LEAK = "scopewise/no-undisposed-resource";

async function check(files: Files, ...flags: string[]) {
  using folder = new Folder(files);
  const { status, stdout, notices } = await folder.scopewise(["check", "--format", "json", ...flags]);
  return { status, notices, findings: findingsIn(stdout) };
}

describe.concurrent("check", () => {
  test("needs no configuration, and does not load the project's", async () => {
    const files = { ...headlineFaults, "eslint.config.js": "throw new Error('loaded');" };
    expect(await check(files)).toEqual({ status: 1, notices: "", findings: headlineFindings });
  });

  test("prints findings as ESLint does, and nothing for clean code", async () => {
    using folder = new Folder({ "src/leak.js": leaking, "clean.js": migratable });
    expect((await folder.scopewise(["check"])).stdout).toMatch(
      /^src\/leak\.js\n +4:\d+ +error +.*`file`.* scopewise\/no-undisposed-resource$/m,
    );
    expect(await folder.scopewise(["check", "clean.js"])).toMatchObject({ status: 0, stdout: "", notices: "" });
  });

  test("checks a folder outside the working directory", async () => {
    using folder = new Folder({ "here/a.txt": "", "there/leak.js": leaking });
    const { stdout } = await folder.scopewise(["check", "--format", "json", "../there"], { cwd: "here" });
    expect(findingsIn(stdout)).toEqual([`leak.js:4 ${LEAK}`]);
  });

  test("reads each kind of file, dialect and encoding", async () => {
    const commonJs = leaking.replace(/import (.*) from (.*);/, "const $1 = require($2);").replace("export ", "");
    const files = {
      "a.cjs": `${commonJs}return;`,
      "a.cts": `${leaking}let a: number;`,
      "a.js": `${leaking}<p />;`,
      "a.jsx": `${leaking}<p />;`,
      "a.mjs": `${leaking}await 0;`,
      "a.mts": `${leaking}let a: number;`,
      "a.ts": `${leaking}<number>1;`,
      "a.tsx": `${leaking}<p />;`,
      "decorated.js": `${leaking}class A { @b c() {} }`,
      "latin1.js": Buffer.from(`${leaking}"é";`, "latin1"),
      "marked.ts": `\uFEFF${leaking}`,
      "shebang.js": `#!/usr/bin/env node\n${leaking.replace("\n\n", "\n")}`,
      "sloppy.js": `${commonJs}with (a) b = 010;`,
      "utf16.ts": Buffer.from(`\uFEFF${leaking.replaceAll("\n", "\r\n")}`, "utf16le"),
    };
    const expected = { status: 1, notices: "", findings: Object.keys(files).map((name) => `${name}:4 ${LEAK}`) };
    expect(await check(files)).toEqual(expected);
    expect(await check({ ...files, "tsconfig.json": { compilerOptions: { allowJs: true } } })).toEqual(expected);
  });

  test("honours disable comments, and says nothing of other plugins' rules", async () => {
    const files = {
      "a.js": leaking.replace("(path);", `(path); // eslint-disable-line ${LEAK}, react/no-danger`),
      "b.js": `/* eslint-disable */\n${leaking}`,
      "c.ts": `/* eslint no-var: error, import/first: 2 */ /* eslint-env node */\n// eslint-disable-next-line @typescript-eslint/x\nvar a;`,
    };
    expect(await check(files)).toEqual({ status: 0, notices: "", findings: [] });
  });

  test("names each input that it cannot handle, checks the rest, and exits with 2", async () => {
    using folder = new Folder({
      "a.js": "let a;\nconst = 1;",
      "b.ts": "let a;\nlet b: = 1;",
      "c.js": `x = ${"!".repeat(2_000_000)}y;`,
      "d.js": leaking,
    });
    const { status, stdout, notices } = await folder.scopewise(["check", ".", "gone"]);
    expect(notices.trimEnd().split("\n")).toEqual([
      "scopewise: gone: cannot be read: no such file or directory",
      expect.stringMatching(/^scopewise: a\.js:2:7: syntax error: /),
      expect.stringMatching(/^scopewise: b\.ts:2:8: syntax error: /),
      expect.stringMatching(/^scopewise: c\.js: .*nested too deeply/),
    ]);
    expect(stdout).toContain(LEAK);
    expect(status).toBe(2);
  });

  test.each([{}, { "tsconfig.json": {} }])("--strict --fix rewrites try/finally; beside %j", async (tsconfig) => {
    using folder = new Folder({
      ...tsconfig,
      "a.ts": `\uFEFF${migratable.replaceAll("\n", "\r\n")}`,
      "b.ts": migratable,
    });
    chmodSync(folder.path("b.ts"), 0o444);
    const { status, stdout, notices } = await folder.scopewise(["check", "--strict", "--fix", "--format", "json"]);
    expect(folder.read("a.ts")).toMatch(/^\uFEFFimport .*\r\n[^]*using /);
    expect(findingsIn(stdout)).toEqual([
      "b.ts:1 cannot be written: it is read-only",
      expect.stringMatching(/^b\.ts:\d scopewise\/prefer-using$/),
    ]);
    expect({ status, notices }).toEqual({
      status: 2,
      notices: "scopewise: b.ts: cannot be written: it is read-only\n",
    });
  });
});

describe.concurrent("settings in package.json", () => {
  const scopewise = { resources: [{ module: "tickets", acquire: "take", release: "giveBack" }] };
  const source =
    'import { take } from "tickets";\nexport function f() {\n  const ticket = take();\n  ticket.show();\n}\n';

  test("reach the files below them, also past a manifest that has none", async () => {
    const files = { "a/package.json": { scopewise }, "a/lib/package.json": {}, "a/lib/a.js": source, "b/b.js": source };
    expect((await check(files)).findings).toEqual([`a.js:3 ${LEAK}`]);
  });

  test("get one line when they are wrong", async () => {
    const { status, notices, findings } = await check({
      "package.json": { scopewise: { resource: [] } },
      "a.js": leaking,
      "b.js": "",
    });
    expect(notices).toMatch(/^scopewise: package\.json: .*resource is not a known field.*\n$/);
    expect(findings).toContain(`a.js:4 ${LEAK}`);
    expect(status).toBe(2);
  });
});

describe.concurrent("types", () => {
  // Only the checker knows that `lease` returns something disposable, and only under the tsconfig that lists the globals.
  const globals = "declare function lease(): { id: number; [Symbol.dispose](): void };";
  const user = "export function f() {\n  const held = lease();\n  console.log(held.id);\n}\n";
  const compilerOptions = { lib: ["esnext", "dom"], strict: true };

  test("come from the right tsconfig for each file of a monorepo", async () => {
    const files = {
      "tsconfig.json": { files: [], references: [{ path: "api" }, { path: "web" }] },
      "base.json": { compilerOptions },
      "types/lease.d.ts": globals,
      "api/tsconfig.json": { extends: "../base.json", include: ["src", "../types"] },
      "api/src/nearest.ts": user,
      "api/scripts/unlisted.ts": user + leaking,
      "web/tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }, { path: "tsconfig.node.json" }] },
      "web/tsconfig.app.json": { extends: "../base.json", include: ["src"] },
      "web/tsconfig.node.json": { extends: "../base.json", include: ["server", "../types"] },
      "web/server/referenced.ts": user,
      "web/src/other-globals.ts": user,
    };
    const untyped = `unlisted.ts:8 ${LEAK}`;
    expect(await check(files)).toEqual({
      status: 1,
      notices: "",
      findings: [untyped, `nearest.ts:2 ${LEAK}`, `referenced.ts:2 ${LEAK}`],
    });
    expect((await check(files, "--no-types")).findings).toEqual([untyped]);
  });

  test("come from a sibling tsconfig, when tsconfig.json leaves the file out", async () => {
    const files = {
      "tsconfig.json": { compilerOptions, include: ["src"] },
      "tsconfig.test.json": { compilerOptions, include: ["test"] },
      "src/a.ts": user,
      "test/lease.d.ts": globals,
      "test/b.ts": user,
    };
    expect((await check(files)).findings).toEqual([`b.ts:2 ${LEAK}`]);
  });

  test("take in @types packages that the tsconfig does not name", async () => {
    using folder = new Folder({
      "tsconfig.json": { compilerOptions },
      "node_modules/@types/lease/index.d.ts": globals,
      "a.ts": user,
    });
    expect(findingsIn((await folder.scopewise(["check", "--format", "json"])).stdout)).toEqual([`a.ts:2 ${LEAK}`]);
  });

  test("are not loaded for files that have no question for them", async () => {
    using folder = new Folder({
      "tsconfig.json": { compilerOptions: { ...compilerOptions, strict: "yes" } },
      "a.ts": "export const sum = (a: number, b: number) => Math.abs(a + b);\n",
    });
    // Only the compiler sees what is wrong with this tsconfig.
    expect((await folder.scopewise(["check"])).notices).toBe("");
    folder.write({ "b.ts": user });
    expect((await folder.scopewise(["check"])).notices).toContain("checked without types");
  });

  test("are done without when the program does not fit in memory", async () => {
    using folder = new Folder({
      "tsconfig.json": { compilerOptions },
      "huge.d.ts": `declare const a: [${"0,".repeat(3_000_000)}];`,
      "a.ts": leaking + user,
      "b.ts": leaking + user,
    });
    const env = { NODE_OPTIONS: "--max-old-space-size=150" };
    const { status, stdout, notices } = await folder.scopewise(["check", "--format", "json"], { env });
    expect(notices).toMatch(/^scopewise: tsconfig\.json: its files are checked without types: ran out of memory.*\n$/);
    expect({ status, findings: findingsIn(stdout) }).toEqual({
      status: 1,
      findings: [`a.ts:4 ${LEAK}`, `b.ts:4 ${LEAK}`],
    });
  });

  test.each([{ extends: "@acme/not-installed" }, "{ not json", { references: 1 }])(
    "are done without when the tsconfig is %j",
    async (tsconfig) => {
      const { status, notices, findings } = await check({ "tsconfig.json": tsconfig, "a.ts": leaking });
      expect(notices).toMatch(/^scopewise: tsconfig\.json: its files are checked without types: .+\n$/);
      expect({ status, findings }).toEqual({ status: 1, findings: [`a.ts:4 ${LEAK}`] });
    },
  );
});
