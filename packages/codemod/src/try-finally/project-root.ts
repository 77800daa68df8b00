import { existsSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import path from "node:path";

/**
 * The folder that holds all that may import the file: its repository, or else its outermost package, or else the
 * working directory or the file's own. Text that is in no file has none, and a folder of unrelated things is never one.
 */
export function projectRootOf(file: string): string | undefined {
  if (!existsSync(file)) return undefined;
  const folders: string[] = [];
  const shared = [homedir(), tmpdir()];
  for (let up = path.dirname(file); up !== path.dirname(up) && !shared.includes(up); up = path.dirname(up)) {
    if (existsSync(path.join(up, ".git"))) return up;
    folders.push(up);
  }
  const outermostPackage = folders.findLast((folder) => existsSync(path.join(folder, "package.json")));
  return outermostPackage ?? folders.find((folder) => folder === process.cwd()) ?? folders[0];
}
