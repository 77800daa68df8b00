import { describe, expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";

const skipping = `import { open } from "node:fs/promises";

export async function sizeOf(path, isWanted) {
\tconst file = await open("大きい.txt");
\tif (!isWanted) return 0;
\tconst { size } = await file.stat();
\tawait file.close(); // \u001b[2J
\treturn size;
}
`;

describe.concurrent("a finding's places", () => {
  test("are marked in a code frame, with the remedy beneath", async () => {
    using folder = new Folder({ "a.js": skipping.replaceAll("\n", "\r\n") });
    const { status, stdout } = await folder.scopewise(["check", "--format", "pretty"]);
    expect(status).toBe(1);
    expect(stdout).toMatchInlineSnapshot(`
      "a.js:4:21  error  scopewise/no-undisposed-resource
      \`file\` is not released when the function returns on line 5, so its descriptor stays open.

       4 |   const file = await open("大きい.txt");
         |                      ^^^^^^^^^^^^^^^^^^ acquired here
       5 |   if (!isWanted) return 0;
         |                  ^^^^^^^^^ leaves here
         :
       7 |   await file.close(); // \\u001b[2J
         |         ^^^^^^^^^^^^ this release is skipped

      Remedy: Release it in a \`finally\`, or bind it with \`await using\`.

      1 error and 0 warnings. \`scopewise explain RULE\` says more.
      "
    `);
  });

  test("are SARIF's related locations, and no part of ESLint's JSON", async () => {
    using folder = new Folder({ "a.js": skipping });
    const [result] = JSON.parse((await folder.scopewise(["check", "--format", "sarif"])).stdout).runs[0].results;
    expect(result.relatedLocations).toMatchObject([
      { physicalLocation: { region: { startLine: 4 } }, message: { text: "acquired here" } },
      { physicalLocation: { region: { startLine: 5 } }, message: { text: "leaves here" } },
      { physicalLocation: { region: { startLine: 7 } }, message: { text: "this release is skipped" } },
    ]);
    expect((await folder.scopewise(["check", "--format", "json"])).stdout).not.toContain("acquired here");
  });

  test("are shown by default on a terminal", async () => {
    using folder = new Folder({ "a.js": skipping, "terminal.cjs": "process.stdout.isTTY = true;" });
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(folder.path("terminal.cjs"))}` };
    expect((await folder.scopewise(["check", "a.js"], { env })).stdout).toContain("^ acquired here");
    expect((await folder.scopewise(["check", "a.js"])).stdout).not.toContain("^ acquired here");
  });
});

test.concurrent("explain prints a rule's page, and lists the rules for a name that is none", async () => {
  using folder = new Folder();
  const page = await folder.scopewise(["explain", "scopewise/no-context-leak"]);
  expect(page).toMatchObject({ status: 0, stdout: expect.stringMatching(/^# .*no-context-leak[^]*```/) });
  expect(await folder.scopewise(["explain", "constructor"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^scopewise: constructor is not a rule\. The rules are .*no-context-leak.*\n$/),
  });
});
