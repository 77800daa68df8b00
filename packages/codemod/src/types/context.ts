import type { Variable } from "@scopewise/analysis";
import { perNode, type Node, type Source } from "@scopewise/analysis/syntax";
import { ancestorsInFunction, type TryFinally } from "../try-finally/site.ts";
import { collectPathFacts, type PathFacts } from "./narrowings.ts";

export interface Surroundings {
  /** Whether the `finally` of this outer `try` statement becomes a closure in the same pass. */
  isRewritten(statement: Node): boolean;
  /** A variable that the rewrite turns into a constant. */
  readonly constant?: Variable;
}

export interface Context extends Surroundings {
  readonly source: Source;
  readonly site: TryFinally;
  /** The code whose control flow the site is part of. */
  readonly flow: Node;
  readonly facts: PathFacts;
}

const factsOf = perNode((source: Source) => perNode((body: Node) => collectPathFacts(source, body)));

export function isMovedFinally(node: Node, { isRewritten }: Surroundings): boolean {
  return node.parent?.type === "TryStatement" && node.parent.finalizer === node && isRewritten(node.parent);
}

export function contextOf(source: Source, site: TryFinally, surroundings: Surroundings): Context {
  const ancestors = ancestorsInFunction(site);
  const flow = ancestors.find((up) => isMovedFinally(up, surroundings)) ?? ancestors.at(-1) ?? site;
  return { ...surroundings, source, site, flow, facts: factsOf(source)(flow) };
}
