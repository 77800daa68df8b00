import path from "node:path";
import type { ESLint } from "eslint";
import { type Inputs, sortOut } from "../files/discover.ts";
import { displayPath } from "../files/paths.ts";
import { InputError, type Problem, problemFrom } from "../problem.ts";
import { Tsconfigs } from "../project/tsconfigs.ts";
import { Progress, reportProblems, warn } from "../terminal/status.ts";
import { someOf } from "../terminal/text.ts";
import { type Listener, runTasks, spreadOut } from "../workers/pool.ts";
import type { Baseline } from "./baseline.ts";
import { cacheFolderFor } from "./cache.ts";
import type { CheckTask } from "./check-file.ts";
import { lintResult, type Report } from "./report.ts";
import { summaryOf } from "./summary.ts";

export interface CheckOptions {
  readonly strict: boolean;
  readonly types: boolean;
  readonly cache: boolean;
  readonly fix: boolean;
  readonly baseline?: string;
  readonly updateBaseline: boolean;
  readonly format?: keyof typeof formats;
}

const formats = {
  pretty: () => import("./formats/pretty.ts"),
  stylish: () => import("./formats/stylish.ts"),
  json: () => import("./formats/json.ts"),
  sarif: () => import("./formats/sarif.ts"),
  github: () => import("./formats/github.ts"),
};

/** The files of one tsconfig share a lane, so that its program is built once. The longest lanes start first. */
function byTsconfig(tasks: readonly CheckTask[]): CheckTask[][] {
  const lanes = new Map<string, CheckTask[]>();
  for (const task of tasks) {
    const key = task.tsconfig ?? task.file;
    if (!lanes.get(key)?.push(task)) lanes.set(key, [task]);
  }
  return [...lanes.values()].sort((first, second) => second.length - first.length);
}

async function checkAll(inputs: Inputs, { strict, types, cache, fix }: CheckOptions): Promise<Report> {
  const tsconfigs = new Tsconfigs();
  const { settings, stdin } = inputs;
  fix &&= await settings.allowWriting(inputs.files);
  const cacheFolder = cache ? cacheFolderFor(process.cwd()) : undefined;
  const tasks: CheckTask[] = [];
  for (const file of inputs.files) {
    const tsconfig = types ? tsconfigs.covering(file)?.path : undefined;
    const own = { file, stdin, tsconfig, settings: settings.for(file), rules: await settings.rulesFor(file) };
    tasks.push({ ...own, isUnproven: inputs.unproven.has(file), strict, fix, buildsProgram: false, cacheFolder });
  }

  const results = new Map<string, ESLint.LintResult>();
  const failures = new Map<string, Problem>();
  const broken = new Map(tsconfigs.broken.map(({ file, cause }) => [file, cause]));
  {
    using progress = new Progress("Checking", tasks.length);
    const typed: CheckTask[] = [];
    const listener: Listener<"check"> = {
      onReply(task, reply) {
        const { file } = task;
        if ("outcome" in reply && reply.outcome.needsTypes) {
          typed.push({ ...task, buildsProgram: true });
          return;
        }
        progress.advance();
        const failure = "problem" in reply ? reply.problem : reply.outcome.unwritten;
        if (failure) failures.set(file, failure);
        if ("problem" in reply) return;
        results.set(file, lintResult(file, reply.outcome));
        const { brokenTsconfig } = reply.outcome;
        if (brokenTsconfig) broken.set(brokenTsconfig.file, brokenTsconfig.cause);
      },
      // Otherwise each of the project's files would build the program again, and fail in its turn.
      lighten({ tsconfig, buildsProgram }, cause) {
        if (tsconfig === undefined || !buildsProgram) return false;
        broken.set(tsconfig, cause);
        for (const task of typed) if (task.tsconfig === tsconfig) task.tsconfig = undefined;
        return true;
      },
    };
    await runTasks("check", spreadOut(tasks), listener, { mayDivide: true });
    await runTasks("check", byTsconfig(typed), listener);
  }
  for (const [file, cause] of broken) warn(`${displayPath(file)}: its files are checked without types: ${cause}`);
  return {
    results: inputs.files.flatMap((file) => results.get(file) ?? []),
    problems: [...inputs.problems, ...settings.problems, ...inputs.files.flatMap((file) => failures.get(file) ?? [])],
  };
}

/** Runs `scopewise check`, and gives its exit code. */
export async function check(inputs: Inputs, options: CheckOptions): Promise<number> {
  const baselineFile = path.resolve(options.baseline ?? "");
  let baseline: Baseline | undefined;
  if (options.baseline !== undefined) {
    const { Baseline } = await import("./baseline.ts");
    try {
      baseline = new Baseline(baselineFile, { mayBeMissing: options.updateBaseline });
    } catch (error) {
      reportProblems([problemFrom(baselineFile, error)]);
      return 2;
    }
  }

  const formatter = formats[options.format ?? (process.stdout.isTTY ? "pretty" : "stylish")]();
  const [found, { format }] = await Promise.all([checkAll(inputs, options), formatter]);
  const { problems, passedOver } = sortOut(inputs, found.problems);
  if (options.updateBaseline) {
    try {
      if (inputs.settings.problems.length > 0)
        throw new InputError("was left as it is, because the settings are wrong");
      baseline?.update(found.results);
    } catch (error) {
      problems.push(problemFrom(baselineFile, error));
    }
  }
  const report = { results: found.results.map((result) => baseline?.hide(result) ?? result), problems };

  process.stdout.write(await format(report));
  reportProblems(problems);
  const flow = passedOver.filter(({ reason }) => reason === "Flow").map(({ file }) => displayPath(file));
  if (flow.length > 0) warn(`${someOf(flow)}: passed over, because Scopewise cannot read Flow`);
  warn(summaryOf(report, passedOver, baseline));
  if (problems.length > 0) return 2;
  return report.results.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
}
