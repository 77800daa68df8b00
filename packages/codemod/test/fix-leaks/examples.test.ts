import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { scopewiseBin } from "../../../../test/support/repository.ts";
import { migrateSource } from "../../src/index.ts";
import { project, typeErrors } from "../support/compiler.ts";
import { commentsOf, examplesOf } from "../support/examples.ts";
import { load } from "./load.ts";

const examples = examplesOf("fix-leaks");
const example = (name: string) => examples.find((other) => other.name.startsWith(name)) ?? expect.unreachable(name);

describe.each(examples)("$name", ({ file, input, output, skipped, options }) => {
  test("is rewritten as shown, and the rest is left with its reason", () => {
    const migration = migrateSource(input, file, options);
    expect(migration.output).toBe(output);
    expect(migration.skipped).toMatchObject(skipped);
    expect(migration.rewritten.length > 0).toBe(output !== input);
    expect(commentsOf(output, file)).toEqual(commentsOf(input, file));
  });

  test("is not changed by a second run", () => {
    expect(migrateSource(output, file, options)).toMatchObject({ output, rewritten: [] });
  });

  test("keeps a byte-order mark and CRLF", () => {
    const windows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
    expect(migrateSource(windows(input), file, options).output).toBe(windows(output));
  });
});

test("TypeScript still type-checks", () => {
  const { file, output } = example("files");
  expect(typeErrors({ [file]: output }, { noUnusedLocals: true })).toEqual({ [file]: [] });
});

test("sites are reported at their lines in the original, with the runtime that they need", () => {
  const { file, input, options } = example("files");
  const { rewritten, runtime, output } = migrateSource(input, file, { ...options, runtime: "./cleanup.js" });
  expect(rewritten.map(({ line }) => line)).toEqual([5, 10, 15, 16]);
  expect(runtime).toBe("./cleanup.js");
  expect(output).toContain('import { defer } from "./cleanup.js";');
});

test("a resource from the settings is released as they say", () => {
  const settings = { resources: [{ module: "desk", acquire: "book", async: true, release: "give back" }] };
  const input =
    'import { book } from "desk";\nexport async function sit() {\n  const seat = await book();\n  await seat.use();\n}\n';
  const { output } = migrateSource(input, "sit.js", { transform: "fix-leaks", settings });
  expect(output).toContain('using _seat = defer(() => seat["give back"]());');
});

test("generated code, with very long chains or very many leaks, is handled or left", () => {
  const repeated = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => line(index)).join("\n");
  const migrate = (body: string) =>
    migrateSource(`import fs from "node:fs";\nexport async function run(v0) {\n${body}\n}\n`, "run.js", {
      transform: "fix-leaks",
    });
  const chain = repeated(3000, (index) => `const v${index + 1} = v${index} + 1;`);
  expect(migrate(`const fd = fs.openSync("a");\n${chain}\nreturn report(v3000);`).rewritten).toHaveLength(1);
  const { skipped } = migrate(repeated(41, (index) => `const fd${index} = fs.openSync("a");`));
  expect(skipped.map(({ reason }) => reason)).toEqual(Array(41).fill("too-many-leaks"));
});

test("real files are closed, also when the work fails", async () => {
  type Files = {
    sizeOf(path: string): number;
    parse(path: string): Promise<unknown>;
    copy(from: string, to: string): Promise<void>;
  };
  const folder = project({ "a.json": "[1]", "b.json": "{" });
  const [good, bad] = [path.join(folder, "a.json"), path.join(folder, "b.json")];
  async function leftOpen(text: string) {
    const handles: fs.promises.FileHandle[] = [];
    const descriptors = new Set<number>();
    const files = load<Files>(text, {
      "node:fs": {
        ...fs,
        openSync: (file: string) => [...descriptors.add(fs.openSync(file, "r"))].at(-1),
        closeSync: (fd: number) => descriptors.delete(fd) && fs.closeSync(fd),
      },
      "node:fs/promises": {
        open: async (file: string, flags?: string) => handles[handles.push(await fs.promises.open(file, flags)) - 1],
      },
    });
    expect(files.sizeOf(good)).toBe(3);
    expect(await files.parse(good)).toEqual([1]);
    await expect(files.parse(bad)).rejects.toThrow(SyntaxError);
    await expect(files.copy(good, bad)).rejects.toThrow("EEXIST");
    const count = descriptors.size + handles.filter(({ fd }) => fd !== -1).length;
    descriptors.forEach((fd) => fs.closeSync(fd));
    await Promise.all(handles.map((handle) => handle.close()));
    return count;
  }
  expect(await leftOpen(example("files").input)).toBe(4);
  expect(await leftOpen(example("files").output)).toBe(0);
});

test("releases keep their order, and come before the code that followed them", async () => {
  type Pool = { transfer(pool: object, mutex: object, amount: number): Promise<string> };
  async function eventsOf(text: string, amount: number) {
    const events: string[] = [];
    const client = { query: async () => ({ rows: [] }), release: () => events.push("client") };
    const pool = { connect: async () => client, notify: () => events.push("notify") };
    events.push(await load<Pool>(text).transfer(pool, { acquire: async () => () => events.push("lock") }, amount));
    return events;
  }
  const { input, output } = example("pool");
  expect(await eventsOf(input, 1)).toEqual(["client", "lock", "notify", "done"]);
  expect(await eventsOf(output, 1)).toEqual(["client", "lock", "notify", "done"]);
  expect(await eventsOf(input, 0)).toEqual(["nothing"]);
  expect(await eventsOf(output, 0)).toEqual(["client", "lock", "nothing"]);
});

test.each([
  [
    "jscodeshift",
    [
      createRequire(import.meta.url).resolve("jscodeshift/bin/jscodeshift.js"),
      "--run-in-band",
      "-t",
      fileURLToPath(new URL("../../transforms/fix-leaks.cjs", import.meta.url)),
    ],
  ],
  ["scopewise migrate", [scopewiseBin, "migrate", "--write", "--transform", "fix-leaks"]],
])("%s writes the same", (_name, command) => {
  const { input, output } = example("files");
  const folder = project({ "files.ts": input });
  execFileSync(process.execPath, [...command, "files.ts"], { cwd: folder, stdio: "pipe" });
  expect(fs.readFileSync(path.join(folder, "files.ts"), "utf8")).toBe(output);
});
