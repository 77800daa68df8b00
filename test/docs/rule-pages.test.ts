import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { Linter } from "eslint";
import plugin from "eslint-plugin-scopewise";
import { describe, expect, test } from "vitest";
import { repository, tools } from "../support/repository.ts";

const pages = path.join(repository, "docs/rules");
const names = Object.keys(plugin.rules);

function examplesIn(page: string, heading: string): string[] {
  const section = page.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? "";
  const examples = Array.from(section.matchAll(/^```js\n([^]*?)^```$/gm), ([, code = ""]) => code);
  expect(examples).not.toEqual([]);
  return examples;
}

/** Lints with `strict`. A `finally` is only a finding on the page of `prefer-using`. */
function findingsIn(code: string, name: string): string[] {
  const rules: Linter.RulesRecord = name === "prefer-using" ? {} : { "scopewise/prefer-using": "off" };
  return new Linter()
    .verify(code, [plugin.configs.strict, { rules }], "example.js")
    .map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`);
}

describe.each(names)("the page of %s", (name) => {
  const page = fs.readFileSync(path.join(pages, `${name}.md`), "utf8");

  test("marks the lines of its wrong example that are reported", () => {
    for (const code of examplesIn(page, "Wrong")) {
      const marked = code.split("\n").flatMap((text, index) => {
        const marker = /\/\/ reported( below)?$/.exec(text);
        return marker ? [`${index + (marker[1] ? 2 : 1)} scopewise/${name}`] : [];
      });
      expect(marked).not.toEqual([]);
      expect(findingsIn(code, name)).toEqual(marked);
    }
  });

  test.each(["Right", "Known misses"])("has no finding under %s", (heading) => {
    for (const code of examplesIn(page, heading)) expect(findingsIn(code, name), code).toEqual([]);
  });

  test("names each of the rule's options", () => {
    const [schema] = plugin.rules[name]?.meta?.schema as { properties: object }[];
    const section = /^## Options\n\n([^]*?)^## /m.exec(page)?.[1];
    if (!schema) expect(section).toMatch(/^None\./);
    for (const option of Object.keys(schema?.properties ?? {})) expect(section).toContain(`\`${option}\``);
  });
});

test("there is no page without a rule", () => {
  expect(fs.readdirSync(pages).sort()).toEqual(names.map((name) => `${name}.md`).sort());
});

test("the presets have the rules that they are documented to", () => {
  const strictOnly = ["no-swallowed-error", "prefer-using"];
  const asErrors = (list: string[]) => Object.fromEntries(list.map((name) => [`scopewise/${name}`, "error"]));
  expect(names).toHaveLength(12);
  const severities = Object.entries(plugin.configs.strict.rules).map(([id, setting]) => [id, [setting].flat()[0]]);
  expect(Object.fromEntries(severities)).toEqual(asErrors(names));
  expect(plugin.configs.recommended.rules).toEqual({
    ...asErrors(names.filter((name) => !strictOnly.includes(name))),
    "scopewise/require-member-disposal": ["error", { unreleasedMembers: false }],
  });
  expect(names.filter((name) => plugin.rules[name]?.meta?.fixable)).toEqual(["prefer-using"]);
});

test("the generated headers and the table of rules are up to date", () => {
  const folder = path.join(tools.plugin, "node_modules/eslint-doc-generator");
  const { bin } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const script = path.join(folder, bin["eslint-doc-generator"] ?? bin);
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, "--check"], {
    cwd: tools.plugin,
    encoding: "utf8",
  });
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: "" });
});
