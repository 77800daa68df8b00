import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Folder } from "../support/folder.ts";
import { tools } from "../support/repository.ts";
import { asyncWrapper, headlineFaults, leaking, syncWrapper } from "../support/samples.ts";
import { Editor } from "./editor.ts";

function project() {
  const config = 'import scopewise from "eslint-plugin-scopewise";\nexport default [scopewise.configs.recommended];';
  const folder = new Folder({ ...headlineFaults, "eslint.config.mjs": config });
  folder.link({ eslint: tools.eslint10, "eslint-plugin-scopewise": tools.plugin });
  return folder;
}

describe.concurrent("the ESLint language server", () => {
  test("shows a finding with its page, and clears it after the quick fix", async () => {
    using folder = project();
    using editor = await Editor.start(folder);
    await editor.open("src/leak.js");
    const diagnostics = await editor.diagnostics("src/leak.js");
    expect(diagnostics).toMatchObject([{ code: "scopewise/no-undisposed-resource", range: { start: { line: 3 } } }]);
    expect(readFileSync(new URL(diagnostics[0].codeDescription.href), "utf8")).toContain("no-undisposed-resource");

    await editor.quickFix("src/leak.js", diagnostics[0]);
    expect(editor.text("src/leak.js")).toMatch(/using |finally/);
    expect(await editor.diagnostics("src/leak.js")).toEqual([]);
    expect(folder.read("src/leak.js")).toBe(leaking);
  });

  test("shows a finding that the baseline hides from ESLint's command", async () => {
    using folder = project();
    await folder.scopewise(["check", "src/leak.js", "--baseline", "eslint-suppressions.json", "--update-baseline"]);
    const linted = await folder.run(process.execPath, [`${tools.eslint10}/bin/eslint.js`, "src/leak.js"]);
    expect(linted).toMatchObject({ status: 0, stdout: "" });
    using editor = await Editor.start(folder);
    await editor.open("src/leak.js");
    expect(await editor.diagnostics("src/leak.js")).toMatchObject([{ code: "scopewise/no-undisposed-resource" }]);
  });

  test("is not stale after a wrapper in another file is edited", async () => {
    using folder = project();
    using editor = await Editor.start(folder);
    await editor.open("src/caller.js");
    const rules = async () => (await editor.diagnostics("src/caller.js")).map(({ code }) => code);
    expect(await rules()).toEqual(["scopewise/no-premature-scope-exit"]);

    folder.write({ "src/wrapper.js": asyncWrapper });
    expect(await rules()).toEqual([]);
    // The same size again, and likely within the same second.
    folder.write({ "src/wrapper.js": syncWrapper.padEnd(asyncWrapper.length) });
    expect(await rules()).toEqual(["scopewise/no-premature-scope-exit"]);
  });

  test("is not stale after the wrapper moves to another file", async () => {
    using folder = project();
    folder.write({ "src/wrapper.js": 'export * from "./db/transaction.js";' });
    using editor = await Editor.start(folder);
    await editor.open("src/caller.js");
    expect(await editor.diagnostics("src/caller.js")).toEqual([]);

    folder.write({ "src/db/transaction.js": syncWrapper });
    expect(await editor.diagnostics("src/caller.js")).toMatchObject([{ code: "scopewise/no-premature-scope-exit" }]);
  });
});
