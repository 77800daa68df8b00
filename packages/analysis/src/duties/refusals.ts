import { conditionOf, partsOf } from "../flow/conditions.ts";
import { contains, isFunction, isInvocation, unwrap, walk, type Node } from "../syntax/ast.ts";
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
  /** What it asks about, whether it holds when that is there, and the value that this was given. */
  readonly tested: Node;
  readonly positive: boolean;
  readonly value: Node;
  /** The statement's `else`, and the outcome with which that is not run. */
  readonly otherwise: Node | null;
  readonly skipsOtherwiseWhen: boolean;
}

const testsIn = perNode((unit: Unit): readonly Test[] => {
  const tests: Test[] = [];
  walk(unit, (statement) => {
    if (statement !== unit && isFunction(statement)) return false;
    if (statement.type !== "IfStatement" && statement.type !== "WhileStatement") return true;
    const waitsOrLeaves = statement.type === "WhileStatement" || leaves(statement.consequent);
    const isNegated = (node: Node): boolean =>
      node !== statement.test && (node.parent?.type === "UnaryExpression") !== isNegated(node.parent as Node);
    for (const [node] of partsOf(statement.test)) {
      const { subject: tested = node, positive } = conditionOf(node);
      const value = unwrap(soleValueOf(variableAt(tested)) ?? tested);
      const otherwise = statement.type === "IfStatement" ? statement.alternate : null;
      const refusesWhen = waitsOrLeaves !== isNegated(node);
      tests.push({ node, refusesWhen, tested, positive, value, otherwise, skipsOtherwiseWhen: !isNegated(node) });
    }
    return true;
  });
  return tests;
});

/** Whether the test holds while the state is set, if it asks about that state. */
function outcomeWhileSet({ node: test, tested, positive, value }: Test, mark: Mark): boolean | undefined {
  const { kind, subject, name, key } = mark;
  // `if (flag == null) flag = true` gives a setting its default.
  if (kind === "flag" && test.type === "BinaryExpression" && isNullish(test.right)) return undefined;
  if (isInvocation(value) && FINDS_ENTRY.test(calleeName(value) ?? ""))
    return isSameThing(receiverOf(value), subject) ? positive : undefined;
  if (isSameThing(tested, subject)) return key ? undefined : positive;
  if (kind === "counter" && test.type === "BinaryExpression" && isSameThing(test.left, subject))
    return /^(>|!=)/.test(test.operator);
  // `busy` beside `setBusy`, and `this.state.busy` beside `setState({ busy })`.
  if (kind !== "flag" || !isInvocation(subject?.parent)) return undefined;
  const last = pathOf(isInvocation(value) ? value.callee : tested)
    ?.split(".")
    .at(-1)
    ?.toLowerCase();
  return last === name.replace(/^set/, "").toLowerCase() ? positive : undefined;
}

/** The tests in these units that turn work away, or make it wait, while the mark is set. */
export function refusalsOf(mark: Mark, units: readonly Unit[]): Node[] {
  const { node } = mark;
  if (mark.kind === "pair") return [];
  if (node.type === "AssignmentExpression" && /^(\?\?|\|\|)=$/.test(node.operator)) return [node];
  const [home, owner] = [unitOf(node), classAround(node)];
  // In `if (pending) await pending; else …`, the work is in the other branch.
  const refusing = ({ otherwise, skipsOtherwiseWhen, refusesWhen }: Test): boolean | undefined =>
    otherwise && contains(otherwise, node) ? skipsOtherwiseWhen : refusesWhen;
  return [...new Set(units)].flatMap((unit) => {
    const refuses = (test: Test): boolean =>
      !(unit === home && isBefore(node, test.node)) &&
      outcomeWhileSet(test, mark) === refusing(test) &&
      classAround(test.node) === owner;
    return testsIn(unit)
      .filter(refuses)
      .map((test) => test.node);
  });
}
