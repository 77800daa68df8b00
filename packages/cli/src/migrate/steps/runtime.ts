import { existsSync } from "node:fs";
import path from "node:path";
import { project } from "@scopewise/codemod";
import { withSlashes } from "../../files/paths.ts";
import { RUNTIME_TARBALL } from "../pack-runtime.ts";
import type { ChangedFile, ChangedPackage } from "./changed-package.ts";
import { PackageManager } from "./package-manager.ts";
import type { Step } from "./step.ts";

const RUNTIME = "@scopewise/runtime";
const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;
const INLINE = "`--runtime inline` writes code that needs no dependency";

const manifestOf = ({ folder }: project.Package): string => path.join(folder, "package.json");

/** How the package can ask for the runtime: as the workspace around it does, or by a tarball in its root. */
function* runtimeSource(changed: ChangedPackage, own: project.Package): Generator<Step, string> {
  const manager = new PackageManager(changed.packages);
  const declaring = changed.declaring(RUNTIME);
  const range = project.declaredRange(declaring?.manifest, RUNTIME);
  if (range !== undefined && !range.startsWith("file:")) return range;
  const tarball =
    declaring && range
      ? path.resolve(declaring.folder, range.slice("file:".length))
      : path.join(manager.root.folder, RUNTIME_TARBALL);
  if (!declaring && !existsSync(tarball)) {
    const before = `Get the runtime, which is on no registry: run \`${manager.scopewise()} pack-runtime\` in`;
    yield { before, file: manager.root.folder, after: `, and commit the ${RUNTIME_TARBALL} that it writes` };
  }
  return `file:${withSlashes(path.relative(own.folder, tarball)).replace(/^(?!\.\.\/)/, "./")}`;
}

function* install(changed: ChangedPackage, own: project.Package, isProduct: boolean): Generator<Step> {
  const manager = new PackageManager(changed.packages);
  const source = yield* runtimeSource(changed, own);
  const command = manager.add(own, [`${RUNTIME}@${source}`], isProduct ? "production" : "dev");
  yield {
    before: `Install the runtime, ${RUNTIME}, which the new code imports: run \`${command}\` in`,
    file: own.folder,
  };
  const file = manifestOf(own);
  if (!isProduct && manager.dropsEmptyDependencies(own)) {
    yield { before: 'npm removes an empty table. After the last install, put `"dependencies": {}` back in', file };
  }
  if (!isProduct) return;
  if (changed.isPublished && source.startsWith("file:")) {
    const before = "Those who install a published package cannot reach that tarball. Before you publish,";
    // npm does not bundle what a workspace has hoisted.
    if (manager.isWorkspace) yield { before: `${before} migrate with \`--runtime inline\` instead for`, file };
    else yield { before: `${before} add \`"bundleDependencies": ["${RUNTIME}"]\` to`, file };
  }
  if (Object.keys(project.tableOf(own.manifest, "dependencies")).length === 0) {
    yield { before: "The runtime would be the first dependency in", file, after: `; ${INLINE}` };
  }
}

function* provide(changed: ChangedPackage, name: string, files: readonly ChangedFile[]): Generator<Step> {
  const { own } = changed;
  const isProduct = files.some((file) => file.isProduct);
  if (!own) return yield { before: `Install the runtime, ${name}, which the new code imports; or ${INLINE}` };
  if (own.manifest.name === name || project.dependsOn(own.manifest, name)) return;
  if (!isProduct && changed.declaring(name)) return;
  const file = manifestOf(own);
  if (project.declares(own.manifest, name)) {
    const before = `Move ${name} from devDependencies to dependencies in`;
    yield { before, file, after: " if the changed files run in production" };
  } else if (name === RUNTIME) {
    yield* install(changed, own, isProduct);
  } else {
    const field = isProduct ? "dependencies" : "devDependencies";
    yield { before: `Add ${name}, which the new code imports, to ${field} in`, file };
  }
}

function resolves(file: string, specifier: string): boolean {
  const stem = path.resolve(path.dirname(file), specifier).replace(/\.[cm]?[jt]sx?$/, "");
  return project.namesIn(path.dirname(stem)).some((name) => path.parse(name).name === path.basename(stem));
}

function isAlias({ tsconfig }: ChangedFile, specifier: string): boolean {
  const patterns = Object.keys(tsconfig?.config.compilerOptions?.paths ?? {});
  return patterns.some((pattern) => pattern !== "*" && specifier.startsWith(pattern.replace(/\*.*/, "")));
}

/** The module that the new code imports has to be there, in production too. */
export function* runtimeSteps(changed: ChangedPackage): Generator<Step> {
  const importers = new Map<string, ChangedFile[]>();
  for (const each of changed.files) {
    const { file, runtime } = each;
    if (runtime?.startsWith(".") && !resolves(file, runtime)) {
      yield { before: `Correct the import of "${runtime}", which leads to no file from`, file };
    }
    const name = runtime === undefined || isAlias(each, runtime) ? undefined : PACKAGE_NAME.exec(runtime)?.[0];
    if (name !== undefined) importers.set(name, [...(importers.get(name) ?? []), each]);
  }
  for (const [name, files] of importers) yield* provide(changed, name, files);
}
