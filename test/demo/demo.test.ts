import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { findingsIn } from "../support/findings.ts";
import { Folder } from "../support/folder.ts";
import { node24 } from "../support/node24.ts";
import { repository, tools } from "../support/repository.ts";

const findings = [
  "audit.ts:3 scopewise/no-read-outside-scope",
  "deliveries.ts:4 scopewise/no-undisposed-resource",
  "stockroom.ts:7 scopewise/no-premature-scope-exit",
];

// Two of the faults show: the commit comes before the work, and the audit has no user.
const events = `db: begin
db: commit
db: kettle is now 5
audit: undefined received a delivery
shelf: hold kettle
db: kettle is now 3
audit: undefined shipped 2 of kettle
shelf: free kettle
receipt: 2 x kettle
shelf: hold kettle
shelf: free kettle
office: tidied
failed: not enough of kettle
`;

function copyOfDemo() {
  const folder = new Folder();
  cpSync(path.join(repository, "fixtures/demo"), folder.root, { recursive: true });
  folder.link({ "@scopewise/runtime": tools.runtime, "@types/node": tools.nodeTypes });
  return folder;
}

async function runCompiled(folder: Folder) {
  await folder.output(process.execPath, [tools.tsc]);
  return folder.output(process.execPath, ["dist/main.js"]);
}

/** Only the types and the decorator are compiled away. */
async function runOnNode24(folder: Folder) {
  const options = {
    bundle: true,
    packages: "external",
    format: "esm",
    target: "node24",
    supported: { using: true },
  } as const;
  await build({ ...options, entryPoints: [folder.path("src/main.ts")], outfile: folder.path("dist/native.js") });
  return folder.output(node24, ["dist/native.js"]);
}

describe.concurrent("the demo", () => {
  test.each([[[]], [["--no-types"]]])("has one finding for each headline rule; flags: %j", async (flags) => {
    using folder = copyOfDemo();
    const { status, stdout } = await folder.scopewise(["check", "--format", "json", ...flags]);
    expect(findingsIn(stdout)).toEqual(findings);
    expect(status).toBe(1);
  });

  test("has the rewrite that the README shows", async () => {
    const readme = readFileSync(path.join(repository, "README.md"), "utf8");
    const shown = (language: string) => new RegExp(`^\`\`\`${language}\n([^]*?)\n\`\`\`$`, "m").exec(readme)[1];
    using folder = copyOfDemo();
    expect((await folder.scopewise(["migrate"])).stdout).toContain(shown("diff"));
  });

  test("gives the same events after the migration, compiled and with native `using`", async () => {
    using folder = copyOfDemo();
    expect([await runCompiled(folder), await runOnNode24(folder)]).toEqual([events, events]);

    expect((await folder.scopewise(["migrate", "--write"])).stdout).toContain(
      "Rewrote 3 sites in 3 of 7 files; skipped 0",
    );
    expect([await runCompiled(folder), await runOnNode24(folder)]).toEqual([events, events]);
    expect(folder.read("dist/native.js").match(/^\s*(?:await )?using /gm)).toHaveLength(3);
  });
});
