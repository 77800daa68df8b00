import { describe, expect, it } from "vitest";
import { Folder } from "../support/folder.ts";
import { peersFor } from "./peers.ts";

const RULE = "no-floating-promises";
const save = "export async function save() {}\n";
const paths = { compilerOptions: { paths: { "@/*": ["./lib/*"] } } };
const aliased = { "lib/save.ts": save, "a.ts": 'import { save } from "@/save";\nsave();\n' };

async function check(file, files) {
  using folder = new Folder(files);
  const peer = peersFor([RULE], { cache: folder.path("cache"), fresh: false }).get(RULE);
  const { findings, problems } = await peer.check(folder.root, "strict", file);
  return { lines: findings.map(({ line }) => line), problems };
}

describe("a peer's rule has types", () => {
  it.each([
    ["of Node", "a.ts", { "a.ts": 'import { rm } from "node:fs/promises";\nrm("x");\n' }],
    ["in JavaScript", "a.js", { "save.js": save, "a.js": 'import { save } from "./save";\nsave();\n' }],
    ["in a component", "a.vue", { "a.vue": '<script setup lang="ts">\nfetch("x" as string);\n</script>\n<p></p>\n' }],
    ["by a tsconfig whose base is missing", "a.ts", { ...aliased, "tsconfig.json": { extends: "absent", ...paths } }],
    [
      "by the referenced project that lists the file",
      "a.ts",
      { ...aliased, "tsconfig.json": { files: [], references: [{ path: "./app.json" }] }, "app.json": paths },
    ],
  ])("%s", async (_, file, files) => {
    expect(await check(file, files)).toEqual({ lines: [2], problems: [] });
  });
});

it("says that a peer cannot parse a file", async () => {
  expect((await check("a.ts", { "a.ts": "const = ;" })).problems).toEqual([expect.stringMatching(/^a.ts: Parsing/)]);
});

it("refuses a rule that typescript-eslint lacks", () => {
  expect(() => peersFor(["absent"], { cache: "", fresh: false })).toThrow("absent: typescript-eslint has no such rule");
});
