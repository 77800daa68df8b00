import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { findingsIn } from "../../../test/support/findings.ts";
import { Folder } from "../../../test/support/folder.ts";
import { leaking } from "../../../test/support/samples.ts";

const LEAK = "scopewise/no-undisposed-resource";
const flow = "// @flow\nexport function twice(n: number): number {\n  return 2 * n;\n}\n";

test.concurrent("--ignore-unknown passes over each named file that a search would", async () => {
  const files = {
    "a.js": leaking,
    "README.md": "",
    "types.d.ts": "",
    "flow.js": flow,
    "out/b.js": leaking,
    "lib.min.js": leaking,
    "node_modules/c/index.js": leaking,
  };
  using folder = new Folder({ ...files, ".gitignore": "out\n" });
  const { status, stdout, stderr } = await folder.scopewise([
    "check",
    "--format",
    "json",
    "--ignore-unknown",
    ...Object.keys(files),
  ]);
  expect({ status, findings: findingsIn(stdout) }).toEqual({ status: 1, findings: [`a.js:4 ${LEAK}`] });
  expect(stderr).toContain(
    "Checked 1 file. Passed over 6 files (1 Flow, 1 git-ignored, 1 minified, 2 not source, 1 vendored)",
  );
  expect(await folder.scopewise(["check", "--ignore-unknown", "README.md"])).toMatchObject({ status: 0, notices: "" });
});

test.concurrent("--ignore-unknown passes over a staged submodule, and links to a folder or to nothing", async () => {
  using folder = new Folder({
    "theirs/.git": "gitdir: ../.git/modules/theirs",
    "theirs/a.js": leaking,
    "src/b.js": leaking,
  });
  symlinkSync("src", folder.path("current"));
  symlinkSync("../secrets/.env", folder.path(".env"));
  expect(await folder.scopewise(["check", "--ignore-unknown", "theirs", "current", ".env"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Checked 0 files. Passed over 3 files (3 not source)"),
  });
  expect((await folder.scopewise(["check", "--ignore-unknown", "src"])).status).toBe(1);
});

describe.concurrent("a Flow file", () => {
  test("is passed over with a notice, unless it is named", async () => {
    using folder = new Folder({ "flow.js": flow, "app/.flowconfig": "", "app/all.js": flow.replace("// @flow", "") });
    expect(await folder.scopewise(["check"])).toMatchObject({
      status: 0,
      notices: "scopewise: app/all.js, flow.js: passed over, because Scopewise cannot read Flow\n",
    });
    expect(await folder.scopewise(["check", "flow.js"])).toMatchObject({
      status: 2,
      notices: expect.stringMatching(/^scopewise: flow\.js:\d+:\d+: is written in Flow/),
    });
  });

  test("is checked if it parses, and a plain syntax error still fails the run", async () => {
    using folder = new Folder({ "a.js": `// @flow\n${leaking}`, ".flowconfig": "", "b.js": "let = ;" });
    const { status, stdout, notices } = await folder.scopewise(["check"]);
    expect(stdout).toContain(LEAK);
    expect({ status, notices }).toEqual({ status: 2, notices: expect.stringMatching(/b\.js.*syntax error/) });
  });
});

describe.concurrent("--stdin-filename", () => {
  const args = ["check", "--format", "json", "--stdin-filename"];

  test("checks the text as that file, which need not exist, and reads its imports from disk", async () => {
    using folder = new Folder({
      "package.json": {},
      "src/files.js": 'import { open } from "node:fs/promises";\nexport const get = (path) => open(path);\n',
      "src/saved.js": "",
    });
    await folder.scopewise(["check"]);
    const stdin = leaking.replace(/^import.*/, 'import { get as open } from "./files.js";');
    for (const name of ["saved.js", "new.ts"]) {
      const { stdout } = await folder.scopewise([...args, `src/${name}`], { stdin });
      expect(findingsIn(stdout)).toEqual([`${name}:4 ${LEAK}`]);
    }
    expect((await folder.scopewise(["check"])).status).toBe(0);
  });

  test("obeys ignore", async () => {
    using folder = new Folder({ "package.json": { scopewise: { ignore: ["old"] } } });
    expect(await folder.scopewise([...args, "old/a.js"], { stdin: leaking })).toMatchObject({
      status: 0,
      stdout: "[]\n",
    });
  });
});

test.concurrent.for([
  [["--stdin-filename", "a.js", "b.js"], /takes no paths/],
  [["--stdin-filename", "a.js", "--fix"], /cannot be used with option '--fix'/],
  [["-"], /standard input, say which file it is with --stdin-filename/],
  [["--stdin-filename", "a.md"], /a\.md: is not a js/],
  [["--stdin-filename", ""], /Give a file's name/],
  [["--baseline", "--strict"], /Give a file's name/],
  [["--ignore", ""], /Give a glob/],
] as const)("check %j gets one line", async ([args, cause]) => {
  using folder = new Folder();
  const { status, notices } = await folder.scopewise(["check", ...args]);
  expect(notices).toMatch(/^scopewise: .*\n$/);
  expect({ status, notices }).toEqual({ status: 2, notices: expect.stringMatching(cause) });
});
