import { describe, expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { node24 } from "../../../test/support/node24.ts";
import { tools } from "../../../test/support/repository.ts";
import { migratable } from "../../../test/support/samples.ts";

const LEAK = `import { closeSync, openSync, readFileSync } from "node:fs";
export function parse(path) {
  const fd = openSync(path, "r");
  const value = JSON.parse(readFileSync(fd, "utf8"));
  closeSync(fd);
  return value;
}
`;
/** The system hands out the lowest free descriptor, so the next one shows whether a failed parse kept its own. */
const PROBE = `import { closeSync, openSync } from "node:fs";
import { parse } from "./a.js";
const first = openSync("a.js");
closeSync(first);
try { parse("a.js"); } catch {}
console.log(openSync("a.js") === first ? "closed" : "open");
`;
const OLD = { "package.json": { type: "module", engines: { node: ">=20" } } };

describe.concurrent("a package that states an older Node", () => {
  test("keeps its try/finally under migrate and check --fix, and is told what would free it", async () => {
    using folder = new Folder({ ...OLD, "a.js": migratable });
    const { stdout } = await folder.scopewise(["migrate", "--write"]);
    await folder.scopewise(["check", "--strict", "--fix"]);
    expect(folder.read("a.js")).toBe(migratable);
    expect(stdout).toMatch(/To free 1 site left as needs-newer-node, .*">=24".*--force/);
  });

  test("is rewritten by --force, and with --runtime inline it needs nothing installed", async () => {
    using folder = new Folder({ ...OLD, "a.js": migratable });
    const { stdout } = await folder.scopewise(["migrate", "--write", "--force", "--runtime", "inline"]);
    expect(folder.read("a.js")).toContain("using ");
    expect(stdout).toContain("Use Node 24");
    expect(stdout).not.toContain("runtime");
    expect(await folder.output(node24, ["a.js"])).toBe("body,cleanup\n");
  });

  test("has its leaks mended with finally, which needs no step", async () => {
    using folder = new Folder({ ...OLD, "a.js": LEAK, "probe.js": PROBE });
    expect(await folder.output(process.execPath, ["probe.js"])).toBe("open\n");
    const { stdout } = await folder.scopewise(["migrate", "--write", "--transform", "fix-leaks", "a.js"]);
    expect(stdout).not.toContain("Next:");
    expect(await folder.output(process.execPath, ["probe.js"])).toBe("closed\n");
  });

  test("has them mended with an inline `using` when it asks", async () => {
    using folder = new Folder({ ...OLD, "a.js": LEAK, "probe.js": PROBE });
    const flags = ["--transform", "fix-leaks", "--style", "using", "--force", "--runtime", "inline"];
    await folder.scopewise(["migrate", "--write", ...flags, "a.js"]);
    expect(folder.read("a.js")).toContain("using ");
    expect(await folder.output(node24, ["probe.js"])).toBe("closed\n");
  });
});

test.concurrent("--runtime names the module, and check knows the /defer entry", async () => {
  using folder = new Folder({
    "package.json": { type: "module" },
    "a.js": migratable,
    "b.js":
      'import { defer } from "@scopewise/runtime/defer";\nexport function f(end) {\n  const _end = defer(end);\n}\n',
  });
  folder.link({ "@scopewise/runtime": tools.runtime });
  await folder.scopewise(["migrate", "--write", "--runtime", "@scopewise/runtime/defer"]);
  expect(folder.read("a.js")).toContain('from "@scopewise/runtime/defer"');
  expect(await folder.output(node24, ["a.js"])).toBe("body,cleanup\n");
  expect((await folder.scopewise(["check", "b.js"])).stdout).toContain("no-undisposed-resource");
});

test.concurrent.for([
  ["--style", "both"],
  ["--runtime", "--write"],
])("%s %s gets one line and exit 2", async (flags) => {
  using folder = new Folder();
  const { status, stderr } = await folder.scopewise(["migrate", ...flags]);
  expect(stderr).toMatch(new RegExp(`^scopewise: .*${flags[0]}.*\\n$`));
  expect(status).toBe(2);
});

test.concurrent("--write names the changed files that had uncommitted work, and a dry run does not", async () => {
  const names = ["clean.js", "src/edited.js", "src/staged.js"];
  using folder = new Folder({
    "package.json": { type: "module" },
    ...Object.fromEntries(names.map((name) => [name, migratable])),
  });
  await folder.git("init");
  await folder.git("add", ".");
  await folder.git("commit", "-m", "Start");
  const edited = `${migratable}// more\n`;
  folder.write({ "src/edited.js": edited, "src/staged.js": edited, "src/new/a b.js": edited, "src/other.js": "" });
  await folder.git("add", "src/staged.js");
  expect((await folder.scopewise(["migrate"])).stderr).not.toContain("uncommitted");
  expect((await folder.scopewise(["migrate", "--write", "clean.js"])).stderr).toBe("");
  const { status, stderr } = await folder.scopewise(["migrate", "--write"], { cwd: "src" });
  expect(stderr).toMatch(/^scopewise: 3 changed files had uncommitted work.*: edited.js, new\/a b.js, staged.js\n$/);
  expect(status).toBe(0);
  expect(folder.read("src/edited.js")).toContain("using ");
});
