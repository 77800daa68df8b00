// The report on a table of fix commits.
import type { Preset } from "./build.ts";
import { columns, groupBy, list, share } from "./layout.ts";
import type { Measured } from "./rows.ts";
import { type BugScore, isCaught } from "./score-bug.ts";
import type { Bug } from "./tables.ts";

const PRESETS: readonly Preset[] = ["recommended", "strict"];

function nameOf(bug: Bug): string {
  return `${bug.repository} ${bug.fix.slice(0, 10)} ${bug.file}:${bug.first_line}-${bug.last_line}`;
}

function tally(name: string, scores: readonly BugScore[]): (string | number)[] {
  const caught = PRESETS.map((preset) => scores.filter((score) => isCaught(score, preset)).length);
  return [name, scores.length, ...caught.flatMap((count) => [count, share(count, scores.length)])];
}

function describe({ bug, matches, problem }: BugScore): string[] {
  const shown = [
    ...matches.recommended.map((match) => ({ ...match, preset: "recommended" })),
    ...matches.strict.map((match) => ({ ...match, preset: "strict" })),
  ];
  const lines = new Map<string, string>();
  for (const { finding, verdict, preset } of shown) {
    const text = `${finding.line}:${finding.rule} ${finding.message}`;
    if (!lines.has(verdict + text)) lines.set(verdict + text, `    ${verdict} (${preset}) ${text}`);
  }
  return [
    `${nameOf(bug)} [${bug.kind}] ${bug.fault}`.trim(),
    ...lines.values(),
    ...(problem ? [`    ${problem}`] : []),
  ];
}

export function reportBugs({ results, apart }: Measured<Bug, BugScore>, totalsOnly: boolean): string[] {
  const groups = groupBy(results, ({ bug }) => bug.group).flatMap(([group, scores]) => [
    tally(group, scores),
    ...(totalsOnly ? [] : groupBy(scores, ({ bug }) => bug.kind).map(([kind, some]) => tally(`  ${kind}`, some))),
  ]);
  const caught = results.filter((score) => PRESETS.some((preset) => isCaught(score, preset)));
  const missed = results.filter((score) => !caught.includes(score) && !score.problem);
  return [
    ...columns([["group and kind", "bugs", "recommended", "", "strict", ""], ...groups, tally("all", results)]),
    ...list("Caught", caught.map(describe), totalsOnly),
    ...list("Missed", missed.map(describe), totalsOnly),
    ...list(
      "Missed, as the file could not be checked",
      results.filter(({ problem }) => problem).map(describe),
      totalsOnly,
    ),
    ...list(
      "Not measured",
      apart.map(({ row, reason }) => `${nameOf(row)}: ${reason}`),
      totalsOnly,
    ),
  ];
}

/** The bugs that only one of two builds catches. */
export function compareBugs(ours: readonly BugScore[], theirs: readonly BugScore[], totalsOnly: boolean): string[] {
  return PRESETS.flatMap((preset) => {
    const only = (scores: readonly BugScore[], others: readonly BugScore[]): string[][] =>
      scores
        .filter((score) => isCaught(score, preset))
        .filter(({ bug }) => others.some((other) => other.bug === bug && !isCaught(other, preset)))
        .map(describe);
    return [
      ...list(`Caught in ${preset} by this build only`, only(ours, theirs), totalsOnly),
      ...list(`Caught in ${preset} by the other build only`, only(theirs, ours), totalsOnly),
    ];
  });
}
