import {
  isClass,
  memberKey,
  membersOf,
  perNode,
  walk,
  type ClassNode,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import { mentions } from "../edits/names.ts";
import { isTypeChecked } from "../types/checked.ts";
import { hasOwnDisposer, nameOfClass, type Family } from "./family.ts";
import { disposerKindOf, type ReleaseMethod } from "./release-method.ts";

/** A class or an object literal. A key that is `undefined` stands for members that it does not name. */
interface Shape {
  readonly node: Node;
  readonly keys: ReadonlySet<string | undefined>;
}

type ByKey = Map<string | undefined, Shape[]>;

function isPrivate(member: Node): boolean {
  const holder = member.type === "Identifier" ? [member.parent, member.parent.parent] : [member];
  const hasModifier = holder.some((node) => node && "accessibility" in node && /^pr/.test(node.accessibility ?? ""));
  const key = memberKey(member) ?? "";
  return key !== "constructor" && !key.startsWith("static ") && (hasModifier || key.startsWith("#"));
}

function keysOf(node: Node): (string | undefined)[] {
  if (isClass(node)) return [...membersOf(node).keys()];
  return node.type === "ObjectExpression" ? node.properties.map(memberKey) : [];
}

/** The shapes that have a `close` or a `dispose`, by the kind of disposer that they get and then by each of their keys. */
const releasersOf = perNode((source: Source) => {
  const byKind = new Map<string | undefined, ByKey>();
  walk(source.program, (node) => {
    const list = keysOf(node);
    if (!list.includes("close") && !list.includes("dispose")) return true;
    const getsOne = isClass(node) && !node.superClass && !hasOwnDisposer(source, node);
    const kind = getsOne ? disposerKindOf(source, node) : undefined;
    const byKey: ByKey = byKind.get(kind) ?? new Map();
    byKind.set(kind, byKey);
    const shape = { node, keys: new Set(list) };
    for (const key of shape.keys) if (!byKey.get(key)?.push(shape)) byKey.set(key, [shape]);
    return true;
  });
  return byKind;
});

/** Whether something else in the file may pass for an instance today, and would lack the new member. */
export function hasLookalike(source: Source, node: ClassNode, { name, kind }: ReleaseMethod, family: Family): boolean {
  const className = nameOfClass(node);
  const members = [...membersOf(node)];
  if (className === undefined || !isTypeChecked(source) || members.some(([, member]) => isPrivate(member)))
    return false;
  const uses = mentions(source.program, className).map(({ parent }) => parent.type as string);
  if (uses.includes("TSClassImplements")) return true;
  if (!uses.includes("TSTypeReference") && !uses.includes("TSInterfaceHeritage")) return false;
  const required = members
    .filter(
      ([key, member]) =>
        key !== "constructor" && !key.startsWith("static ") && !("optional" in member && member.optional),
    )
    .map(([key]) => key);
  const relatives = new Set<Node>([node, ...family.descendants]);
  const standsIn = ({ node: other, keys }: Shape): boolean =>
    !relatives.has(other) && keys.has(name) && (keys.has(undefined) || required.every((key) => keys.has(key)));
  return [...releasersOf(source)].some(([otherKind, byKey]) => {
    const [fewest = []] = required.map((key) => byKey.get(key) ?? []).sort((a, b) => a.length - b.length);
    return otherKind !== kind && (fewest.some(standsIn) || byKey.get(undefined)?.some(standsIn));
  });
}
