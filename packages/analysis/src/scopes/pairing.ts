import { contains, isInvocation, unwrap, type Invocation, type Node } from "../syntax/ast.ts";
import { homeOf, readsOf, soleValueOf, variableAt, writesOf } from "../syntax/bindings.ts";
import { outlineOf, perNode, unitOf, type Unit } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { calleeName, pathOf, receiverOf, rootOf, someNode, withoutAwait } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { OPPOSITES, wordsOf } from "../vocabulary/opposites.ts";
import { REMOVES_ARGUMENT } from "../vocabulary/releases.ts";
import { CONSOLE_SCOPE, LOGGER, READS_CLOCK, SWITCHES_STATE } from "../vocabulary/state.ts";
import { couldRelease, isReleaseName, releasesArgument } from "../vocabulary/verbs.ts";

/* Tells cleanup from other code by finding the set-up that it undoes. */

/** The calls, assignments and `delete`s that a function makes as statements of their own, in source order. */
export const effectsOf: (unit: Unit) => readonly Node[] = perNode((unit) => {
  const { calls, assignments, deletes } = outlineOf(unit);
  const isStatement = (node: Node): boolean => {
    let up = node.parent;
    while (up && /^(Await|Chain|Logical|TSNonNull)Expression$|^UnaryExpression$/.test(up.type)) up = up.parent;
    return up?.type === "ExpressionStatement";
  };
  return [...calls, ...assignments, ...deletes]
    .filter(isStatement)
    .sort((first, second) => first.range[0] - second.range[0]);
});

export function isLogLine(node: Node): boolean {
  if (!isInvocation(node)) return false;
  const path = pathOf(node.callee) ?? "";
  if (CONSOLE_SCOPE.test(path)) return false;
  return LOGGER.test(path);
}

/** What an assignment, `++` or `delete` changes. */
export function targetOf(node: Node): Node | undefined {
  if (node.type === "AssignmentExpression") return node.left;
  return node.type === "UpdateExpression" || node.type === "UnaryExpression" ? node.argument : undefined;
}

/** Whether the step only sets a variable that no other function can see. */
export function isPrivate(step: Node): boolean {
  const target = targetOf(step);
  const variable = target && variableAt(target);
  const unit = unitOf(step);
  return (
    variable !== undefined && homeOf(variable) === unit && readsOf(variable).every((read) => unitOf(read) === unit)
  );
}

/** The words of a call's name, and of its first argument when that is text: `exec("BEGIN")`. */
function callWords(call: Invocation): string[] {
  const [first] = call.arguments;
  const isText = first?.type === "Literal" || first?.type === "TemplateLiteral";
  return wordsOf(`${calleeName(call) ?? ""} ${isText ? textOf(first) : ""}`);
}

function areOpposite(setup: Invocation, cleanup: Invocation): boolean {
  const [before, after] = [callWords(setup), callWords(cleanup)];
  if (
    after.at(-1) === "end" ||
    calleeName(cleanup) === `${calleeName(setup)}End` ||
    calleeName(cleanup) === "groupEnd"
  ) {
    if (before[0] === after[0] && calleeName(setup) !== calleeName(cleanup)) return true;
  }
  const onlyIn = (words: string[], others: string[]): string[] => words.filter((word) => !others.includes(word));
  return OPPOSITES.some(
    ([opens, closes]) =>
      onlyIn(before, after).some((word) => opens.has(word)) && onlyIn(after, before).some((word) => closes.has(word)),
  );
}

/** `setMode(next)` and then `setMode(previous)` or `setMode(null)`. */
function setsBack(setup: Invocation, cleanup: Invocation): boolean {
  const name = calleeName(cleanup) ?? "";
  if (name !== calleeName(setup) || !SWITCHES_STATE.test(name)) return false;
  const last = cleanup.arguments.at(-1);
  if (
    !last ||
    textOf(setup) === textOf(cleanup) ||
    (cleanup.arguments.length > 1 && textOf(cleanup.arguments[0] as Node) !== textOf(setup.arguments[0] ?? setup))
  )
    return false;
  const saved = soleValueOf(variableAt(last));
  return saved ? isBefore(saved, setup) : last.type === "Literal" || pathOf(last) === "undefined";
}

