import type { Analysis } from "@scopewise/analysis";
import { contains, type Node, type Source } from "@scopewise/analysis/syntax";
import { isTypeScript, moduleFormatOf } from "../edits/module-format.ts";
import { firstFree, mentions } from "../edits/names.ts";
import type { Range } from "../edits/text-edit.ts";
import type { Obstacle } from "../transform.ts";
import { isTypeChecked } from "../types/checked.ts";
import { checkClosureTypes } from "../types/closure.ts";
import { findBookkeeping } from "./bookkeeping.ts";
import { guardNameFor } from "./guard-name.ts";
import { findObstacle } from "./obstacles.ts";
import { place, type Placement } from "./placement.ts";
import { findWorseReading } from "./readability.ts";
import { chooseResource, needsRuntime, type Resource } from "./resource.ts";
import { awaits, type TryFinally } from "./site.ts";

export interface Plan extends Placement {
  readonly site: TryFinally;
  readonly resource: Resource;
  readonly isAsync: boolean;
  /** The name that the `using` declaration binds. */
  readonly name: string;
  /** Expressions in the `finally` that need a `!` to keep their type inside a closure. */
  readonly nonNull: readonly Node[];
}

/** The sites that are being rewritten in the same pass, as far as they are planned: outer ones come first. */
export type Plans = ReadonlyMap<Node, Plan>;

function bindingName(source: Source, site: TryFinally, resource: Resource, plans: Plans): string {
  if ((resource.kind === "declared" || resource.kind === "assigned") && !needsRuntime(resource)) {
    const { name, references } = resource.variable;
    const isRead = references.some((use) => use.isRead() && !contains(site.finalizer, use.identifier));
    // Under `noUnusedLocals`, a binding that only the `finally` read needs an underscore.
    if (isRead || name.startsWith("_") || !isTypeScript(source)) return name;
  }
  const outerNames = new Set<string | undefined>();
  for (let up: Node | undefined = site.parent; up; up = up.parent) outerNames.add(plans.get(up)?.name);
  const wanted = guardNameFor(site.finalizer);
  return firstFree([wanted, `${wanted}Guard`], (name) => outerNames.has(name) || mentions(site, name).length > 0);
}

/** Decides how one site is rewritten, or why it is not. `isInline` says that the rewrite needs no import. */
export function planSite(
  analysis: Analysis,
  site: TryFinally,
  all: boolean,
  plans: Plans,
  isInline = false,
): Plan | Obstacle {
  const { source } = analysis;
  const isRewritten = (node: Node): boolean => plans.has(node);
  const obstacle = findObstacle(analysis, site, isRewritten) ?? (all ? undefined : findBookkeeping(analysis, site));
  if (obstacle) return obstacle;

  const outer = site.parent.parent && plans.get(site.parent.parent);
  const placement = place(source, site, outer?.site.block === site.parent ? outer : undefined);
  const resource = chooseResource(analysis, site, placement);
  let nonNull: Node[] = [];
  if (needsRuntime(resource)) {
    if (!isInline && moduleFormatOf(source) === "script") {
      return {
        reason: "classic-script",
        message:
          "This file shows no module system, so it cannot import `defer`. Make it a module, or pass --runtime inline.",
      };
    }
    if (isTypeChecked(source)) {
      const constant = resource.kind === "assigned" ? resource.variable : undefined;
      const verdict = checkClosureTypes(source, site, { constant, isRewritten });
      if ("reason" in verdict) return verdict;
      nonNull = verdict;
    }
  }
  const worse = all ? undefined : findWorseReading(source, site, placement, resource);
  if (worse) return worse;
  const name = bindingName(source, site, resource, plans);
  // A declaration that moves into the new block shares its scope with the body.
  const isMoved = resource.kind === "declared" && placement.bodyScope === site.range;
  const bodyScope: Range = isMoved ? [resource.declaration.range[0], site.range[1]] : placement.bodyScope;
  return { ...placement, bodyScope, site, resource, isAsync: awaits(site.finalizer), name, nonNull };
}
