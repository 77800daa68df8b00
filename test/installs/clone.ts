import { cpSync } from "node:fs";
import path from "node:path";
import { Folder } from "../support/folder.ts";
import { repository } from "../support/repository.ts";

const GENERATED = new Set([".git", ".cache", "node_modules", "dist", "coverage"]);

/** What a fresh clone would hold if the working tree were committed. */
export async function freshClone(): Promise<Folder> {
  const clone = new Folder();
  const filter = (file: string) => file === repository || !GENERATED.has(path.basename(file));
  cpSync(repository, clone.root, { recursive: true, filter });
  await clone.git("init");
  await clone.git("add", ".");
  await clone.git("commit", "--quiet", "--message", "Snapshot");
  return clone;
}
