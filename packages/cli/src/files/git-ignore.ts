import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import ignore from "ignore";
import { ancestorsOf, isInside, withSlashes } from "./paths.ts";

/** What git ignores in one directory. */
export interface IgnoreRules {
  ignores(entry: string, isDirectory: boolean): boolean;
  /** The rules that hold in a subdirectory. */
  below(directory: string): IgnoreRules;
}

interface IgnoreFile {
  readonly directory: string;
  readonly patterns: ignore.Ignore;
}

export function isRepository(directory: string): boolean {
  return existsSync(path.join(directory, ".git"));
}

export function git(directory: string, ...args: string[]): { status: number | null; stdout: string } {
  // A repository's configuration can name a file monitor for git to start. Listing files needs none.
  return spawnSync("git", ["-c", "core.fsmonitor=false", ...args], {
    cwd: directory,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
}

/** Git's own answer, which also knows the global excludes and the files that are tracked despite a pattern. */
function askGit(directory: string): IgnoreRules | undefined {
  const NOT_IGNORED = 1;
  if (!isRepository(directory) && git(directory, "check-ignore", "--quiet", ".").status !== NOT_IGNORED) {
    return undefined;
  }
  const listing = git(directory, "ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory");
  if (listing.status !== 0) return undefined;
  const ignored = new Set(listing.stdout.split("\0").map((entry) => path.resolve(directory, entry)));
  const rules: IgnoreRules = {
    ignores: (entry) => ignored.has(entry),
    below: (child) => (isRepository(child) ? ignoreRulesFor(child) : rules),
  };
  return rules;
}

function readIgnoreFile(directory: string): IgnoreFile[] {
  try {
    const text = readFileSync(path.join(directory, ".gitignore"), "utf8");
    return [{ directory, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }];
  } catch {
    return [];
  }
}

/** The files come nearest first, and the first one with a matching pattern decides. */
function matches(files: readonly IgnoreFile[], entry: string, isDirectory: boolean): boolean {
  for (const { directory, patterns } of files) {
    const verdict = patterns.test(withSlashes(path.relative(directory, entry)) + (isDirectory ? "/" : ""));
    if (verdict.ignored || verdict.unignored) return verdict.ignored;
  }
  return false;
}

function fromIgnoreFiles(files: readonly IgnoreFile[]): IgnoreRules {
  return {
    ignores: (entry, isDirectory) => matches(files, entry, isDirectory),
    below: (child) =>
      isRepository(child) ? ignoreRulesFor(child) : fromIgnoreFiles([...readIgnoreFile(child), ...files]),
  };
}

/**
 * The rules for a directory that is to be searched, whether or not it is ignored itself.
 * Where git has no answer, the `.gitignore` files from the working directory down are read instead.
 */
export function ignoreRulesFor(directory: string): IgnoreRules {
  const fromGit = [...ancestorsOf(directory)].some(isRepository) ? askGit(directory) : undefined;
  if (fromGit) return fromGit;
  const outer = [...ancestorsOf(directory)]
    .filter((ancestor) => ancestor !== directory && isInside(process.cwd(), ancestor))
    .flatMap(readIgnoreFile)
    .filter((file) => !matches([file], directory, true));
  return fromIgnoreFiles([...readIgnoreFile(directory), ...outer]);
}
