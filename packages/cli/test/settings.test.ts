import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { ESLint } from "eslint";
import plugin from "eslint-plugin-scopewise";
import { describe, expect, test } from "vitest";
import { findingsIn } from "../../../test/support/findings.ts";
import { Folder, type RunOptions } from "../../../test/support/folder.ts";
import { leaking, migratable } from "../../../test/support/samples.ts";

const LEAK = "scopewise/no-undisposed-resource";

async function check(folder: Folder, args: string[] = [], options?: RunOptions) {
  const { status, stdout, stderr, notices } = await folder.scopewise(["check", "--format", "json", ...args], options);
  return { status, stderr, notices, findings: findingsIn(stdout) };
}

describe.concurrent("ignore", () => {
  const files = {
    "a.js": leaking,
    "old/b.js": leaking,
    "old/c.js": leaking,
    "src/d.test.js": leaking,
    "src/old/e.js": leaking,
  };

  test("takes folders, globs and exceptions, from wherever the command is run", async () => {
    using folder = new Folder({
      ...files,
      "package.json": { scopewise: { ignore: ["./old/", "!old/c.js", "**/*.{test,spec}.js"] } },
    });
    const run = await check(folder);
    expect(run.findings).toEqual([`a.js:4 ${LEAK}`, `c.js:4 ${LEAK}`, `e.js:4 ${LEAK}`]);
    expect(run.stderr).toBe("scopewise: Checked 3 files. Passed over 2 files (2 ignored): old/b.js, src/d.test.js.\n");
    expect((await check(folder, [".."], { cwd: "src" })).findings).toEqual(run.findings);
  });

  test("holds for a file that is named, below other settings, and for migrate", async () => {
    using folder = new Folder({
      "package.json": { scopewise: { ignore: ["old"] } },
      "old/package.json": { scopewise: { resources: "wrong" } },
      "old/a.js": leaking,
      "old/b.js": migratable,
    });
    expect(await check(folder, ["old/a.js"])).toMatchObject({ status: 0, notices: "", findings: [] });
    expect((await folder.scopewise(["migrate", "--write", "old/b.js"])).stdout).toContain("(1 ignored)");
    expect(folder.read("old/b.js")).toBe(migratable);
  });

  test("takes a router's folder by its name", async () => {
    const routes = ["(shop)", "[...slug]", "[[...all]]", "[post-id]", "@modal/(.)photo"].map((name) => `app/${name}`);
    using folder = new Folder({
      ...Object.fromEntries(routes.map((route) => [`${route}/page.js`, leaking])),
      "app/kept.js": leaking,
      "package.json": { scopewise: { ignore: routes } },
    });
    expect((await check(folder)).findings).toEqual([`kept.js:4 ${LEAK}`]);
    folder.write({ "package.json": {} });
    const patterns = [...routes.map((route) => `${route}/*.js`), "app/\\(shop\\)/**"];
    expect(await check(folder, patterns)).toMatchObject({
      notices: "",
      findings: routes.map(() => `page.js:4 ${LEAK}`),
    });
  });

  test("starts a leading slash at the package, whatever the folders above it are called", async () => {
    using folder = new Folder({ "a.js": leaking });
    const top = `/${folder.root.split("/")[1]}`;
    folder.write({ [`.${top}/b.js`]: leaking, "package.json": { scopewise: { ignore: [top] } } });
    expect((await check(folder)).findings).toEqual([`a.js:4 ${LEAK}`]);
  });

  test("is a path that starts with `!`, and a `**` glob that holds above the working directory", async () => {
    using folder = new Folder(files);
    const run = await check(folder, ["../..", "!../../old/**", "--ignore", "**/*.test.js"], { cwd: "src/old" });
    expect(run.findings).toEqual([`a.js:4 ${LEAK}`, `e.js:4 ${LEAK}`]);
    expect((await check(folder, ["!**/old"])).findings).toEqual([`a.js:4 ${LEAK}`, `d.test.js:4 ${LEAK}`]);
  });

  test("is also a flag, whose globs start at the working directory", async () => {
    using folder = new Folder(files);
    const run = await check(
      folder,
      ["..", "--ignore", "old", "--ignore", "../old/*.js", "--ignore", folder.path("a.js")],
      { cwd: "src" },
    );
    expect(run.findings).toEqual([`d.test.js:4 ${LEAK}`]);
  });
});

describe.concurrent("rules", () => {
  test("turns a rule off, or makes it a warning that does not fail the run", async () => {
    using folder = new Folder({
      "package.json": { scopewise: { rules: { "no-undisposed-resource": "warn" } } },
      "a.js": leaking,
      "quiet/package.json": { scopewise: { rules: { [LEAK]: "off" } } },
      "quiet/b.js": leaking,
    });
    const { status, stdout } = await folder.scopewise(["check"]);
    expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining("(0 errors, 1 warning)") });
    folder.write({ "quiet/package.json": { scopewise: { rules: { [LEAK]: 2 } } } });
    expect((await check(folder)).status).toBe(1);
  });

  test("turns on a rule that the preset lacks, and passes options", async () => {
    const inTest = `import { open } from "node:fs/promises";
import { test, expect } from "vitest";
test("size", async () => {
  const file = await open("a");
  expect((await file.stat()).size).toBe(1);
  await file.close();
});
`;
    using folder = new Folder({ "package.json": {}, "a.test.js": inTest, "b.js": migratable });
    expect((await check(folder)).findings).toEqual([]);
    const rules = { "prefer-using": "error", "no-undisposed-resource": ["error", { failedTests: true }] };
    folder.write({ "package.json": { scopewise: { rules } } });
    expect((await check(folder)).findings).toEqual([
      `a.test.js:4 ${LEAK}`,
      expect.stringMatching(/^b\.js.*prefer-using/),
    ]);
  });
});

