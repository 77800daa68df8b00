import type { TSESTree } from "@typescript-eslint/types";
import { fact, type Analysis, type Fact } from "../analysis.ts";
import { functionCalled } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { UNKNOWN } from "../origins/value.ts";
import { isFunction, isInvocation, memberName, walk, type FunctionNode, type Invocation } from "../syntax/ast.ts";
import { assignedTo } from "../syntax/bindings.ts";
import { functionOf, membersOf } from "../syntax/classes.ts";
import { outlineOf, type Unit } from "../syntax/outline.ts";
import { callOn, propertyOf } from "../syntax/shapes.ts";

/** A step that runs other code: a call, or the read of a getter. */
export type Site = Invocation | TSESTree.MemberExpression;

function getterAt(analysis: Analysis, member: TSESTree.MemberExpression): FunctionNode | undefined {
  const name = memberName(member);
  const owner = name === undefined ? UNKNOWN : valueOf(analysis, member.object);
  const declared =
    owner.kind === "object"
      ? propertyOf(owner.node, name ?? "")
      : owner.kind === "class" || owner.kind === "instance"
        ? membersOf(owner.node).get(owner.kind === "class" ? `static ${name}` : (name ?? ""))
        : undefined;
  return declared && "kind" in declared && declared.kind === "get" ? functionOf(declared) : undefined;
}

export function functionAt(analysis: Analysis, site: Site): FunctionNode | undefined {
  return isInvocation(site) ? functionCalled(analysis, site) : getterAt(analysis, site);
}

/** The calls and getter reads of a unit. */
export const sitesIn: Fact<Unit, readonly Site[]> = fact<Unit, readonly Site[]>([], (analysis, unit) => {
  const sites: Site[] = [...outlineOf(unit).calls];
  walk(unit, (node) => {
    const isPlainRead =
      node.type === "MemberExpression" &&
      /^(Identifier|ThisExpression)$/.test(node.object.type) &&
      !callOn(node) &&
      !assignedTo(node);
    if (isPlainRead && getterAt(analysis, node)) sites.push(node);
    return node === unit || !isFunction(node);
  });
  return sites;
});
