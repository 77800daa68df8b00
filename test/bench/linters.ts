import type { ESLint } from "eslint";
import plugin from "eslint-plugin-scopewise";
import { tools } from "../support/repository.ts";
import { medians, reportRatio, type Sample, timed } from "./measure.ts";
import { type Options, Workload } from "./workload.ts";

const RULES = {
  none: "{}",
  recommended: '(await import("eslint-plugin-scopewise")).default.configs.recommended',
  floating: '{ plugins: { ts: tseslint.plugin }, rules: { "ts/no-floating-promises": "error" } }',
};

export function linked(workload: Workload): Workload {
  workload.link({
    "eslint-plugin-scopewise": tools.plugin,
    "typescript-eslint": tools.typescriptEslint,
    "@types/node": tools.nodeTypes,
  });
  return workload;
}

/** Whether ESLint's JSON has a result for each file, and none that failed to parse. */
export function lintedAll({ files }: { files: number }): (stdout: string) => boolean {
  return (stdout) =>
    (JSON.parse(stdout) as ESLint.LintResult[]).filter((result) => result.fatalErrorCount === 0).length === files;
}

export function eslint(workload: Workload, rules: keyof typeof RULES, { parserOptions = {}, file = "" } = {}): Sample {
  const config = `${rules}.config.mjs`;
  const typeScript = `{ files: ["**/*.{ts,mts,cts,tsx}"], languageOptions: { parser: tseslint.parser, parserOptions: ${JSON.stringify(parserOptions)} } }`;
  workload.write({
    [config]: `import tseslint from "typescript-eslint";\nexport default [${typeScript}, ${RULES[rules]}];`,
  });
  const args = ["--config", config, "--no-inline-config", "--format", "json", file || "src"];
  return timed(
    workload,
    ["--max-old-space-size=8192", `${tools.eslint10}/bin/eslint.js`, ...args],
    lintedAll(file ? { files: 1 } : workload),
  );
}

export async function benchEslint({ corpus, runs }: Options): Promise<void> {
  using workload = linked(new Workload(corpus));
  const times = await medians(runs, [eslint(workload, "recommended"), eslint(workload, "none")]);
  reportRatio("ESLint, no types: recommended / no rules", times, 1.25);
}

/** The packages that are written in TypeScript, each with a tsconfig. */
export function typedWorkload(corpus: Options["corpus"]): Workload {
  const workload = linked(new Workload(corpus.filter(({ files }) => files.every((file) => file.endsWith(".ts")))));
  const compilerOptions = { strict: true, target: "esnext", module: "preserve", types: ["node"] };
  for (const folder of workload.packages) workload.write({ [`${folder}/tsconfig.json`]: { compilerOptions } });
  return workload;
}

export async function benchTypes({ corpus, runs }: Options): Promise<void> {
  using workload = typedWorkload(corpus);
  if (workload.files === 0) return console.log("  With types: none of the chosen packages is TypeScript.");
  const samples = (["recommended", "floating", "none"] as const).map((rules) =>
    eslint(workload, rules, { parserOptions: { projectService: true } }),
  );
  const [ours, theirs, base] = await medians(runs, samples);
  reportRatio(`added to ${base.toFixed(1)} s: recommended / no-floating-promises`, [ours - base, theirs - base], 1);
}

export async function benchOxlint({ corpus, runs }: Options): Promise<void> {
  using workload = linked(new Workload(corpus));
  const { rules } = plugin.configs.recommended;
  workload.write({
    ".oxlintrc.json": {
      plugins: [],
      categories: { correctness: "off" },
      jsPlugins: ["eslint-plugin-scopewise"],
      rules,
    },
  });
  const didWork = (stdout: string) =>
    JSON.parse(stdout).number_of_files === workload.files && !stdout.includes("Error running JS plugin");
  const oxlint = timed(workload, [tools.oxlint, "--format", "json", "src"], didWork);
  reportRatio(
    "our plugin, no types: oxlint / ESLint",
    await medians(runs, [oxlint, eslint(workload, "recommended")]),
    0.25,
  );
}
