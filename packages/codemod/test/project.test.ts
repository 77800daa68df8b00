import fs from "node:fs";
import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { node24 } from "../../../test/support/node24.ts";
import { migrateSource, type MigrateOptions } from "../src/index.ts";

const SITE = "function f(file) {\n  try {\n    file.print();\n  } finally {\n    file.close();\n  }\n}\n";

function migrate(folder: Folder, name: string, options?: MigrateOptions) {
  const migration = migrateSource(folder.read(name), folder.path(name), options);
  fs.writeFileSync(folder.path(name), migration.output);
  return migration;
}

test.for([
  [{}, 'const { defer } = require("@scopewise/runtime");'],
  [{ type: "module" }, 'import { defer } from "@scopewise/runtime";'],
  [{ type: "module", dependencies: { scopewise: "*" } }, 'import { defer } from "scopewise/runtime";'],
] as const)("the manifest %j decides the import", ([manifest, statement]) => {
  using folder = new Folder({ "package.json": manifest, "src/a.js": SITE });
  expect(migrate(folder, "src/a.js").output.split("\n")[0]).toBe(statement);
});

test("JavaScript under checkJs gets the care that TypeScript does", () => {
  const text = `let file;\n${SITE.replace("f(file)", "f()")}`;
  using folder = new Folder({
    "a.js": text,
    "typed/a.js": text,
    "typed/jsconfig.json": { compilerOptions: { checkJs: true } },
  });
  expect(migrate(folder, "a.js").skipped).toEqual([]);
  expect(migrate(folder, "typed/a.js").skipped).toMatchObject([{ reason: "untyped-variable" }]);
});

test("after add-dispose, an imported class is bound directly, and the program does the same", async () => {
  using folder = new Folder({
    "package.json": { type: "module" },
    "resources.js": `
export class Cursor {
  close() { console.log("cursor closed"); }
}
export class Connection {
  async close() { await new Promise(setImmediate); console.log("connection closed"); }
}`,
    "main.js": `
import { Connection, Cursor } from "./resources.js";
const connection = new Connection();
try {
  const cursor = new Cursor();
  try {
    console.log("work");
  } finally {
    cursor.close();
  }
} finally {
  await connection.close();
}
console.log("done");`,
  });
  const before = await folder.output(node24, ["main.js"]);
  expect(migrate(folder, "resources.js", { transform: "add-dispose" }).rewritten).toHaveLength(2);
  const { output, runtime } = migrate(folder, "main.js");
  expect(output).toContain("await using connection = new Connection();\n  using cursor = new Cursor();");
  expect(runtime).toBeUndefined();
  expect(await folder.output(node24, ["main.js"])).toBe(before);
});
