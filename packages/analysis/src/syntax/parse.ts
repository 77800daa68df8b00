import { createRequire } from "node:module";
import type { TSESTree } from "@typescript-eslint/types";
import type { ParseResult, ParserOptions } from "oxc-parser";
import { eachChild, isClass, isFunction, type Node } from "./ast.ts";
import { positionAt, type Source } from "./source.ts";

/** Most lint runs never parse a second file, so these load on first use. Each `require` searches the disk again. */
function onFirstUse<Module>(name: string): () => Module {
  let module: Module | undefined;
  return () => (module ??= createRequire(import.meta.url)(name) as Module);
}

const oxc = onFirstUse<typeof import("oxc-parser")>("oxc-parser");
const scopes = onFirstUse<typeof import("@typescript-eslint/scope-manager")>("@typescript-eslint/scope-manager");

/** A file that is not valid JavaScript or TypeScript. */
export class ParseError extends Error {
  override readonly name = "ParseError";
  readonly filename: string;
  readonly line: number;
  readonly column: number;
  readonly reason: string;

  constructor(filename: string, position: { line: number; column: number }, reason: string) {
    super(`${filename}:${position.line}:${position.column}: ${reason}`);
    this.filename = filename;
    this.line = position.line;
    this.column = position.column;
    this.reason = reason;
  }
}

function optionsFor(filename: string): ParserOptions {
  const typed = /\.[cm]?tsx?$/i.test(filename);
  const declarations = /\.d\.[cm]?ts$/i.test(filename);
  return {
    lang: declarations ? "dts" : !typed ? "jsx" : /x$/i.test(filename) ? "tsx" : "ts",
    sourceType: /\.m[jt]s$/i.test(filename) ? "module" : /\.cjs$/i.test(filename) ? "commonjs" : "unambiguous",
    preserveParens: false,
  };
}

function parseOrThrow(text: string, filename: string, showSemanticErrors: boolean): ParseResult {
  const { parseSync } = oxc();
  const options = { ...optionsFor(filename), showSemanticErrors };
  const result = parseSync(filename, text, options);
  const error = result.errors.find(({ severity }) => severity === "Error");
  if (!error) return result;
  if (options.sourceType === "unambiguous") {
    // CommonJS allows a top-level `return`; a module allows top-level `await` and `using`.
    for (const sourceType of ["commonjs", "module"] as const) {
      const retry = parseSync(filename, text, { ...options, sourceType });
      if (retry.errors.length === 0) return retry;
    }
  }
  throw new ParseError(filename, positionAt(text, error.labels[0]?.start ?? 0), error.message);
}

/** Throws a `ParseError` for a syntax error or an early error, such as a name declared twice. Builds no tree. */
export function checkSyntax(text: string, filename: string): void {
  parseOrThrow(text, filename, true);
}

const NONE: readonly never[] = Object.freeze([]);

/**
 * Adds `parent` and `range`, and the lists that the scope manager expects of TypeScript's trees. The parser could
 * add the last two, but its tree arrives as JSON, where they take a third of the time.
 */
function complete(program: Node): void {
  const pending = [program];
  const adopt = (child: Node, parent: Node): void => {
    (child as { parent: Node }).parent = parent;
    pending.push(child);
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { start, end } = node as unknown as { start: number; end: number };
    node.range = [start, end];
    if (isClass(node)) node.implements ??= NONE as never[];
    else if (isFunction(node)) for (const parameter of node.params) parameter.decorators ??= NONE as never[];
    eachChild(node, adopt);
  }
}

/** Parses a file outside ESLint; its extension picks the language. Scopes are resolved on first use. */
export function parseSource(text: string, filename: string): Source {
  const result = parseOrThrow(text, filename, false);
  const program = result.program as unknown as TSESTree.Program;
  complete(program);
  let scopeManager: Source["scopeManager"] | undefined;
  return {
    filename,
    text,
    program,
    comments: result.comments.map(({ value, start, end }) => ({ value, range: [start, end] })),
    get scopeManager() {
      // As a module, top-level `var` and `function` resolve like any other binding.
      return (scopeManager ??= scopes().analyze(program, { sourceType: "module", lib: [] }));
    },
  };
}
