import { describe, expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { scopewiseBin } from "../../../test/support/repository.ts";
import { migratable } from "../../../test/support/samples.ts";

const returning = "export function f(a) {\n  try {\n    a.run();\n  } finally {\n    return a.end();\n  }\n}\n";
const flagged = `let busy = false;
export function f(run) {
  busy = true;
  try {
    run();
  } finally {
    busy = false;
  }
}
`;

describe.concurrent("migrate", () => {
  test("changes nothing without --write, and its diff makes the same bytes as --write does", async () => {
    const files = {
      "plain.js": migratable,
      "with space/naïve.js": migratable,
      "crlf.js": migratable.replaceAll("\n", "\r\n"),
      "marked.js": `\uFEFF${migratable}`,
      "unended.js": migratable.trimEnd(),
      "latin1.js": Buffer.from(migratable.replace("body", "café"), "latin1"),
    };
    using patched = new Folder(files);
    using written = new Folder(files);
    const dryRun = await patched.scopewise(["migrate"]);
    expect(dryRun.status).toBe(0);
    expect(dryRun.stderr).toContain("Would rewrite 6 sites in 6 of 6 files");
    expect(dryRun.stderr).toContain("Run again with --write");
    for (const [name, content] of Object.entries(files)) expect(patched.bytes(name)).toEqual(Buffer.from(content));

    patched.write({ "changes.patch": dryRun.stdoutBytes });
    await patched.git("apply", "changes.patch");
    expect((await written.scopewise(["migrate", "--write"])).stdout).toContain("Rewrote 6 sites in 6 of 6 files");
    for (const name of Object.keys(files)) {
      expect(written.read(name)).toContain("using ");
      expect(patched.bytes(name)).toEqual(written.bytes(name));
    }
    expect((await written.scopewise(["migrate", "--write"])).stdout).toContain("Rewrote 0 sites");
  });

  test("names each skipped site, and counts them by reason", async () => {
    using folder = new Folder({ "a.js": migratable, "b.js": returning, "c.js": flagged, "d.js": flagged });
    const { status, stdout } = await folder.scopewise(["migrate", "--write"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^b\.js:2:3: skipped: .*`return`.* \(return-in-finally\)$/m);
    expect(stdout).toContain(
      "Rewrote 1 site in 1 of 4 files; skipped 3 sites.\n    2  flag-reset\n    1  return-in-finally\n",
    );
    expect((await folder.scopewise(["migrate", "--all"])).stderr).toContain("Would rewrite 2 sites in 2 of 4 files");
  });

  test("prints one JSON document, also when a file fails", async () => {
    using folder = new Folder({ "a.js": migratable, "b.js": returning, "c.js": "let = = 1;" });
    const { status, stdout } = await folder.scopewise(["migrate", "--format", "json"]);
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toMatchObject({
      written: false,
      summary: {
        files: 3,
        changed: 1,
        failed: 1,
        rewritten: 1,
        skipped: 1,
        skippedByReason: { "return-in-finally": 1 },
      },
      files: [
        { path: "a.js", rewritten: [{ line: 2, column: 3 }], diff: expect.stringContaining("+++ b/a.js") },
        { path: "b.js", skipped: [{ line: 2, reason: "return-in-finally" }] },
      ],
      errors: [{ path: "c.js", line: 1, message: expect.stringContaining("syntax error") }],
    });
  });

  test("takes settings from package.json, and writes nothing when some are wrong", async () => {
    const ticket = { module: "tickets", acquire: "take", release: "end", disposer: "sync", disposerEquals: "end" };
    const source = `import { take } from "tickets";
export function f() { const ticket = take(); try { ticket.show(); } finally { ticket.end(); } }`;
    using folder = new Folder({
      "right/package.json": { scopewise: { resources: [ticket] } },
      "right/a.js": source,
      "wrong/package.json": { scopewise: { resource: [ticket] } },
      "wrong/a.js": source,
    });
    const { status, stderr } = await folder.scopewise(["migrate", "--write"]);
    expect([folder.read("right/a.js"), folder.read("wrong/a.js")]).toEqual([source, source]);
    expect(stderr).toMatch(
      /^scopewise: wrong\/package\.json: .*resource is not a known field.* No file was changed\.\n$/,
    );
    expect(status).toBe(2);
    expect((await folder.scopewise(["check", "--strict", "--fix"])).status).toBe(2);
    expect([folder.read("right/a.js"), folder.read("wrong/a.js")]).toEqual([source, source]);
    await folder.scopewise(["migrate", "--write", "right"]);
    expect(folder.read("right/a.js")).toContain("using ticket = take();");
  });

  test("prints many files in order of their paths", async () => {
    const names = Array.from({ length: 120 }, (_, index) => `${1000 + index}.js`);
    using folder = new Folder(Object.fromEntries(names.map((name) => [name, migratable])));
    const { stdout } = await folder.scopewise(["migrate"]);
    expect(stdout.match(/(?<=^\+\+\+ b\/).*/gm)).toEqual(names);
  });

  test("ends quietly when the reader of its output leaves", async () => {
    using folder = new Folder(
      Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`${index}.js`, migratable])),
    );
    const script = '{ "$0" "$1" migrate; echo "exit $?" >&2; } | true';
    const { stderr } = await folder.run("sh", ["-c", script, process.execPath, scopewiseBin]);
    expect(stderr).toMatch(/^\nWould rewrite 20 sites[^]*\nexit 0\n$/);
  });

  test("shows control characters in a file's name as text", async () => {
    using folder = new Folder({ "a\u001b[2J\nb.js": returning });
    const { stdout } = await folder.scopewise(["migrate", "--write"]);
    expect(stdout).toContain("a\\u001b[2J\\nb.js:2:3: skipped");
  });
});
