import { describe, expect, test } from "vitest";
import { componentFiles, markedFindings } from "../../../test/support/components.ts";
import { findingsIn } from "../../../test/support/findings.ts";
import { Folder } from "../../../test/support/folder.ts";

describe.concurrent("Vue, Svelte and Astro files", () => {
  test.each(["\n", "\r\n"])("check reads their scripts, and follows imports of them (%j)", async (lineEnd) => {
    const files = Object.entries(componentFiles).map(([name, text]) => [name, text.replaceAll("\n", lineEnd)]);
    using folder = new Folder(Object.fromEntries(files));
    const { stdout, status } = await folder.scopewise(["check", "--format", "json", "."]);
    expect(findingsIn(stdout).sort()).toEqual(markedFindings(componentFiles));
    expect(status).toBe(1);
  });

  test("a column counts the markup before it on its line", async () => {
    const before = '<p>é 😀</p><script>import { openSync } from "fs"; const fd = ';
    using folder = new Folder({ "A.svelte": `\uFEFF${before}openSync("a");</script>` });
    const { stdout } = await folder.scopewise(["check", "--format", "json", "."]);
    expect(JSON.parse(stdout)[0].messages).toMatchObject([{ line: 1, column: before.length + 1 }]);
  });

  test("a script that cannot be read is named, and the other files are checked", async () => {
    using folder = new Folder({
      "Broken.vue": "<template><p /></template>\n<script setup>\nconst = 1;\n</script>\n",
      "Coffee.vue": '<script lang="coffee">\nx = -> 1\n</script>\n',
      "Plain.svelte": "<p>No script</p>\n",
      "Viewer.svelte": componentFiles["Viewer.svelte"] as string,
    });
    const { stdout, stderr, status } = await folder.scopewise(["check", "."]);
    expect(stderr).toContain("Broken.vue:3:7: syntax error");
    expect(stderr).toMatch(/Coffee\.vue.*"coffee"/);
    expect(stdout).toContain("`notes` is never released");
    expect(status).toBe(2);
  });
});
