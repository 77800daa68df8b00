import { isFunction, pathOf, unwrap, variableOf, walk, type Node, type Source } from "@scopewise/analysis/syntax";
import { NARROWS_RECEIVER, PLAIN_ASSERTION, PLAIN_PREDICATE } from "@scopewise/analysis/vocabulary";
import type { TSESTree } from "@typescript-eslint/types";
import type { Range } from "../edits/text-edit.ts";
import { emptyValue, lastName } from "../expressions.ts";
import { ownNodes } from "../try-finally/site.ts";
import { isFilledIn, isOverwritten, referencedPath, usedPath } from "./paths.ts";
import { mayAssert, mayNotReturn } from "./signatures.ts";

/**
 * How a path may have been narrowed. `presence`: tested against `null`. `truth`: tested for truth. `equality`: compared with a
 * value. `kind`: by `typeof`, `instanceof`, `in` or a type guard. `tag`: by a comparison of one of its properties.
 * `flag`: by the truth of one of them.
 */
export type Cause = "presence" | "truth" | "equality" | "kind" | "tag" | "flag" | "assignment";

export interface Narrowing {
  readonly cause: Cause;
  /** The code in which it may hold. */
  readonly range: Range;
  /** For `tag` and `flag`, the path of the property that was tested. */
  readonly property?: string;
}

/** What one function does with each path, in source order. It errs towards seeing a narrowing. */
export interface PathFacts {
  readonly narrowings: ReadonlyMap<string, readonly Narrowing[]>;
  /** Includes the reads in nested functions. */
  readonly reads: ReadonlyMap<string, readonly Node[]>;
}

type Note = (path: string, cause: Cause, property?: string) => void;

const MAY_BE_CONDITION = /^(?:Binary|Logical|Unary|Call)Expression$|^Identifier$/;
/** As many constants as the compiler looks through. */
const DEEPEST_ALIAS = 5;

function notePath(node: Node, cause: Cause, note: Note): void {
  const value = unwrap(node);
  if (value.type === "AssignmentExpression") return notePath(value.left, cause, note);
  const path = pathOf(value);
  if (path !== undefined) note(path, cause);
  const owner = value.type === "MemberExpression" ? pathOf(value.object) : undefined;
  if (owner !== undefined) note(owner, cause === "truth" ? "flag" : "tag", path);
  for (let link: Node = value; link.type === "MemberExpression" || link.type === "CallExpression";) {
    const before: Node = unwrap(link.type === "MemberExpression" ? link.object : link.callee);
    const optional = link.optional ? pathOf(before) : undefined;
    if (optional !== undefined) note(optional, "presence");
    link = before;
  }
}

function noteComparison({ left, right, operator }: TSESTree.BinaryExpression, note: Note): void {
  if (operator === "instanceof") return notePath(left, "kind", note);
  if (operator === "in") return notePath(right, "kind", note);
  if (!/^[!=]==?$/.test(operator)) return;
  for (const [side, other] of [
    [left, right],
    [right, left],
  ] as const) {
    if (side.type === "UnaryExpression" && side.operator === "typeof") {
      notePath(side.argument, other.type === "Literal" && other.value === "undefined" ? "presence" : "kind", note);
    } else {
      notePath(side, emptyValue(other) ? "presence" : "equality", note);
    }
  }
}

function noteGuardCall(call: TSESTree.CallExpression, note: Note): void {
  const callee = unwrap(call.callee);
  const name = lastName(callee) ?? "";
  notePath(call, "presence", note);
  if (PLAIN_PREDICATE.test(name)) return;
  for (const argument of call.arguments) notePath(argument, "kind", note);
  if (callee.type === "MemberExpression" && NARROWS_RECEIVER.test(name)) notePath(callee.object, "kind", note);
}

function noteTest(source: Source, test: Node, note: Note, aliasDepth = 0): void {
  const node = unwrap(test);
  if (node.type === "UnaryExpression") {
    if (node.operator === "typeof") notePath(node.argument, "kind", note);
    else noteTest(source, node.argument, note, aliasDepth);
  } else if (node.type === "LogicalExpression") {
    for (const side of [node.left, node.right]) noteTest(source, side, note, aliasDepth);
  } else if (node.type === "BinaryExpression") {
    noteComparison(node, note);
  } else if (node.type === "CallExpression") {
    noteGuardCall(node, note);
  } else {
    notePath(node, "truth", note);
    // `const isOpen = x !== undefined; if (isOpen)` narrows `x`.
    const alias =
      aliasDepth < DEEPEST_ALIAS && node.type === "Identifier" ? variableOf(source, node)?.defs[0]?.node : undefined;
    const condition = alias?.type === "VariableDeclarator" ? alias.init : undefined;
    if (condition && MAY_BE_CONDITION.test(condition.type)) noteTest(source, condition, note, aliasDepth + 1);
  }
}

