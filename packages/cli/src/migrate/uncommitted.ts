import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { git, isRepository } from "../files/git-ignore.ts";
import { ancestorsOf, displayPath } from "../files/paths.ts";
import { count, someOf } from "../terminal/text.ts";

/** The modified, staged and untracked files of a repository. Where git has no answer, there are none. */
function changedIn(root: string): Set<string> {
  const args = ["--no-optional-locks", "status", "--porcelain", "-z", "--no-renames", "--untracked-files=all"];
  const { status, stdout } = git(root, ...args);
  const entries = status === 0 ? stdout.split("\0") : [];
  return new Set(entries.map((entry) => path.resolve(root, entry.slice("XY ".length))));
}

/** Those of the files that hold work which no commit has. Each is judged by the repository nearest to it. */
export function withUncommittedWork(files: readonly string[]): Set<string> {
  const byFolder = new Map<string, ReadonlySet<string>>();
  const changedAround = (folder: string): ReadonlySet<string> => {
    let changed = byFolder.get(folder);
    if (!changed) {
      const root = [...ancestorsOf(folder)].find(isRepository);
      changed = root === undefined ? new Set() : root === folder ? changedIn(root) : changedAround(root);
      byFolder.set(folder, changed);
    }
    return changed;
  };
  return new Set(
    files.filter((file) => {
      const real = existsSync(file) ? realpathSync(file) : file;
      return changedAround(path.dirname(real)).has(real);
    }),
  );
}

export function describeUncommitted(files: readonly string[]): string {
  return (
    `${count(files.length, "changed file")} had uncommitted work, which \`git restore\` would discard along with ` +
    `the rewrite: ${someOf(files.map((file) => displayPath(file)))}`
  );
}
