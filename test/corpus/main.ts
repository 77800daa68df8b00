// `npm run corpus [-- NAME...]`: checks and migrates copies of real packages, and prints the counts.
import { parser } from "typescript-eslint";
import { findingsIn } from "../support/findings.ts";
import { Folder } from "../support/folder.ts";
import { copySources, type CorpusPackage, loadCorpus } from "./packages.ts";

interface Migration {
  readonly summary: {
    readonly rewritten: number;
    readonly skipped: number;
    readonly skippedByReason: Record<string, number>;
  };
  readonly files: readonly { readonly path: string; readonly rewritten: readonly unknown[] }[];
}

const faults: string[] = [];
const findingsByRule = new Map<string, number>();
const skippedByReason = new Map<string, number>();

function add(tally: Map<string, number>, key: string, amount = 1): void {
  tally.set(key, (tally.get(key) ?? 0) + amount);
}

async function scopewise(folder: Folder, spec: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await folder.scopewise([...args, "--format", "json"]);
  if (status !== 0 && status !== 1) faults.push(`${spec}: ${args.join(" ")} ended with ${status}\n${stderr}`);
  return stdout;
}

/** By typescript-eslint's parser, since `migrate` has already asked its own. */
function syntaxErrorIn(folder: Folder, file: string): unknown {
  try {
    const parse = parser.parseForESLint as (text: string, options: object) => unknown;
    parse(folder.read(file), { filePath: file, sourceType: "module" });
    return undefined;
  } catch (error) {
    return error;
  }
}

async function migrate(item: CorpusPackage, ...flags: string[]): Promise<Migration["summary"]> {
  using folder = new Folder();
  copySources(item, folder.root);
  const run = async () =>
    JSON.parse(await scopewise(folder, item.spec, "migrate", "--write", "--force", ...flags)) as Migration;
  const { summary, files } = await run();
  for (const { path } of files.filter(({ rewritten }) => rewritten.length > 0)) {
    const error = syntaxErrorIn(folder, path);
    if (error) faults.push(`${item.spec}: ${path} does not parse after the migration: ${error}`);
  }
  const again = (await run()).files.filter(({ rewritten }) => rewritten.length > 0);
  for (const { path } of again) faults.push(`${item.spec}: a second run changed ${path}`);
  return summary;
}

async function measure(item: CorpusPackage): Promise<Record<string, number>> {
  using folder = new Folder();
  copySources(item, folder.root);
  const findings = findingsIn(await scopewise(folder, item.spec, "check"));
  for (const finding of findings) add(findingsByRule, finding.slice(finding.indexOf(" ") + 1));
  const byDefault = await migrate(item);
  const withAll = await migrate(item, "--all");
  for (const [reason, amount] of Object.entries(byDefault.skippedByReason)) add(skippedByReason, reason, amount);
  return {
    files: item.files.length,
    findings: findings.length,
    sites: byDefault.rewritten + byDefault.skipped,
    rewritten: byDefault.rewritten,
    "with --all": withAll.rewritten,
  };
}

const rows: Record<string, Record<string, number>> = {};
const total = new Map<string, number>();
for (const item of loadCorpus(process.argv.slice(2))) {
  rows[item.spec] = await measure(item);
  for (const [column, amount] of Object.entries(rows[item.spec])) add(total, column, amount);
}
console.table({ ...rows, total: Object.fromEntries(total) });
const share = (column: string) => `${((100 * (total.get(column) ?? 0)) / (total.get("sites") || 1)).toFixed(1)}%`;
console.log(`Rewritten: ${share("rewritten")} by default, ${share("with --all")} with --all.`);
console.log("Skipped by default:", Object.fromEntries(skippedByReason));
console.log("Findings, without types:", Object.fromEntries(findingsByRule));
console.log(faults.join("\n") || "No crash. Every rewritten file parses, and a second run changes nothing.");
process.exitCode = faults.length > 0 ? 1 : 0;
