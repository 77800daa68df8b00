import { existsSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { findingsIn } from "../../../test/support/findings.ts";
import { Folder } from "../../../test/support/folder.ts";
import { leaking } from "../../../test/support/samples.ts";

const LEAK = "scopewise/no-undisposed-resource";
const BASELINE = ["check", "--baseline", "eslint-suppressions.json"];
const twice = leaking + leaking.replace(/^import.*/, "").replace("sizeOf", "again");

describe.concurrent("--baseline", () => {
  test("hides known findings wherever they move, and fails on new ones", async () => {
    using folder = new Folder({ "package.json": {}, "src/a.js": leaking, "src/clean.js": "" });
    expect(await folder.scopewise([...BASELINE, "--update-baseline"])).toMatchObject({ status: 0, stdout: "" });
    expect(JSON.parse(folder.read("eslint-suppressions.json"))).toEqual({ "src/a.js": { [LEAK]: { count: 1 } } });

    folder.write({ "src/a.js": `\n\n${leaking}` });
    expect(
      await folder.scopewise(["check", "--baseline", "../eslint-suppressions.json"], { cwd: "src" }),
    ).toMatchObject({
      status: 0,
      stdout: "",
      stderr: "scopewise: Checked 2 files. The baseline hides 1 finding. Passed over none.\n",
    });

    folder.write({ "src/a.js": twice, "src/b.js": leaking });
    const { status, stdout } = await folder.scopewise([...BASELINE, "--format", "json"]);
    expect({ status, found: findingsIn(stdout).length }).toEqual({ status: 1, found: 3 });
  });

  test("an update keeps other plugins' entries and unchecked files, and drops what is mended or gone", async () => {
    const one = { count: 1 };
    using folder = new Folder({
      "eslint-suppressions.json": {
        "mended.js": { [LEAK]: one, eqeqeq: one },
        "unchecked.js": { [LEAK]: one },
        "gone.js": { [LEAK]: one },
      },
      "mended.js": "",
      "unchecked.js": leaking,
    });
    expect(await folder.scopewise(BASELINE)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("lists 1 more"),
    });
    await folder.scopewise([...BASELINE, "--update-baseline", "mended.js"]);
    expect(JSON.parse(folder.read("eslint-suppressions.json"))).toEqual({
      "mended.js": { eqeqeq: one },
      "unchecked.js": { [LEAK]: one },
    });
  });

  test("names files from its own package, wherever it lies there and wherever the run starts", async () => {
    using folder = new Folder({ "package.json": {}, "a.js": leaking, "web/package.json": {}, "web/b.js": leaking });
    const one = { [LEAK]: { count: 1 } };
    await folder.scopewise(["check", "--baseline", ".config/known.json", "--update-baseline"]);
    await folder.scopewise(["check", "--baseline", "../.config/known.json", "--update-baseline"], { cwd: "web" });
    expect(JSON.parse(folder.read(".config/known.json"))).toEqual({ "a.js": one, "web/b.js": one });

    await folder.scopewise(["check", "--baseline", "known.json", "--update-baseline"], { cwd: "web" });
    expect((await folder.scopewise(["check", "--baseline", "web/known.json", "web"])).status).toBe(0);
  });

  test("is the file that ESLint reads and writes", async () => {
    const plugin = new URL("../../eslint-plugin/dist/index.js", import.meta.url);
    const eslint = new URL("../node_modules/eslint/bin/eslint.js", import.meta.url).pathname;
    using folder = new Folder({
      "eslint.config.mjs": `import plugin from "${plugin}";\nexport default [plugin.configs.recommended];\n`,
      "src/a.js": twice,
    });
    await folder.scopewise([...BASELINE, "--update-baseline"]);
    expect((await folder.run(process.execPath, [eslint])).status).toBe(0);
    rmSync(folder.path("eslint-suppressions.json"));
    await folder.output(process.execPath, [eslint, "--suppress-all"]);
    expect(await folder.scopewise(BASELINE)).toMatchObject({ status: 0, stderr: expect.stringContaining("hides 2") });
  });

  test.for([
    ["{", "is not valid JSON"],
    ["[]", "is not a baseline"],
    ['{"name":"app"}', 'is not a baseline: "name" must hold'],
  ])("a file that holds %s gets one line, and is not overwritten", async ([text = "", cause]) => {
    using folder = new Folder({ "eslint-suppressions.json": text, "a.js": leaking });
    const { status, stderr } = await folder.scopewise([...BASELINE, "--update-baseline"]);
    expect(stderr).toMatch(new RegExp(`^scopewise: eslint-suppressions\\.json: ${cause}.*\n$`));
    expect({ status, text: folder.read("eslint-suppressions.json") }).toEqual({ status: 2, text });
  });

  test("must exist, be named for an update, and is not written with wrong settings", async () => {
    using folder = new Folder({ "a.js": leaking, "package.json": { scopewise: { ignore: 1 } } });
    expect(await folder.scopewise(BASELINE)).toMatchObject({
      status: 2,
      stderr: "scopewise: eslint-suppressions.json: there is no such baseline; --update-baseline writes it\n",
    });
    expect(await folder.scopewise(["check", "--update-baseline"])).toMatchObject({
      status: 2,
      stderr: "scopewise: --update-baseline needs --baseline FILE\n",
    });
    expect((await folder.scopewise([...BASELINE, "--update-baseline"])).status).toBe(2);
    expect(existsSync(folder.path("eslint-suppressions.json"))).toBe(false);
  });
});
