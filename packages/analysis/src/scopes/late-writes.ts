import type { TSESTree } from "@typescript-eslint/types";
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
import { MAKES_PLAIN_DATA, NAVIGATOR, PAGE_STATE, REMOVES_ITEM, SETS_SIGNAL } from "../vocabulary/scopes.ts";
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

/** Nothing observes the platform's objects, what the function has just made, or a plain copy of what it was given. */
function isOwnData(subject: Node, fn: FunctionNode): boolean {
  const sole = soleValueOf(variableAt(rootOf(subject)));
  const value = sole && contains(fn, sole) ? unwrap(sole) : undefined;
  if (value?.type === "Identifier") return variableAt(value)?.defs[0]?.type === "Parameter";
  if (isInvocation(value) && MAKES_PLAIN_DATA.test(calleeName(value) ?? "")) return true;
  return /^(Object|Array|New)Expression$/.test(value?.type ?? "") || PAGE_STATE.test(pathOf(subject) ?? "");
}

/** `list[TOTAL] = 1` puts a tag on a value under a shared key. */
function isTag({ computed, property }: TSESTree.MemberExpression): boolean {
  return computed && variableAt(property)?.defs[0]?.type === "ImportBinding";
}

function isWrite(analysis: Analysis, effect: Node, fn: FunctionNode, setters: boolean): boolean {
  if (!isInvocation(effect)) {
    const target = unwrap(targetOf(effect) ?? effect);
    if (target.type !== "MemberExpression" || isTag(target) || isOwnData(target, fn)) return false;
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

/** The function's changes of state after its first `await`, outside any nested scope. */
const ownLateWrites = summary("late writes", [], (analysis, fn: FunctionNode, setters: boolean): readonly Ref[] => {
  const [first] = outlineOf(fn).awaits;
  const isLate = (effect: Node): boolean => fn.generator || (first !== undefined && effect.range[1] >= first.range[1]);
  return effectsOf(fn).filter((effect) => isLate(effect) && isWrite(analysis, effect, fn, setters));
});

const hasDecorator = summary("is decorated", false, (_analysis, fn: FunctionNode): boolean => isDecorated(fn.parent));

/**
 * As `ownLateWrites`, also in the functions whose result this one returns, unless they are judged under a decorator of
 * their own. `setters` counts `setCount(1)` as a change.
 */
export const lateWritesOf = summary(
  "changes state late",
  [],
  (analysis, fn: FunctionNode, setters: boolean): readonly Ref[] => {
    const returned = returnedBy(fn).flatMap(alternativesOf).filter(isInvocation);
    const others = returned.flatMap((call) => functionCalled(analysis, call) ?? []);
    return [fn, ...others.filter((other) => !hasDecorator(analysis, other))].flatMap((one) =>
      ownLateWrites(analysis, one, setters),
    );
  },
);
