import {
  keyName,
  memberKey,
  membersOf,
  perNode,
  variableOf,
  walk,
  type ClassNode,
  type Node,
  type Source,
} from "@scopewise/analysis";
import { mentionsInFile } from "../edits/names.ts";
import type { Obstacle } from "../transform.ts";
import { isTypeChecked } from "../types/checked.ts";
import { hasOwnDisposer, nameOfClass, type Family } from "./family.ts";
import { readReleaseMethod, releaseMembersOf, type ReleaseMethod } from "./release-method.ts";

function isPrivate(member: Node): boolean {
  const holder = member.type === "Identifier" ? [member.parent, member.parent.parent] : [member];
  const hasModifier = holder.some((node) => node && "accessibility" in node && /^pr/.test(node.accessibility ?? ""));
  const key = memberKey(member) ?? "";
  return key !== "constructor" && !key.startsWith("static ") && (hasModifier || key.startsWith("#"));
}

/** The objects and classes of a file that have a `close` or a `dispose`, by that name. */
const releasersOf = perNode(({ program }: Source) => {
  const releasers: { name: string | undefined; owner: Node }[] = [];
  walk(program, (node) => {
    const isMember = node.type === "MethodDefinition" || node.type === "PropertyDefinition";
    if (isMember || (node.type === "Property" && node.parent.type === "ObjectExpression")) {
      const name = keyName(node.key, node.computed);
      if (name === "close" || name === "dispose") releasers.push({ name, owner: node.parent });
    }
    return true;
  });
  return releasers;
});

function keysOf(owner: Node): Set<string | undefined> {
  if (owner.type === "ClassBody") return new Set(membersOf(owner.parent).keys());
  return new Set(owner.type === "ObjectExpression" ? owner.properties.map(memberKey) : []);
}

/** Whether something else in the file may pass for an instance today, and would lack the new member. */
function hasLookalike(source: Source, node: ClassNode, { name }: ReleaseMethod, family: Family): boolean {
  const className = nameOfClass(node);
  const members = [...membersOf(node)];
  if (className === undefined || !isTypeChecked(source) || members.some(([, member]) => isPrivate(member)))
    return false;
  const uses = mentionsInFile(source, className).map(({ parent }) => parent.type as string);
  if (uses.includes("TSClassImplements")) return true;
  if (!uses.includes("TSTypeReference") && !uses.includes("TSInterfaceHeritage")) return false;
  const required = members.filter(
    ([key, member]) =>
      key !== "constructor" && !key.startsWith("static ") && !("optional" in member && member.optional),
  );
  const relatives = new Set<Node>([node, ...family.descendants].map(({ body }) => body));
  return releasersOf(source).some(({ name: other, owner }) => {
    if (other !== name || relatives.has(owner)) return false;
    const keys = keysOf(owner);
    // Another class with the same members gets the same disposer.
    if (owner.type === "ClassBody" && getsSameDisposer(source, owner.parent, node)) return false;
    return (owner.type === "ObjectExpression" && keys.has(undefined)) || required.every(([key]) => keys.has(key));
  });
}

function kindOf(source: Source, node: ClassNode): string | undefined {
  const method = releaseMembersOf(node).length > 0 ? readReleaseMethod(source, node) : undefined;
  return method && "kind" in method ? method.kind : undefined;
}

function getsSameDisposer(source: Source, other: ClassNode, node: ClassNode): boolean {
  return !other.superClass && kindOf(source, other) === kindOf(source, node) && !hasOwnDisposer(source, other);
}

/** What would break, or behave differently, if the class had a disposer. */
export function findObstacle(
  source: Source,
  node: ClassNode,
  method: ReleaseMethod,
  family: Family,
): Obstacle | undefined {
  if (family.hasUnknownBase) {
    return {
      reason: "unknown-base",
      message:
        "The class extends one from elsewhere, whose disposer a new one could override. Check that, and add it by hand.",
    };
  }
  const disagrees = (child: ClassNode): boolean =>
    hasOwnDisposer(source, child) ||
    (method.kind === "sync" && releaseMembersOf(child).length > 0 && kindOf(source, child) === "async");
  if (family.descendants.some(disagrees)) {
    return {
      reason: "subclass-differs",
      message: "A subclass has a disposer already, or closes asynchronously. Give the two matching disposers by hand.",
    };
  }
  if (mentionsInFile(source, "Symbol").some((use) => variableOf(source, use))) {
    return {
      reason: "symbol-shadowed",
      message: "This file has a `Symbol` of its own. Rename it, or add the disposer through `globalThis.Symbol`.",
    };
  }
  if (hasLookalike(source, node, method, family)) {
    return {
      reason: "used-as-interface",
      message:
        "Other objects here stand in for this class, and would lack the disposer. Give them an interface of their own.",
    };
  }
  return undefined;
}
