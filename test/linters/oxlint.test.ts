import { cpSync } from "node:fs";
import path from "node:path";
import plugin from "eslint-plugin-scopewise";
import { expect, test } from "vitest";
import { findingsIn } from "../support/findings.ts";
import { Folder } from "../support/folder.ts";
import { repository, tools } from "../support/repository.ts";
import { headlineFaults, headlineFindings, migratable } from "../support/samples.ts";

interface Diagnostic {
  readonly filename: string;
  readonly code?: string;
  readonly message: string;
  readonly labels: { span: { line: number } }[];
}

function project(files: object, preset: "recommended" | "strict") {
  const config = {
    plugins: [],
    categories: { correctness: "off" },
    jsPlugins: ["eslint-plugin-scopewise"],
    rules: plugin.configs[preset].rules,
  };
  const folder = new Folder({ ...files, ".oxlintrc.json": config });
  folder.link({ "eslint-plugin-scopewise": tools.plugin });
  return folder;
}

async function oxlint(folder: Folder, ...args: string[]) {
  const { stdout } = await folder.run(process.execPath, [tools.oxlint, "--format", "json", ...args]);
  const { diagnostics } = JSON.parse(stdout) as { diagnostics: Diagnostic[] };
  return diagnostics
    .map(
      ({ filename, code, message, labels }) =>
        `${path.basename(filename)}:${labels[0]?.span.line} ${code?.replace(/\((.*)\)/, "/$1") ?? message}`,
    )
    .sort();
}

test.concurrent("oxlint reports the headline rules, also across files", async () => {
  using folder = project(headlineFaults, "recommended");
  expect(await oxlint(folder, "src")).toEqual(headlineFindings);
});

test.concurrent("oxlint finds what `check` finds in the reported cases", async () => {
  using folder = project({}, "strict");
  cpSync(path.join(repository, "fixtures/cases"), folder.path("cases"), { recursive: true });
  const expected = findingsIn((await folder.scopewise(["check", "--strict", "--format", "json", "cases"])).stdout);
  expect(expected.length).toBeGreaterThan(15);
  expect(await oxlint(folder, "cases")).toEqual(expected.sort());
});

test.concurrent("oxlint applies the fix that `migrate` makes", async () => {
  const source = `// Grüße 😀\n${migratable}`;
  using folder = project({ "a.js": source, "b.js": source }, "strict");
  await oxlint(folder, "--fix", "a.js");
  await folder.scopewise(["migrate", "--write", "b.js"]);
  expect(folder.read("a.js")).toContain("using ");
  expect(folder.read("a.js")).toBe(folder.read("b.js"));
});
