import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll } from "vitest";

const require = createRequire(import.meta.url);
const tsc = require.resolve("typescript/bin/tsc");

export const packageRoot = fileURLToPath(new URL("../..", import.meta.url));

/** Runs Node and gives its output, or throws with all that it printed. */
export function runNode(args: string[], cwd: string, executable = process.execPath): string {
  const { status, stdout, stderr, error } = spawnSync(executable, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${stdout}${stderr}`, { cause: error });
  return stdout;
}

/** A folder outside the repository, with the built runtime installed, that lasts for one test file. */
export function useProject() {
  let root: string;

  function write(file: string, text: string) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }

  function link(name: string, target: string) {
    const location = path.join(root, "node_modules", name);
    mkdirSync(path.dirname(location), { recursive: true });
    symlinkSync(target, location, "junction");
  }

  /** Type-checks the files strictly and compiles them beside themselves. Gives what tsc printed. */
  function compile(files: string[], options: object = {}) {
    const compilerOptions = { strict: true, target: "es2022", lib: ["es2023"], module: "nodenext", types: ["node"] };
    write(
      "tsconfig.json",
      JSON.stringify({ files, compilerOptions: { ...compilerOptions, skipLibCheck: true, ...options } }),
    );
    return runNode([tsc], root);
  }

  beforeAll(() => {
    runNode([tsc, "-b"], packageRoot);
    root = mkdtempSync(path.join(tmpdir(), "scopewise-runtime-"));
    write("package.json", '{ "type": "module" }');
    link("@scopewise/runtime", packageRoot);
    link("@types/node", path.dirname(require.resolve("@types/node/package.json")));
  });
  afterAll(() => rmSync(root, { recursive: true, force: true }));

  return { write, compile, run: (args: string[], executable?: string) => runNode(args, root, executable) };
}
