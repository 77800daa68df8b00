import { isRunnerCall } from "@scopewise/analysis";
import {
  calleeName,
  callTaking,
  contains,
  isUsing,
  pathOf,
  receiverOf,
  rootOf,
  scopeAt,
  someNode,
  triesAround,
  unitOf,
  unwrap,
  variableOf,
  walk,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import { AFTER_TESTS, OPPOSITES, releasedThings, wordsOf } from "@scopewise/analysis/vocabulary";
import type { TSESTree } from "@typescript-eslint/types";
import { mentions, namesBinding, someMention } from "../edits/names.ts";
import { indexFrom } from "../edits/ranges.ts";
import { siblingsOf } from "../edits/using-position.ts";
import type { Obstacle } from "../transform.ts";
import { ancestorsInFunction, ownNodes, statementsOf, type TryFinally } from "./site.ts";

// A `using` declaration reads as "undo, at the end, what was just set up". These are the cleanups that would not.

type Call = TSESTree.CallExpression;

/** Where a name that the cleanup uses is declared: in the site's function, as a parameter, or in a function around. */
function homeOf(source: Source, site: TryFinally, node: Node): "local" | "parameter" | "outer" | undefined {
  const variable = node.type === "Identifier" && namesBinding(node) ? variableOf(source, node) : undefined;
  const definition = variable?.defs[0];
  if (!variable || !definition || contains(site.finalizer, definition.name)) return undefined;
  if (definition.type === "Parameter") return "parameter";
  if (definition.type === "ImportBinding") return undefined;
  const { variableScope } = variable.scope;
  if (variableScope === scopeAt(source, site).variableScope) return "local";
  // What a component or a suite holds is this function's to release only if the body works with it.
  const isUsed = mentions(site, variable.name, site.block.range).length > 0;
  return isUsed && variableScope.block.type !== "Program" ? "outer" : undefined;
}

/** By its name, or by the command that it is given, as in `query("DROP TABLE draft")`. */
function mayRelease(call: Call): boolean {
  const [name, [first]] = [calleeName(call) ?? "release", call.arguments];
  const command =
    first?.type === "TemplateLiteral" ? first.quasis[0]?.value.raw : first?.type === "Literal" && first.raw;
  const words = [...wordsOf(name), ...wordsOf(command || "").slice(0, 1)];
  return releasedThings.THING_OF_VERB.has(name) || words.some((word) => releasedThings.RELEASING_WORD.test(word));
}

/** Closing a dialog is the last step of its task, and gives up nothing that the function took. */
function dismissesDialog(call: Call): boolean {
  return wordsOf(pathOf(call.callee) ?? "").some((word) => releasedThings.DIALOG.test(word));
}

function assignedPath(node: Node): string | undefined {
  return node.type === "AssignmentExpression" ? pathOf(node.left) : undefined;
}

function shareReceiver(first: Call, second: Call): boolean {
  const [ours, theirs] = [first, second].map(receiverOf);
  return ours && theirs ? pathOf(ours) !== undefined && pathOf(ours) === pathOf(theirs) : ours === theirs;
}

function undoes(cleanup: Call, call: Call): boolean {
  const [[undo = "", ...undone], [verb = "", ...done]] = [
    wordsOf(calleeName(cleanup) ?? ""),
    wordsOf(calleeName(call) ?? ""),
  ];
  const areOpposite = undo === `un${verb}` || OPPOSITES.some(([does, stops]) => does.has(verb) && stops.has(undo));
  return areOpposite && undone.join() === done.join() && shareReceiver(cleanup, call);
}

/** Whether the `try` opens with what the cleanup undoes, so that the two end up side by side. */
function opensWithSetup({ block, finalizer }: TryFinally, calls: readonly Call[]): boolean {
  const [first] = statementsOf(block);
  if (first?.type !== "ExpressionStatement" && first?.type !== "VariableDeclaration") return false;
  const cleared = ownNodes(finalizer).map(assignedPath);
  return ownNodes(first).some((node) =>
    node.type === "CallExpression"
      ? calls.some((cleanup) => undoes(cleanup, node))
      : assignedPath(node) !== undefined && cleared.includes(assignedPath(node)),
  );
}

/** The step that undoes a call in the `try`, unless both are made on something that the function has just got. */
function undoesBody(source: Source, site: TryFinally, calls: readonly Call[]): Call | undefined {
  const isUndone = (cleanup: Call): boolean =>
    someNode(site.block, (node) => node.type === "CallExpression" && undoes(cleanup, node));
  return calls.find((cleanup) => homeOf(source, site, rootOf(cleanup)) !== "local" && isUndone(cleanup));
}

/** An early way out, or a `using` declaration, which an earlier run may have put there. */
function setsNothingUp(statement: Node): boolean {
  if (statement.type !== "IfStatement") return isUsing(statement);
  return (
    !statement.alternate && /^(?:Return|Throw)Statement$/.test(statementsOf(statement.consequent).at(-1)?.type ?? "")
  );
}

function followsOtherWork(site: TryFinally): boolean {
  return [site, ...ancestorsInFunction(site)].some((node) => {
    if (node.parent?.type === "IfStatement" && someNode(node.parent.test, ({ type }) => type === "CallExpression"))
      return true;
    const siblings = siblingsOf(node) ?? [];
    let index = indexFrom(siblings, node.range[0]) - 1;
    while (index >= 0 && setsNothingUp(siblings[index] as Node)) index -= 1;
    return index >= 0;
  });
}

function undoesEarlierWork(source: Source, site: TryFinally, calls: readonly Call[]): boolean {
  const homeAt = (node: Node): ReturnType<typeof homeOf> => homeOf(source, site, unwrap(node));
  // A function that came with the resource, or a call that is handed what was saved, needs no telling name.
  const isHandedOwn = ({ callee, arguments: given }: Call): boolean =>
    homeAt(callee) === "parameter" || [callee, ...given.slice(-1)].some((part) => homeAt(part) === "local");
  if (calls.some(isHandedOwn)) return true;
  const releases = calls.filter(
    (call) => mayRelease(call) && (homeAt(rootOf(call)) === "local" || !dismissesDialog(call)),
  );
  if (releases.length > 0 && statementsOf(site.finalizer).length === 1) return true;
  const changesState = ownNodes(site.finalizer).some(
    (node) => node.type === "AssignmentExpression" || (node.type === "UnaryExpression" && node.operator === "delete"),
  );
  if (releases.length === 0 && !changesState) return false;
  return (
    followsOtherWork(site) ||
    releases.some((call) => [call, ...call.arguments].some((part) => homeAt(rootOf(part)) !== undefined)) ||
    (calls.length === 0 && someNode(site.finalizer, (node) => homeAt(node) !== undefined))
  );
}

/**
 * Whether the cleanup is only the last step of a test, which has named none of its things yet, or the next step of a hook
 * that tears down what others made. Other cleanups are no evidence, since an earlier run may have moved them.
 */
function isLaterTestStep(source: Source, site: TryFinally): boolean {
  const unit = unitOf(site);
  const runner = callTaking(unit);
  const tearsDown = runner !== undefined && AFTER_TESTS.test(calleeName(runner) ?? "");
  if (!runner || !(tearsDown || isRunnerCall(runner))) return false;
  const isStep = (use: Node): boolean => unitOf(use) === unit && triesAround(use, "finalizer").length === 0;
  const isSetUp = (node: Node): boolean =>
    node.type === "Identifier" &&
    namesBinding(node) &&
    (homeOf(source, site, node) === "local" ||
      (!tearsDown && someMention(site, node.name, [unit.range[0], site.range[0]], isStep)));
  return !someNode(site.finalizer, isSetUp);
}

/** Says so when the cleanup, moved above the body, would stand next to nothing that it undoes. */
export function findMissingSetup(source: Source, site: TryFinally): Obstacle | undefined {
  const calls: Call[] = [];
  walk(site.finalizer, (node) => {
    if (node.type === "CallExpression") calls.push(node);
    return true;
  });
  if (opensWithSetup(site, calls)) return undefined;
  const late = undoesBody(source, site, calls);
  if (!late && !isLaterTestStep(source, site) && undoesEarlierWork(source, site, calls)) return undefined;
  const why = late
    ? `\`${calleeName(late)}\` would stand above the call that it undoes. Move that call above the \`try\``
    : "The `finally` undoes nothing that comes before the `try`, and reads best as the last step. Keep it";
  return { reason: "nothing-set-up", message: `${why}, or pass --all.` };
}
