import { migrateSource } from "@scopewise/codemod";
import { Linter } from "eslint";
import plugin from "eslint-plugin-scopewise";
import { Folder } from "../support/folder.ts";
import { scopewiseBin } from "../support/repository.ts";
import { check } from "./check.ts";
import { medians, reportRatio, type Sample, timed } from "./measure.ts";
import { dryRun } from "./migrate.ts";
import { type Options, Workload } from "./workload.ts";

const LIMIT = 12;
const USUAL_STEPS = 100;
/** Ten copies of a larger package take `check` many minutes. */
const MAX_CHECKED_FILES = 200;

async function compareSizes(
  work: string,
  { corpus, runs }: Options,
  sample: (workload: Workload) => Sample,
): Promise<void> {
  using usual = new Workload(corpus);
  using tenfold = new Workload(corpus, 10);
  reportRatio(
    `${work}: ${tenfold.files} files / ${usual.files}`,
    await medians(runs, [sample(tenfold), sample(usual)]),
    LIMIT,
  );
}

export async function benchFiles(options: Options): Promise<void> {
  await compareSizes("migrate", options, dryRun);
  const small = options.corpus.filter(({ files }) => files.length <= MAX_CHECKED_FILES);
  await compareSizes("check", small.length > 0 ? { ...options, corpus: small } : options, check);
}

/** One function, in which each step has a resource, a branch, a way out and a try/finally. The last file leaks. */
function longFunction(steps: number): string {
  const step = (index: number) => `
  const file${index} = await open(paths[${index}]);
  try {
    if (await isDone(file${index})) return ${index};
    for (const line of lines) total += await file${index}.write(line);
  } finally {
    await file${index}.close();
  }`;
  return `import { open } from "node:fs/promises";
export async function copy(paths, lines, isDone) {
  let total = 0;${Array.from({ length: steps }, (_, index) => step(index)).join("")}
  const last = await open("log");
  await last.write(String(total));
}
`;
}

/** Timed in this process, where start-up cannot hide the growth. */
export async function benchFunction({ runs }: Options): Promise<void> {
  const linter = new Linter();
  const works: Record<string, (text: string, steps: number) => boolean> = {
    check: (text) =>
      linter.verify(text, plugin.configs.recommended, "long.js").filter(({ ruleId }) => ruleId).length === 1,
    migrate: (text, steps) => migrateSource(text, "long.js").rewritten.length === steps,
  };
  for (const [name, work] of Object.entries(works)) {
    const samples = [10 * USUAL_STEPS, USUAL_STEPS].map((steps): Sample => {
      const text = longFunction(steps);
      return () => {
        const start = performance.now();
        if (!work(text, steps)) throw new Error(`${name} gave the wrong result for a function of ${steps} steps.`);
        return performance.now() - start;
      };
    });
    // The first round lets the compiler warm up.
    await medians(2, samples);
    reportRatio(`${name}: a function ten times as long`, await medians(3 * runs, samples), LIMIT, "ms");
  }
}

/** One file of many small functions, through the command. A file with one site stands for its start-up. */
export async function benchSites({ runs }: Options): Promise<void> {
  const site = (index: number) =>
    `export function read${index}(path) {\n  const file = open(path);\n  try {\n    return file.read();\n  } finally {\n    file.close();\n  }\n}\n`;
  using folder = new Folder();
  const samples = [10_000, 1000, 1].map((sites) => {
    folder.write({ [`${sites}.mjs`]: Array.from({ length: sites }, (_, index) => site(index)).join("") });
    const didWork = (stdout: string) => stdout.match(/^\+ +using /gm)?.length === sites;
    return timed(folder, [scopewiseBin, "migrate", `${sites}.mjs`], didWork);
  });
  const [many, fewer, start] = await medians(runs, samples);
  reportRatio("migrate: a file with 10,000 sites / 1,000", [many - start, fewer - start], LIMIT);
}
