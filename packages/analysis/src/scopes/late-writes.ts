import type { Analysis } from "../facts/analysis.ts";
import { summary, type Summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { functionCalled } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { parentOf } from "../origins/members.ts";
import {
  contains,
  isInvocation,
  memberName,
  unwrap,
  type ClassNode,
  type FunctionNode,
  type Node,
} from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { memberKey } from "../syntax/classes.ts";
import { outlineOf, returnedBy } from "../syntax/outline.ts";
import { alternativesOf, calleeName, pathOf, receiverOf, rootOf } from "../syntax/shapes.ts";
import { NAVIGATOR, REMOVES_ITEM, SETS_SIGNAL } from "../vocabulary/scopes.ts";
import { MUTATES } from "../vocabulary/state.ts";
import { effectsOf, isLogLine, targetOf } from "./pairing.ts";

/* Whether a function changes observed state when it has already returned its promise. */

function isDecorated(member: Node | undefined): boolean {
  return member !== undefined && "decorators" in member && Boolean(member.decorators?.length);
}

/**
 * A decorated getter's setter runs as an action of its own. Where decorators mark the observed fields, a field without
 * one is not observed.
 */
const needsNoAction: Summary<ClassNode, [string], boolean> = summary(
  "needs no action",
  false,
  (analysis, node: ClassNode, key: string): boolean => {
    const members = node.body.body.filter((member) => memberKey(member) === key);
    if (members.some((member) => "kind" in member && member.kind === "get")) return members.some(isDecorated);
    const isField = (member: Node): boolean => /^(PropertyDefinition|AccessorProperty)$/.test(member.type);
    const marksFields = node.body.body.some((member) => isField(member) && isDecorated(member));
    if (members.length > 0) return marksFields && !members.some(isDecorated);
    const parent = parentOf(analysis, { kind: "class", node });
    return parent.kind === "class" && needsNoAction(analysis, parent.node, key);
  },
);

/** An object or a list that the function has just made has no observers. */
function isOwnData(subject: Node, fn: FunctionNode): boolean {
  const value = soleValueOf(variableAt(rootOf(subject)));
  return value !== undefined && contains(fn, value) && /^(Object|Array|New)Expression$/.test(unwrap(value).type);
}

function isWrite(analysis: Analysis, effect: Node, fn: FunctionNode, setters: boolean): boolean {
  if (!isInvocation(effect)) {
    const target = unwrap(targetOf(effect) ?? effect);
    if (target.type !== "MemberExpression" || isOwnData(target, fn)) return false;
    const owner = valueOf(analysis, target.object);
    return owner.kind !== "instance" || !needsNoAction(analysis, owner.node, memberName(target) ?? "");
  }
  const [name, receiver] = [calleeName(effect) ?? "", receiverOf(effect)];
  if (setters && SETS_SIGNAL.test(name)) return true;
  if (!receiver || isLogLine(effect) || NAVIGATOR.test(pathOf(receiver) ?? "") || isOwnData(receiver, fn)) return false;
  const isCandidate = MUTATES.test(name) || REMOVES_ITEM.test(name);
  const method = isCandidate || receiver.type === "ThisExpression" ? functionCalled(analysis, effect) : undefined;
  return method ? writesUnaided(analysis, method, setters) : isCandidate;
}

/** Whether a method changes state, and has no decorator to open a scope for that. */
const writesUnaided: Summary<FunctionNode, [boolean], boolean> = summary(
  "writes unaided",
  false,
  (analysis, fn: FunctionNode, setters: boolean): boolean =>
    !isDecorated(fn.parent) && effectsOf(fn).some((effect) => isWrite(analysis, effect, fn, setters)),
);

/** The function's first change of state after its first `await`, outside any nested scope. */
const ownLateWrite = summary(
  "late write",
  undefined,
  (analysis, fn: FunctionNode, setters: boolean): Ref | undefined => {
    const [first] = outlineOf(fn).awaits;
    const isLate = (effect: Node): boolean =>
      fn.generator || (first !== undefined && effect.range[1] >= first.range[1]);
    return effectsOf(fn).find((effect) => isLate(effect) && isWrite(analysis, effect, fn, setters));
  },
);

/** As `ownLateWrite`, also in the functions whose result this one returns. `setters` counts `setCount(1)` as a change. */
export const lateWriteOf = summary(
  "changes state late",
  undefined,
  (analysis, fn: FunctionNode, setters: boolean): Ref | undefined => {
    const returned = returnedBy(fn).flatMap(alternativesOf).filter(isInvocation);
    const functions = [fn, ...returned.flatMap((call) => functionCalled(analysis, call) ?? [])];
    return functions.map((other) => ownLateWrite(analysis, other, setters)).find(Boolean);
  },
);
