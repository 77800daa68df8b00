import type { TransformName } from "@scopewise/codemod";
import { displayPath, findUp } from "../files/paths.ts";
import { readManifest } from "../project/manifest.ts";
import { type Tsconfig, Tsconfigs } from "../project/tsconfigs.ts";
import { count } from "../terminal/text.ts";
import type { FileReport } from "./report.ts";

/** A sentence, with a gap for the files that it applies to. */
interface Step {
  readonly before: string;
  readonly file?: string;
  readonly after?: string;
}

function isDevDependencyOnly(manifestFile: string, packageName: string): boolean {
  const manifest = readManifest(manifestFile);
  const lists = (field: string): boolean => Object.hasOwn(Object(manifest[field]) as object, packageName);
  return lists("devDependencies") && !["dependencies", "peerDependencies", "optionalDependencies"].some(lists);
}

function addRuntime({ file, runtime, lacksRuntime }: FileReport): Step | undefined {
  if (runtime === undefined) return undefined;
  const manifest = findUp(file, "package.json");
  if (lacksRuntime) {
    const before = `Install the runtime, ${runtime}, which the new code imports`;
    return manifest === undefined ? { before } : { before: `${before}, as a dependency in`, file: manifest };
  }
  const packageName = runtime.startsWith("@") ? runtime : runtime.replace(/\/.*/, "");
  if (manifest === undefined || !isDevDependencyOnly(manifest, packageName)) return undefined;
  const before = `Move ${packageName} from devDependencies to dependencies in`;
  return { before, file: manifest, after: " if the changed files run in production" };
}

function addDisposableLib({ path: file, config }: Tsconfig): Step | undefined {
  const { lib, target } = config.compilerOptions ?? {};
  if ([lib ?? target].flat().some((name) => /^esnext(?:\.disposable|\.full)?$/i.test(String(name)))) return undefined;
  // Setting `lib` drops the default libraries, so they have to be named too.
  const after = lib ? "" : `, beside the libraries that it now gets by default ("${target ?? "es2022"}", "dom")`;
  return { before: 'Add "esnext.disposable" to compilerOptions.lib in', file, after };
}

function upgradeTypeScript(tsconfig: Tsconfig): Step | undefined {
  const manifest = findUp(tsconfig.path, "node_modules/typescript/package.json");
  const version = String(manifest && readManifest(manifest).version);
  if (!/^(?:[0-4]|5\.[01])\./.test(version)) return undefined;
  return { before: `Upgrade TypeScript from ${version}: \`using\` and Symbol.dispose need 5.2 or later` };
}

/** Whether `tsc` turns `using` into older syntax. With the target `esnext` it leaves it as it is. */
function compilesUsing(tsconfig: Tsconfig | undefined): boolean {
  if (!tsconfig) return false;
  const { target, noEmit, emitDeclarationOnly } = tsconfig.config.compilerOptions ?? {};
  return !noEmit && !emitDeclarationOnly && String(target).toLowerCase() !== "esnext";
}

/** Steps that differ only in their file share a sentence, so that a monorepo's list stays short. */
function intoSentences(steps: readonly Step[]): string[] {
  const groups = new Map<string, { step: Step; files: Set<string> }>();
  for (const step of steps) {
    const key = `${step.before}\n${step.after ?? ""}`;
    const group = groups.get(key) ?? { step, files: new Set() };
    if (step.file !== undefined) group.files.add(displayPath(step.file));
    groups.set(key, group);
  }
  return [...groups.values()].map(({ step: { before, after = "" }, files }) => {
    return `${`${before} ${[...files].join(", ")}`.trimEnd()}${after}.`;
  });
}

/** What the project needs before the rewritten files build and run, one sentence for each. */
export function nextSteps(changed: readonly FileReport[], transform: TransformName): string[] {
  const tsconfigs = new Tsconfigs();
  const steps = changed.map(addRuntime);
  const projects = new Set<Tsconfig>();
  let untranspiled = 0;
  for (const { file } of changed) {
    const tsconfig = tsconfigs.covering(file);
    if (tsconfig) projects.add(tsconfig);
    if (!compilesUsing(tsconfig)) untranspiled += 1;
  }
  for (const tsconfig of projects) steps.push(addDisposableLib(tsconfig), upgradeTypeScript(tsconfig));
  for (const { file } of tsconfigs.broken) {
    steps.push({
      before: 'See that compilerOptions.lib has "esnext.disposable" in',
      file,
      after: ", which could not be read",
    });
  }
  if (untranspiled > 0 && transform !== "add-dispose") {
    const files = count(untranspiled, "changed file");
    steps.push({
      before: `Use Node 24 or later, or a build step that compiles \`using\`: no tsconfig does that for ${files}`,
    });
  }
  return intoSentences(steps.filter((step) => step !== undefined));
}
