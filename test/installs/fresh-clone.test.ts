import { readdirSync, readFileSync } from "node:fs";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findingsIn } from "../support/findings.ts";
import { Folder, type Result } from "../support/folder.ts";
import { tools } from "../support/repository.ts";
import { cloneInto, tarballIn } from "./clone.ts";
import { allInOne, installAndUse, separate } from "./user-project.ts";

const PACKAGES = [
  "eslint-plugin-scopewise",
  "scopewise",
  "scopewise-analysis",
  "scopewise-cli",
  "scopewise-codemod",
  "scopewise-runtime",
];

let clone: Folder;
let start: Result;

const tarballOf = (name: string) => tarballIn(clone, name);

beforeAll(async () => {
  clone = new Folder();
  await cloneInto(clone);
  start = await clone.run("npm", ["start"]);
  await clone.output("npm", ["run", "tarballs"]);
});
afterAll(() => clone?.[Symbol.dispose]());

describe("the scripts", () => {
  test("`npm start` shows the demo's findings and its diff", () => {
    for (const rule of ["no-premature-scope-exit", "no-undisposed-resource", "no-read-outside-scope"]) {
      expect(start.stdout).toContain(`scopewise/${rule}`);
    }
    expect(start.stdout).toMatch(/^\+ +await using file = /m);
    expect(start.status).toBe(0);
  });

  test("`npm start -- ARGS` gives the command's output and exit code, for paths from where it was called", async () => {
    const args = ["start", "--", "check", "--no-types", "--format", "json", "demo/src/audit.ts"];
    const { status, stdout } = await clone.run("npm", args, { cwd: "fixtures" });
    expect(findingsIn(stdout)).toEqual(["audit.ts:3 scopewise/no-read-outside-scope"]);
    expect(status).toBe(1);
  });

  test("`npm run tarballs` leaves one for each package in dist", () => {
    expect(readdirSync(clone.path("dist")).map((file) => clone.path(`dist/${file}`))).toEqual(PACKAGES.map(tarballOf));
  });

  test("they leave `git status` clean", async () => {
    expect(await clone.git("status", "--porcelain")).toBe("");
  });
});

describe.each(PACKAGES)("the tarball of %s", (name) => {
  test("passes publint", async () => {
    const tarball = new Uint8Array(readFileSync(tarballOf(name))).buffer;
    const { messages } = await publint({ pack: { tarball }, level: "warning" });
    expect(messages).toEqual([]);
  });

  test("passes are-the-types-wrong", async () => {
    // The runtime also ships CommonJS. The rest are ES modules, which every supported Node can `require`.
    const profile = name === "scopewise-runtime" ? "strict" : "esm-only";
    const { status, stdout, stderr } = await clone.run(process.execPath, [
      tools.attw,
      tarballOf(name),
      "--profile",
      profile,
      "--no-definitely-typed",
    ]);
    expect(status, stdout + stderr).toBe(0);
  });
});

describe("installing", { timeout: 600_000 }, () => {
  test("every tarball together, beside TypeScript 7", async () => {
    await installAndUse({ ...separate, specs: PACKAGES.map(tarballOf) }, "7");
  });

  test("the separate packages alone, beside TypeScript 7", async () => {
    await installAndUse({ ...separate, specs: PACKAGES.filter((name) => name !== "scopewise").map(tarballOf) }, "7");
  });

  test("the all-in-one tarball alone", async () => {
    await installAndUse({ ...allInOne, specs: [tarballOf("scopewise")] });
  });
});
