import fs from "node:fs";
import { expect } from "vitest";
import { findingsIn } from "../support/findings.ts";
import { Folder, type Files } from "../support/folder.ts";
import { headlineFaults, headlineFindings, migratable } from "../support/samples.ts";
import { Terminal, type PackageManager } from "./package-managers.ts";

export interface Tools {
  readonly specs: readonly string[];
  readonly plugin: string;
  /** What the project needs before the install. */
  readonly files?: Files;
}

/** A dependency that the catalogue does not know, so its code and its types have to be found and read. */
const library = {
  "package.json": { name: "library", version: "1.0.0", type: "module", exports: "./index.js" },
  "index.js": 'import { open } from "node:fs/promises";\nexport const openLog = () => open("log");\n',
  "index.d.ts": `export class Lease { id: number; [Symbol.dispose](): void }
    export const makers: { connect(): Lease }[];`,
};
const users = {
  "uses/code.js": `import { openLog } from "library";
export async function size() {
  const log = await openLog();
  return (await log.stat()).size;
}`,
  "uses/types.ts": `import { makers } from "library";
export function id() {
  const lease = [...makers.values()][0].connect();
  return lease.id;
}`,
  "tsconfig.json": { compilerOptions: { lib: ["esnext"], module: "nodenext", types: [] }, include: ["uses"] },
};
const [BY_CODE, BY_TYPES] = ["code.js", "types.ts"].map((file) => `${file}:3 scopewise/no-undisposed-resource`);

/** Installs the tools for development, uses them, and follows the steps that `migrate` prints for the runtime. */
export async function adoptWith(manager: PackageManager, { specs, plugin, files }: Tools): Promise<void> {
  using terminal = new Terminal(manager);
  using packed = new Folder(library);
  using project = new Folder({
    ...headlineFaults,
    ...users,
    ...manager.files,
    ...files,
    "package.json": { name: "team", private: true, type: "module" },
    "lib/work.js": migratable,
    "eslint.config.js": `import scopewise from "${plugin}";\nexport default [scopewise.configs.recommended];`,
  });
  await terminal.open();
  await packed.output("npm", ["pack"]);
  await terminal.addDev(project, [...specs, `library@file:${packed.path("library-1.0.0.tgz")}`, "eslint@10"]);

  const check = async (...args: string[]) => {
    const { status, stdout, stderr } = await terminal.exec(project, "scopewise", "check", "--format", "json", ...args);
    expect(status, stdout + stderr).toBe(1);
    expect(stderr).not.toMatch(/internal error|without types/);
    return findingsIn(stdout);
  };
  expect(await check("src", "uses")).toEqual([...headlineFindings, BY_CODE, BY_TYPES]);
  expect(await check("--no-types", "src", "uses", "lib")).toEqual([...headlineFindings, BY_CODE]);
  const linted = await terminal.exec(project, "eslint", "--format", "json", "src", "uses/code.js");
  expect(findingsIn(linted.stdout)).toEqual([...headlineFindings, BY_CODE]);

  const migrated = await terminal.exec(project, "scopewise", "migrate", "--write", "lib");
  const steps = Array.from(migrated.stdout.matchAll(/the runtime, .*?run `(.*?)`/g), ([, line]) => line as string);
  expect(steps, migrated.stdout + migrated.stderr).toHaveLength(2);
  for (const line of steps) await terminal.paste(project, line);
  expect(Object.keys(JSON.parse(project.read("package.json")).dependencies)).toEqual(["@scopewise/runtime"]);
  project.write({ "import.js": `${project.read("lib/work.js").split("\n")[0]}\nconsole.log(typeof defer);` });
  expect(await terminal.paste(project, `${manager.isPnp ? "yarn " : ""}node import.js`)).toBe("function\n");
  expect(fs.existsSync(project.path("node_modules"))).toBe(!manager.isPnp);
}