/** Whether a test in the statement can still hold after it, because a branch leaves. */
function shapesWhatFollows(source: Source, statement: Node): boolean {
  return ownNodes(statement).some(
    (node) =>
      /^(?:Return|Throw|Break|Continue)Statement$/.test(node.type) ||
      (node.type === "CallExpression" && mayNotReturn(source, node)),
  );
}

/** What a call narrows if it is an assertion. */
function noteAssertion(source: Source, call: TSESTree.CallExpression, note: Note): void {
  const [condition] = call.arguments;
  if (condition) noteTest(source, condition, note);
  if (!PLAIN_ASSERTION.test(lastName(call.callee) ?? "")) noteGuardCall(call, note);
}

/** The paths that a call statement may narrow for the code after it. */
export function assertedPaths(source: Source, call: TSESTree.CallExpression): string[] {
  const paths: string[] = [];
  noteAssertion(source, call, (path) => paths.push(path));
  return paths.length > 0 && mayAssert(source, call) ? paths : [];
}

/** Gives a `Note` for what holds from `start` to the end of the flow, or only to `end` when `lasts` says no. */
type NoteFrom = (start: number, end?: number, lasts?: () => boolean) => Note;

function noteNode(source: Source, node: Node, noteFrom: NoteFrom): void {
  const [, end] = node.range;
  const shapes = (): boolean => shapesWhatFollows(source, node);
  switch (node.type) {
    case "IfStatement":
      return noteTest(source, node.test, noteFrom(node.test.range[1], end, shapes));
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
      return node.test ? noteTest(source, node.test, noteFrom(node.test.range[1])) : undefined;
    case "SwitchStatement": {
      const { discriminant } = node;
      const note = noteFrom(discriminant.range[1]);
      if (discriminant.type === "UnaryExpression") return noteTest(source, discriminant, note);
      if (discriminant.type !== "Literal") return notePath(discriminant, "equality", note);
      for (const { test } of node.cases) if (test) noteTest(source, test, note);
      return;
    }
    case "ExpressionStatement": {
      const value = unwrap(node.expression);
      if (value.type === "LogicalExpression") noteTest(source, value.left, noteFrom(end, end, shapes));
      if (value.type === "CallExpression")
        noteAssertion(
          source,
          value,
          noteFrom(end, end, () => mayAssert(source, value)),
        );
      return;
    }
    case "VariableDeclarator":
      if (node.id.type === "Identifier" && node.id.typeAnnotation && node.init)
        noteFrom(end)(node.id.name, "assignment");
      return;
    default: {
      const path = isOverwritten(node) || isFilledIn(node) ? referencedPath(node) : undefined;
      if (path !== undefined) noteFrom(end)(path, "assignment");
    }
  }
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key) ?? [];
  if (list.push(item) === 1) lists.set(key, list);
}

/** Only these paths matter, and the others would have many imports looked up for nothing. */
function pathsInCleanup(body: Node): Set<string | undefined> {
  const paths = new Set<string | undefined>();
  walk(body, (node) => {
    const isCleanup = node !== body && node.parent?.type === "TryStatement" && node.parent.finalizer === node;
    if (isCleanup) for (const inner of ownNodes(node)) paths.add(usedPath(inner));
    return !isCleanup && !isFunction(node);
  });
  return paths;
}

/** `body` is the body of a function, or other code that has a flow of its own. */
export function collectPathFacts(source: Source, body: Node): PathFacts {
  const narrowings = new Map<string, Narrowing[]>();
  const reads = new Map<string, Node[]>();
  const inCleanup = pathsInCleanup(body);
  const noteFrom: NoteFrom = (start, earlyEnd, lasts) => (path, cause, property) => {
    if (!inCleanup.has(path)) return;
    const end = earlyEnd === undefined || lasts?.() ? body.range[1] : earlyEnd;
    const known = narrowings.get(path) ?? [];
    // One that lasts to the end says all that later ones of its kind could, and keeps the lists short.
    const isCovered = known.some(
      (old) => old.cause === cause && old.property === property && old.range[0] <= start && end <= old.range[1],
    );
    if (start < end && !isCovered) append(narrowings, path, { cause, property, range: [start, end] });
  };
  walk(body, (node) => {
    noteNode(source, node, noteFrom);
    return !isFunction(node);
  });
  walk(body, (node) => {
    const path = usedPath(node);
    if (path !== undefined && !isOverwritten(node)) append(reads, path, node);
    return true;
  });
  for (const list of reads.values()) list.sort((a, b) => a.range[0] - b.range[0]);
  return { narrowings, reads };
}

/** The narrowings of a path that may hold at an offset. */
export function narrowingsAt({ narrowings }: PathFacts, path: string, offset: number): Narrowing[] {
  return (narrowings.get(path) ?? []).filter(({ range }) => range[0] <= offset && offset < range[1]);
}