const WRONG: [object, RegExp][] = [
  [{ ignore: "dist" }, /ignore must be Array, not "dist"/],
  [{ ignore: [""] }, /ignore\[0\] must not be empty/],
  [{ rules: ["no-undisposed-resource"] }, /rules must be an object, not a list/],
  [
    { rules: { "no-undisposed-resource": "loud" } },
    /no-undisposed-resource must be "off", "warn" or "error".*not "loud"/,
  ],
  [{ rules: { "no-leaks": "off" } }, /rules\.no-leaks is not a rule\. The rules are await-async-cleanup, /],
  [{ rules: { "no-undisposed-resource": ["warn", { tests: true }] } }, /has wrong options: .*"tests"/],
];

test.concurrent.for(WRONG)("%j gets one line, and the run goes on without it", async ([scopewise, cause]) => {
  using folder = new Folder({ "package.json": { scopewise }, "a.js": leaking, "b.js": leaking });
  const { status, notices, findings } = await check(folder);
  expect(notices).toMatch(/^scopewise: package\.json: .*\n$/);
  expect(notices).toMatch(cause);
  expect(status).toBe(2);
  expect(findings).toContain(`b.js:4 ${LEAK}`);
});

describe.concurrent("catalogue entries", () => {
  const desk = (module: string) => ({ resources: [{ module, acquire: "take", release: "giveBack" }] });
  const app = {
    "app/src/desk.js": "export const take = globalThis.desk.take;\n",
    "app/src/use.js":
      'import { take } from "./desk.js";\nexport function serve() {\n  const ticket = take();\n  console.log(ticket.number);\n}\n',
  };
  const found = [`use.js:3 ${LEAK}`];

  test.for(["./src/desk.js", "./app/src/desk"])("%s is found from any folder", async (module) => {
    using folder = new Folder({ ...app, "app/package.json": { scopewise: desk(module) } });
    for (const cwd of [".", "app/src"]) expect((await check(folder, [], { cwd })).findings).toEqual(found);
  });

  test("a path that starts at the working directory still works", async () => {
    using folder = new Folder({ ...app, "package.json": { scopewise: desk("./src/desk") } });
    expect((await check(folder, [], { cwd: "app" })).findings).toEqual(found);
  });

  test("are not hidden by a nearer key that has only ignore or rules", async () => {
    using folder = new Folder({
      ...app,
      "package.json": { scopewise: desk("./app/src/desk") },
      "app/package.json": { scopewise: { ignore: [] } },
    });
    expect((await check(folder)).findings).toEqual(found);
  });

  test("reach the plugin when ESLint's settings have none, and as they are edited", async () => {
    const forCommand = { ignore: ["src"], rules: { "no-undisposed-resource": "off" } };
    using folder = new Folder({ ...app, "app/package.json": { scopewise: { ...desk("./src/desk"), ...forCommand } } });
    const lint = async (settings = {}) => {
      const overrideConfig = [plugin.configs.recommended, { settings }];
      const results = await new ESLint({ cwd: folder.root, overrideConfigFile: true, overrideConfig }).lintFiles(
        "app/src",
      );
      return findingsIn(JSON.stringify(results));
    };
    expect(await lint()).toEqual(found);
    expect(await lint({ scopewise: {} })).toEqual(found);
    expect(await lint({ scopewise: desk("another") })).toEqual([]);
    folder.write({ "app/package.json": { scopewise: {} } });
    expect(await lint()).toEqual([]);
    folder.write({ "app/package.json": { scopewise: { resource: [] } } });
    await expect(lint()).rejects.toThrow(/package\.json: settings\.scopewise\.resource is not a known field/);
  });
});

test("the JSON schema takes right settings, and refuses the wrong ones", () => {
  const Ajv = createRequire(new URL("../../../test/package.json", import.meta.url))("ajv");
  const isValid = new Ajv().compile(JSON.parse(readFileSync(new URL("../dist/schema.json", import.meta.url), "utf8")));
  const right = {
    ignore: ["dist"],
    rules: { "prefer-using": "warn", [LEAK]: ["error", { failedTests: true }] },
    resources: [{ module: "tickets", acquire: ["take"], release: "giveBack" }],
  };
  expect(isValid(right)).toBe(true);
  const wrong = [...WRONG.map(([settings]) => settings), { resources: [{ module: "tickets" }] }, { scope: [] }];
  expect(wrong.filter((settings) => isValid(settings))).toEqual([]);
});
