import type { Analysis } from "@scopewise/analysis";
import { perNode, type Node, type Source } from "@scopewise/analysis/syntax";
import { isRewritable } from "../edits/components.ts";
import { flatten, replaceWith } from "../edits/rewriter.ts";
import { importRuntime } from "../edits/runtime-import.ts";
import type { MigrateOptions } from "../migration.ts";
import { frameworkRefusalOf } from "../project/frameworks.ts";
import { usingSupportFor } from "../project/using-support.ts";
import type { Obstacle, Outcome, Transform } from "../transform.ts";
import { EXEMPT, isExempt } from "./exemption.ts";
import { planSite, type Plan } from "./plan.ts";
import { replacementsFor } from "./print.ts";
import { needsRuntime } from "./resource.ts";
import { findSites, isTryFinally } from "./site.ts";

/** The value of the `runtime` option that asks for an object with the dispose symbol, and no import. */
const INLINE = "inline";

const newerNodeNeededBy = perNode(({ filename }: Source): Obstacle | undefined => {
  const support = usingSupportFor(filename);
  if (support.supported) return undefined;
  return {
    reason: "needs-newer-node",
    message: `The rewrite would not run: ${support.why}. Require Node 24, add a build step, or pass --force.`,
  };
});

/** What the framework of a Vue, Svelte or Astro file has against `using` at the site. */
function frameworkObstacle(source: Source, site: Node, isForced: boolean): Obstacle | undefined {
  if (!isRewritable(source, site)) {
    const message =
      "The framework's compiler gives this part of the file a meaning of its own. Move the code to a function.";
    return { reason: "component-top-level", message };
  }
  const refusal = frameworkRefusalOf(source);
  if (!refusal || (isForced && !refusal.isFinal)) return undefined;
  const remedy = refusal.isFinal
    ? "Keep the `finally`, or move the code to a plain module."
    : "Upgrade, or pass --force.";
  return { reason: "framework-compiler", message: `${refusal.why} ${remedy}` };
}

function deferrerOf({ isAsync }: Plan): string {
  return isAsync ? "deferAsync" : "defer";
}

/** Turns plans into edits, along with the import that they need. */
export function editsFor(source: Source, plans: readonly Plan[], runtime?: string): Pick<Outcome, "edits" | "runtime"> {
  const deferred = runtime === INLINE ? [] : plans.filter(({ resource }) => needsRuntime(resource));
  const imported = deferred.length > 0 ? importRuntime(source, deferred.map(deferrerOf), runtime) : undefined;
  const replacements = plans.flatMap((plan) =>
    replacementsFor(source, plan, imported?.references.get(deferrerOf(plan))),
  );
  // A `finally` inside another can ask for the same `!` twice.
  for (const end of new Set(plans.flatMap(({ nonNull }) => nonNull.map(({ range }) => range[1])))) {
    replacements.push(replaceWith([end - 1, end], `${source.text.charAt(end - 1)}!`));
  }
  return { edits: [...(imported?.edits ?? []), ...flatten(source, replacements)], runtime: imported?.module };
}

/** Rewrites the given `try` statements, which must be in source order, and leaves all others as they are. */
export function rewriteTryFinally(
  analysis: Analysis,
  statements: readonly Node[],
  options: MigrateOptions = {},
): Outcome {
  const plans = new Map<Node, Plan>();
  const skipped: (Obstacle & { node: Node })[] = [];
  for (const site of statements.filter(isTryFinally)) {
    const found = planSite(analysis, site, options.all === true, plans, options.runtime === INLINE);
    const plan =
      "reason" in found ? found : (frameworkObstacle(analysis.source, site, options.force === true) ?? found);
    // Asked last, so that this reason counts just the sites that a newer Node would free.
    const verdict = "reason" in plan || options.force ? plan : (newerNodeNeededBy(analysis.source) ?? plan);
    if ("reason" in verdict) skipped.push({ ...verdict, node: site });
    else plans.set(site, verdict);
  }
  return { ...editsFor(analysis.source, [...plans.values()], options.runtime), rewritten: [...plans.keys()], skipped };
}

export const tryFinally: Transform = {
  mightMatch: (text) => /\bfinally\s*[{/]/.test(text),
  run(analysis, options) {
    const sites = findSites(analysis.source);
    const exempt = new Set(sites.filter((site) => isExempt(analysis.source, site)));
    const outcome = rewriteTryFinally(
      analysis,
      sites.filter((site) => !exempt.has(site)),
      options,
    );
    const skipped = [...outcome.skipped, ...Array.from(exempt, (node) => ({ ...EXEMPT, node }))];
    return { ...outcome, skipped: skipped.sort((a, b) => a.node.range[0] - b.node.range[0]) };
  },
};
