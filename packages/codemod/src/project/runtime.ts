import { existsSync } from "node:fs";
import path from "node:path";
import { declares, foldersAbove, manifestIn } from "./manifest.ts";

const RUNTIMES = [
  { packageName: "@scopewise/runtime", name: "@scopewise/runtime" },
  { packageName: "scopewise", name: "scopewise/runtime" },
] as const;

/** The names under which the runtime can be imported, the preferred one first. */
export const runtimeNames: readonly string[] = RUNTIMES.map(({ name }) => name);

/** The name to import the runtime by, and whether the file's project has it, as a dependency or in `node_modules`. */
export function runtimeFor(filename: string): { name: string; installed: boolean } {
  const folders = foldersAbove(filename);
  const manifests = folders.map(manifestIn);
  // What is declared comes first: a package that is only hoisted may be gone after the next install.
  const found =
    RUNTIMES.find(({ packageName }) => manifests.some((manifest) => declares(manifest, packageName))) ??
    RUNTIMES.find(({ packageName }) => folders.some((dir) => existsSync(path.join(dir, "node_modules", packageName))));
  return { name: (found ?? RUNTIMES[0]).name, installed: found !== undefined };
}
