import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repository } from "../../../test/support/repository.ts";
import { migrateSource } from "../src/index.ts";
import { examplesOf, executedMarks } from "./support/examples.ts";

const guide = fs.readFileSync(path.join(repository, "docs/migration.md"), "utf8");

test("the guide's diffs are what the transforms write", () => {
  const diffs = Array.from(guide.matchAll(/```diff\n(.*?)```/gs), ([, diff]) => diff);
  expect(diffs.length).toBeGreaterThan(0);
  for (const diff of diffs) {
    const [before, after] = [/^\+.*\n/gm, /^-.*\n/gm].map((other) => diff.replace(other, "").replace(/^./gm, ""));
    const transform = before.includes("finally") ? "try-finally" : "add-dispose";
    expect(migrateSource(before, transform === "try-finally" ? "guide.mjs" : "guide.ts", { transform }).output).toBe(
      after,
    );
  }
});

test("the guide explains exactly the reasons that the examples show", () => {
  const firstCells =
    guide
      .match(/^\| Reason.*\n(?:\|.*\n)+/gm)
      ?.join("")
      .match(/^\|[^|]*/gm) ?? [];
  const explained = firstCells.join("").match(/(?<=`)[a-z-]+(?=`)/g) ?? [];
  const examples = [...examplesOf("try-finally"), ...examplesOf("add-dispose")];
  const shown = [...examples.flatMap(({ skipped }) => skipped), ...executedMarks()].map(({ reason }) => reason);
  // No mark can show this one, which comes from the package's manifest.
  shown.push("needs-newer-node");
  // Nor these, which take a Vue, Svelte or Astro file.
  shown.push("framework-compiler", "component-top-level");
  expect(new Set(explained)).toEqual(new Set(shown));
});
