// Migrates copies of the corpus's TypeScript packages, and fails if the compiler then finds an error that it did not
// find before. Usage: tsx test/corpus/typecheck.ts [FOLDER…]
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { migrateSource, mightMatch, type MigrateOptions } from "@scopewise/codemod";
import ts from "typescript";
import { repository } from "../support/repository.ts";
import { loadCorpus } from "./packages.ts";

const PASSES: Record<string, MigrateOptions[]> = {
  "try-finally": [{}],
  "add-dispose, then try-finally --all": [{ transform: "add-dispose" }, { all: true }],
};

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
  types: ["node"],
  paths: { "@scopewise/runtime": [path.join(repository, "packages/runtime/src/index.ts")] },
  allowImportingTsExtensions: true,
  strict: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noUnusedLocals: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Copies a package's source beside an install of its dependencies, so that the corpus itself stays as published. */
function prepare(published: string): string {
  const folder = path.join(repository, ".cache/typecheck", path.basename(published));
  if (fs.existsSync(path.join(folder, "package-lock.json"))) return folder;
  const manifest = JSON.parse(fs.readFileSync(path.join(published, "package.json"), "utf8"));
  const typings = Object.entries(manifest.devDependencies ?? {}).filter(([name]) => name.startsWith("@types/"));
  const dependencies = {
    "@types/node": "^22",
    ...Object.fromEntries(typings),
    ...manifest.peerDependencies,
    ...manifest.dependencies,
  };
  fs.cpSync(path.join(published, "src"), path.join(folder, "src"), { recursive: true });
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ private: true, dependencies }));
  const flags = ["--ignore-scripts", "--omit=optional", "--legacy-peer-deps", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", ...flags], { cwd: folder, stdio: "pipe", shell: process.platform === "win32" });
  return folder;
}

function errorsIn(folder: string, files: readonly string[]): { key: string; report: string }[] {
  const program = ts.createProgram(files, {
    ...compilerOptions,
    typeRoots: [path.join(folder, "node_modules/@types")],
  });
  return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, code, messageText }) => {
    const name = path.relative(folder, file?.fileName ?? folder);
    const { line = 0 } = file?.getLineAndCharacterOfPosition(start) ?? {};
    // Lines move, so an error is known by the text of its line.
    const key = `${name} ${code} ${file?.text.split("\n")[line]?.trim()}`;
    return { key, report: `${name}:${line + 1}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, " ")}` };
  });
}

function migrate(files: readonly string[], options: MigrateOptions): number {
  let sites = 0;
  for (const file of files) {
    const text = fs.readFileSync(file, "utf8");
    if (!mightMatch(text, options.transform)) continue;
    const { output, rewritten } = migrateSource(text, file, { ...options, force: true, runtime: "@scopewise/runtime" });
    fs.writeFileSync(file, output);
    sites += rewritten.length;
  }
  return sites;
}

function check(published: string): boolean {
  const folder = prepare(published);
  const restore = (): void => fs.cpSync(path.join(published, "src"), path.join(folder, "src"), { recursive: true });
  const files = ts.sys.readDirectory(path.join(folder, "src"), [".ts", ".tsx", ".mts", ".cts"]);
  restore();
  const before = errorsIn(folder, files).map(({ key }) => key);
  let passed = true;
  for (const [title, passes] of Object.entries(PASSES)) {
    restore();
    const sites = passes.map((options) => migrate(files, options));
    const known = [...before];
    const added = errorsIn(folder, files).filter(({ key }) => {
      const index = known.indexOf(key);
      if (index >= 0) known.splice(index, 1);
      return index < 0;
    });
    const counts = `${sites.join(" + ")} rewritten, ${before.length} errors before, ${added.length} new`;
    console.log(
      [`${path.basename(published)}, ${title}: ${counts}`, ...added.map(({ report }) => report)].join("\n  "),
    );
    passed &&= added.length === 0 && sites.some((count) => count > 0);
  }
  return passed;
}

const named = process.argv.slice(2).map((folder) => path.resolve(folder));
const typed = (): string[] => loadCorpus().flatMap(({ root, files }) => (files[0]?.startsWith("src/") ? [root] : []));
const packages = named.length > 0 ? named : typed();
if (packages.map(check).includes(false)) process.exitCode = 1;
