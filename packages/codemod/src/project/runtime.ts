import { existsSync } from "node:fs";
import path from "node:path";
import { getTsconfig } from "get-tsconfig";
import { roleOf } from "./file-roles.ts";
import { declares, dependsOn, foldersAbove, manifestIn, type Package, packagesAbove, tableOf } from "./manifest.ts";
import { statedNodes } from "./node-version.ts";
import { installedIn, isBelow, versionOf } from "./versions.ts";

const SMALL = { packageName: "@scopewise/runtime", name: "@scopewise/runtime" } as const;
const ALL_IN_ONE = { packageName: "scopewise", name: "scopewise/runtime" } as const;
const RUNTIMES = [SMALL, ALL_IN_ONE];

/** The names under which `defer` can be imported. */
export const runtimeNames: readonly string[] = RUNTIMES.flatMap(({ name }) => [name, `${name}/defer`]);

/** Below these versions, a bundler may fail on the main entry's ES2022 syntax. */
const OLD_BUNDLERS = {
  rollup: "3.0.0",
  webpack: "5.36.0",
  "react-scripts": "5.0.0",
  "@vue/cli-service": "5.0.0",
  "parcel-bundler": "2.0.0",
  browserify: "18.0.0",
};
const FIRST_NODE_WITH_ES2022 = "16.11.0";

/** The name to import the runtime by, and whether the file's project has it, as a dependency or in `node_modules`. */
export function runtimeFor(filename: string): { name: string; installed: boolean } {
  const folders = foldersAbove(filename);
  const manifests = folders.map(manifestIn);
  const [owner] = packagesAbove(filename);
  // What is declared comes first: a package that is only hoisted may be gone after the next install.
  const declared =
    RUNTIMES.find(({ packageName }) => dependsOn(owner?.manifest, packageName)) ??
    RUNTIMES.find(({ packageName }) => manifests.some((manifest) => declares(manifest, packageName)));
  // As a development tool, the all-in-one is absent in production, and too large to be moved there for `defer`.
  const isMereTool =
    owner && !dependsOn(owner.manifest, ALL_IN_ONE.packageName) && roleOf(filename, owner) === "product";
  if (declared === ALL_IN_ONE && isMereTool) return { name: SMALL.name, installed: false };
  const found =
    declared ??
    RUNTIMES.find(({ packageName }) => folders.some((dir) => existsSync(path.join(dir, "node_modules", packageName))));
  return { name: (found ?? SMALL).name, installed: found !== undefined };
}

/** With that target, tsc rejects the private members in the main entry's declarations. */
function targetsEs5(filename: string, packages: readonly Package[]): boolean {
  try {
    const tsconfig = getTsconfig(path.dirname(path.resolve(filename)));
    const { target } = tsconfig?.config.compilerOptions ?? {};
    if (target !== undefined) return /^es[35]$/i.test(target);
    return tsconfig !== null && isBelow(versionOf("typescript", packages), "6.0.0");
  } catch {
    return false;
  }
}

function needsOldSyntax(filename: string): boolean {
  const packages = packagesAbove(filename);
  const isOld = ([bundler, needed]: [string, string]): boolean =>
    packages.some(({ manifest }) => declares(manifest, bundler)) && isBelow(versionOf(bundler, packages), needed);
  return (
    Object.entries(OLD_BUNDLERS).some(isOld) ||
    targetsEs5(filename, packages) ||
    isBelow(statedNodes(filename)[0]?.oldest, FIRST_NODE_WITH_ES2022)
  );
}

/** Where new code takes `defer` from: the runtime, or its `/defer` entry where the project needs old syntax. */
export function deferModuleFor(filename: string): string {
  const { name } = runtimeFor(filename);
  if (!needsOldSyntax(filename)) return name;
  const { packageName } = name === SMALL.name ? SMALL : ALL_IN_ONE;
  const installed = installedIn(path.dirname(filename), packageName);
  // The first release of the runtime has no such entry.
  const hasEntry = !installed || `.${name.slice(packageName.length)}/defer` in tableOf(installed, "exports");
  return hasEntry ? `${name}/defer` : name;
}
