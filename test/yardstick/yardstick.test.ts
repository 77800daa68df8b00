import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Folder } from "../support/folder.ts";
import { repository } from "../support/repository.ts";
import { Clones } from "./clones.ts";
import { Trees } from "./trees.ts";

const leaking = (name) => `export async function ${name}(file) {
  const handle = await connect(file);
  await handle.sync();
}
`;
const mended = (name) => leaking(name).replace("const handle", "await using handle");
const header = 'import { connect } from "./connect.ts";\n';
const gap = "\n".repeat(8);
const tsv = (...rows) => rows.map((row) => `${row.join("\t")}\n`).join("");
const BUG_COLUMNS = ["repository", "fix", "file", "first_line", "last_line", "group", "kind", "unrelated"];
const RULE = "no-undisposed-resource";

let folder, before, fix;

async function commit(files) {
  folder.write(Object.fromEntries(Object.entries(files).map(([file, text]) => [`remote/acme/shop/${file}`, text])));
  await folder.git("-C", "remote/acme/shop", "add", "--all");
  await folder.git("-C", "remote/acme/shop", "commit", "--quiet", "--message=Change");
  return (await folder.git("-C", "remote/acme/shop", "rev-parse", "HEAD")).trim();
}

async function yardstick(...args) {
  const main = [path.join(repository, "node_modules/tsx/dist/cli.mjs"), path.join(import.meta.dirname, "main.ts")];
  const remote = pathToFileURL(folder.path("remote")).href;
  const options = ["--remote", remote, "--cache", "cache", "--no-types"];
  const result = await folder.run(process.execPath, [...main, "clones", ...options, ...args]);
  return { ...result, text: result.stdout.replace(/ +/g, " ") };
}

beforeAll(async () => {
  folder = new Folder();
  await folder.git("init", "--quiet", "remote/acme/shop");
  before = await commit({
    "package.json": { type: "module" },
    "logo.png": "no source",
    "node_modules/left/index.js": "",
    "connect.ts": 'import { open } from "node:fs/promises";\nexport const connect = (file: string) => open(file);\n',
    // The findings are on lines 3 and 15.
    "store.ts": header + leaking("save") + gap + leaking("load"),
  });
  fs.renameSync(folder.path("remote/acme/shop/store.ts"), folder.path("remote/acme/shop/shelf.ts"));
  fix = await commit({ "shelf.ts": `// A new line.\n${header}${mended("save")}${gap}${leaking("load")}` });
});
afterAll(() => folder[Symbol.dispose]());

describe("a table of fix commits", () => {
  beforeAll(() => {
    const bug = (first, last, kind, unrelated = "") => [
      "acme/shop",
      fix,
      "store.ts",
      first,
      last,
      "resource",
      kind,
      unrelated,
    ];
    folder.write({
      "bugs/some.tsv": tsv(
        BUG_COLUMNS,
        bug(6, 7, "near"),
        bug(7, 8, "far"),
        bug(15, 15, "stays"),
        bug(3, 3, "other", `3:${RULE}`),
        ["acme/lost", fix, "store.ts", 3, 3, "resource", "lost"],
      ),
    });
  });

  it("counts a finding that is near the bug, about it, and gone after the fix", async () => {
    const { text, status } = await yardstick("bugs/some.tsv", "--jobs=1");
    expect(text).toContain("\n near 1 1 100% 1 100%\n");
    for (const kind of ["far", "stays", "other"]) expect(text).toContain(`\n ${kind} 1 0 0% 0 0%\n`);
    expect(text).toContain("\nall 4 1 25% 1 25%\n");
    expect(text).toContain(`caught (recommended) 3:${RULE} `);
    expect(text).toContain(`stays after the fix (recommended) 15:${RULE} `);
    expect(text).toMatch(/Not measured: 1\n acme\/lost .*cannot be cloned/);
    expect(status).toBe(1);
    expect(fs.readdirSync(folder.path("clones"))).toEqual(["acme+shop.git"]);
    expect(fs.readdirSync(folder.path(`cache/trees/acme+shop/${before}`))).not.toContain("node_modules");
  });

  it("runs a miss in strict alone, and gives a build no flag that it lacks", async () => {
    const log = JSON.stringify(folder.path("runs.log"));
    const script = `process.getBuiltinModule("fs").appendFileSync(${log}, process.argv.slice(2).join(" ") + "\\n");`;
    folder.write({ "logging.js": `${script} console.log("[]");` });
    await yardstick("bugs/some.tsv", "--command", "logging.js", "--only", "shop");
    const runs = Array(4).fill("check --format json --strict --no-types -- store.ts");
    expect(folder.read("runs.log").trim().split("\n")).toEqual(["check --help", ...runs]);
  });

  it("names nothing with --totals, and compares with another build", async () => {
    folder.write({ "silent.js": 'console.log("[]");' });
    const { text } = await yardstick("bugs/some.tsv", "--totals", "--against", "silent.js");
    expect(text).toContain("\nall 4 1 25% 1 25%\n");
    expect(text).toContain("Caught in recommended by this build only: 1");
    expect(text).not.toMatch(/acme|store|near/);
  });

  it("counts a crash of the command as a miss", async () => {
    folder.write({ "crashing.js": 'throw new Error("out of order");' });
    const { text } = await yardstick("bugs/some.tsv", "--command", "crashing.js", "--only", "shop");
    expect(text).toContain("\nall 4 0 0% 0 0%\n");
    expect(text).toMatch(/could not be checked: 4\n.*\n.*out of order/);
  });
});

