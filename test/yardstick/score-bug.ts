// Decides whether a build, or a peer's rule, catches one bug.
import fs from "node:fs";
import path from "node:path";
import { type Checker, CommandFailure, type Finding, type Preset } from "./build.ts";
import { git, Unavailable } from "./clones.ts";
import type { Sources } from "./rows.ts";
import type { Bug } from "./tables.ts";
import { takenAway, type Version } from "./taken-away.ts";

const MARGIN = 3;

export interface Match {
  readonly finding: Finding;
  readonly verdict: "caught" | "stays after the fix" | "unrelated";
}

export interface BugScore {
  readonly bug: Bug;
  /** The findings near the bug. */
  readonly matches: Record<Preset, readonly Match[]>;
  /** Why the command could not check the file. That is a miss, since a user would get no finding either. */
  readonly problem?: string;
}

export function isCaught({ matches }: BugScore, preset: Preset): boolean {
  return matches[preset].some(({ verdict }) => verdict === "caught");
}

/** The file's name after the fix, unless the fix deleted it. */
async function nameAfter(gitDirectory: string, parent: string, { fix, file }: Bug): Promise<string | undefined> {
  const changes = async (...args: string[]): Promise<string> =>
    (await git(["--git-dir", gitDirectory, "diff-tree", "-r", "-z", "--name-status", parent, fix, ...args])).toString();
  if (!(await changes("--", file)).startsWith("D")) return file;
  const renames = (await changes("-M", "--diff-filter=R")).matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g);
  return [...renames].find(([, from]) => from === file)?.[2];
}

export async function scoreBug(bug: Bug, checker: Checker, { clones, trees }: Sources): Promise<BugScore> {
  const gitDirectory = await clones.holding(bug.repository, bug.fix);
  const parents = await git(["--git-dir", gitDirectory, "rev-list", "--parents", "--max-count=1", bug.fix]);
  const parent = parents.toString().trim().split(" ")[1];
  if (!parent) throw new Unavailable("its clone has no parent of the fix");

  const check = async (commit: string, file: string, preset: Preset): Promise<Version> => {
    const { root } = await trees.at(bug.repository, gitDirectory, commit);
    if (!fs.existsSync(path.join(root, file))) throw new Unavailable(`${commit} has no source file ${file}`);
    const { findings, problems } = await checker.check(root, preset, file);
    const problem = problems.find((text) => text.startsWith(`${file}: `));
    if (problem) throw new CommandFailure(commit === parent ? problem : `after the fix, ${problem}`);
    return { text: fs.readFileSync(path.join(root, file), "utf8"), findings };
  };

  const matchesIn = async (preset: Preset): Promise<Match[]> => {
    const before = await check(parent, bug.file, preset);
    const near = before.findings.filter(
      ({ line }) => bug.first_line - MARGIN <= line && line <= bug.last_line + MARGIN,
    );
    if (near.length === 0) return [];
    const file = await nameAfter(gitDirectory, parent, bug);
    const gone = file === undefined ? near : takenAway(before, await check(bug.fix, file, preset));
    const unrelated = bug.unrelated.split(" ");
    return near.map((finding) => {
      if (unrelated.includes(`${finding.line}:${finding.rule}`)) return { finding, verdict: "unrelated" };
      return { finding, verdict: gone.includes(finding) ? "caught" : "stays after the fix" };
    });
  };

  try {
    // `strict` holds `recommended`, so most misses cost one run.
    const strict = await matchesIn("strict");
    return { bug, matches: { strict, recommended: strict.length > 0 ? await matchesIn("recommended") : [] } };
  } catch (error) {
    if (!(error instanceof CommandFailure)) throw error;
    return { bug, matches: { strict: [], recommended: [] }, problem: error.message };
  }
}
