import { conditionOf, partsOf } from "../flow/conditions.ts";
import type { Node } from "../syntax/ast.ts";
import { guardsOf } from "../syntax/placement.ts";
import { pathOf, someNode } from "../syntax/shapes.ts";
import { SAYS_MOUNTED } from "../vocabulary/owners.ts";
import { placeOf, type Place } from "./places.ts";

/** What an owner needs to know of a duty, however it is spelled. */
export interface Debt {
  /** The step after which it is owed, or a parameter if that is from the start of its function. */
  readonly start: Node;
  /** The steps anywhere in the file that meet it. */
  readonly payments: readonly Node[];
  /** Variables and fields that are set for as long as it is owed. */
  readonly held: readonly Place[];
  /** Those that are not. */
  readonly absent?: readonly Place[];
  /** The promise that `start` stores, whose own work may meet it. */
  readonly work?: Node;
}

/** The outcome of a test while the duty is owed: `if (timer)`, or the condition under which it was created. */
export function outcomesWhileOwed({ start, payments, held, absent }: Debt): (test: Node) => boolean | undefined {
  const known = new Map<string, boolean>();
  for (const guard of guardsOf(start)) {
    for (const [part, outcome] of partsOf(guard.test, guard.outcome)) {
      const { key, positive } = conditionOf(part);
      if (outcome !== undefined) known.set(key, outcome === positive);
    }
  }
  // `if (server.listening) server.close()` asks whether anything is owed.
  const asked = new Map<Node, boolean | undefined>();
  for (const { test, outcome } of payments.flatMap(guardsOf)) {
    for (const [part, needed] of partsOf(test, outcome))
      if (someNode(part, (node) => held.includes(placeOf(node) ?? ""))) asked.set(part, needed);
  }
  return (test) => {
    if (asked.get(test) !== undefined) return asked.get(test);
    if (test.type === "SwitchStatement") return undefined;
    const { key, subject, positive } = conditionOf(test);
    if (subject && held.includes(placeOf(subject) ?? "")) return positive;
    if (subject && absent?.includes(placeOf(subject) ?? "")) return !positive;
    // What a component leaves set once it is gone is not seen.
    if (SAYS_MOUNTED.test(pathOf(subject) ?? "")) return positive;
    return known.has(key) ? known.get(key) === positive : undefined;
  };
}