function undoes(cleanup: Node, setup: Node): boolean {
  const target = targetOf(cleanup);
  if (target) {
    const isAccumulating = (node: Node): boolean =>
      "operator" in node && (node.operator === "++" || node.operator === "+=");
    const path = pathOf(target);
    return (
      path !== undefined && path === pathOf(targetOf(setup)) && !(isAccumulating(cleanup) && isAccumulating(setup))
    );
  }
  if (!isInvocation(cleanup) || !isInvocation(setup) || isLogLine(cleanup) || isLogLine(setup)) return false;
  return (
    pathOf(receiverOf(cleanup)) === pathOf(receiverOf(setup)) &&
    (areOpposite(setup, cleanup) || setsBack(setup, cleanup))
  );
}

/** The call that made a local variable before `point`. */
function makerBefore(subject: Node | undefined, point: Node): Node | undefined {
  const variable = subject && variableAt(subject);
  if (!variable || variable.defs[0]?.type !== "Variable" || homeOf(variable) !== unitOf(point)) return undefined;
  const writes = writesOf(variable).filter((write) => isBefore(write, point));
  const declarator = variable.defs[0].node;
  const values = [
    declarator.init,
    ...writes.map(({ parent }) => (parent?.type === "AssignmentExpression" ? parent.right : undefined)),
  ];
  return (
    values
      .map((value) => value && withoutAwait(value))
      .find((value) => isInvocation(value) && isBefore(value, point)) ?? undefined
  );
}

/** `span.end()`, `unlock()` or `clearTimeout(timer)`, on something that was made before `point`. */
function releasedMaker(cleanup: Invocation, point: Node): Node | undefined {
  const name = calleeName(cleanup);
  const receiver = receiverOf(cleanup);
  const [first] = cleanup.arguments;
  const called = receiver ? undefined : makerBefore(cleanup.callee, point);
  if (called && (cleanup.arguments.length === 0 || isReleaseName(name))) return called;
  const isRemoval = releasesArgument(name) || REMOVES_ARGUMENT.test(name ?? "");
  return (
    (couldRelease(name) ? makerBefore(receiver && rootOf(receiver), point) : undefined) ??
    (isRemoval ? makerBefore(first, point) : undefined)
  );
}

/** The reading of a clock before `point` that `node` works an elapsed time out from. */
export function clockStartOf(node: Node, point: Node): Node | undefined {
  let start: Node | undefined;
  const look = (root: Node, depth: number): boolean =>
    someNode(root, (part) => {
      const variable = part.type === "Identifier" ? variableAt(part) : undefined;
      const value = variable && homeOf(variable) === unitOf(point) ? soleValueOf(variable) : undefined;
      // `last = now` keeps the time, and measures nothing.
      const isStamp = part.parent?.type === "AssignmentExpression" && part.parent.operator === "=";
      if (!value || isStamp || contains(value, point)) return false;
      if (!isBefore(value, point)) return depth < 2 && look(value, depth + 1);
      const call = unwrap(value);
      if (isInvocation(call) && READS_CLOCK.test(pathOf(call.callee) ?? "")) start = call;
      return start !== undefined;
    });
  look(node, 0);
  return start;
}

/** The step before `point` that `cleanup`, which comes after it, undoes. */
export function setupUndoneBy(cleanup: Node, point: Node): Node | undefined {
  const unit = unitOf(point);
  const candidates = isInvocation(cleanup) ? outlineOf(unit).calls : effectsOf(unit);
  const setup = (candidates as readonly Node[]).findLast(
    (effect) => isBefore(effect, point) && undoes(cleanup, effect),
  );
  return setup ?? (isInvocation(cleanup) ? releasedMaker(cleanup, point) : undefined);
}
