import { readFileSync } from "node:fs";
import { runtimeFor, type TransformName } from "@scopewise/codemod";
import { displayPath, findUp } from "../files/paths.ts";
import { type Tsconfig, Tsconfigs } from "../project/tsconfigs.ts";
import { count } from "../terminal/text.ts";
import type { FileReport } from "./report.ts";

function installRuntime({ file, runtime }: FileReport): string | undefined {
  if (runtime === undefined || runtimeFor(file).installed) return undefined;
  const manifest = findUp(file, "package.json");
  const where = manifest === undefined ? "" : ` as a dependency in ${displayPath(manifest)}`;
  return `Install the runtime, ${runtime}${where}: the new code imports it.`;
}

function addDisposableLib({ path: file, config }: Tsconfig): string | undefined {
  const { lib, target } = config.compilerOptions ?? {};
  if ((lib ?? [target]).some((name) => /^esnext(?:\.disposable|\.full)?$/i.test(String(name)))) return undefined;
  // Setting `lib` drops the default libraries, so they have to be named too.
  const defaults = lib ? "" : `, beside the libraries that it now gets by default ("${target ?? "es2022"}", "dom")`;
  return `Add "esnext.disposable" to compilerOptions.lib in ${displayPath(file)}${defaults}.`;
}

function upgradeTypeScript(tsconfig: Tsconfig): string | undefined {
  const manifest = findUp(tsconfig.path, "node_modules/typescript/package.json");
  const version =
    manifest && /"version"\s*:\s*"((?:[0-4]\.|5\.[01]\.)[^"]*)"/.exec(readFileSync(manifest, "utf8"))?.[1];
  return version ? `Upgrade TypeScript from ${version}: \`using\` and Symbol.dispose need 5.2 or later.` : undefined;
}

/** Whether `tsc` turns `using` into older syntax. With the target `esnext` it leaves it as it is. */
function compilesUsing(tsconfig: Tsconfig | undefined): boolean {
  if (!tsconfig) return false;
  const { target, noEmit, emitDeclarationOnly } = tsconfig.config.compilerOptions ?? {};
  return !noEmit && !emitDeclarationOnly && String(target).toLowerCase() !== "esnext";
}

/** What the project needs before the rewritten files build and run, one sentence for each. */
export function nextSteps(changed: readonly FileReport[], transform: TransformName): string[] {
  const tsconfigs = new Tsconfigs();
  const steps = changed.map(installRuntime);
  const projects = new Set<Tsconfig>();
  let untranspiled = 0;
  for (const { file } of changed) {
    const tsconfig = tsconfigs.covering(file);
    if (tsconfig) projects.add(tsconfig);
    if (!compilesUsing(tsconfig)) untranspiled += 1;
  }
  for (const tsconfig of projects) steps.push(addDisposableLib(tsconfig), upgradeTypeScript(tsconfig));
  if (untranspiled > 0 && transform !== "add-dispose") {
    steps.push(
      `Use Node 24 or later, or a build step that compiles \`using\`: no tsconfig does that for ${count(untranspiled, "changed file")}.`,
    );
  }
  return [...new Set(steps)].filter((step) => step !== undefined);
}
