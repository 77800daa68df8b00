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
