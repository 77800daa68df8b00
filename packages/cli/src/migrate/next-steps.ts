import { project, type TransformName } from "@scopewise/codemod";
import { Tsconfigs } from "../project/tsconfigs.ts";
import { count } from "../terminal/text.ts";
import type { FileReport } from "./report.ts";
import { byPackage } from "./steps/changed-package.ts";
import { compilerSteps, raiseNode } from "./steps/compilers.ts";
import { formatterSteps, linterSteps } from "./steps/linters.ts";
import { runtimeSteps } from "./steps/runtime.ts";
import { intoSentences, type Step } from "./steps/step.ts";
import { symbolSteps } from "./steps/symbols.ts";
import { declarationSteps, typeScriptSteps } from "./steps/typescript.ts";

/** What would free the sites that were left because their package cannot run `using`. */
function* freeingSteps(reports: readonly FileReport[]): Generator<Step> {
  const sites = new Map<string, number>();
  for (const { file, skipped } of reports) {
    const left = skipped.filter(({ reason }) => reason === "needs-newer-node").length;
    if (left === 0) continue;
    const remedy = raiseNode(project.statedNodes(file));
    sites.set(remedy, (sites.get(remedy) ?? 0) + left);
  }
  for (const [remedy, left] of sites) {
    yield {
      before:
        `To free ${count(left, "site")} left as needs-newer-node, state ${remedy}, or add a build step that compiles ` +
        "`using`. `--force` rewrites them as things are",
    };
  }
}

/** What the project needs before the rewritten files build and run, one sentence for each. */
export function nextSteps(reports: readonly FileReport[], transform: TransformName): string[] {
  const tsconfigs = new Tsconfigs();
  const packages = byPackage(reports, tsconfigs);
  const kinds = [runtimeSteps, typeScriptSteps, compilerSteps, symbolSteps, linterSteps];
  if (transform === "add-dispose") kinds.push(declarationSteps);
  kinds.push(formatterSteps);
  const unreadable = tsconfigs.broken.map(({ file }) => ({
    before: 'See that compilerOptions.lib has "esnext.disposable" in',
    file,
    after: ", which could not be read",
  }));
  const steps = kinds.flatMap((kind) => packages.flatMap((changed) => [...kind(changed)]));
  return intoSentences([...steps, ...unreadable, ...freeingSteps(reports)]);
}
