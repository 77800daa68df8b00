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

/** A column of the report: its heading, and the preset that it counts. */
type Column = readonly [heading: string, preset: Preset];

const OF_A_BUILD = PRESETS.map((preset): Column => [preset, preset]);

function tally(name: string, scores: readonly BugScore[], shown: readonly Column[]): (string | number)[] {
  const caught = shown.map(([, preset]) => scores.filter((score) => isCaught(score, preset)).length);
  return [name, scores.length, ...caught.flatMap((count) => [count, share(count, scores.length)])];
}

function describe({ bug, matches, problem }: BugScore, shown: readonly Column[]): string[] {
  const all = shown.flatMap(([heading, preset]) => matches[preset].map((match) => ({ ...match, heading })));
  const lines = new Map<string, string>();
  for (const { finding, verdict, heading } of all) {
    const text = `${finding.line}:${finding.rule} ${finding.message}`;
    if (!lines.has(verdict + text)) lines.set(verdict + text, `    ${verdict} (${heading}) ${text}`);
  }
  return [
    `${nameOf(bug)} [${bug.kind}] ${bug.fault}`.trim(),
    ...lines.values(),
    ...(problem ? [`    ${problem}`] : []),
  ];
}

/** A peer's rule has no presets, and gets one column. */
export function reportBugs({ results, apart }: Measured<Bug, BugScore>, totalsOnly: boolean, peer?: string): string[] {
  const shown: readonly Column[] = peer === undefined ? OF_A_BUILD : [[peer, "strict"]];
  const described = (scores: readonly BugScore[]): string[][] => scores.map((score) => describe(score, shown));
  const headings = ["group and kind", "bugs", ...shown.flatMap(([heading]) => [heading, ""])];
  const groups = groupBy(results, ({ bug }) => bug.group).flatMap(([group, scores]) => [
    tally(group, scores, shown),
    ...(totalsOnly
      ? []
      : groupBy(scores, ({ bug }) => bug.kind).map(([kind, some]) => tally(`  ${kind}`, some, shown))),
  ]);
  const caught = results.filter((score) => PRESETS.some((preset) => isCaught(score, preset)));
  const missed = results.filter((score) => !caught.includes(score) && !score.problem);
  return [
    ...columns([headings, ...groups, tally("all", results, shown)]),
    ...list("Caught", described(caught), totalsOnly),
    ...list("Missed", described(missed), totalsOnly),
    ...list(
      "Missed, as the file could not be checked",
      described(results.filter(({ problem }) => problem)),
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
        .map((score) => describe(score, OF_A_BUILD));
    return [
      ...list(`Caught in ${preset} by this build only`, only(ours, theirs), totalsOnly),
      ...list(`Caught in ${preset} by the other build only`, only(theirs, ours), totalsOnly),
    ];
  });
}
