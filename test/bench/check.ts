import fs from "node:fs";
import { scopewiseBin } from "../support/repository.ts";
import { eslint, linked, lintedAll, typedWorkload } from "./linters.ts";
import { medians, reportRatio, type Sample, timed } from "./measure.ts";
import { type Options, Workload } from "./workload.ts";

export function check(workload: Workload, flags: readonly string[] = ["--no-types", "--no-cache"]): Sample {
  return timed(workload, [scopewiseBin, "check", ...flags, "--format", "json", "src"], lintedAll(workload));
}

/** The file of middle size among the TypeScript files. */
function usualFile(workload: Workload): string {
  const files = fs
    .readdirSync(workload.path("src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => ({ file: `src/${file}`, size: fs.statSync(workload.path(`src/${file}`)).size }))
    .sort((first, second) => first.size - second.size || (first.file < second.file ? -1 : 1));
  return files[files.length >> 1].file;
}

export async function benchCheck({ corpus, runs }: Options): Promise<void> {
  using workload = linked(new Workload(corpus));
  const cached = check(workload, ["--no-types"]);
  await cached();
  const afterEdit: Sample = () => {
    fs.appendFileSync(workload.path(usualFile(workload)), "\n// An edit.\n");
    return cached();
  };
  const [cold, warm, peer] = await medians(runs, [check(workload), afterEdit, eslint(workload, "none")]);
  reportRatio("check --no-types --no-cache / ESLint, no rules", [cold, peer], 0.35);
  reportRatio("the same with the cache, after one edit", [warm, peer], 0.1);
}

export async function benchOneFile({ corpus, runs }: Options): Promise<void> {
  using workload = linked(new Workload(corpus));
  const file = usualFile(workload);
  const isClean = (stdout: string) => JSON.parse(stdout)[0].messages.length === 0;
  const ours = timed(workload, [scopewiseBin, "check", "--no-types", "--no-cache", "--format", "json", file], isClean);
  const times = await medians(3 * runs, [ours, eslint(workload, "none", { file })]);
  reportRatio("check on one file / ESLint on that file", times, 0.4);
}

export async function benchDefault({ corpus, runs }: Options): Promise<void> {
  using workload = typedWorkload(corpus);
  if (workload.files === 0) return console.log("  With types: none of the chosen packages is TypeScript.");
  const times = await medians(runs, [check(workload, ["--no-cache"]), check(workload)]);
  reportRatio("check with types / --no-types", times, 1.25);
}
