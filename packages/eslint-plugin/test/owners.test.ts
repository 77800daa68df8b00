import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { faultRules, fixtures, lint } from "./support/lint.ts";

const folder = path.join(fixtures, "owners");
const rulesReporting = (name: string) => {
  const file = path.join(folder, name);
  return lint(fs.readFileSync(file, "utf8"), file, { rules: faultRules }).map(({ rule }) => rule);
};

test.each(fs.readdirSync(folder).filter((name) => name.endsWith(".bad.ts")))("%s, and not its twin", (name) => {
  expect(rulesReporting(name)).toEqual(["require-member-disposal"]);
  expect(rulesReporting(name.replace(".bad.", ".good."))).toEqual([]);
});
