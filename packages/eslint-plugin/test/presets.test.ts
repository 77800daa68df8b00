import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { faultRules, fixtures, lint } from "./support/lint.ts";

/*
 * In fixtures/presets, a line that ends in `// <- recommended` gets a finding in both presets. One that ends in the name
 * of an option gets it in `strict`, and in `recommended` with that option.
 */
const folder = path.join(fixtures, "presets");

test.each(fs.readdirSync(folder, { recursive: true }).filter((name) => /\.[jt]s$/.test(name)))("%s", (name) => {
  const file = path.join(folder, name);
  const text = fs.readFileSync(file, "utf8");
  const markers = text.split("\n").map((line) => /\/\/ <- (\w+)$/.exec(line)?.[1]);
  const marked = (...kinds) => markers.flatMap((marker, index) => (marker && kinds.includes(marker) ? index + 1 : []));
  const reported = (options) => lint(text, file, options).map(({ line }) => line);

  expect(reported({})).toEqual(marked("recommended"));
  expect(reported({ rules: faultRules })).toEqual(marked(...markers));
  for (const option of new Set(markers.filter((marker) => marker && marker !== "recommended")))
    expect(reported({ option }), option).toEqual(marked("recommended", option));
});
