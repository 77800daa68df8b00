import { lazinessOf, type Analysis } from "@scopewise/analysis";
import { isInvocation, someNode, type Node } from "@scopewise/analysis/syntax";
import { freshName } from "../../edits/names.ts";
import { replaceWith, type Replacement } from "../../edits/rewriter.ts";
import type { Obstacle } from "../../transform.ts";
import { obstacle } from "../obstacles.ts";
import { statementsFor } from "../release-call.ts";
import { hasComments, soleDeclarator } from "../shapes.ts";
import { enclose, encloseInTry } from "../statements/enclose.ts";
import { braced, extentOf, layoutAt, terminated, textAt } from "../statements/layout.ts";
import { removeStatements } from "../statements/removal.ts";
import { cleanupsOf } from "./manual-release.ts";
import type { LeakPlan } from "./plan.ts";
import type { Rewrite } from "./rewrite.ts";

/** The release stays on the path of success, and a failure aborts. */
function abortInCatch({ text, statements }: NonNullable<LeakPlan["abort"]>): Replacement[] | Obstacle {
  const first = statements[0] as Node;
  const error = freshName(first, "error");
  const handler = (): string[] => [terminated(first, text), terminated(first, `throw ${error}`)];
  return enclose(statements, { before: "try ", after: (layout) => ` catch (${error}) ${braced(handler, layout)}` });
}

/** `const text = await file.readFile().finally(() => file.close())`, where the constant cannot move out of a `try`. */
function chained(analysis: Analysis, { region, manual }: LeakPlan): Replacement[] | undefined {
  const [work, last, more] = region;
  const [release] = manual;
  if (!work || !release?.isAsync || release.statement !== last || more) return undefined;
  const init = soleDeclarator(work)?.init;
  const promise = init?.type === "AwaitExpression" ? init.argument : undefined;
  if (promise?.type !== "CallExpression" || lazinessOf(analysis, promise) !== "promise") return undefined;
  // What fails before there is a promise would still skip the release.
  const mayFailFirst = someNode(
    promise,
    (node) => node !== promise && (isInvocation(node) || node.type === "AwaitExpression"),
  );
  const isBare = release.call.parent.parent === last && !hasComments(last, extentOf(last));
  if (mayFailFirst || !isBare) return undefined;
  const [, end] = promise.range;
  const text = `).finally(() => ${textAt(release.call, layoutAt(work))})`;
  return [replaceWith([end - 1, end], text), ...removeStatements([last]).replacements];
}

function releaseInFinally(analysis: Analysis, plan: LeakPlan): Replacement[] | Obstacle {
  const { holding, region, manual, release, waits } = plan;
  const removed = cleanupsOf(manual);
  const isCopied = "statement" in release;
  if (region.length === 0 || (!isCopied && !holding.variable)) return obstacle("unbound", holding.call);
  const block = encloseInTry(region, removed, isCopied ? release.statement : statementsFor(holding.call, [release]));
  return "reason" in block ? (chained(analysis, plan) ?? block) : [...block, ...waits];
}

/** Writes a plan with `try`, which needs neither the runtime nor `using`. */
export function withFinally(analysis: Analysis, plan: LeakPlan): Rewrite | Obstacle {
  const { abort, release } = plan;
  const replacements = abort ? abortInCatch(abort) : releaseInFinally(analysis, plan);
  return "reason" in replacements ? replacements : { replacements: () => replacements, edit: release.edit };
}
