// Measures the built runtime against what the platform offers. Alone: `npx tsx test/bench/runtime.ts`.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions } from "esbuild";
import { node24 } from "../support/node24.ts";
import { report, reportRatio } from "./measure.ts";
import type { ProbeName } from "./runtime-probe.ts";

const here = fileURLToPath(import.meta.url);
const FLAT_GROWTH_BYTES = 1_000_000;

interface Engine {
  readonly name: string;
  readonly executable: string;
  /** `esnext` leaves `using` to the engine. */
  readonly target: string;
}

const native: Engine = { name: "Node 24", executable: node24, target: "esnext" };
const current: Engine = { name: `Node ${process.versions.node}`, executable: process.execPath, target: "node20" };

async function compile(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({ format: "esm", ...options, write: false });
  return outputFiles.map((file) => file.text).join("");
}

async function probe(name: ProbeName, { executable, target }: Engine): Promise<[number, number]> {
  const cwd = path.dirname(here);
  const input = await compile({ entryPoints: [path.join(cwd, "runtime-probe.ts")], target });
  const args = ["--expose-gc", "--input-type=module", "-", name];
  return JSON.parse(execFileSync(executable, args, { cwd, input, encoding: "utf8" }));
}

/** Prints the runtime's median times and ratios, its memory over a million scopes, and the size of `defer`. */
export async function benchRuntime(): Promise<void> {
  console.log("Runtime (medians)");
  reportRatio(`using defer / DisposableStack.defer, ${native.name}`, await probe("defer", native), 1, "ns");

  for (const engine of [current, native]) {
    reportRatio(`request.get / getStore(), ${engine.name}`, await probe("get", engine), 2, "ns");
    const [before, after] = await probe("memory", engine);
    const figures = `${(before / 1e6).toFixed(2)} MB -> ${(after / 1e6).toFixed(2)} MB`;
    report(`heap over a million scopes, ${engine.name}`, figures, after - before < FLAT_GROWTH_BYTES);
  }

  const stdin = { contents: 'export { defer } from "@scopewise/runtime"', resolveDir: path.dirname(here) };
  const bytes = Buffer.byteLength(await compile({ stdin, bundle: true, minify: true }));
  report("defer alone, minified", `${bytes} bytes (under 500)`, bytes < 500);
}

if (process.argv[1] === here) await benchRuntime();
