import { fileURLToPath } from "node:url";
import { scopewiseBin, tools } from "../support/repository.ts";
import { medians, reportRatio, type Sample, timed } from "./measure.ts";
import { type Options, Workload } from "./workload.ts";

const FIND_TRY = "module.exports = ({ source }, { j }) => void j(source).find(j.TryStatement).size();";

function preload(name: string): string[] {
  return ["--require", fileURLToPath(new URL(`preloads/${name}.cjs`, import.meta.url))];
}

export function dryRun(workload: Workload, nodeFlags: readonly string[] = []): Sample {
  return timed(workload, [...nodeFlags, scopewiseBin, "migrate", "src"], (stdout) => stdout.includes("using "));
}

export async function benchMigrate({ corpus, runs }: Options): Promise<void> {
  using workload = new Workload(corpus);
  workload.write({ "find-try.cjs": FIND_TRY });
  const flags = [
    "--transform=find-try.cjs",
    "--dry",
    "--no-babel",
    "--cpus=2",
    "--parser=ts",
    "--extensions=js,mjs,cjs,ts",
  ];
  const didWork = (stdout: string) =>
    stdout.includes("Spawning 2 workers") && stdout.includes(`${workload.files} skipped`);
  const peer = timed(workload, [...preload("three-cpus"), tools.jscodeshift, ...flags, "src"], didWork);
  reportRatio("migrate, dry run / jscodeshift on 2 workers", await medians(runs, [dryRun(workload), peer]), 0.2);
}

/** The peaks of the command and its workers, added up. */
function peakMegabytes(workload: Workload): Sample {
  return async () => {
    workload.write({ "peaks.txt": "" });
    await dryRun(workload, preload("peak-memory"))();
    const peaks = workload.read("peaks.txt").trim().split("\n").map(Number);
    if (peaks.length < 2) throw new Error("The workers did not report their memory.");
    return peaks.reduce((sum, peak) => sum + peak) / 1024;
  };
}

export async function benchMemory({ corpus, runs }: Options): Promise<void> {
  using usual = new Workload(corpus);
  using tenfold = new Workload(corpus, 10);
  reportRatio(
    "migrate, peak memory: ten times the files",
    await medians(runs, [tenfold, usual].map(peakMegabytes)),
    2,
    "MB",
  );
}
