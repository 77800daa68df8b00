import type { Obstacle } from "../../transform.ts";
import { obstacle } from "../obstacles.ts";
import { encloseInTry } from "../statements/enclose.ts";
import { prefix } from "../statements/insertion.ts";
import { terminated } from "../statements/layout.ts";
import type { LeakPlan } from "./plan.ts";
import type { Rewrite } from "./rewrite.ts";

/** Writes a plan as try/finally, which needs neither the runtime nor `using`. */
export function withFinally({ holding, region, manual, release, waits }: LeakPlan): Rewrite | Obstacle {
  const removed = manual.map(({ statement }) => statement);
  const isCopied = "statement" in release;
  if (region.length === 0 || (!isCopied && !holding.variable)) return obstacle("unbound", holding.call);
  const replacements = encloseInTry(
    region,
    isCopied
      ? { removed, kept: [release.statement] }
      : { removed, kept: [], code: () => [terminated(holding.call, (release.isAsync ? "await " : "") + release.text)] },
  );
  if ("reason" in replacements) return replacements;
  return {
    replacements: () => [...replacements, ...waits.map((value) => prefix(value, "await "))],
    edit: isCopied ? undefined : release.edit,
  };
}
