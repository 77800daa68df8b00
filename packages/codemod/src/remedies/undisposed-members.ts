import { resourceAt, type Analysis, type UndisposedMember } from "@scopewise/analysis";
import {
  alternativesOf,
  assignedTo,
  ASYNC_DISPOSE,
  awaitOf,
  calleeName,
  contains,
  DISPOSE,
  fieldsOf,
  functionOf,
  isBefore,
  isInvocation,
  isNullish,
  isUnconditional,
  leaves,
  membersOf,
  outlineOf,
  pathOf,
  receiverOf,
  someNode,
  unitOf,
  withoutAwait,
  type ClassNode,
  type FunctionNode,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import { couldRelease } from "@scopewise/analysis/vocabulary";
import type { TSESTree } from "@typescript-eslint/types";
import { linesOf } from "../edits/lines.ts";
import { isTypeScript } from "../edits/module-format.ts";
import { flatten, type Replacement } from "../edits/rewriter.ts";
import { insertAt, type TextEdit } from "../edits/text-edit.ts";
import { valueBehind } from "../expressions.ts";
import { importsFor, PROPERTY_NAME, releaseCallFor, statementsFor, type ReleaseCall } from "./release-call.ts";
import type { Remedy } from "./remedy.ts";
import { touchesSession } from "./sessions.ts";
import { containsAny } from "./shapes.ts";
import { appendTo, insertBefore } from "./statements/insertion.ts";
import { braced, extentOf, layoutAt, type Code } from "./statements/layout.ts";

type Kind = "addDisposer" | "releaseInDisposer";

function usesOf({ owner, field }: UndisposedMember): readonly Node[] {
  return fieldsOf(owner).get(field) ?? [];
}

/** The values that the field gets apart from the one that was reported. */
function otherValuesOf(member: UndisposedMember): Node[] {
  return usesOf(member)
    .flatMap((use) => assignedTo(use) ?? [])
    .filter((value) => value !== member.node);
}

/** Whether the field holds the resource from the end of the constructor on. */
function isAlwaysSet(held: UndisposedMember): boolean {
  const { node, owner, field } = held;
  const member = membersOf(owner).get(field);
  const annotation = member?.type === "PropertyDefinition" ? member.typeAnnotation?.typeAnnotation : undefined;
  if ((member && "optional" in member && member.optional) || annotation?.type === "TSUnionType") return false;
  if (otherValuesOf(held).length > 0) return false;
  const holder = unitOf(node).parent;
  const isInConstructor = holder?.type === "MethodDefinition" && holder.kind === "constructor";
  return node.parent === member || (isInConstructor && isUnconditional(node));
}

/** Whether a pool would get the connection with a transaction or a setting on it, and go on to hand it out. */
function goesBackChanged(analysis: Analysis, member: UndisposedMember): boolean {
  const body = member.disposer?.fn.body;
  const endsPool = body?.type === "BlockStatement" && endOfMaker(body, member) !== undefined;
  return member.resource.kind !== "connection" && !endsPool && touchesSession(analysis, usesOf(member));
}

function releaseOf(analysis: Analysis, member: UndisposedMember, canAwait: boolean): ReleaseCall | undefined {
  const { node, field, resource } = member;
  const value = alternativesOf(valueBehind(node))[0] as Node;
  const call = withoutAwait(value);
  if (!isInvocation(call) || !PROPERTY_NAME.test(field.replace(/^#/, ""))) return undefined;
  if (goesBackChanged(analysis, member)) return undefined;
  const subject = { resource, call, value, text: `this.${field}`, mayBeAbsent: !isAlwaysSet(member), canAwait };
  const release = releaseCallFor(analysis, subject);
  // A field that can also hold another kind, such as a browser that is only connected to, has no one release.
  const isOneKind = otherValuesOf(member).every(
    (other) => isNullish(other) || resourceAt(analysis, other)?.entry === resource.entry,
  );
  return !isOneKind || release?.effect === "unproven" || (release?.isAsync && !canAwait) ? undefined : release;
}

/** The statement of the disposer that ends what gave the resource out. A pool's end waits for its clients. */
function endOfMaker(body: TSESTree.BlockStatement, { node }: UndisposedMember): Node | undefined {
  const call = withoutAwait(valueBehind(node));
  const maker = isInvocation(call) ? pathOf(receiverOf(call)) : undefined;
  const endsMaker = (other: Node): boolean =>
    isInvocation(other) && pathOf(receiverOf(other)) === maker && couldRelease(calleeName(other));
  return maker === undefined ? undefined : body.body.find((statement) => someNode(statement, endsMaker));
}

/** Whether the disposer starts an async method that uses the field, and does not wait for it. */
function leavesWorkOn(disposer: FunctionNode, held: UndisposedMember): boolean {
  return outlineOf(disposer).calls.some((call) => {
    const member = receiverOf(call)?.type === "ThisExpression" && membersOf(held.owner).get(calleeName(call) ?? "");
    const method = member && !awaitOf(call) ? functionOf(member) : undefined;
    return method?.async && containsAny(method, usesOf(held));
  });
}

/** The release goes as late as it can, since the disposer may still use the field. */
function intoDisposer(disposer: FunctionNode, member: UndisposedMember, code: Code): Replacement | undefined {
  const { body } = disposer;
  if (body.type !== "BlockStatement" || leavesWorkOn(disposer, member)) return undefined;
  const last = body.body.at(-1);
  const uses = usesOf(member).filter((use) => contains(body, use));
  if (uses.some(assignedTo)) return undefined;
  const next = endOfMaker(body, member) ?? (last && leaves(last) ? last : undefined);
  if (!next) return appendTo(body, code);
  return uses.every((use) => isBefore(use, next)) ? insertBefore(next, code) : undefined;
}

function newDisposer(source: Source, owner: ClassNode, releases: readonly ReleaseCall[]): TextEdit[] {
  const last = owner.body.body.at(-1) as Node;
  const layout = layoutAt(last);
  const isAsync = releases.some((release) => release.isAsync);
  const type = isTypeScript(source) ? `: ${isAsync ? "Promise<void>" : "void"}` : "";
  const method = `${isAsync ? `async ${ASYNC_DISPOSE}` : DISPOSE}()${type} ${braced(statementsFor(owner, releases), layout)}`;
  // After a field with no semicolon, a bracket would be read as part of its value.
  const isOpen =
    !(last.type === "MethodDefinition" || last.type === "StaticBlock") && source.text[last.range[1] - 1] !== ";";
  const closing = linesOf(source).isFirstOnLine(owner.body.range[1] - 1) ? "" : layout.lineEnd;
  return [
    ...(isOpen && !isAsync ? [insertAt(last.range[1], ";")] : []),
    insertAt(extentOf(last)[1], layout.lineEnd.repeat(2) + layout.indent + method + closing),
  ];
}

/** Releases the field in the class's disposer. A new disposer releases every field in `all` that the class has. */
export function remediesForUndisposedMember(
  analysis: Analysis,
  member: UndisposedMember,
  all: readonly UndisposedMember[],
): Remedy<Kind>[] {
  const { source } = analysis;
  const { owner, disposer, field } = member;
  if (disposer) {
    const release = disposer.fn.generator ? undefined : releaseOf(analysis, member, disposer.fn.async);
    const added = release && intoDisposer(disposer.fn, member, statementsFor(owner, [release]));
    if (!release || !added) return [];
    const edits = [...importsFor([release]), ...flatten(source, [added])];
    return [{ kind: "releaseInDisposer", edits, data: { field, disposer: disposer.name } }];
  }
  // A new disposer would hide one that the class inherits.
  if (owner.superClass || !releaseOf(analysis, member, true)) return [];
  const releases = all
    .filter((other) => other.owner === owner)
    .sort((first, second) => second.node.range[0] - first.node.range[0])
    .flatMap((other) => releaseOf(analysis, other, true) ?? []);
  return [{ kind: "addDisposer", edits: [...importsFor(releases), ...newDisposer(source, owner, releases)] }];
}
