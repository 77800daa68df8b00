// `npm run yardstick -- CLONES [TABLE...]`: measures a build on fixed bugs and on applications. See docs/yardstick.md.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { ancestorsOf } from "../../packages/cli/src/files/paths.ts";
import { scopewiseBin } from "../support/repository.ts";
import { Build, type Checker } from "./build.ts";
import { Clones } from "./clones.ts";
import { compareApplications, reportApplications, rowsToLabel } from "./report-applications.ts";
import { compareBugs, reportBugs } from "./report-bugs.ts";
import { measureRows, type Sources } from "./rows.ts";
import { checkApplication, judge, type Judged } from "./score-applications.ts";
import { scoreBug } from "./score-bug.ts";
import { type Application, type Bug, findTables, InputError, type Label, readTable } from "./tables.ts";
import { Trees } from "./trees.ts";

interface Options {
  readonly command: string;
  readonly against?: string;
  readonly peer?: readonly string[];
  readonly strict: boolean;
  readonly totals: boolean;
  readonly unlabelled?: string;
  readonly only?: string;
  readonly types: boolean;
  readonly offline: boolean;
  readonly remote: string;
  readonly cache: string;
  readonly fresh: boolean;
  readonly jobs: number;
}

interface Run extends Options {
  readonly sources: Sources;
  readonly build: Build;
  readonly other: Build | undefined;
  readonly peers: ReadonlyMap<string, Checker> | undefined;
}

interface Outcome {
  readonly lines: readonly string[];
  readonly complete: boolean;
  readonly findings?: readonly Judged[];
}

// npm starts a script in the package's folder, wherever the user stands.
const cwd = process.env.INIT_CWD ?? process.cwd();
const fromCwd = (file: string): string => path.resolve(cwd, file);

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}

async function measureBugs(bugs: readonly Bug[], run: Run): Promise<Outcome> {
  const { build, other, peers, sources, jobs, totals } = run;
  const measure = (by: Checker) => measureRows(bugs, jobs, (bug) => scoreBug(bug, by, sources));
  if (peers) {
    const lines: string[] = [];
    let complete = true;
    for (const [rule, peer] of peers) {
      const measured = await measure(peer);
      lines.push(...reportBugs(measured, totals, rule));
      complete &&= measured.apart.length === 0;
    }
    return { lines, complete };
  }
  const ours = await measure(build);
  const lines = reportBugs(ours, totals);
  if (other) {
    const differences = compareBugs(ours.results, (await measure(other)).results, totals);
    lines.push(...(differences.length > 0 ? differences : ["", "Both builds catch the same bugs."]));
  }
  return { lines, complete: ours.apart.length === 0 };
}

async function measureApplications(
  rows: readonly Application[],
  labels: Label[] | undefined,
  run: Run,
): Promise<Outcome> {
  const preset = run.strict ? "strict" : "recommended";
  // `check` uses every core for a whole application.
  const measure = (by: Build, some: readonly Application[]) =>
    measureRows(some, 1, (row) => checkApplication(row, by, preset, run.sources));
  const ours = await measure(run.build, rows);
  const judgement = judge(ours.results, labels ?? [], preset);
  const lines = reportApplications(ours, judgement, { hasLabels: labels !== undefined, totalsOnly: run.totals });
  let complete = ours.apart.length === 0;
  if (run.other) {
    const theirs = await measure(
      run.other,
      ours.results.map(({ application }) => application),
    );
    const shared = ours.results.filter(({ application }) => !theirs.apart.some(({ row }) => row === application));
    const [first, second] = [shared, theirs.results].map((results) => judge(results, labels ?? [], preset).findings);
    const differences = compareApplications(first ?? [], second ?? [], run.totals);
    if (theirs.apart.length > 0)
      differences.push("", `Not compared, as the other build failed: ${theirs.apart.length}`);
    lines.push(...(differences.length > 0 ? differences : ["", "Both builds report the same findings."]));
    complete &&= theirs.apart.length === 0;
  }
  return { lines, complete, findings: judgement.findings };
}

function prepareCache(folder: string): string {
  fs.mkdirSync(folder, { recursive: true });
  const cache = fs.realpathSync(folder);
  const intruder = [...ancestorsOf(cache)]
    .flatMap((ancestor) => ["node_modules", "package.json", "tsconfig.json"].map((name) => path.join(ancestor, name)))
    .find((file) => fs.existsSync(file));
  if (intruder)
    console.error(`yardstick: the checked code can see ${intruder}; give --cache a folder that is not below it`);
  return cache;
}

