import { createRequire } from "node:module";
import type * as ScopeModule from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/types";
// Not on first use: it is an ES module, which `require` cannot load from Yarn's archives.
import { parseSync, type ParseResult, type ParserOptions } from "oxc-parser";
import { eachChild, isClass, isFunction, type Node } from "./ast.ts";
import { frameworkOf, readComponent, type Component, type ScriptBlock } from "./script-blocks.ts";
import { positionAt, type Source } from "./source.ts";
import { addTemplateUses } from "./template-uses.ts";

let scopeModule: typeof ScopeModule | undefined;

/** Most lint runs never parse a second file, so this loads on first use. Each `require` searches the disk again. */
function scopes(): typeof ScopeModule {
  return (scopeModule ??= createRequire(import.meta.url)("@typescript-eslint/scope-manager") as typeof ScopeModule);
}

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

/** Astro's front matter is the body of a function, with imports. */
const TOP_LEVEL_RETURN = /'return' statement can only be used within a function/;
/** A block may export what another block, or the template, declares. */
const UNDEFINED_EXPORT = /^Export '.*' is not defined/;

function parseBlock(text: string, filename: string, block: ScriptBlock, showSemanticErrors: boolean): ParseResult {
  const { language, range, role } = block;
  if (!/^[jt]sx?$/.test(language))
    throw new ParseError(filename, positionAt(text, range[0]), `The script is in "${language}", which cannot be read.`);
  // The blanks give each node its offset in the whole file.
  const code = text.slice(...range).padStart(range[1]);
  const attempt = (options: ParserOptions): { result: ParseResult; error: ParseResult["errors"][0] | undefined } => {
    const result = parseSync(filename, code, { preserveParens: false, sourceType: "module", ...options });
    const isAllowed = (message: string): boolean =>
      UNDEFINED_EXPORT.test(message) || (frameworkOf(filename) === "astro" && TOP_LEVEL_RETURN.test(message));
    return {
      result,
      error: result.errors.find(({ severity, message }) => severity === "Error" && !isAllowed(message)),
    };
  };
  const lang = language === "js" ? "jsx" : (language as ParserOptions["lang"]);
  const { result, error } = attempt({ lang, showSemanticErrors });
  if (!error) return result;
  // A preprocessor can make TypeScript the default, and an inline script need not be a module.
  const retry = attempt(role === "browser" ? { lang, sourceType: "script" } : { lang: "ts", showSemanticErrors });
  if (language === "js" && !retry.error) return retry.result;
  throw new ParseError(filename, positionAt(text, error.labels[0]?.start ?? range[0]), error.message);
}

/** Throws a `ParseError` for a syntax error or an early error, such as a name declared twice. Builds no tree. */
export function checkSyntax(text: string, filename: string): void {
  const component = readComponent(text, filename);
  if (!component) parseOrThrow(text, filename, true);
  for (const block of component?.blocks ?? []) parseBlock(text, filename, block, true);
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

function sourceFrom(
  parsed: Pick<Source, "filename" | "text" | "program" | "component">,
  comments: ParseResult["comments"],
): Source {
  const { text, program, component } = parsed;
  complete(program);
  let scopeManager: Source["scopeManager"] | undefined;
  let ranged: Source["comments"] | undefined;
  return {
    ...parsed,
    get comments() {
      return (ranged ??= comments.map(({ value, start, end }) => ({ value, range: [start, end] })));
    },
    get scopeManager() {
      if (scopeManager) return scopeManager;
      // As a module, top-level `var` and `function` resolve like any other binding.
      scopeManager = scopes().analyze(program, { sourceType: "module", lib: [] });
      if (component) addTemplateUses({ text, program, component }, scopeManager, scopes().Reference);
      return scopeManager;
    },
  };
}

/** One program for the blocks of a component, which see each other's names. A browser's script keeps its own. */
export function parseComponent(text: string, filename: string, component: Component): Source {
  const parts = component.blocks.map((block) => ({ block, result: parseBlock(text, filename, block, false) }));
  const body = parts.flatMap(({ block: { role, range }, result: { program } }): unknown[] =>
    role === "browser"
      ? [{ type: "BlockStatement", body: program.body, start: range[0], end: range[1] }]
      : program.body,
  );
  const program = { type: "Program", sourceType: "module", body, start: 0, end: text.length };
  const comments = parts.flatMap(({ result }) => result.comments);
  return sourceFrom({ filename, text, program: program as unknown as TSESTree.Program, component }, comments);
}

/** Parses a file outside ESLint; its extension picks the language. Scopes are resolved on first use. */
export function parseSource(text: string, filename: string): Source {
  const component = readComponent(text, filename);
  if (component) return parseComponent(text, filename, component);
  const { program, comments } = parseOrThrow(text, filename, false);
  return sourceFrom({ filename, text, program: program as unknown as TSESTree.Program }, comments);
}
