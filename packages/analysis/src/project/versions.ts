import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const require = createRequire(import.meta.url);

/** The file's folder, then each one above it. */
export function foldersAbove(filename: string): string[] {
  const folder = path.dirname(path.resolve(filename));
  return folder === path.dirname(folder) ? [folder] : [folder, ...foldersAbove(folder)];
}

/** The `package.json` in a folder, if there is one that can be read. */
export function manifestIn(folder: string): Record<string, unknown> | undefined {
  try {
    const text = readFileSync(path.join(folder, "package.json"), "utf8");
    return Object(JSON.parse(text.replace(/^\uFEFF/, ""))) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

function declaredRange(folder: string, name: string): unknown {
  const manifest = manifestIn(folder);
  return ["peerDependencies", "dependencies", "optionalDependencies", "devDependencies"]
    .map((field) => (Object(manifest?.[field]) as Record<string, unknown>)[name])
    .find(Boolean);
}

/**
 * Whether the package behind an import is known to be at least this version. The installed one decides, and without
 * one the lowest that the manifest allows.
 */
export function hasVersion(importer: string, specifier: string, version: string): boolean {
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  const folders = foldersAbove(importer);
  const range =
    folders.map((folder) => manifestIn(path.join(folder, "node_modules", name))?.version).find(Boolean) ??
    folders.map((folder) => declaredRange(folder, name)).find(Boolean);
  // Few files get this far, so the others need not wait for it to load.
  const semver = require("semver") as typeof import("semver");
  const lowest = typeof range === "string" && semver.validRange(range) ? semver.minVersion(range) : null;
  return lowest !== null && semver.gte(lowest, version);
}
