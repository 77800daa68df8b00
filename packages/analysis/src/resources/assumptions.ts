import { conditionOf, partsOf } from "../flow/conditions.ts";
import { contains, isFunction, isInvocation, memberName, unwrap, type Node } from "../syntax/ast.ts";
import { parameterAt, readsOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { guardsOf, isInRecovery, leaves, statementOf, statementsOf, type Guard } from "../syntax/placement.ts";
import { calleeName } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { SAYS_CLOSED, SAYS_HELD, TESTS_KIND } from "../vocabulary/values.ts";
import { commits } from "../vocabulary/verbs.ts";
import type { Holding } from "./holdings.ts";

/* Which way a test goes while a resource is held. */

function mentions(node: Node, variable: Variable | undefined): boolean {
  return variable !== undefined && readsOf(variable).some((read) => contains(node, read));
}

/** `if (!keepOpen) file.close()` is a decision, where `if (rows.length) { …; file.close() }` is an oversight. */
function isDeliberate({ test, construct }: Guard, release: Node, { variable }: Holding): boolean {
  if (isInRecovery(construct)) return true;
  const isOnlyStatement =
    construct.type !== "IfStatement" || (!construct.alternate && statementsOf(construct.consequent).length === 1);
  if (!isOnlyStatement || (isInvocation(release) && commits(calleeName(release)))) return false;
  return mentions(test, variable) || partsOf(test).every(([part]) => conditionOf(part).subject);
}

/** The outcomes that lead to a release whose condition is the author's own choice. */
export function deliberateOutcomes(holding: Holding, stops: readonly Node[]): Map<Node, boolean> {
  const outcomes = new Map<Node, boolean>();
  for (const stop of stops) {
    const guard = guardsOf(stop)[0];
    if (!guard || (holding.start && contains(guard.construct, holding.start)) || !isDeliberate(guard, stop, holding))
      continue;
    for (const [part, outcome] of partsOf(guard.test, guard.outcome))
      outcomes.set(part, outcome ?? guard.outcome === (part.parent?.type !== "UnaryExpression"));
  }
  return outcomes;
}

/** In `given ?? connect()`, nothing was given. */
function outcomeWhenMade(test: Node, { call, start }: Holding): boolean | undefined {
  const guards = guardsOf(call).filter(({ construct }) => start && contains(start, construct));
  for (const [part, outcome] of guards.flatMap((guard) => partsOf(guard.test, guard.outcome))) {
    const [made, asked] = [conditionOf(part), conditionOf(test)];
    if (made.key === asked.key && outcome !== undefined) return (outcome === made.positive) === asked.positive;
  }
  return undefined;
}

/** A held resource is there, is not yet closed, and did not come with an error. */
export function outcomeWhileHeld(test: Node, holding: Holding): boolean | undefined {
  const { variable, start, unit, resource, isHandedOn } = holding;
  if (test.type === "SwitchStatement") return undefined;
  const { subject, positive } = conditionOf(test);
  const tested = subject && variableAt(subject);
  if (tested && tested === variable) return positive;
  const whenMade = outcomeWhenMade(test, holding);
  if (whenMade !== undefined) return whenMade;
  if (
    tested &&
    !start &&
    !isHandedOn &&
    isFunction(unit) &&
    (resource.entry?.parameter === 1 || resource.entry?.callsBack) &&
    tested === parameterAt(unit, 0)
  )
    return !positive;
  const asked = test.type === "CallExpression" ? unwrap(test.callee) : subject;
  if (!variable || asked?.type !== "MemberExpression" || variableAt(asked.object) !== variable) return undefined;
  const name = memberName(asked) ?? "";
  if (SAYS_CLOSED.test(name)) return !positive;
  return SAYS_HELD.test(name) ? positive : undefined;
}

/** `if ("error" in result) return` tells a value that holds nothing from the one that the function releases. */
export function outcomeForRightKind(test: Node, { pattern, variable }: Holding): boolean | undefined {
  const statement = pattern && statementOf(test);
  if (statement?.type !== "IfStatement" || !leaves(statement.consequent) || !mentions(test, variable)) return undefined;
  const asksForKind = TESTS_KIND.test(textOf(test));
  return asksForKind ? partsOf(statement.test, false).find(([part]) => part === test)?.[1] : undefined;
}
