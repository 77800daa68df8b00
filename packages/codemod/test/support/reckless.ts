import { analyze, parseSource } from "@scopewise/analysis";
import { applyEdits } from "../../src/index.ts";
import { place } from "../../src/try-finally/placement.ts";
import { planSite } from "../../src/try-finally/plan.ts";
import { awaits, findSites } from "../../src/try-finally/site.ts";
import { editsFor } from "../../src/try-finally/transform.ts";

/** Rewrites the last site that is left for the reason, to show what leaving it prevents. */
export function rewriteDespite(reason: string, text: string, file: string) {
  const source = parseSource(text, file);
  const analysis = analyze(source);
  const site = findSites(source).findLast((candidate) => {
    const verdict = planSite(analysis, candidate, true, new Map());
    return "reason" in verdict && verdict.reason === reason;
  });
  if (!site) return text;
  const plan = { site, resource: { kind: "deferred" }, name: "_guard", nonNull: [] } as const;
  const placed = { ...plan, ...place(source, site, undefined), isAsync: awaits(site.finalizer) };
  return applyEdits(text, editsFor(source, [placed]).edits);
}
