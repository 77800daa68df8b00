import { conditionOf, partsOf } from "../flow/conditions.ts";
import { isFunction, isInvocation, unwrap, walk, type Node } from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { perNode, unitOf, type Unit } from "../syntax/outline.ts";
import { isBefore, leaves } from "../syntax/placement.ts";
import { calleeName, isNullish, pathOf, receiverOf } from "../syntax/shapes.ts";
import { FINDS_ENTRY } from "../vocabulary/marks.ts";
import type { Mark } from "./marks.ts";
import { classAround } from "./mentions.ts";
import { isSameThing } from "./places.ts";

interface Test {
  readonly node: Node;
  /** The outcome with which the statement's work is not done. */
  readonly refusesWhen: boolean | undefined;
}

const testsIn = perNode((unit: Unit): readonly Test[] => {
  const tests: Test[] = [];
  walk(unit, (statement) => {
    if (statement !== unit && isFunction(statement)) return false;
    if (statement.type !== "IfStatement" && statement.type !== "WhileStatement") return true;
    const waitsOrLeaves = statement.type === "WhileStatement" || leaves(statement.consequent);
    const isNegated = (node: Node): boolean =>
      node !== statement.test && (node.parent?.type === "UnaryExpression") !== isNegated(node.parent as Node);
    for (const [node] of partsOf(statement.test)) tests.push({ node, refusesWhen: waitsOrLeaves !== isNegated(node) });
    return true;
  });
  return tests;
});

/** Whether the test holds while the state is set, if it asks about that state. */
function outcomeWhileSet(test: Node, { kind, subject, name, key }: Mark): boolean | undefined {
  // `if (flag == null) flag = true` gives a setting its default.
  if (kind === "flag" && test.type === "BinaryExpression" && isNullish(test.right)) return undefined;
  const { subject: tested = test, positive } = conditionOf(test);
  const value = unwrap(soleValueOf(variableAt(tested)) ?? tested);
  if (isInvocation(value) && FINDS_ENTRY.test(calleeName(value) ?? ""))
    return isSameThing(receiverOf(value), subject) ? positive : undefined;
  if (isSameThing(tested, subject)) return key ? undefined : positive;
  if (kind === "counter" && test.type === "BinaryExpression" && isSameThing(test.left, subject))
    return /^(>|!=)/.test(test.operator);
  // `busy` beside `setBusy`, and `this.state.busy` beside `setState({ busy })`.
  const last = pathOf(isInvocation(value) ? value.callee : tested)
    ?.split(".")
    .at(-1)
    ?.toLowerCase();
  const isBehindSetter = kind === "flag" && subject !== undefined && isInvocation(subject.parent);
  return isBehindSetter && last === name.replace(/^set/, "").toLowerCase() ? positive : undefined;
}

/** The tests in these units that turn work away, or make it wait, while the mark is set. */
export function refusalsOf(mark: Mark, units: readonly Unit[]): Node[] {
  const { node } = mark;
  if (mark.kind === "pair") return [];
  if (node.type === "AssignmentExpression" && /^(\?\?|\|\|)=$/.test(node.operator)) return [node];
  return [...new Set(units)].flatMap(testsIn).flatMap((test) => {
    if (classAround(test.node) !== classAround(node) || outcomeWhileSet(test.node, mark) !== test.refusesWhen)
      return [];
    return unitOf(test.node) === unitOf(node) && isBefore(node, test.node) ? [] : [test.node];
  });
}
