import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

interface Manifest {
  readonly type?: unknown;
  readonly [field: string]: unknown;
}

const RUNTIMES = [
  { packageName: "@scopewise/runtime", name: "@scopewise/runtime" },
  { packageName: "scopewise", name: "scopewise/runtime" },
] as const;

/** The names under which the runtime can be imported, the preferred one first. */
export const runtimeNames: readonly string[] = RUNTIMES.map(({ name }) => name);

function foldersAbove(filename: string): string[] {
  const folders = [path.dirname(path.resolve(filename))];
  for (let folder = folders[0] as string; folder !== path.dirname(folder);) {
    folder = path.dirname(folder);
    folders.push(folder);
  }
  return folders;
}

function manifestIn(folder: string): Manifest | undefined {
  const file = path.join(folder, "package.json");
  if (!existsSync(file)) return undefined;
  try {
    return Object(JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""))) as Manifest;
  } catch {
    // A manifest that cannot be read still marks the edge of a package.
    return {};
  }
}

function declares(manifest: Manifest | undefined, packageName: string): boolean {
  const fields = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];
  return fields.some((field) => Object.hasOwn(Object(manifest?.[field]) as object, packageName));
}

/** Whether the nearest `package.json` makes `.js` files ES modules. */
export function isInModulePackage(filename: string): boolean {
  for (const folder of foldersAbove(filename)) {
    const manifest = manifestIn(folder);
    if (manifest) return manifest.type === "module";
  }
  return false;
}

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
