import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { onTestFinished } from "vitest";

const repository = (file: string) => fileURLToPath(new URL(`../../../../${file}`, import.meta.url));

/** Writes files into a folder that lasts for the current test. */
export function project(files: Record<string, string | Uint8Array>): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "scopewise-codemod-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
  types: ["node"],
  typeRoots: [repository("node_modules/@types")],
  paths: { "@scopewise/runtime": [repository("packages/runtime/src/defer.ts")] },
  allowImportingTsExtensions: true,
  checkJs: true,
  strict: true,
  noImplicitOverride: true,
  noEmit: true,
};

const installed = new Map<string, ts.SourceFile | undefined>();

/** The compiler's errors for each of the texts, which stand in for the files of those absolute paths. */
export function typeErrors(texts: Record<string, string>, extra: ts.CompilerOptions = {}): Record<string, string[]> {
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  const given = new Map(Object.entries(texts).map(([file, text]) => [path.resolve(file), text]));
  host.getSourceFile = (file, version) => {
    const text = given.get(path.resolve(file));
    if (text !== undefined) return ts.createSourceFile(file, text, version);
    if (!installed.has(file)) installed.set(file, read(file, version));
    return installed.get(file);
  };
  const program = ts.createProgram(Object.keys(texts), { ...options, ...extra }, host);
  const errorsOf = (file: ts.SourceFile | undefined) =>
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ code, messageText }) => `TS${code} ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  return Object.fromEntries(Object.keys(texts).map((file) => [file, errorsOf(program.getSourceFile(file))]));
}
