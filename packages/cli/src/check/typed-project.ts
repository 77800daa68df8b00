import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Node } from "@scopewise/analysis/syntax";
import type * as TS from "typescript";
import { decode } from "../files/encoding.ts";
import { InputError } from "../problem.ts";

/** Loaded for the first program, which most files never need. */
let ts: typeof TS;

/** Complaints that leave the types usable: no inputs, and options or values that another TypeScript version knows. */
const HARMLESS_CODES = new Set([18002, 18003, 5023, 5025, 6046]);

/** The standard library and installed types, which the projects of a monorepo would otherwise each parse again. */
const libraries = new Map<string, TS.SourceFile | undefined>();

function isLibrary(file: string): boolean {
  return file.split(path.sep).includes("node_modules") && /\.d\.[cm]?ts$/.test(file);
}

/** Decodes as the linted file is decoded, so that offsets agree. */
function readFile(file: string): string | undefined {
  try {
    return decode(readFileSync(file)).text;
  } catch {
    return undefined;
  }
}

function fail(diagnostic: TS.Diagnostic): never {
  throw new InputError(ts.flattenDiagnosticMessageText(diagnostic.messageText, " "));
}

function parseConfig(tsconfig: string): TS.ParsedCommandLine {
  const host = { ...ts.sys, readFile, onUnRecoverableConfigFileDiagnostic: fail };
  const parsed = ts.getParsedCommandLineOfConfigFile(tsconfig, undefined, host) as TS.ParsedCommandLine;
  const fault = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !HARMLESS_CODES.has(code));
  if (fault) fail(fault);
  // Before TypeScript 6 every @types package was loaded unless `types` said otherwise, and projects rely on that.
  parsed.options.types ??= ["*"];
  return parsed;
}

/** The TypeScript program of one tsconfig. The constructor throws if the tsconfig is broken. */
export class TypedProject {
  readonly #config: TS.ParsedCommandLine;
  readonly #host: TS.CompilerHost;
  readonly #parsed = new Map<string, TS.SourceFile | undefined>();
  readonly #edited = new Map<string, string>();
  #program: TS.Program;

  constructor(tsconfig: string) {
    ts ??= createRequire(import.meta.url)("typescript") as typeof TS;
    this.#config = parseConfig(tsconfig);
    this.#host = this.#createHost();
    this.#program = this.#createProgram();
  }

  covers(file: string): boolean {
    return this.#program.getSourceFile(file) !== undefined;
  }

  /** The program in which the file has this text. Nodes are found by their offsets, so each fix must reach it. */
  programWith(file: string, text: string): TS.Program {
    if (this.#program.getSourceFile(file)?.text !== text) {
      this.#edited.set(file, text);
      this.#parsed.delete(file);
      this.#program = this.#createProgram(this.#program);
    }
    return this.#program;
  }

  #createHost(): TS.CompilerHost {
    const host = ts.createCompilerHost(this.#config.options, true);
    const parse = host.getSourceFile;
    // The options that shape a tree, as the language service sums them up.
    const settings = ts.createDocumentRegistry().getKeyForCompilationSettings(this.#config.options);
    return Object.assign(host, {
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      // Referenced projects are read from their source, as in an editor, so they need not be built first.
      useSourceOfProjectReferenceRedirect: () => true,
      readFile: (file: string) => this.#edited.get(path.resolve(file)) ?? readFile(file),
      getSourceFile: (...args: Parameters<typeof parse>) => {
        const file = path.resolve(args[0]);
        const format = typeof args[1] === "object" ? args[1].impliedNodeFormat : undefined;
        const [cache, key] = isLibrary(file) ? [libraries, `${settings} ${format} ${file}`] : [this.#parsed, file];
        if (!cache.has(key)) cache.set(key, parse(...args));
        return cache.get(key);
      },
    });
  }

  #createProgram(oldProgram?: TS.Program): TS.Program {
    const { fileNames: rootNames, options, projectReferences } = this.#config;
    const program = ts.createProgram({ rootNames, options, projectReferences, host: this.#host, oldProgram });
    // Binding happens here, so that a file too deep for it fails the project once, and not each of its files.
    program.getTypeChecker();
    return program;
  }
}

/** TypeScript's node for an expression: the innermost with its offsets. A name's type annotation is not part of it. */
export function twinOf(file: TS.SourceFile | undefined, node: Node): TS.Node | undefined {
  const [start] = node.range;
  const end = node.type === "Identifier" ? start + node.name.length : node.range[1];
  let twin: TS.Node | undefined;
  for (let around: TS.Node | undefined = file; around;) {
    if (around.end === end && around.getStart(file) === start) twin = around;
    around = around.forEachChild((child) => (child.pos <= start && end <= child.end ? child : undefined));
  }
  return twin;
}
