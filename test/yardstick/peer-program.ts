// The types that a peer's rule gets from sources alone: a file, what it imports, the standard library and @types/node.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { ancestorsOf } from "../../packages/cli/src/files/paths.ts";
import { repository } from "../support/repository.ts";

const COMPONENT = /\.(?:vue|svelte)$/i;
const SCRIPT_BLOCK = /(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>)([^]*?)<\/script\s*>/gi;

/** Whatever a project says, its JavaScript has types, and the only installed types are ours. */
const FORCED: ts.CompilerOptions = {
  allowJs: true,
  noLib: false,
  noEmit: true,
  types: ["node"],
  typeRoots: [path.join(repository, "node_modules/@types")],
};

/** The standard library and @types/node, parsed once for all programs. Trees hold no `node_modules`. */
const libraries = new Map<string, ts.SourceFile | undefined>();

export interface Script {
  /** The name by which TypeScript knows it. */
  readonly name: string;
  readonly text: string;
}

/** A component stands for its script blocks, each on its own lines. */
export function scriptOf(file: string): Script {
  const text = fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  if (!COMPONENT.test(file)) return { name: file, text };
  let code = "";
  let extension = "js";
  for (const { index, 1: tag = "", 2: body = "" } of text.matchAll(SCRIPT_BLOCK)) {
    code += text.slice(code.length, index + tag.length).replace(/./g, " ") + body;
    extension = /\blang=["']?([jt]sx?)\b/.exec(tag)?.[1] ?? extension;
  }
  return { name: `${file}.${extension}`, text: code };
}

/** What can be read of a tsconfig. Its base is often in a package that is not installed. */
function readConfig(file: string): ts.ParsedCommandLine | undefined {
  return ts.getParsedCommandLineOfConfigFile(file, undefined, { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} });
}

/** The options of the nearest tsconfig, or of a project that it refers to if that one lists the file. */
export function optionsFor(root: string, file: string): ts.CompilerOptions {
  const nearest = [...ancestorsOf(path.dirname(file))]
    .filter((folder) => folder.startsWith(root))
    .flatMap((folder) => ["tsconfig.json", "jsconfig.json"].map((name) => path.join(folder, name)))
    .find((config) => fs.existsSync(config));
  const config = nearest === undefined ? undefined : readConfig(nearest);
  const lists = (project?: ts.ParsedCommandLine): boolean | undefined =>
    project?.fileNames.some((name) => path.resolve(name) === file);
  const references = lists(config) ? [] : (config?.projectReferences ?? []);
  const owner = references.map((reference) => readConfig(ts.resolveProjectReferencePath(reference))).find(lists);
  return { jsx: ts.JsxEmit.Preserve, ...(owner ?? config)?.options, ...FORCED };
}

export function programOf(scripts: readonly Script[], options: ts.CompilerOptions): ts.Program {
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile, readFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
  host.readFile = (file) => scripts.find(({ name }) => name === path.resolve(file))?.text ?? readFile(file);
  host.getSourceFile = (file, ...rest) => {
    if (!file.includes("/node_modules/")) return getSourceFile(file, ...rest);
    if (!libraries.has(file)) libraries.set(file, getSourceFile(file, ...rest));
    return libraries.get(file);
  };
  return ts.createProgram({ rootNames: scripts.map(({ name }) => name), options, host });
}