describe("--peer", () => {
  it("scores each rule by itself", async () => {
    const source = (value) => `export async function read() {
  try {
    return ${value};
  } finally {
    Promise.resolve();
  }
}
`;
    await commit({ "early.ts": source('fetch("x")') });
    const awaited = await commit({ "early.ts": source('await fetch("x")') });
    folder.write({ "early.tsv": tsv(BUG_COLUMNS, ["acme/shop", awaited, "early.ts", 3, 3, "scope", "early"]) });
    await folder.git("clone", "--quiet", "--bare", "remote/acme/shop", "clones/shop");
    const { text, status } = await yardstick("early.tsv", "--peer=return-await", "--peer=no-floating-promises");
    expect(text).toMatch(/bugs return-await\n[^]*\nall 1 1 100%\n[^]*bugs no-floating-promises\n[^]*\nall 1 0 0%\n/);
    expect(text).toContain("caught (return-await) 3:return-await ");
    expect(text).toContain("stays after the fix (no-floating-promises) 5:no-floating-promises ");
    expect(status).toBe(0);
  });

  it("refuses a table of applications", async () => {
    const { stderr, status } = await yardstick("applications/first", "--peer=return-await");
    expect([stderr, status]).toEqual([expect.stringContaining("applications/first: --peer scores tables of bugs"), 2]);
  });
});

describe("a table of applications", () => {
  it("gives the findings by label, those that came and went, and rows that it reads back", async () => {
    folder.write({
      "applications/some.tsv": tsv(["repository", "commit"], ["acme/shop", before], ["acme/shop", fix]),
      "labels/some.tsv": tsv(
        ["repository", "file", "line", "rule", "label", "in_test", "kind"],
        ["acme/shop", "store.ts", 3, RULE, "worth-fixing", "no", "handle"],
        ["acme/shop", "store.ts", 15, RULE, "trivial", "no", "handle"],
        ["acme/shop", "store.ts", 9, RULE, "worth-fixing", "no", "lost"],
      ),
    });
    const { text, status } = await yardstick("applications/some.tsv", "--unlabelled", "new.tsv");
    expect(text).toContain("\nall 3 1 1 0 1 50%\n");
    expect(text).toContain("\nhandle 2 1 1 0 0 50%\n");
    expect(text).toMatch(new RegExp(`\n${RULE}/\\w+ 3 1 1 0 1 50% 1 too few\n`));
    expect(text).toMatch(/Came since the labels.*: 1\n acme\/shop \w+ shelf.ts:16 /);
    expect(text).toMatch(/though worth fixing: 1\n acme\/shop \w+ store.ts:9 /);
    expect(status).toBe(0);

    folder.write({ "labels/some.tsv": folder.read("new.tsv").replace(`${RULE}\t\t`, `${RULE}\tfalse\t`) });
    expect((await yardstick("applications/some.tsv", "--totals")).text).toContain("\nall 3 0 0 1 2 0%\n");
  });

  it("does not write over rows that may hold labels", async () => {
    folder.write({ "one.tsv": tsv(["repository", "commit"], ["acme/shop", fix]), "mine.tsv": "labels" });
    const { status, stderr } = await yardstick("one.tsv", "--unlabelled", "mine.tsv");
    expect([status, folder.read("mine.tsv")]).toEqual([2, "labels"]);
    expect(stderr).toContain("mine.tsv: exists");
  });
});

describe("clones", () => {
  it.each([
    ["acme+shop", []],
    ["Acme+Shop/any", ["--bare"]],
    ["acme/shop.git", ["--bare"]],
    ["acme__shop", []],
    ["shop", []],
  ])("finds %s", async (place, flags) => {
    using clones = new Folder();
    await clones.git("clone", "--quiet", ...flags, folder.path("remote/acme/shop"), place);
    expect(await new Clones(clones.root, undefined).holding("acme/shop", fix)).toContain(clones.path(place));
  });

  it("says that a commit is missing", async () => {
    const clones = new Clones(folder.path("remote"), undefined);
    await expect(clones.holding("acme/shop", "1".repeat(40))).rejects.toThrow("lacks commit");
  });
});

it("extracts only sources and configuration, and shares unchanged files", async () => {
  const trees = new Trees(folder.path("other-cache"));
  const gitDirectory = folder.path("remote/acme/shop/.git");
  const roots = [];
  for (const id of [before, fix]) roots.push((await trees.at("acme/shop", gitDirectory, id)).root);
  expect(fs.readdirSync(roots[0]).sort()).toEqual(["connect.ts", "package.json", "store.ts"]);
  const [first, second] = roots.map((root) => fs.statSync(path.join(root, "connect.ts")).ino);
  expect(first).toBe(second);
});
