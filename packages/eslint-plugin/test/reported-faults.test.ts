import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fixtures, lint } from "./support/lint.ts";

const folder = path.join(fixtures, "cases");
const RULES = {
  A: /^no-premature-scope-exit$/,
  B: /^no-undisposed-resource$/,
  C: /^no-(read-outside-scope|use-after-dispose)$/,
};

test.each(fs.readdirSync(folder).filter((name) => name.endsWith(".bad.ts")))("%s, without types", (name) => {
  const file = path.join(folder, name);
  const text = fs.readFileSync(file, "utf8");
  const marked = text.split("\n").findIndex((line) => line.includes("// <- "));
  const kind = /\/\/ <- (\w)/.exec(text)[1];
  expect(lint(text, file)).toMatchObject([{ line: marked + 1, rule: expect.stringMatching(RULES[kind]) }]);

  const twin = file.replace(".bad.", ".good.");
  expect(lint(fs.readFileSync(twin, "utf8"), twin)).toEqual([]);
});