async function main(clones: string, names: string[], options: Options): Promise<void> {
  const { only = "", unlabelled, against, peer } = options;
  const tables = findTables(peer && names.length === 0 ? ["bugs"] : names, cwd).map(readTable);
  const notBugs = tables.find((table) => table.of !== "bugs");
  if (peer && notBugs) throw new InputError(`${notBugs.name}: --peer scores tables of bugs only`);
  if (unlabelled && fs.existsSync(unlabelled)) throw new InputError(`${unlabelled}: exists, and may hold labels`);
  if (unlabelled) fs.mkdirSync(path.dirname(unlabelled), { recursive: true });
  const cache = prepareCache(options.cache);
  const run: Run = {
    ...options,
    sources: { clones: new Clones(clones, options.offline ? undefined : options.remote), trees: new Trees(cache) },
    build: new Build(options.command, { ...options, cache }),
    other: against === undefined ? undefined : new Build(against, { ...options, cache }),
    // TypeScript and its ESLint plugin take a second to load.
    peers: peer && (await import("./peers.ts")).peersFor(peer, { ...options, cache }),
  };
  const chosen = <Row extends { repository: string }>(rows: readonly Row[]): Row[] =>
    rows.filter(({ repository }) => repository.toLowerCase().includes(only.toLowerCase()));
  const preset = options.strict ? "strict" : "recommended";
  const outcomes: Outcome[] = [];
  for (const table of tables) {
    if (chosen<Bug | Application>(table.of === "bugs" ? table.bugs : table.applications).length === 0) continue;
    const outcome =
      table.of === "bugs"
        ? await measureBugs(chosen(table.bugs), run)
        : await measureApplications(chosen(table.applications), table.labels, run);
    console.log([`== ${table.name}${table.of === "bugs" ? "" : `, ${preset}`}`, ...outcome.lines, ""].join("\n"));
    outcomes.push(outcome);
  }
  if (outcomes.length === 0)
    throw new InputError(only ? `no repository has "${only}" in its name` : "no table has rows");
  const findings = outcomes.flatMap((outcome) => outcome.findings ?? []);
  if (unlabelled) fs.writeFileSync(unlabelled, rowsToLabel(findings, preset));
  if (!options.totals) console.log(`The sources are in ${path.join(cache, "trees", "OWNER+NAME", "COMMIT")}.`);
  process.exitCode = outcomes.every(({ complete }) => complete) ? 0 : 1;
}

const program = new Command("npm run yardstick --")
  .description("measure `scopewise check` on bugs that projects fixed, and on applications")
  .argument("<clones>", "a folder of clones, bare or not", fromCwd)
  .argument(
    "[tables...]",
    "such as bugs, bugs/first, applications/tuning or a file (default: all that are not put aside)",
  )
  .option("--command <file>", "the scopewise command to measure", fromCwd, scopewiseBin)
  .option("--against <file>", "also list what differs from this build's command", fromCwd)
  .addOption(
    new Option("--peer <rule>", "score this rule of typescript-eslint on bugs, in place of a build; may be repeated")
      .argParser((rule, earlier: string[] = []) => [...earlier, rule])
      .conflicts(["command", "against", "unlabelled"]),
  )
  .option("--strict", "check applications with the strict preset; bugs always get both", false)
  .option("--totals", "print totals only, and name no repository, file or kind", false)
  .option("--unlabelled <file>", "write the findings without a label to this new file, as rows to fill in", fromCwd)
  .option("--only <word>", "only the repositories with this in their name")
  .option("--no-types", "pass --no-types to check")
  .option("--offline", "clone nothing", false)
  .option("--remote <url>", "what goes before OWNER/NAME when cloning", "https://github.com/")
  .option(
    "--cache <folder>",
    "where trees and answers are kept",
    fromCwd,
    path.join(os.tmpdir(), "scopewise-yardstick"),
  )
  .option("--fresh", "run check even where this build's answer is kept", false)
  .option("--jobs <number>", "how many bugs to check at once", positive, os.availableParallelism())
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(main);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError || (error instanceof Error && "syscall" in error))) throw error;
  console.error(`yardstick: ${error.message}`);
  process.exitCode = 2;
}
