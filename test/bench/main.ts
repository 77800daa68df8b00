// `npm run bench [-- ROW... --runs N --package NAME]`
import { availableParallelism, cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { loadCorpus } from "../corpus/packages.ts";
import { benchCheck, benchDefault, benchOneFile } from "./check.ts";
import { benchEditor } from "./editor.ts";
import { benchFiles, benchFunction, benchSites } from "./growth.ts";
import { benchEslint, benchOxlint, benchTypes } from "./linters.ts";
import { benchMemory, benchMigrate } from "./migrate.ts";
import { benchRuntime } from "./runtime.ts";
import type { Options } from "./workload.ts";

const rows: Record<string, (options: Options) => Promise<void>> = {
  check: benchCheck,
  "one-file": benchOneFile,
  default: benchDefault,
  migrate: benchMigrate,
  sites: benchSites,
  function: benchFunction,
  eslint: benchEslint,
  types: benchTypes,
  oxlint: benchOxlint,
  files: benchFiles,
  memory: benchMemory,
  editor: benchEditor,
  runtime: benchRuntime,
};

const USAGE = `Usage: npm run bench -- [ROW...] [--runs N] [--package NAME]...
Rows: ${Object.keys(rows).join(", ")}. Default: every row, 3 runs, every package of test/corpus/packages.tsv.`;

function fail(cause: string): never {
  console.error(`${cause}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const options = {
    runs: { type: "string", default: "3" },
    package: { type: "string", multiple: true },
    help: { type: "boolean" },
  } as const;
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    fail((error as Error).message);
  }
}

const { values, positionals } = readArguments();
if (values.help) {
  console.log(USAGE);
  process.exit(0);
}
const chosen = positionals.length > 0 ? positionals : Object.keys(rows);
for (const name of chosen) if (!Object.hasOwn(rows, name)) fail(`There is no row "${name}".`);
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) fail("--runs takes a whole number from 1.");
const corpus = loadCorpus(values.package);

const files = corpus.flatMap((item) => item.files).length;
console.log(
  `Node ${process.versions.node}, ${availableParallelism()} x ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`,
);
console.log(`Medians of ${runs} runs, on ${files} files of ${corpus.length} packages`);
for (const name of chosen) await rows[name]({ corpus, runs });
