import type { TSESTree } from "@typescript-eslint/types";
import { isFunction, keyName, memberName, unwrap, type Invocation, type Node } from "../syntax/ast.ts";
import { outlineOf, perNode, unitsIn, type Unit } from "../syntax/outline.ts";
import { calleeName, isNullish, pathOf, receiverOf } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { ADDS_ENTRY, BRACKETS, REMOVES_ENTRY, STORES_ARGUMENT, UNBOXES } from "../vocabulary/marks.ts";
import { wordsOf } from "../vocabulary/opposites.ts";
import { classAround } from "./mentions.ts";
import { isSameThing, placeOf } from "./places.ts";

/**
 * A step that sets some state for the length of a piece of work, or takes that back.
 * An `entry` is a value in a collection or a field, and a `pair` is two calls such as `pause` and `resume`.
 */
export interface Mark {
  readonly kind: "flag" | "counter" | "entry" | "pair";
  readonly node: Node;
  readonly sets: boolean;
  /** The variable, property, setter or object. A pair of plain functions has none. */
  readonly subject: Node | undefined;
  /** Equal for marks on the same state: the last name in its path, or a pair's words besides its verb. */
  readonly name: string;
  readonly verb?: string;
  /** An entry's key in its collection. */
  readonly key?: Node;
  readonly value?: Node;
}

function nameOf(subject: Node): string | undefined {
  const node = unwrap(subject);
  if (node.type !== "MemberExpression") return node.type === "Identifier" ? node.name : undefined;
  // `this[kBusy]` is a field like any other.
  const name = memberName(node) ?? (node.object.type === "ThisExpression" ? pathOf(node.property) : undefined);
  return name === undefined || UNBOXES.test(name) ? (nameOf(node.object) ?? name) : name;
}

function booleanOf(value: Node | undefined): boolean | undefined {
  const node = value && unwrap(value);
  return node?.type === "Literal" && typeof node.value === "boolean" ? node.value : undefined;
}

function writeMark(node: TSESTree.AssignmentExpression | TSESTree.UpdateExpression | TSESTree.UnaryExpression): Mark[] {
  const subject = node.type === "AssignmentExpression" ? node.left : node.argument;
  const name = nameOf(subject);
  if (name === undefined) return [];
  if (/^[+-][-+=]$/.test(node.operator))
    return [{ node, subject, name, kind: "counter", sets: node.operator.startsWith("+") }];
  if (node.type !== "AssignmentExpression" || isNullish(node.right))
    return [{ node, subject, name, kind: "entry", sets: false }];
  const flag = booleanOf(node.right);
  return [
    flag === undefined
      ? { node, subject, name, kind: "entry", sets: true, value: node.right }
      : { node, subject, name, kind: "flag", sets: flag },
  ];
}

/** `setBusy(true)`, and each flag of `setState({ busy: true })`. */
function storedMarks(node: Invocation): Mark[] {
  const [value] = node.arguments;
  const base = { kind: "flag", node, subject: node.callee } as const;
  const object = isFunction(value) ? unwrap(value.body) : value;
  if (object?.type !== "ObjectExpression")
    return [{ ...base, name: nameOf(node.callee) ?? "", sets: booleanOf(value) === true }];
  return object.properties.flatMap((property) => {
    if (property.type !== "Property") return [];
    return [
      { ...base, name: keyName(property.key, property.computed) ?? "", sets: booleanOf(property.value) === true },
    ];
  });
}

const OPENING_VERBS = new Map(BRACKETS);
const CLOSING_VERBS = new Set(BRACKETS.flatMap(([, closes]) => closes));
const HAS_VERB = new RegExp([...OPENING_VERBS.keys(), ...CLOSING_VERBS].join("|"), "i");

function pairMark(node: Invocation, method: string): Mark[] {
  if (!HAS_VERB.test(method)) return [];
  const words = wordsOf(method);
  const verb = [words[0], words.at(-1)].find((word = "") => OPENING_VERBS.has(word) || CLOSING_VERBS.has(word));
  const subject = receiverOf(node);
  if (verb === undefined || (subject ? pathOf(subject) === undefined : words.length === 1)) return [];
  const name = `${words.filter((word) => word !== verb).join(" ")}()`;
  return [{ kind: "pair", node, subject, name, verb, sets: OPENING_VERBS.has(verb) }];
}

function callMarks(node: Invocation): Mark[] {
  const method = node.type === "CallExpression" ? calleeName(node) : undefined;
  if (method === undefined) return [];
  const [key, value] = node.arguments;
  if (node.arguments.length === 1 && STORES_ARGUMENT.test(method)) return storedMarks(node);
  const sets = ADDS_ENTRY.test(method);
  if (!sets && !REMOVES_ENTRY.test(method)) return pairMark(node, method);
  const subject = receiverOf(node);
  const name = subject && nameOf(subject);
  return name === undefined
    ? []
    : [{ kind: "entry", node, subject, name, key, value, sets: sets && booleanOf(value) !== false }];
}

/** The marks that a unit makes itself. */
export const marksOf: (unit: Unit) => readonly Mark[] = perNode((unit) => {
  const { assignments, deletes, calls } = outlineOf(unit);
  return [...assignments.flatMap(writeMark), ...deletes.flatMap(writeMark), ...calls.flatMap(callMarks)];
});

function indexed(test: (mark: Mark) => boolean): (program: Unit) => ReadonlyMap<string, readonly Mark[]> {
  return perNode((program: Unit) => {
    const marks = new Map<string, Mark[]>();
    for (const unit of unitsIn(program))
      for (const mark of marksOf(unit))
        if (test(mark) && !marks.get(mark.name)?.push(mark)) marks.set(mark.name, [mark]);
    return marks;
  });
}

const marksByName = indexed(() => true);
const clearingByName = indexed(({ sets }) => !sets);

function undoes(other: Mark, mark: Mark): boolean {
  if (mark.kind === "pair") return OPENING_VERBS.get(mark.verb ?? "")?.includes(other.verb ?? "") === true;
  // A flag or a counter is also taken back by a value that is worked out.
  return mark.kind === "entry" ? !other.sets : !other.sets || other.kind === "entry";
}

/** Whether a mark of the file that sets nothing would take this one back, going by names alone, and passes the test. */
export function mayBeCleared(mark: Mark, test: (clearing: Mark) => boolean): boolean {
  const named = clearingByName(sourceOf(mark.node).program).get(mark.name) ?? [];
  return named.some((other) => undoes(other, mark) && test(other));
}

/** The marks of the file that take this one back. */
export function undoingsOf(mark: Mark): Mark[] {
  const named = marksByName(sourceOf(mark.node).program).get(mark.name) ?? [];
  const undoings = named.filter((other) => undoes(other, mark) && isSameThing(other.subject, mark.subject));
  const isOnThis = undoings.length > 0 && mark.subject && placeOf(mark.subject)?.startsWith("this");
  return isOnThis ? undoings.filter(({ node }) => classAround(node) === classAround(mark.node)) : undoings;
}
