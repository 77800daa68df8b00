import { cpSync } from "node:fs";
import path from "node:path";
import type { Folder } from "../support/folder.ts";
import { repository } from "../support/repository.ts";

const GENERATED = new Set([".git", ".cache", "node_modules", "dist", "coverage"]);

/** Fills a folder with what a fresh clone would hold if the working tree were committed. */
export async function cloneInto(clone: Folder): Promise<void> {
  const filter = (file: string) => file === repository || !GENERATED.has(path.basename(file));
  cpSync(repository, clone.root, { recursive: true, filter });
  await clone.git("init");
  await clone.git("add", ".");
  await clone.git("commit", "--quiet", "--message", "Snapshot");
}

/** The file that `npm run tarballs` wrote in the clone for a package. */
export function tarballIn(clone: Folder, name: string): string {
  const { version } = JSON.parse(clone.read("package.json"));
  return clone.path(`dist/${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
}

/** How every package manager takes that file. */
export function specOf(clone: Folder, name: string): string {
  return `${name}@file:${tarballIn(clone, name)}`;
}
