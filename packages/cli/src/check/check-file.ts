import { type Analysis, hasFaults, type Input, ParseError, Project, type TypeServices } from "@scopewise/analysis";
import { syntaxErrorIn } from "../files/flow.ts";
import { admit, type ReadOptions, readSource, type SourceFile } from "../files/read.ts";
import { writeSource } from "../files/write.ts";
import { type Problem, problemFrom } from "../problem.ts";
import { Cache, digestOf } from "./cache.ts";
import type { Linted, LintOptions } from "./lint.ts";
import { NeedsTypes, TypesOnDemand } from "./types-on-demand.ts";

export interface CheckTask extends LintOptions, ReadOptions {
  /** The tsconfig to take types from, if a question needs them and its program holds the file. */
  tsconfig: string | undefined;
  /** Without this, a file that needs types is handed back, for the one worker that builds their program. */
  readonly buildsProgram: boolean;
  /** The same for every task of a run. */
  readonly cacheFolder: string | undefined;
}

export interface CheckOutcome extends Omit<Linted, "output"> {
  /** The new text, if fixes were written. */
  readonly output?: string;
  readonly needsTypes?: boolean;
  readonly brokenTsconfig?: Problem;
  /** Why the fixes could not be written. The messages then describe the file as it is. */
  readonly unwritten?: Problem;
}

/** That a text had nothing to report, and what else that rested on. Findings are few, and worked out anew. */
interface CleanResult {
  readonly text: string;
  readonly inputs: readonly Input[];
}

const CLEAN = { messages: [], suppressedMessages: [] };

let session: { readonly project: Project; readonly cache: Cache | undefined } | undefined;

function sessionFor({ cacheFolder }: CheckTask): NonNullable<typeof session> {
  if (!session) {
    const cache = cacheFolder === undefined ? undefined : new Cache(cacheFolder);
    const project = new Project(cache);
    process.once("exit", () => project.save());
    session = { project, cache };
  }
  return session;
}

function analysisOf(project: Project, text: string, { file, settings }: CheckTask, types?: TypeServices): Analysis {
  try {
    return project.analyze(project.parse(text, file), { settings, types });
  } catch (error) {
    throw error instanceof ParseError ? syntaxErrorIn(text, error) : error;
  }
}

/** `prefer-using` looks for no fault, and what it says depends on the project's whole configuration. */
function mayPreferUsing({ text }: SourceFile, { strict, rules }: CheckTask): boolean {
  return (strict || "scopewise/prefer-using" in rules) && text.includes("finally");
}

async function findingsIn(source: SourceFile, task: CheckTask, types: TypesOnDemand): Promise<Linted> {
  const { project, cache } = sessionFor(task);
  const { file, strict, settings, rules, tsconfig, isUnproven } = task;
  const key = JSON.stringify(["result", file, isUnproven, strict, tsconfig !== undefined, settings, rules]);
  const text = cache && !mayPreferUsing(source, task) ? digestOf(source.text) : undefined;
  const stored = text === undefined ? undefined : (JSON.parse(cache?.read(key) ?? "null") as CleanResult | null);
  if (stored && stored.text === text && project.isCurrent(stored.inputs)) return { ...CLEAN, output: source.text };

  admit(source, task);
  const analysis = analysisOf(project, source.text, task, types.for(source.text));
  const sureOnly = !strict && Object.keys(rules).length === 0;
  const search = project.track(() => mayPreferUsing(source, task) || hasFaults(analysis, { sureOnly }));
  let { inputs } = search;
  let linted: Linted = { ...CLEAN, output: source.text };
  if (search.result) {
    const { lint } = await import("./lint.ts");
    const analyze = (next: string): Analysis =>
      next === source.text ? analysis : analysisOf(project, next, task, types.for(next));
    const report = project.track(() => lint(source.text, analyze, task));
    linted = report.result;
    inputs = [...new Set([...inputs, ...report.inputs])];
  }
  const isClean = linted.messages.length + linted.suppressedMessages.length === 0 && linted.output === source.text;
  // What the type checker said rests on its whole program.
  if (text !== undefined && isClean && !types.wasAsked) cache?.write(key, JSON.stringify({ text, inputs }));
  return linted;
}

export async function checkFile(task: CheckTask): Promise<CheckOutcome> {
  const source = readSource(task);
  const types = new TypesOnDemand(task);
  let linted: Linted;
  try {
    linted = await findingsIn(source, task, types);
  } catch (error) {
    if (error instanceof NeedsTypes) return { ...CLEAN, needsTypes: true };
    throw error;
  }
  const { output, ...findings } = linted;
  if (output === source.text) return { ...findings, brokenTsconfig: types.broken };
  try {
    writeSource(source, output);
    sessionFor(task).project.refresh();
    return { ...findings, brokenTsconfig: types.broken, output };
  } catch (error) {
    return { ...(await checkFile({ ...task, fix: false })), unwritten: problemFrom(task.file, error) };
  }
}
