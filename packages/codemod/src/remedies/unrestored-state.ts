import { effectsOf, type Analysis, type StuckState, type UnrestoredState } from "@scopewise/analysis";
import {
  fileOf,
  guardsOf,
  isBefore,
  pathOf,
  readsOf,
  statementOf,
  textOf,
  unitOf,
  variableAt,
  type Node,
} from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import { replaceWith, type Replacement } from "../edits/rewriter.ts";
import { siblingsOf } from "../edits/using-position.ts";
import { offer, type Remedy } from "./remedy.ts";
import { containsAny, hasComments, spellingOf } from "./shapes.ts";
import { encloseInTry } from "./statements/enclose.ts";
import { replaceByBlock } from "./statements/insertion.ts";
import {
  braced,
  endOf,
  layoutAt,
  onNewLines,
  statementsAfter,
  terminated,
  textAt,
  type Code,
} from "./statements/layout.ts";
import { waitsBefore } from "./statements/pending.ts";
import { regionFor } from "./statements/region.ts";

type Kind = "restoreInFinally" | "deleteWhenAbsent";

function exactRestore(node: TSESTree.AssignmentExpression): Code {
  const [state, saved] = [textOf(node.left), pathOf(node.right)];
  return () => [
    terminated(node, `if (${saved} === undefined) delete ${state}`),
    terminated(node, `else ${state} = ${saved}`),
  ];
}

function deleteWhenAbsent(node: TSESTree.AssignmentExpression): Replacement | undefined {
  const { parent } = node;
  const { text } = fileOf(node);
  const code = exactRestore(node);
  if (hasComments(node, [node.left.range[1], node.range[1]])) return undefined;
  if (parent.type === "ArrowFunctionExpression" && /=>\s*$/.test(text.slice(parent.range[0], node.range[0])))
    return replaceWith(node.range, braced(code, layoutAt(statementOf(parent))));
  if (parent.type !== "ExpressionStatement") return undefined;
  if (!siblingsOf(parent)) return replaceByBlock(parent, code);
  const lines = onNewLines(code, layoutAt(parent)).trimStart();
  const end = endOf(parent);
  return replaceWith([parent.range[0], end], text[end - 1] === ";" ? lines.replace(/;?$/, ";") : lines);
}

/** The restore as a statement, with the `if` around it that tests the saved value. */
function restoringStatement(restore: Node): Node {
  const value = "right" in restore ? restore.right : "arguments" in restore ? restore.arguments[0] : undefined;
  const saved = value && variableAt(value);
  const [guard] = guardsOf(restore);
  const testsSaved = guard && saved && containsAny(guard.test, readsOf(saved));
  return statementOf(testsSaved ? guard.construct : restore);
}

/** `other.state = saved`, which may come before or after another restore. */
function isPlainAssignment(statement: Node): boolean {
  if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression") return false;
  const { left, operator, right } = statement.expression;
  const saved = variableAt(right)?.defs[0]?.node;
  return (
    operator === "=" &&
    saved?.type === "VariableDeclarator" &&
    pathOf(left) !== undefined &&
    pathOf(saved.init ?? undefined) === pathOf(left)
  );
}

interface Undoing {
  readonly change: Node;
  readonly node: Node;
}

/** The statements that do what `node` does, on whichever path. There are none unless all are spelled alike. */
function copiesOf({ change, node }: Undoing): Node[] {
  const kept = restoringStatement(node);
  const copies = effectsOf(unitOf(node)).filter(
    (effect) => isBefore(change, effect) && spellingOf(effect) === spellingOf(node),
  );
  const statements = [...new Set([...copies.map(restoringStatement), kept])];
  return statements.every((statement) => spellingOf(statement) === spellingOf(kept)) ? statements : [];
}

/** The restore of an environment variable that does not ask whether there was one. */
function mayBeAbsent(node: Node): node is TSESTree.AssignmentExpression {
  return (
    node.type === "AssignmentExpression" &&
    node.parent === restoringStatement(node) &&
    variableAt(node.right) !== undefined &&
    pathOf(node.left)?.startsWith("process.env") === true
  );
}

function finalizerFor(nodes: readonly Node[], cleanups: readonly Node[]): Node | Code | undefined {
  const [first, second] = nodes;
  if (!nodes.some(mayBeAbsent) && nodes.length === cleanups.length) return undefined;
  if (first && !second && !mayBeAbsent(first)) return restoringStatement(first);
  return (layout) =>
    nodes.flatMap((node) =>
      mayBeAbsent(node) ? exactRestore(node)(layout) : textAt(restoringStatement(node), layout),
    );
}

function restoreInFinally(analysis: Analysis, undoings: readonly Undoing[]): Remedy<Kind>[] {
  const inOrder = (first: Node, second: Node): number => first.range[0] - second.range[0];
  const changes = undoings.map(({ change }) => statementOf(change)).sort(inOrder);
  const nodes = undoings.map(({ node }) => node).sort(inOrder);
  const changing = changes.at(-1);
  const copies = undoings.map(copiesOf);
  if (!changing || !siblingsOf(changing) || copies.some(({ length }) => length === 0)) return [];
  if (changes.some(({ parent }) => parent !== changing.parent)) return [];
  const cleanups = copies.flat().sort(inOrder);
  const region = regionFor({ rest: statementsAfter(changing), cleanups, commutes: isPlainAssignment });
  if ("reason" in region) return [];
  const waits = waitsBefore(analysis, { statements: region, cleanups, coversAll: true });
  return offer("restoreInFinally", changing, encloseInTry(region, cleanups, finalizerFor(nodes, cleanups)), waits);
}

export function remediesForUnrestoredState(analysis: Analysis, fault: UnrestoredState): Remedy<Kind>[] {
  return fault.kind === "absent"
    ? offer("deleteWhenAbsent", fault.node, deleteWhenAbsent(fault.node))
    : restoreInFinally(analysis, [fault, ...fault.others]);
}

export function remediesForStuckState(analysis: Analysis, { movable = [], skip }: StuckState): Remedy<Kind>[] {
  const isInOwnCall = movable.every(({ change }) => unitOf(change) === unitOf(skip.node));
  return skip.kind === "rejection" || !isInOwnCall ? [] : restoreInFinally(analysis, movable);
}
