import { contains, someNode, type Analysis, type Node, type Source } from "@scopewise/analysis";
import { linesOf } from "../edits/lines.ts";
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
import { chooseResource, needsRuntime, type Resource } from "./resource.ts";
import { awaits, isTryFinally, type TryFinally } from "./site.ts";

const LONGEST_CLEANUP = 25;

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

function findLongCleanup(source: Source, site: TryFinally): Obstacle | undefined {
  const lines = linesOf(source);
  const length = lines.breaksBetween(...site.finalizer.range) - 1;
  if (length <= LONGEST_CLEANUP || length <= lines.breaksBetween(site.range[0], site.finalizer.range[0]))
    return undefined;
  // Rewriting a site inside would change the lengths, and a second run would then decide otherwise.
  if (someNode(site, (node) => node !== site && isTryFinally(node))) return undefined;
  return {
    reason: "long-cleanup",
    message: `The \`finally\` has ${length} lines, and would bury the shorter body. Move it into a function, or pass --all.`,
  };
}

/** Decides how one site is rewritten, or why it is not. */
export function planSite(analysis: Analysis, site: TryFinally, all: boolean, plans: Plans): Plan | Obstacle {
  const { source } = analysis;
  const isRewritten = (node: Node): boolean => plans.has(node);
  const obstacle =
    findObstacle(source, site, isRewritten) ??
    (all ? undefined : (findBookkeeping(site) ?? findLongCleanup(source, site)));
  if (obstacle) return obstacle;

  const outer = site.parent.parent && plans.get(site.parent.parent);
  const placement = place(source, site, outer?.site.block === site.parent ? outer : undefined);
  const resource = chooseResource(analysis, site, placement);
  let nonNull: Node[] = [];
  if (needsRuntime(resource)) {
    if (moduleFormatOf(source) === "script") {
      return {
        reason: "classic-script",
        message: "This file is a classic script, which cannot import `defer`. Make it a module first.",
      };
    }
    if (isTypeChecked(source)) {
      const constant = resource.kind === "assigned" ? resource.variable : undefined;
      const verdict = checkClosureTypes(source, site, { constant, isRewritten });
      if ("reason" in verdict) return verdict;
      nonNull = verdict;
    }
  }
  const name = bindingName(source, site, resource, plans);
  // A declaration that moves into the new block shares its scope with the body.
  const isMoved = resource.kind === "declared" && placement.bodyScope === site.range;
  const bodyScope: Range = isMoved ? [resource.declaration.range[0], site.range[1]] : placement.bodyScope;
  return { ...placement, bodyScope, site, resource, isAsync: awaits(site.finalizer), name, nonNull };
}
