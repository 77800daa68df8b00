import fs from "node:fs";
import { expect, test } from "vitest";
import { migrateSource } from "../../src/index.ts";
import { examplesOf } from "../support/examples.ts";

const page = fs.readFileSync(new URL("../../../../docs/fix-leaks.md", import.meta.url), "utf8");

test("each diff on the page is what the transform does", () => {
  const diffs = Array.from(page.matchAll(/^```diff\n([^]*?)^```$/gm), ([, diff = ""]) => diff);
  const without = (sign: string, diff: string) =>
    diff.replace(new RegExp(`^[${sign}].*\n`, "gm"), "").replace(/^./gm, "");
  expect(diffs).not.toEqual([]);
  for (const diff of diffs) {
    const { output } = migrateSource(without("+", diff), "example.mjs", {
      transform: "fix-leaks",
      runtime: "@scopewise/runtime",
    });
    expect(output).toBe(without("-", diff));
  }
});

test("the page explains every reason", () => {
  const listed = Array.from(page.matchAll(/^\| `([a-z-]+)`/gm), ([, reason]) => reason);
  const shown = examplesOf("fix-leaks").flatMap(({ skipped }) => skipped.map(({ reason }) => reason));
  expect(new Set(listed)).toEqual(new Set([...shown, "component-top-level", "too-many-leaks", "still-reported"]));
});
