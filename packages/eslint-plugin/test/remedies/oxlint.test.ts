import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { Folder } from "../../../../test/support/folder.ts";
import { tools } from "../../../../test/support/repository.ts";
import plugin from "../../src/index.ts";
import { fixtures } from "../support/lint.ts";
import { applied, findingsIn } from "./support.ts";

test("oxlint applies the suggestions that ESLint offers first", async () => {
  const names = fs.readdirSync(path.join(fixtures, "remedies"), { recursive: true, encoding: "utf8" });
  const config = { plugins: [], categories: { correctness: "off" }, jsPlugins: ["eslint-plugin-scopewise"] };
  const rules = { ...plugin.configs.strict.rules, "scopewise/prefer-using": "off" };
  using folder = new Folder({ ".oxlintrc.json": { ...config, rules } });
  folder.link({ "eslint-plugin-scopewise": tools.plugin });

  // Each copy of a fixture has all its findings but one turned off.
  const expected: Record<string, string> = {};
  for (const name of names.filter((name) => /\.(c?js|ts)$/.test(name))) {
    const lines = `// Grüße 😀\n${fs.readFileSync(path.join(fixtures, "remedies", name), "utf8")}`.split("\n");
    const kept = lines.findIndex((line) => /\/\/ offers (?!nothing)/.test(line));
    const text = lines
      .map((line, index) => line.replace(/\/\/ offers .*/, index === kept ? "// 😀" : "// eslint-disable-line"))
      .join("\n");
    const file = `src/${name}`;
    folder.write({ [file]: text });
    const suggestion = findingsIn(text, folder.path(file))[0]?.suggestions?.[0];
    if (suggestion) expected[file] = applied(text, suggestion);
  }
  await folder.run(process.execPath, [tools.oxlint, "--fix-suggestions", "src"]);
  expect(Object.keys(expected).length).toBeGreaterThan(10);
  expect(Object.fromEntries(Object.keys(expected).map((file) => [file, folder.read(file)]))).toEqual(expected);
});
