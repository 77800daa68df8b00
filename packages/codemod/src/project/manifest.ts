import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export type Manifest = Readonly<Record<string, unknown>>;

/** A folder with a `package.json`. */
export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

/** The file's folder, then each one above it. */
export function foldersAbove(filename: string): string[] {
  const folders = [path.dirname(path.resolve(filename))];
  for (let folder = folders[0] as string; folder !== path.dirname(folder);) {
    folder = path.dirname(folder);
    folders.push(folder);
  }
  return folders;
}

/** The same, as far as the root of the repository: what lies above that is not the project's. */
export function projectFolders(filename: string): string[] {
  const folders = foldersAbove(filename);
  const root = folders.findIndex((folder) => existsSync(path.join(folder, ".git")));
  return root < 0 ? folders : folders.slice(0, root + 1);
}

/** The text of a configuration file, or nothing if it is absent or cannot be read. */
export function textOf(file: string): string | undefined {
  try {
    return existsSync(file) ? readFileSync(file, "utf8").replace(/^\uFEFF/, "") : undefined;
  } catch {
    return undefined;
  }
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"']*)["']/g;

/** The relative specifiers that a file imports or requires, by its text alone. */
export function relativeImportsOf(file: string): string[] {
  return Array.from(textOf(file)?.matchAll(RELATIVE_IMPORT) ?? [], ([, specifier]) => specifier as string);
}

export function manifestIn(folder: string): Manifest | undefined {
  const text = textOf(path.join(folder, "package.json"));
  try {
    return text === undefined ? undefined : (Object(JSON.parse(text)) as Manifest);
  } catch {
    // A manifest that cannot be parsed still marks the edge of a package.
    return {};
  }
}

/**
 * The file's own package, then those around it, such as the root of its workspace. A manifest that only sets `type`,
 * as in `test/package.json`, makes no package.
 */
export function packagesAbove(filename: string): Package[] {
  const all = projectFolders(filename).flatMap((folder) => {
    const manifest = manifestIn(folder);
    return manifest ? [{ folder, manifest }] : [];
  });
  return all.filter(({ manifest }, index) => index === all.length - 1 || Object.keys(manifest).join() !== "type");
}

/** A field that should hold an object, such as `scripts`. Anything else counts as empty. */
export function tableOf(manifest: Manifest | undefined, field: string): Manifest {
  const table = manifest?.[field];
  return typeof table === "object" && table !== null ? (table as Manifest) : {};
}

const PRODUCTION = ["dependencies", "peerDependencies", "optionalDependencies"];

/** The range of versions that the manifest asks for, as a dependency of any kind. */
export function declaredRange(manifest: Manifest | undefined, packageName: string): string | undefined {
  const ranges = [...PRODUCTION, "devDependencies"].map((field) => tableOf(manifest, field)[packageName]);
  return ranges.find((range) => typeof range === "string");
}

export function declares(manifest: Manifest | undefined, packageName: string): boolean {
  return declaredRange(manifest, packageName) !== undefined;
}

/** Whether it is installed in production too. */
export function dependsOn(manifest: Manifest | undefined, packageName: string): boolean {
  return PRODUCTION.some((field) => Object.hasOwn(tableOf(manifest, field), packageName));
}

/** Whether the nearest `package.json` makes `.js` files ES modules. */
export function isInModulePackage(filename: string): boolean {
  for (const folder of foldersAbove(filename)) {
    const manifest = manifestIn(folder);
    if (manifest) return manifest.type === "module";
  }
  return false;
}
