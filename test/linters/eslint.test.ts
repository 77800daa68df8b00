import { describe, expect, test } from "vitest";
import { findingsIn } from "../support/findings.ts";
import { Folder } from "../support/folder.ts";
import { tools } from "../support/repository.ts";
import { headlineFaults, headlineFindings, migratable } from "../support/samples.ts";

const imports = 'import scopewise from "eslint-plugin-scopewise";\n';
const withParser = (parserOptions: object) => `${imports}import { parser } from "typescript-eslint";
export default [scopewise.configs.recommended, { languageOptions: { parser, parserOptions: ${JSON.stringify(parserOptions)} } }];`;

const configs = {
  "the default parser": { "eslint.config.mjs": `${imports}export default [scopewise.configs.recommended];` },
  "a CommonJS config": {
    "eslint.config.cjs": `const scopewise = require("eslint-plugin-scopewise");
module.exports = [{ plugins: { scopewise } }, scopewise.configs.recommended];`,
  },
  "typescript-eslint's parser": { "eslint.config.mjs": withParser({}) },
  "typescript-eslint's parser and types": {
    "eslint.config.mjs": withParser({ projectService: true }),
    "tsconfig.json": { compilerOptions: { allowJs: true, lib: ["es2022"] } },
  },
};

describe.concurrent.each([
  [9, tools.eslint9],
  [10, tools.eslint10],
])("ESLint %i", (major, eslint) => {
  function project(files: object) {
    const folder = new Folder({ ...headlineFaults, ...files });
    folder.link({ eslint, "eslint-plugin-scopewise": tools.plugin, "typescript-eslint": tools.typescriptEslint });
    return folder;
  }
  const run = (folder: Folder, ...args: string[]) =>
    folder.run(process.execPath, ["node_modules/eslint/bin/eslint.js", ...args]);

  test.each(Object.entries(configs))("reports the headline rules with %s", async (_, files) => {
    using folder = project(files);
    const { stdout, stderr } = await run(folder, "--format", "json", "src");
    expect(stderr).toBe("");
    expect(findingsIn(stdout)).toEqual(headlineFindings);
  });

  test("applies the strict preset's fix", async () => {
    using folder = project({
      "eslint.config.mjs": `${imports}export default [scopewise.configs.strict];`,
      "a.js": migratable,
    });
    expect((await run(folder, "--version")).stdout).toMatch(`v${major}.`);
    expect(await run(folder, "--fix", "a.js")).toMatchObject({ status: 0, stdout: "" });
    expect(folder.read("a.js")).toContain("using ");
  });

  test("passes once old findings are suppressed in bulk, and fails on a new one", async () => {
    using folder = project(configs["the default parser"]);
    await run(folder, "--suppress-all", "src");
    folder.write({ "src/new.js": headlineFaults["src/leak.js"] });
    const { stdout } = await run(folder, "--format", "json", "--concurrency", "2", "src");
    expect(findingsIn(stdout)).toEqual(["new.js:4 scopewise/no-undisposed-resource"]);
  });
});
