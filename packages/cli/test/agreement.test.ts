import fs from "node:fs";
import path from "node:path";
import { Linter } from "eslint";
import plugin from "eslint-plugin-scopewise";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { repository } from "../../../test/support/repository.ts";

test.for(["recommended", "strict"] as const)(
  "the command, cold or warm, and ESLint agree on every fixture in %s",
  async (preset) => {
    const flags = preset === "strict" ? ["--strict"] : [];
    using folder = new Folder({ "package.json": {} });
    fs.cpSync(path.join(repository, "fixtures"), folder.path("fixtures"), { recursive: true });
    const run = async () =>
      JSON.parse((await folder.scopewise(["check", ...flags, "--no-types", "--format", "json"])).stdout);
    const results = await run();
    if (preset === "recommended") expect(await run()).toEqual(results);

    const linter = new Linter({ cwd: folder.root });
    const config = [
      plugin.configs[preset],
      { files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"], languageOptions: { parser: tseslint.parser } },
    ];
    const ours = (messages) => messages.filter(({ ruleId }) => ruleId?.startsWith("scopewise/"));
    const scripts = results.filter(({ filePath }) => /\.[cm]?[jt]sx?$/.test(filePath));
    for (const { filePath, messages } of scripts) {
      const text = fs.readFileSync(filePath, "utf8");
      const expected = JSON.parse(JSON.stringify(ours(linter.verify(text, config, filePath))));
      expect.soft(ours(messages), filePath).toEqual(expected);
    }
    expect(scripts.flatMap(({ messages }) => ours(messages)).length).toBeGreaterThan(500);
  },
);
