import {
  allIn,
  isClass,
  pathOf,
  perNode,
  rootOf,
  soleValueOf,
  unwrap,
  variableOf,
  type ClassNode,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import { requiredModule } from "../edits/module-format.ts";

const PLAIN_GLOBAL = /^(?:Object|EventTarget|(?:Weak)?(?:Map|Set)|Array|\w*Error|HTML\w*Element)$/;

/** The file's classes, in source order. */
export const classesOf: (source: Source) => readonly ClassNode[] = perNode(({ program }) =>
  allIn(program, "classes").sort((a, b) => a.range[0] - b.range[0]),
);

/** The name by which the rest of the file knows the class. */
export function nameOfClass(node: ClassNode): string | undefined {
  return node.parent.type === "VariableDeclarator" ? pathOf(node.parent.id) : node.id?.name;
}

const patchedPrototypes = perNode(({ text }: Source) => {
  const patches = /([\w$]+)\.prototype(?:\[|,\s*\{?\s*\[?)[\w$.]*dispose\s*[\],]/gi;
  return new Set(Array.from(text.matchAll(patches), ([, name]) => name));
});

/** Whether code assigns a disposer to the class's prototype or to its instances. */
export const isGivenDisposer = (source: Source, node: ClassNode): boolean =>
  (nameOfClass(node) !== undefined && patchedPrototypes(source).has(nameOfClass(node))) ||
  /\bthis\[[\w$.]*dispose\w*\]\s*(?:\?\?|\|\|)?=[^=]/i.test(source.text.slice(...node.body.range));

/** Whether the class itself has a disposer, under the symbol or a stand-in for it such as `kDispose`. */
export const hasOwnDisposer = (source: Source, node: ClassNode): boolean =>
  isGivenDisposer(source, node) ||
  node.body.body.some(
    (member) =>
      "key" in member && member.computed && !member.static && /dispose/i.test(source.text.slice(...member.key.range)),
  );

function isEventEmitter(definition: Node, base: Node): boolean {
  const module =
    definition.parent?.type === "ImportDeclaration"
      ? definition.parent.source.value
      : definition.type === "VariableDeclarator" && requiredModule(definition.init);
  return /^(?:node:)?events$|^eventemitter3$/.test(module || "") && !/AsyncResource/.test(pathOf(base) ?? "");
}

/** The class that this one extends: `none` also for a built-in one that has no disposer. */
function parentOf(source: Source, { superClass }: ClassNode): ClassNode | "none" | "unknown" {
  if (!superClass) return "none";
  const base = unwrap(superClass);
  const root = rootOf(base);
  if (root.type !== "Identifier" || pathOf(base) === undefined) return "unknown";
  const variable = variableOf(source, root);
  const definition = variable?.defs.find(({ type }) => type !== "Type")?.node;
  if (!definition) return PLAIN_GLOBAL.test(pathOf(base) ?? "") ? "none" : "unknown";
  if (isEventEmitter(definition, base)) return "none";
  const value = isClass(definition) ? definition : soleValueOf(variable);
  return base === root && isClass(value) && !value.declare ? value : "unknown";
}

export interface Family {
  /** Nearest first, as far as the file shows them. */
  readonly ancestors: readonly ClassNode[];
  /** Whether the line of ancestors goes on in another file. */
  readonly hasUnknownBase: boolean;
  readonly descendants: ClassNode[];
}

/** How the classes of a file extend each other. */
export const familiesOf: (source: Source) => ReadonlyMap<ClassNode, Family> = perNode((source) => {
  const families = new Map<ClassNode, Family>();
  for (const node of classesOf(source)) {
    const ancestors = new Set<ClassNode>();
    let parent = parentOf(source, node);
    for (; typeof parent !== "string" && !ancestors.has(parent); parent = parentOf(source, parent))
      ancestors.add(parent);
    families.set(node, { ancestors: [...ancestors], hasUnknownBase: parent !== "none", descendants: [] });
  }
  for (const [node, { ancestors }] of families) {
    for (const ancestor of ancestors) families.get(ancestor)?.descendants.push(node);
  }
  return families;
});
