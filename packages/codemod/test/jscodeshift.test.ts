import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { tools } from "../../../test/support/repository.ts";
import { examplesOf } from "./support/examples.ts";

const SITE = "export function f(file) {\n  try {\n    file.print();\n  } finally {\n    file.close();\n  }\n}\n";

function jscodeshift(folder: Folder, transform: string, ...args: string[]) {
  const file = fileURLToPath(new URL(`../transforms/${transform}.cjs`, import.meta.url));
  const flags = ["--run-in-band", "--fail-on-error", "--extensions=js,jsx,mjs,cjs,ts,tsx,mts,cts"];
  return folder.run(process.execPath, [tools.jscodeshift, ...flags, "--transform", file, ...args]);
}

test.for(["try-finally", "add-dispose"] as const)(
  "%s gives the examples' output, and names what it left",
  async (name) => {
    const examples = examplesOf(name).filter(({ options }) => !options.all && !options.runtime);
    using folder = new Folder({ "package.json": { type: "module" } });
    for (const example of examples) folder.write({ [example.name]: example.input });
    const { status, stdout } = await jscodeshift(folder, name, ".");
    expect(status, stdout).toBe(0);
    for (const example of examples) {
      expect(folder.read(example.name)).toBe(example.output);
      for (const { line, reason } of example.skipped) {
        expect(stdout).toMatch(new RegExp(`line ${line}: skipped: .* \\(${reason}\\)`));
      }
    }
  },
);

test("--all and --runtime are options", async () => {
  const reset = SITE.replace("file.close()", "file.busy = false");
  using folder = new Folder({ "a.js": reset });
  await jscodeshift(folder, "try-finally", "a.js");
  expect(folder.read("a.js")).toBe(reset);
  await jscodeshift(folder, "try-finally", "a.js", "--all", "--runtime=#scopes");
  expect(folder.read("a.js")).toContain('import { defer } from "#scopes";');
  expect(folder.read("a.js")).toContain("using _fileBusy = defer(");
});

test("--force, --style and --runtime=inline are options", async () => {
  const leak = `import fs from "node:fs";
export function f(path) {
  const fd = fs.openSync(path);
  fs.writeSync(fd, "a");
  fs.closeSync(fd);
}`;
  using folder = new Folder({ ".nvmrc": "20", "a.js": SITE, ".git/HEAD": "", "new/.nvmrc": "24", "new/b.js": leak });
  await jscodeshift(folder, "try-finally", "a.js", "--force", "--runtime=inline");
  expect(folder.read("a.js")).toMatch(/^export .*using .*Symbol\.dispose/s);
  await jscodeshift(folder, "fix-leaks", "new/b.js", "--style=finally");
  expect(folder.read("new/b.js")).toContain("} finally {");
});

test("a path that --all swallowed is an error", async () => {
  using folder = new Folder({ "a.js": SITE, "b.js": SITE });
  const { status, stdout } = await jscodeshift(folder, "try-finally", "--all", "a.js", "b.js");
  expect(status).toBe(1);
  expect(stdout).toContain('--all takes no value, but got "a.js"');
  expect(folder.read("b.js")).toBe(SITE);
});

test("a file that cannot be handled is left, and the others are rewritten", async () => {
  const unfit = {
    "broken.js": Buffer.from(`${SITE}}`),
    "deep.js": Buffer.from(`${SITE}${"[".repeat(200_000)}${"]".repeat(200_000)}`),
    "latin1.js": Buffer.from(`// café\n${SITE}`, "latin1"),
    "utf16.js": Buffer.from(`\uFEFF${SITE}`, "utf16le"),
  };
  using folder = new Folder({ ...unfit, "well.js": `\uFEFF${SITE.replaceAll("\n", "\r\n")}` });
  const { status, stdout } = await jscodeshift(folder, "try-finally", ...Object.keys(unfit), "well.js");
  expect(status).toBe(1);
  for (const [name, bytes] of Object.entries(unfit)) {
    expect(stdout).toContain(name);
    expect(folder.bytes(name).equals(bytes)).toBe(true);
  }
  expect(folder.read("well.js")).toMatch(/^\uFEFFimport \{ defer \} from "@scopewise\/runtime";\r\n/);
  expect(stdout).toContain("Install the runtime");
});
