import path from "node:path";
import lt from "semver/functions/lt.js";
import valid from "semver/functions/valid.js";
import minVersion from "semver/ranges/min-version.js";
import { declaredRange, foldersAbove, type Manifest, manifestIn, type Package } from "./manifest.ts";

/** The oldest version that a range allows. Nothing for `*`, which states none, and for what is no range. */
export function oldestIn(range: string): string | undefined {
  try {
    const oldest = minVersion(range, { loose: true })?.version;
    return oldest === "0.0.0" ? undefined : oldest;
  } catch {
    return undefined;
  }
}

export function isBelow(version: string | undefined, needed: string): boolean {
  return version !== undefined && lt(version, needed);
}

/** The manifest of the copy that Node would load from that folder. */
export function installedIn(folder: string, packageName: string): Manifest | undefined {
  for (const above of foldersAbove(path.join(folder, "package.json"))) {
    const manifest = manifestIn(path.join(above, "node_modules", packageName));
    if (manifest) return manifest;
  }
  return undefined;
}

/** The version that is installed for the first of the packages or, failing that, the oldest one that they allow. */
export function versionOf(packageName: string, packages: readonly Package[]): string | undefined {
  const installed = packages[0] && installedIn(packages[0].folder, packageName)?.version;
  if (typeof installed === "string" && valid(installed)) return installed;
  const range = packages.map(({ manifest }) => declaredRange(manifest, packageName)).find(Boolean);
  return range === undefined ? undefined : oldestIn(range);
}
