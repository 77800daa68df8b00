import { describePassedOver, type PassedOver } from "../files/passed-over.ts";
import { count } from "../terminal/text.ts";
import type { Baseline } from "./baseline.ts";
import type { Report } from "./report.ts";

/** The line that ends every run. */
export function summaryOf(report: Report, passedOver: readonly PassedOver[], baseline: Baseline | undefined): string {
  return [
    `Checked ${count(report.results.length, "file")}.`,
    baseline && `The baseline hides ${count(baseline.hidden, "finding")}.`,
    baseline?.mended && `It lists ${baseline.mended} more that --update-baseline would drop.`,
    passedOver.length > 0 ? describePassedOver(passedOver) : "Passed over none.",
  ]
    .filter(Boolean)
    .join(" ");
}
