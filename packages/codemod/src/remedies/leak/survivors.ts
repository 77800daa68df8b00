import { explore, type Reliance, type Survivor } from "@scopewise/analysis";
import { contains, outlineOf, statementOf, type Node } from "@scopewise/analysis/syntax";
import type { Obstacle } from "../../transform.ts";
import { obstacle } from "../obstacles.ts";
import { isWithin } from "../shapes.ts";
import { startOf } from "./binding.ts";
import { cleanupsOf } from "./manual-release.ts";
import type { LeakPlan } from "./plan.ts";

/**
 * What a new release would cut off. Only the ordinary ways out that have no release today count: after a failure
 * nobody is handed anything, and on the other paths it is cut off already.
 */
export function cutOffBy({ holding, binding, manual }: LeakPlan, reliance: Reliance): Obstacle | undefined {
  const block = startOf(binding).parent as Node;
  const readLater = [...reliance.dependents].filter((node) => !contains(block, node));
  const survivors = [...reliance.survivors, ...readLater.map((node): Survivor => ({ how: "kept", node }))];
  const { unit, start } = holding;
  const releases = manual.map(({ call }): Node => call);
  const decide = (test: Node): true | undefined => isWithin(test, cleanupsOf(manual)) || undefined;
  const survivor = survivors.find(({ how, node }) => {
    const isPassedBy = (exit: Node): boolean =>
      how === "returned" ? !contains(exit, node) : exit.range[1] <= statementOf(node).range[0];
    const stops = new Set([...releases, ...outlineOf(unit).returns.filter(isPassedBy)]);
    const exits = explore(unit, { from: start, stops, decide })?.exits;
    return !exits || exits.some(({ kind }) => kind === "return" || (kind === "end" && how !== "returned"));
  });
  return survivor && obstacle(survivor.how === "listening" ? "still-listening" : "outlived", survivor.node);
}
