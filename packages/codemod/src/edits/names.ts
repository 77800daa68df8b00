import {
  isFunction,
  perNode,
  variableAt,
  walk,
  type Node,
  type Source,
  type Variable,
} from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import { indexFrom, startingIn } from "./ranges.ts";
import type { Range } from "./text-edit.ts";

/** Whether an identifier declares or refers to a binding, as opposed to naming a property. */
export function namesBinding(node: Node): boolean {
  const parent = node.parent as Node & { property?: Node; key?: Node; value?: Node; computed?: boolean };
  if (parent.type === "JSXAttribute" || parent.type === "JSXClosingElement") return false;
  if (parent.type === "TSQualifiedName") return parent.left === node;
  const isProperty = parent.property === node || (parent.key === node && parent.value !== node);
  return !isProperty || parent.computed === true;
}

/** The variable of a node that is met in a walk, where most are no names, or those of properties. */
export function variableNamedBy(node: Node): Variable | undefined {
  return node.type === "Identifier" && namesBinding(node) ? variableAt(node) : undefined;
}

const identifiersBelow = perNode((root: Node) => {
  const byName = new Map<string, TSESTree.Identifier[]>();
  walk(root, (node) => {
    if ((node.type === "Identifier" || node.type === "JSXIdentifier") && namesBinding(node)) {
      const list = byName.get(node.name) ?? [];
      if (list.push(node as TSESTree.Identifier) === 1) byName.set(node.name, list);
    }
    return true;
  });
  for (const list of byName.values()) list.sort((a, b) => a.range[0] - b.range[0]);
  return byName;
});

// Indexing one outermost function at a time leaves most of a large file unvisited.
function indexRoot(node: Node): Node {
  let outermostFunction: Node | undefined;
  for (; node.parent; node = node.parent) if (isFunction(node)) outermostFunction = node;
  return outermostFunction ?? node;
}

/** Where `name` is declared or used in the outermost function around `near`; outside any, in the whole file. */
export function mentions(near: Node, name: string, range?: Range): readonly TSESTree.Identifier[] {
  const all = identifiersBelow(indexRoot(near)).get(name) ?? [];
  return range ? startingIn(all, range) : all;
}

/** Whether any mention in the range passes the test. It copies no list, so it is cheap when an early one does. */
export function someMention(
  near: Node,
  name: string,
  range: Range,
  test: (use: TSESTree.Identifier) => boolean,
): boolean {
  const all = mentions(near, name);
  const end = indexFrom(all, range[1]);
  for (let index = indexFrom(all, range[0]); index < end; index += 1) {
    if (test(all[index] as TSESTree.Identifier)) return true;
  }
  return false;
}

/** Whether the text holds the name as a whole word, which saves indexing a file that only has `deferred`. */
const spells = perNode(({ text }: Source) => {
  const known = new Map<string, boolean>();
  return (name: string): boolean => {
    if (!known.has(name))
      known.set(name, new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$&")}(?![\\w$])`).test(text));
    return known.get(name) === true;
  };
});

/** Where `name` is declared or used anywhere in the file. */
export function mentionsInFile(source: Source, name: string): readonly TSESTree.Identifier[] {
  return spells(source)(name) ? mentions(source.program, name) : [];
}

/** The first of `wanted` that is free, or else the first of them with a number. */
export function firstFree(wanted: readonly [string, ...string[]], isTaken: (name: string) => boolean): string {
  let name = wanted.find((candidate) => !isTaken(candidate));
  for (let number = 2; name === undefined; number += 1) {
    if (!isTaken(wanted[0] + number)) name = wanted[0] + number;
  }
  return name;
}

/** A name that can be declared beside the statement `near` without clashing with or hiding one that is used there. */
export function freshName(near: Node, wanted: string, reserved: ReadonlySet<string> = new Set()): string {
  return firstFree([wanted], (name) => reserved.has(name) || mentions(near, name).length > 0);
}
