import { type Inputs, sortOut } from "../files/discover.ts";
import type { ReadOptions } from "../files/read.ts";
import { printDiff } from "../terminal/diff.ts";
import { Progress, reportProblems, warn } from "../terminal/status.ts";
import { runTasks } from "../workers/pool.ts";
import type { Reply } from "../workers/protocol.ts";
import type { MigrateTask } from "./migrate-file.ts";
import { type FileReport, formatJson, formatText, type Report } from "./report.ts";
import { describeUncommitted, withUncommittedWork } from "./uncommitted.ts";

export interface MigrateOptions extends Omit<MigrateTask, keyof ReadOptions | "settings"> {
  readonly format: "text" | "json";
}

/** The steps load the codemods, which this process otherwise leaves to its workers. */
async function stepsAfter(
  files: readonly FileReport[],
  { transform }: Pick<MigrateTask, "transform">,
): Promise<string[]> {
  if (files.length === 0) return [];
  const { nextSteps } = await import("./next-steps.ts");
  return nextSteps(files, transform);
}

async function migrateAll(inputs: Inputs, { format, ...task }: MigrateOptions): Promise<Report> {
  const { settings } = inputs;
  const isRefused = task.write && !(await settings.allowWriting(inputs.files));
  const taken = isRefused ? [] : inputs.files;
  const lanes = taken.map((file): MigrateTask[] => [
    { ...task, file, isUnproven: inputs.unproven.has(file), settings: settings.for(file) },
  ]);

  const files: FileReport[] = [];
  const problems = [...inputs.problems, ...settings.problems];
  using progress = new Progress("Migrating", taken.length);

  const take = (file: string, reply: Reply<"migrate">): void => {
    if ("problem" in reply) return void problems.push(reply.problem);
    const { diff, ...sites } = reply.outcome;
    if (diff && format === "text") {
      progress.erase();
      printDiff(diff);
    }
    if (sites.rewritten.length + sites.skipped.length > 0)
      files.push({ file, ...(format === "text" ? sites : reply.outcome) });
  };

  // Replies come in any order. Each waits here until the files before it are done.
  const early = new Map<string, Reply<"migrate">>();
  let printed = 0;
  const onReply = ({ file }: MigrateTask, reply: Reply<"migrate">): void => {
    progress.advance();
    early.set(file, reply);
    for (let next = taken[printed]; next !== undefined && early.has(next); next = taken[++printed]) {
      take(next, early.get(next) as Reply<"migrate">);
      early.delete(next);
    }
  };
  await runTasks("migrate", lanes, { onReply });

  const sorted = sortOut(inputs, problems);
  return {
    written: task.write && !isRefused,
    searched: taken.length - (sorted.passedOver.length - inputs.passedOver.length),
    files,
    ...sorted,
    nextSteps: await stepsAfter(files, task),
  };
}

/** Runs `scopewise migrate`, and gives its exit code. */
export async function migrate(inputs: Inputs, options: MigrateOptions): Promise<number> {
  const uncommitted = withUncommittedWork(options.write ? inputs.files : []);
  const report = await migrateAll(inputs, options);
  reportProblems(report.problems);
  const mixed = report.files.filter(({ file, rewritten }) => rewritten.length > 0 && uncommitted.has(file));
  if (mixed.length > 0) warn(describeUncommitted(mixed.map(({ file }) => file)));
  const exitCode = report.problems.length > 0 ? 2 : 0;
  if (options.format === "json") process.stdout.write(formatJson(report));
  else if (report.searched === 0 && (report.passedOver.length === 0 || options.write !== report.written))
    return exitCode;
  else if (options.write) process.stdout.write(formatText(report));
  // In a dry run, standard output holds the diff and nothing else.
  else process.stderr.write(`${report.files.length > 0 ? "\n" : ""}${formatText(report)}`);
  return exitCode;
}
