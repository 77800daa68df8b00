import { describe, expect, test } from "vitest";
import { migrateSource, mightMatch } from "../src/index.ts";
import { typeErrors } from "./support/compiler.ts";
import { commentsOf, examplesOf } from "./support/examples.ts";

const examples = [...examplesOf("try-finally"), ...examplesOf("add-dispose")];

const disguises: Record<string, (text: string) => string> = {
  "CRLF line ends": (text) => text.replaceAll("\n", "\r\n"),
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "no final line end": (text) => text.trimEnd(),
  "characters outside the basic plane": (text) =>
    text
      .replace(/\bfile\b/g, "f𐐷le")
      .replace(/\b_file\b/g, "_f𐐷le")
      .replaceAll("_fileGuard", "_f𐐷leGuard"),
  tabs: (text) => text.replace(/^(?: {2})+/gm, (spaces) => "\t".repeat(spaces.length / 2)),
};

describe.for(examples)("$options.transform $name", ({ name, file, input, output, skipped, options }) => {
  test("gives the expected code, and says which sites it left", () => {
    const migration = migrateSource(input, file, options);
    expect(migration.output).toBe(output);
    expect(migration.skipped.map(({ line, reason }) => ({ line, reason }))).toEqual(skipped);
    expect(migration.rewritten.length > 0).toBe(output !== input);
    expect(mightMatch(input, options.transform)).toBe(true);
  });

  if (output === input) return;

  test("keeps every comment, and is left alone by a second run", () => {
    expect(commentsOf(output, file)).toEqual(commentsOf(input, file));
    expect(migrateSource(output, file, options).output).toBe(output);
  });

  test("keeps the form of the file", () => {
    for (const [form, disguise] of Object.entries(disguises)) {
      // Changing the indentation would change these literals.
      if (form === "tabs" && name.includes("literals")) continue;
      expect(migrateSource(disguise(input), file, options).output, form).toBe(disguise(output));
    }
  });
});

test("the TypeScript examples type-check, before and after", () => {
  const typed = examples.filter(({ name }) => /\.[cm]?tsx?$/.test(name));
  for (const side of ["input", "output"] as const) {
    const texts = Object.fromEntries(typed.map((example) => [example.file, example[side]]));
    expect(Object.values(typeErrors(texts, { noUnusedLocals: true })).flat(), side).toEqual([]);
  }
});

test("--all lifts only the reasons that are a matter of taste", () => {
  const reasonsWith = (all: boolean) =>
    examplesOf("try-finally").flatMap(({ input, file }) =>
      migrateSource(input, file, { all }).skipped.map(({ reason }) => reason),
    );
  const remaining = new Set(reasonsWith(true));
  const lifted = new Set(reasonsWith(false).filter((reason) => !remaining.has(reason)));
  expect([...lifted].sort()).toEqual([
    "depends-on-outcome",
    "flag-reset",
    "follow-up",
    "logging-only",
    "long-cleanup",
    "named-in-comment",
    "nests-deeper",
    "nothing-set-up",
    "test-step",
  ]);
});

test("a long cleanup that rewriting its inner sites would shorten is judged the same by a second run", () => {
  const inner = "    try {\n      a();\n    } finally {\n      b();\n    }\n";
  const { output } = migrateSource(`try {\n  run();\n} finally {\n${inner.repeat(6)}}\n`, "a.mjs");
  expect(migrateSource(output, "a.mjs").output).toBe(output);
});
