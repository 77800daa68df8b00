import type { Linter } from "eslint";
import type { Program } from "typescript";
import { isTypeScript } from "../files/paths.ts";
import { readSource } from "../files/read.ts";
import { writeSource } from "../files/write.ts";
import { InputError, type Problem, problemFrom } from "../problem.ts";
import { lint, type Linted, type LintOptions } from "./lint.ts";
import type { TypedProject } from "./typed-project.ts";

export interface CheckTask extends LintOptions {
  /** The tsconfig to take types from, if its program turns out to hold the file. */
  tsconfig: string | undefined;
}

export interface CheckOutcome extends Omit<Linted, "output"> {
  /** The new text, if fixes were written. */
  readonly output?: string;
  readonly brokenTsconfig?: Problem;
  /** Why the fixes could not be written. The messages then describe the file as it is. */
  readonly unwritten?: Problem;
}

interface Types {
  readonly tsconfig: string;
  readonly project?: TypedProject;
  readonly broken?: Problem;
}

// Files arrive grouped by tsconfig, so one program in memory is enough.
let current: Types | undefined;

async function typesFrom(tsconfig: string): Promise<Types> {
  if (current?.tsconfig === tsconfig) return current;
  current = undefined;
  const { TypedProject } = await import("./typed-project.ts");
  try {
    current = { tsconfig, project: new TypedProject(tsconfig) };
  } catch (error) {
    current = { tsconfig, broken: problemFrom(tsconfig, error) };
  }
  return current;
}

async function typeScriptParser(programWith?: (text: string) => Program): Promise<Linter.Parser> {
  const { parseForESLint } = await import("./typescript-parser.ts");
  const parse = (text: string, options: object): unknown =>
    parseForESLint(text, { ...options, programs: programWith ? [programWith(text)] : null });
  return { meta: { name: "typescript-eslint/parser" }, parseForESLint: parse } as Linter.Parser;
}

/** ESLint's own parser is the faster, and takes sloppy scripts. Only typescript-eslint's takes decorators. */
async function lintText(text: string, task: CheckTask, project: TypedProject | undefined): Promise<Linted> {
  const { file } = task;
  const sourceType = /\.cjs$/i.test(file) ? "commonjs" : "module";
  const attempts: (() => Promise<Linter.LanguageOptions> | Linter.LanguageOptions)[] = [];
  if (project?.covers(file)) {
    attempts.push(async () => ({
      sourceType,
      parser: await typeScriptParser((next) => project.programWith(file, next)),
    }));
  }
  if (!isTypeScript(file)) {
    const parserOptions = { ecmaFeatures: { jsx: true } };
    attempts.push(() => ({ sourceType, parserOptions }));
    if (/\.jsx?$/i.test(file)) attempts.push(() => ({ sourceType: "commonjs", parserOptions }));
  }
  attempts.push(async () => ({ sourceType, parser: await typeScriptParser() }));

  let failure: unknown;
  for (const languageOptions of attempts) {
    try {
      return lint(text, await languageOptions(), task);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failure = error;
    }
  }
  throw failure;
}

export async function checkFile(task: CheckTask): Promise<CheckOutcome> {
  const source = readSource(task.file);
  const types = task.tsconfig === undefined ? undefined : await typesFrom(task.tsconfig);
  const { output, ...findings } = await lintText(source.text, task, types?.project);
  if (output === source.text) return { ...findings, brokenTsconfig: types?.broken };
  try {
    writeSource(source, output);
    return { ...findings, brokenTsconfig: types?.broken, output };
  } catch (error) {
    return { ...(await checkFile({ ...task, fix: false })), unwritten: problemFrom(task.file, error) };
  }
}
