import { functionCalled, type Analysis, type Holding } from "@scopewise/analysis";
import {
  alternativesOf,
  ancestry,
  calleeName,
  contains,
  isFunction,
  isNullish,
  leaves,
  memberOn,
  outermost,
  outlineOf,
  readsOf,
  returnedBy,
  statementOf,
  variableAt,
  writesOf,
  type Node,
} from "@scopewise/analysis/syntax";
import { opens, TELLS_KIND } from "@scopewise/analysis/vocabulary";
import type { TSESTree } from "@typescript-eslint/types";
import { siblingsOf } from "../../edits/using-position.ts";
import { emptyValue } from "../../expressions.ts";
import type { Obstacle } from "../../transform.ts";
import { obstacle } from "../obstacles.ts";
import { containsAny, isWithin, methodCallsIn } from "../shapes.ts";
import { statementsAfter } from "../statements/layout.ts";

/** Where a function comes to hold a resource. */
export interface Binding {
  /** The statements that get it and make it ready. There are none for a parameter. */
  readonly setup: readonly Node[];
  /** The statements after those, to the end of their list. */
  readonly rest: readonly Node[];
  /** Its declarator, if that could be a `using` instead. */
  readonly declarator?: TSESTree.VariableDeclarator;
  /** A sign that the variable can be empty after the set-up. */
  readonly absence?: Node;
}

/** The first statement that has the resource. */
export function startOf({ setup, rest }: Binding): Node {
  return (setup[0] ?? rest[0]) as Node;
}

/** `if (!file) return;` */
function leavesIfAbsent(statement: Node, { variable }: Holding): boolean {
  if (statement.type !== "IfStatement" || statement.alternate || !leaves(statement.consequent)) return false;
  const { test } = statement;
  if (test.type === "UnaryExpression") return test.operator === "!" && variableAt(test.argument) === variable;
  const isEmptyTest = test.type === "BinaryExpression" && /^===?$/.test(test.operator) && emptyValue(test.right);
  return Boolean(isEmptyTest) && test.type === "BinaryExpression" && variableAt(test.left) === variable;
}

function suggestsAbsence(read: Node): boolean {
  const value = outermost(read);
  const parent = value.parent as Node;
  if (read.parent?.type === "TSNonNullExpression" || ("optional" in parent && parent.optional))
    return parent.type !== "CallExpression" || parent.callee === value;
  if (parent.type === "BinaryExpression") return isNullish(parent.left) || isNullish(parent.right);
  if (parent.type === "UnaryExpression") return parent.operator === "!";
  return ("test" in parent && parent.test === value) || (parent.type === "LogicalExpression" && parent.left === value);
}

/** `if (!lock.acquired)`, `if ("error" in result)`: the value is there, but may hold nothing. */
function asksForKind(read: Node): boolean {
  const isTested = [...ancestry(read)].some(([up, child]) => "test" in up && up.test === child);
  const member = memberOn(read);
  const { parent } = outermost(read);
  if (member) return isTested && member.property.type === "Identifier" && TELLS_KIND.test(member.property.name);
  return isTested && parent !== undefined && "operator" in parent && /^(?:in|instanceof|typeof)$/.test(parent.operator);
}

function givesNothing(analysis: Analysis, { call }: Holding): boolean {
  const fn = call.type === "CallExpression" ? functionCalled(analysis, call) : undefined;
  if (!fn) return false;
  return (
    outlineOf(fn).returns.some(({ argument }) => !argument) || returnedBy(fn).flatMap(alternativesOf).some(isNullish)
  );
}

function asParameter({ unit, variable, resource, call }: Holding): Binding | Obstacle {
  // A callback that takes an error first is not always given a resource.
  if (resource.entry?.parameter === 1) return obstacle("maybe-absent", unit);
  const rest =
    isFunction(unit) && unit.body.type === "BlockStatement"
      ? unit.body.body.filter((statement) => !("directive" in statement && statement.directive))
      : [];
  return variable && rest.length > 0 ? { setup: [], rest } : obstacle("unbound", call);
}

function asStatement(analysis: Analysis, holding: Holding, start: Node): Binding | Obstacle {
  const { variable, value = start, call } = holding;
  const statement = statementOf(start);
  const declarator = start.type === "VariableDeclarator" ? start : undefined;
  const isWhole = declarator
    ? declarator.parent.declarations.at(-1) === start
    : outermost(start).parent === statement && statement.type === "ExpressionStatement";
  if (!isWhole || !siblingsOf(statement) || statement.parent?.type === "Program") return obstacle("unbound", call);
  if (start.type === "AssignmentExpression" && start.operator !== "=") return obstacle("maybe-borrowed", start);
  // A file that is known by its path is named before it is made.
  if (variable && !declarator && start.type !== "AssignmentExpression") return obstacle("unbound", call);
  const given = declarator?.init ?? (start.type === "AssignmentExpression" ? start.right : start);
  const others = alternativesOf(given).filter((option) => !contains(value, option));
  if (!others.every(isNullish) || outermost(value).parent?.type === "LogicalExpression")
    return obstacle("maybe-borrowed", given);

  const setup = [statement];
  const opening = methodCallsIn(holding).filter((other) => opens(calleeName(other)));
  const isOpening = (next: Node): boolean => next.type === "ExpressionStatement" && containsAny(next, opening);
  const following = statementsAfter(statement);
  for (const next of variable ? following : []) {
    if (!leavesIfAbsent(next, holding) && !isOpening(next)) break;
    setup.push(next);
  }
  const rest = following.slice(setup.length - 1);
  const late = holding.pattern && opening.find((other) => !isWithin(other, setup));
  if (late) return obstacle("opened-later", late);
  const isPlain = declarator?.id.type === "Identifier" && declarator.parent.declarations.length === 1;
  return {
    setup,
    rest,
    declarator: isPlain && declarator.parent.kind !== "var" && !setup.some(isOpening) ? declarator : undefined,
    absence: others.length > 0 || givesNothing(analysis, holding) ? given : undefined,
  };
}

export function bindingOf(analysis: Analysis, holding: Holding): Binding | Obstacle {
  const { start, variable } = holding;
  const binding = start ? asStatement(analysis, holding, start) : asParameter(holding);
  if ("reason" in binding || !variable) return binding;
  const isOwnWrite = (write: Node): boolean =>
    (start !== undefined && contains(start, write)) ||
    (write.parent?.type === "VariableDeclarator" && isNullish(write.parent.init ?? write));
  const write = writesOf(variable).find((other) => !isOwnWrite(other));
  if (write) return obstacle("reassigned", write);
  const reads = readsOf(variable).filter((read) => !isWithin(read, binding.setup));
  const kindTest = reads.find(asksForKind);
  if (kindTest) return obstacle("maybe-absent", kindTest);
  if (binding.setup.some((statement) => leavesIfAbsent(statement, holding))) return { ...binding, absence: undefined };
  const sign = holding.call.type === "NewExpression" ? undefined : reads.find(suggestsAbsence);
  return { ...binding, absence: binding.absence ?? sign };
}
