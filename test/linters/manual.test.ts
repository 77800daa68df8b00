import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import plugin from "eslint-plugin-scopewise";
import { describe, expect, test } from "vitest";
import { findingsIn } from "../support/findings.ts";
import { Folder } from "../support/folder.ts";
import { repository, scopewiseBin, tools } from "../support/repository.ts";

function examplesIn(page: string, language: string): string[] {
  const text = readFileSync(path.join(repository, "docs", page), "utf8");
  return Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\`$`, "gm")), ([, code]) => code);
}

const [leaky, mended, migrated, plainConfig, typedConfig] = examplesIn("getting-started.md", "js");
const LEAK = "4 scopewise/no-undisposed-resource";

describe.concurrent("the manual", () => {
  test("shows a leak, its mend, and what `migrate` makes of that", async () => {
    using folder = new Folder({ "leaky.js": leaky, "size.js": mended });
    expect(findingsIn((await folder.scopewise(["check", "--format", "json"])).stdout)).toEqual([`leaky.js:${LEAK}`]);
    await folder.scopewise(["migrate", "--write"]);
    expect(folder.read("size.js")).toBe(migrated);
  });

  test.each([
    [["a.js", "b.jsx"], plainConfig],
    [["a.js", "b.jsx", "c.ts", "d.tsx"], typedConfig],
    [["a.js", "b.jsx", "c.ts", "d.tsx"], examplesIn("../README.md", "js").find((code) => code.includes("configs."))],
  ])("gives an ESLint configuration that finds the leak in %s", async (files, config) => {
    using folder = new Folder({
      ...Object.fromEntries(
        files.map((file) => [file, file.endsWith("x") ? `${leaky}export const view = <p />;` : leaky]),
      ),
      "tsconfig.json": { compilerOptions: { lib: ["es2022"] } },
      "eslint.config.mjs": config.replace("scopewise/eslint-plugin", "eslint-plugin-scopewise"),
    });
    folder.link({ "eslint-plugin-scopewise": tools.plugin, "typescript-eslint": tools.typescriptEslint });
    const { stdout } = await folder.run(process.execPath, [`${tools.eslint10}/bin/eslint.js`, "--format", "json"]);
    expect(findingsIn(stdout)).toEqual(files.map((file) => `${file}:${LEAK}`));
  });

  test("starts with a finding as a terminal shows it", async () => {
    using folder = new Folder({ "ping.js": readFileSync(path.join(repository, "fixtures/readme/ping.js")) });
    const [shown] = examplesIn("../README.md", "text");
    expect((await folder.scopewise(["check", "--format", "pretty"])).stdout).toContain(shown);
  });

  test("gives a pre-commit hook that stops a leak, and lets other files through", async () => {
    const hook = examplesIn("ci-and-editors.md", "sh").find((code) => code.startsWith("#!"));
    using folder = new Folder({ "read me.md": "", "size.js": leaky });
    await folder.git("init");
    const command = `"${process.execPath}" "${scopewiseBin}"`;
    writeFileSync(folder.path(".git/hooks/pre-commit"), hook.replace("npx scopewise", command), { mode: 0o755 });
    await folder.git("add", "read me.md");
    await folder.git("commit", "-m", "Describe it");
    await folder.git("add", "size.js");
    await expect(folder.git("commit", "-m", "Measure it")).rejects.toThrow("no-undisposed-resource");
  });

  test("lists the recommended rules for oxlint", () => {
    const config = examplesIn("ci-and-editors.md", "json").find((code) => code.includes("jsPlugins"));
    expect(JSON.parse(config).rules).toEqual(plugin.configs.recommended.rules);
  });
});
