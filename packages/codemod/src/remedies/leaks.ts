import type { Analysis, Leak } from "@scopewise/analysis";
import { planLeak } from "./leak/plan.ts";
import { editsOf, usualStyleOf } from "./leak/rewrite.ts";
import { withFinally } from "./leak/with-finally.ts";
import { keywordOf, withUsing } from "./leak/with-using.ts";
import type { Remedy } from "./remedy.ts";

type Kind = "bindWithUsing" | "deferRelease" | "releaseInFinally" | "abortOnFailure";

/** Releases the resource on every path, with `using` and with `finally`, in place of the releases that it has. */
export function remediesForLeak(analysis: Analysis, leak: Leak): Remedy<Kind>[] {
  const plan = planLeak(analysis, leak);
  if ("reason" in plan) return [];
  const remedies: Remedy<Kind>[] = [];
  const using = withUsing(analysis, plan);
  if (using) {
    const { edits, runtime = "" } = editsOf(analysis.source, [using]);
    const data = { keyword: keywordOf(plan), deferrer: using.deferrer ?? "", runtime };
    remedies.push({ kind: using.deferrer ? "deferRelease" : "bindWithUsing", edits, data });
  }
  const plain = withFinally(analysis, plan);
  if ("reason" in plain) return remedies;
  const { edits } = editsOf(analysis.source, [plain]);
  if (plan.abort) return [{ kind: "abortOnFailure", edits, data: { abort: plan.abort.text } }];
  remedies.push({ kind: "releaseInFinally", edits });
  return usualStyleOf(analysis.source) === "using" ? remedies : remedies.reverse();
}
