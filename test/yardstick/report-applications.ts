// The report on a table of applications, and the rows that are ready to be labelled.
import type { Preset } from "./build.ts";
import { columns, groupBy, list, oneLine, share } from "./layout.ts";
import type { Measured } from "./rows.ts";
import type { CheckedApplication, Judged, Judgement } from "./score-applications.ts";
import { type Application, type Label, LABELS } from "./tables.ts";

/** What a kind of finding needs to be judged, and to be in `recommended`. */
const GATE = { findings: 10, repositories: 3, percent: 80 };
const TEST_PATH =
  /(?:^|\/)(?:tests?|specs?|e2e|__tests__|__mocks__|cypress|playwright)\/|[.-](?:test|spec|e2e|cy)\.\w+$/i;
const HEADINGS = ["findings", ...LABELS, "no label", "share"];

function isInTest({ row, file }: Judged): boolean {
  return row ? row.in_test === "yes" : TEST_PATH.test(file);
}

function tally(name: string, findings: readonly Judged[]): (string | number)[] {
  const counts = LABELS.map((label) => findings.filter(({ row }) => row?.label === label).length);
  const labelled = counts.reduce((sum, count) => sum + count);
  return [name, findings.length, ...counts, findings.length - labelled, share(counts[0] ?? 0, labelled)];
}

function gate(findings: readonly Judged[]): (string | number)[] {
  const labelled = findings.filter(({ row }) => row?.label);
  const repositories = new Set(labelled.map(({ repository }) => repository)).size;
  const worthFixing = labelled.filter(({ row }) => row?.label === "worth-fixing").length;
  if (labelled.length < GATE.findings || repositories < GATE.repositories) return [repositories, "too few"];
  return [repositories, 100 * worthFixing >= GATE.percent * labelled.length ? "passes" : "fails"];
}

function nameOf({ repository, commit }: Application): string {
  return `${repository} ${commit.slice(0, 10)}`;
}

function describe(finding: Judged): string {
  const { file, line, rule, messageId, message, row } = finding;
  return `${nameOf(finding)} ${file}:${line} ${rule}/${messageId}${row?.label ? ` [${row.label}]` : ""} ${message}`;
}

function describeRow(row: Label): string {
  return `${nameOf(row)} ${row.file}:${row.line} ${row.rule} [${row.label || "no label"}] ${row.kind}`.trim();
}

function breakdowns(findings: readonly Judged[], checked: readonly CheckedApplication[]): string[] {
  const byMessage = groupBy(findings, ({ rule, messageId }) => `${rule}/${messageId}`);
  const byKind = groupBy(findings, ({ row }) => row?.kind || "(none)");
  const byRepository = groupBy(checked, ({ application }) => application.repository).map(([name]) =>
    tally(
      name,
      findings.filter(({ repository }) => repository === name),
    ),
  );
  return [
    ...columns([
      ["rule/message id", ...HEADINGS, "repositories", "gate"],
      ...byMessage.map(([name, some]) => [...tally(name, some), ...gate(some)]),
    ]),
    ...columns([["label's kind", ...HEADINGS], ...byKind.map(([name, some]) => tally(name, some))]),
    ...columns([["repository", ...HEADINGS], ...byRepository]),
  ];
}

export function reportApplications(
  { results, apart }: Measured<Application, CheckedApplication>,
  { findings, went }: Judgement,
  { hasLabels, totalsOnly }: { hasLabels: boolean; totalsOnly: boolean },
): string[] {
  const files = results.reduce((sum, result) => sum + result.files, 0);
  const came = hasLabels ? findings.filter(({ row }) => !row) : [];
  const unlabelled = findings.filter(({ row }) => !row?.label && (row || !hasLabels));
  const lost = went.filter(({ label }) => label === "worth-fixing");
  const outsideTests = findings.filter((finding) => !isInTest(finding));
  const problems = results.flatMap(({ application, problems }) =>
    problems.map((text) => `${nameOf(application)} ${text}`),
  );
  return [
    "",
    `Applications: ${results.length}, files: ${files}`,
    ...columns([
      ["", ...HEADINGS],
      tally("outside tests", outsideTests),
      tally("in tests", findings.filter(isInTest)),
      tally("all", findings),
    ]),
    ...(totalsOnly ? [] : breakdowns(findings, results)),
    ...list("No label yet", unlabelled.map(describe), totalsOnly),
    ...list("Came since the labels, and have none yet", came.map(describe), totalsOnly),
    ...list("Went since the labels, though worth fixing", lost.map(describeRow), totalsOnly),
    ...list("Went since the labels", went.filter((row) => !lost.includes(row)).map(describeRow), totalsOnly),
    ...list("Files that could not be checked", problems, totalsOnly),
    ...list(
      "Not measured",
      apart.map(({ row, reason }) => `${nameOf(row)}: ${reason}`),
      totalsOnly,
    ),
  ];
}

/** The findings that only one of two builds reports. */
export function compareApplications(ours: readonly Judged[], theirs: readonly Judged[], totalsOnly: boolean): string[] {
  const place = ({ repository, commit, file, line, rule }: Judged): string =>
    [repository, commit, file, line, rule].join();
  const only = (findings: readonly Judged[], others: readonly Judged[]): string[] => {
    const known = new Set(others.map(place));
    return findings.filter((finding) => !known.has(place(finding))).map(describe);
  };
  return [
    ...list("Reported by this build only", only(ours, theirs), totalsOnly),
    ...list("Reported by the other build only", only(theirs, ours), totalsOnly),
  ];
}

/** A table of labels whose `label` and `kind` are still to be filled in. */
export function rowsToLabel(findings: readonly Judged[], preset: Preset): string {
  const header = "repository file line rule label in_test kind commit message_id preset message".split(" ");
  const rows = findings
    .filter(({ row }) => !row?.label)
    .map((finding) => {
      const { repository, file, line, rule, commit, messageId, message } = finding;
      const inTest = isInTest(finding) ? "yes" : "no";
      return [repository, file, String(line), rule, "", inTest, "", commit, messageId, preset, message];
    });
  return [header, ...rows].map((cells) => `${cells.map(oneLine).join("\t")}\n`).join("");
}
