// Checks applications, and joins their findings with the labels.
import type { Build, Checked, Finding, Preset } from "./build.ts";
import type { Sources } from "./rows.ts";
import type { Application, Label } from "./tables.ts";

export interface CheckedApplication extends Checked {
  readonly application: Application;
}

export interface Judged extends Finding, Application {
  readonly row: Label | undefined;
}

export interface Judgement {
  readonly findings: readonly Judged[];
  /** Rows of the labels whose finding is no longer reported. */
  readonly went: readonly Label[];
}

export async function checkApplication(
  application: Application,
  build: Build,
  preset: Preset,
  { clones, trees }: Sources,
): Promise<CheckedApplication> {
  const { repository, commit } = application;
  const { root, absent } = await trees.at(repository, await clones.holding(repository, commit), commit);
  const checked = await build.check(root, preset);
  const problems = [...checked.problems, ...absent.map((file) => `${file}: the clone does not hold it`)];
  return { ...checked, application, problems };
}

/** A finding that stands at several commits of a repository counts once, with the label that any of them has. */
export function judge(checked: readonly CheckedApplication[], labels: readonly Label[], preset: Preset): Judgement {
  const byIdentity = new Map<string, Judged>();
  const went: Label[] = [];
  for (const { application, findings } of checked) {
    const { repository, commit } = application;
    const rows = labels.filter((row) => row.repository === repository && row.commit === commit);
    const unmet = new Set(rows);
    const seen = new Map<string, number>();
    for (const finding of findings) {
      const here = rows.filter(
        ({ file, line, rule }) => file === finding.file && line === finding.line && rule === finding.rule,
      );
      const fitting = here.filter(({ message_id }) => message_id === finding.messageId);
      const candidates = fitting.length > 0 ? fitting : here;
      const row = candidates.find((candidate) => unmet.has(candidate)) ?? candidates[0];
      if (row) unmet.delete(row);

      const key = [repository, finding.file, finding.rule, finding.code].join("\0");
      seen.set(key, (seen.get(key) ?? 0) + 1);
      const identity = `${key}\0${seen.get(key)}`;
      const earlier = byIdentity.get(identity);
      if (!earlier || (row && !earlier.row?.label)) {
        byIdentity.set(identity, { ...finding, repository, commit, row });
      }
    }
    went.push(...[...unmet].filter((row) => preset === "strict" || row.preset !== "strict"));
  }
  return { findings: [...byIdentity.values()], went };
}
