import { symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { discover } from "../src/files/discover.ts";

function emptyFiles(...names: string[]) {
  return Object.fromEntries(names.map((name) => [name, ""]));
}

function found(folder: Folder, ...paths: string[]) {
  const { files, problems } = discover(paths.map((file) => folder.path(file)));
  expect(problems).toEqual([]);
  return files.map((file) => path.relative(folder.root, file));
}

test("finds the eight kinds of source file, and nothing else", () => {
  const sources = ["cjs", "cts", "js", "jsx", "mjs", "mts", "ts", "tsx"].map((extension) => `src/a.${extension}`);
  using folder = new Folder(emptyFiles(...sources, "a.json", "a.d.ts", "a.js.map", "src/node_modules/b/index.js"));
  expect(found(folder, ".")).toEqual(sources);
});

test("takes a file once, however it is named", () => {
  using folder = new Folder(emptyFiles("src/a.js"));
  symlinkSync("src/a.js", folder.path("link.js"));
  expect(found(folder, ".", "src", "src/a.js", "link.js", "src/*.js")).toEqual(["src/a.js"]);
});

test("expands a pattern, but not the name of a file that looks like one", () => {
  using folder = new Folder(emptyFiles("app/[id].ts", "app/i.ts", "app/deep/b.ts", "app/c.js"));
  expect(found(folder, "app/[id].ts")).toEqual(["app/[id].ts"]);
  expect(found(folder, "app/**/*.ts")).toEqual(["app/[id].ts", "app/deep/b.ts", "app/i.ts"]);
});

test("takes the folders that a pattern matches", () => {
  using folder = new Folder(emptyFiles("packages/a/src/deep/a.ts", "packages/b/src/b.ts", "packages/b/test/c.ts"));
  expect(found(folder, "packages/*/src")).toEqual(["packages/a/src/deep/a.ts", "packages/b/src/b.ts"]);
});

test("does not follow a link to a folder, or one into node_modules", () => {
  using folder = new Folder(emptyFiles("src/a.js", "node_modules/b/index.js"));
  symlinkSync("..", folder.path("src/loop"));
  symlinkSync("../node_modules/b/index.js", folder.path("src/b.js"));
  expect(found(folder, "src")).toEqual(["src/a.js"]);
});

test("names a broken link, and goes on", () => {
  using folder = new Folder(emptyFiles("a.js"));
  symlinkSync("gone.js", folder.path("b.js"));
  expect(discover([folder.root])).toMatchObject({
    files: [folder.path("a.js")],
    passedOver: [],
    problems: [{ file: folder.path("b.js"), cause: "cannot be read: no such file or directory" }],
  });
});

const ignoring = {
  ...emptyFiles("a.js", "a.gen.js", "keep.gen.js", "dist/b.js", "src/c.js", "src/local.js", "src/c.gen.js", "local.js"),
  ".gitignore": "dist/\r\n*.gen.js\r\n!keep.gen.js\r\n",
  "src/.gitignore": "/local.js\n",
};

test.each([true, false])("skips what .gitignore names; in a repository: %s", async (isRepository) => {
  using folder = new Folder(ignoring);
  if (isRepository) await folder.git("init");
  expect(found(folder, ".")).toEqual(["a.js", "keep.gen.js", "local.js", "src/c.js"]);
});

test("follows git where it knows more than .gitignore does", async () => {
  using folder = new Folder(ignoring);
  await folder.git("init");
  await folder.git("add", "--force", "a.gen.js");
  folder.write({ ".git/info/exclude": "a.js\n" });
  expect(found(folder, ".")).toEqual(["a.gen.js", "keep.gen.js", "local.js", "src/c.js"]);
  expect(found(folder, "src")).toEqual(["src/c.js"]);
});

test("takes what is named outright, even if git ignores it", async () => {
  using folder = new Folder(ignoring);
  await folder.git("init");
  expect(found(folder, "dist", "a.gen.js")).toEqual(["a.gen.js", "dist/b.js"]);
});
