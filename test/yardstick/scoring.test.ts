import { describe, expect, it } from "vitest";
import { Folder } from "../support/folder.ts";
import { reportApplications } from "./report-applications.ts";
import { judge } from "./score-applications.ts";
import { findTables, readTable } from "./tables.ts";
import { takenAway } from "./taken-away.ts";

/** A line that starts with `!` has a finding. */
function version(...lines) {
  const findings = lines.flatMap((code, index) =>
    code.startsWith("!") ? [{ file: "a.ts", line: index + 1, rule: "rule", messageId: "id", message: code, code }] : [],
  );
  return { text: lines.join("\n"), findings };
}

describe("a fix takes away", () => {
  it.each([
    ["a finding whose line it mends", ["a", "!x", "b"], ["a", "x", "b"], [2]],
    ["no finding that it pushes down", ["!x"], ["a", "b", "!x"], []],
    ["no finding whose line it rewords", ["a", "!x", "b"], ["a", "!y", "b"], []],
    ["no finding that it moves", ["!x", "a", "b", "c"], ["a", "b", "c", "!x"], []],
    ["the right one of two that look alike", ["a", "!x", "b", "!x"], ["a", "x", "b", "!x"], [2]],
    ["a finding, though it brings another elsewhere", ["!x", "a", "b"], ["x", "a", "b", "!y"], [1]],
  ])("%s", (_, before, after, lines) => {
    expect(takenAway(version(...before), version(...after)).map(({ line }) => line)).toEqual(lines);
  });
});

describe("labels", () => {
  const checked = (repository, commit, ...lines) => ({
    application: { repository, commit },
    files: 1,
    problems: [],
    findings: version(...lines).findings,
  });
  const label = (repository, commit, line, label, preset = "") => {
    return {
      repository,
      commit,
      file: "a.ts",
      line,
      rule: "rule",
      message_id: "",
      preset,
      label,
      in_test: "no",
      kind: "",
    };
  };

  it("count a finding once, though it stands at two commits", () => {
    const results = [checked("a/b", "1", "!x"), checked("a/b", "2", "", "!x", "!y")];
    const { findings, went } = judge(results, [label("a/b", "2", 2, "trivial")], "recommended");
    expect(findings.map(({ code, row }) => [code, row?.label])).toEqual([
      ["!x", "trivial"],
      ["!y", undefined],
    ]);
    expect(went).toEqual([]);
  });

  it("of strict are not missed in recommended", () => {
    const went = (preset) => judge([checked("a/b", "1")], [label("a/b", "1", 1, "false", "strict")], preset).went;
    expect([went("recommended").length, went("strict").length]).toEqual([0, 1]);
  });

  it.each([
    [10, 8, 3, "passes"],
    [10, 7, 3, "fails"],
    [9, 9, 3, "too few"],
    [10, 10, 2, "too few"],
  ])("of %i findings, %i worth fixing, in %i repositories: %s", (count, worthFixing, repositories, verdict) => {
    const results = Array.from({ length: count }, (_, at) => checked(`a/${at % repositories}`, `${at}`, `!${at}`));
    const labels = results.map(({ application: { repository, commit } }, at) =>
      label(repository, commit, 1, at < worthFixing ? "worth-fixing" : "trivial"),
    );
    const judgement = judge(results, labels, "recommended");
    const lines = reportApplications({ results, apart: [] }, judgement, { hasLabels: true, totalsOnly: false });
    expect(lines.find((line) => line.startsWith("rule/id"))).toMatch(new RegExp(`${verdict}$`));
  });
});

describe("tables", () => {
  it.each([
    ["repository\tcommit\na/b\tmain\n", "t.tsv:2: commit is not a full commit id"],
    [`repository\tcommit\n../b\t${"1".repeat(40)}\n`, "t.tsv:2: repository is not OWNER/NAME"],
    ["repository\na/b\n", "t.tsv: has no column commit"],
  ])("are refused with the place and the cause: %j", (text, message) => {
    using folder = new Folder({ "applications/t.tsv": text });
    expect(() => readTable(folder.path("applications/t.tsv"))).toThrow(message);
  });

  it("that are put aside run only when they are named", () => {
    expect(findTables([], ".").filter((table) => /aside[^/\\]*$/.test(table))).toEqual([]);
  });

  it("of the project can all be read", () => {
    const tables = Object.keys(import.meta.glob("./{bugs,applications}/*.tsv"));
    expect(findTables(tables, import.meta.dirname).map((table) => readTable(table).name)).toContain("bugs/first");
  });
});
