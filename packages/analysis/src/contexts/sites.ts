import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { functionCalled } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { UNKNOWN } from "../origins/value.ts";
import {
  isClass,
  isFunction,
  isInvocation,
  memberName,
  walk,
  type ClassNode,
  type FunctionNode,
  type Invocation,
} from "../syntax/ast.ts";
import { assignedTo } from "../syntax/bindings.ts";
import { functionOf, membersOf } from "../syntax/classes.ts";
import { outlineOf, type Unit } from "../syntax/outline.ts";
import { callOn, propertyOf } from "../syntax/shapes.ts";

/** A step that runs other code: a call, or the read of a getter. */
export type Site = Invocation | TSESTree.MemberExpression;

const getterOf = summary(
  "getter",
  undefined,
  (_analysis, owner: ClassNode | TSESTree.ObjectExpression, key: string): Ref<FunctionNode> | undefined => {
    const declared = isClass(owner) ? membersOf(owner).get(key) : propertyOf(owner, key);
    return declared && "kind" in declared && declared.kind === "get" ? functionOf(declared) : undefined;
  },
);

function getterAt(analysis: Analysis, member: TSESTree.MemberExpression): Ref<FunctionNode> | undefined {
  const name = memberName(member);
  const owner = name === undefined ? UNKNOWN : valueOf(analysis, member.object);
  if (owner.kind !== "object" && owner.kind !== "class" && owner.kind !== "instance") return undefined;
  return getterOf(analysis, owner.node, owner.kind === "class" ? `static ${name}` : (name ?? ""));
}

export function functionAt(analysis: Analysis, site: Site): Ref<FunctionNode> | undefined {
  return isInvocation(site) ? functionCalled(analysis, site) : getterAt(analysis, site);
}

/** The calls of a unit, and the reads that could be of a getter. */
export function sitesIn(unit: Unit): Site[] {
  const sites: Site[] = [...outlineOf(unit).calls];
  walk(unit, (node) => {
    const isOnName =
      node.type === "MemberExpression" && (node.object.type === "Identifier" || node.object.type === "ThisExpression");
    if (isOnName && !callOn(node) && !assignedTo(node)) sites.push(node);
    return node === unit || !isFunction(node);
  });
  return sites;
}
