import { isUtf8 } from "node:buffer";
import { describePassedOver, type PassedOver } from "../files/passed-over.ts";
import { displayPath } from "../files/paths.ts";
import type { Problem } from "../problem.ts";
import { count, place, printable } from "../terminal/text.ts";
import type { MigrateOutcome } from "./migrate-file.ts";

export interface FileReport extends MigrateOutcome {
  readonly file: string;
}

export interface Report {
  readonly written: boolean;
  /** How many files were read. */
  readonly searched: number;
  readonly passedOver: readonly PassedOver[];
  /** The files that have a rewritten or a skipped site. */
  readonly files: readonly FileReport[];
  readonly problems: readonly Problem[];
  readonly nextSteps: readonly string[];
}

interface Summary {
  readonly files: number;
  readonly changed: number;
  readonly failed: number;
  readonly rewritten: number;
  readonly skipped: number;
  /** The commonest reason comes first. */
  readonly skippedByReason: Record<string, number>;
}

function summarise({ searched, files, problems }: Report): Summary {
  const reasons = new Map<string, number>();
  const skipped = files.flatMap((file) => file.skipped);
  for (const { reason } of skipped) reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
  return {
    files: searched,
    changed: files.filter((file) => file.rewritten.length > 0).length,
    failed: problems.length,
    rewritten: files.flatMap((file) => file.rewritten).length,
    skipped: skipped.length,
    skippedByReason: Object.fromEntries([...reasons].sort(([, first], [, second]) => second - first)),
  };
}

export function formatText(report: Report): string {
  const { files, changed, failed, rewritten, skipped, skippedByReason } = summarise(report);
  const left = report.files.flatMap(({ file, skipped: sites }) =>
    sites.map((site) => `${place(file, site)}: skipped: ${site.message} (${site.reason})`),
  );
  const verb = report.written ? "Rewrote" : "Would rewrite";
  const totals = [
    `${verb} ${count(rewritten, "site")} in ${changed} of ${count(files, "file")}; skipped ${count(skipped, "site")}.`,
    ...Object.entries(skippedByReason).map(([reason, amount]) => `${String(amount).padStart(5)}  ${reason}`),
    ...(report.passedOver.length > 0 ? [describePassedOver(report.passedOver)] : []),
    ...(failed > 0 ? [`${count(failed, "input")} could not be handled.`] : []),
  ];
  const steps = [
    ...(report.written || changed === 0 ? [] : ["Run again with --write to change the files."]),
    ...report.nextSteps,
  ];
  const next = steps.length > 0 ? ["Next:", ...steps.map((step) => `  * ${step}`)] : [];
  const paragraphs = [left, totals, next].filter((lines) => lines.length > 0);
  return `${paragraphs.map((lines) => lines.map(printable).join("\n")).join("\n\n")}\n`;
}

export function formatJson(report: Report): string {
  const document = {
    written: report.written,
    summary: summarise(report),
    files: report.files.map(({ file, rewritten, skipped, diff }) => ({
      path: displayPath(file),
      rewritten,
      skipped,
      diff: diff && Buffer.from(diff).toString(isUtf8(diff) ? "utf8" : "latin1"),
    })),
    passedOver: report.passedOver.map(({ file, reason }) => ({ path: displayPath(file), reason })),
    errors: report.problems.map(({ file, cause, line, column }) => ({
      path: displayPath(file),
      line,
      column,
      message: cause,
    })),
    nextSteps: report.nextSteps,
  };
  return `${JSON.stringify(document, undefined, 2)}\n`;
}
