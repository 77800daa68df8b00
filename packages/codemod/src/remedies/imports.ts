import { fileOf, keyName, textOf, unwrap, variableAt, type Node, type Variable } from "@scopewise/analysis/syntax";
import { linesOf } from "../edits/lines.ts";
import { mentionsInFile } from "../edits/names.ts";
import { insertAt, type TextEdit } from "../edits/text-edit.ts";
import { hasComments } from "./shapes.ts";

/** How to name another export of the module that a function comes from. */
export interface Sibling {
  readonly reference: string;
  /** Adds it to the import, if it is not there. */
  readonly edit?: TextEdit;
}

interface Specifier {
  readonly node: Node;
  readonly imported: string | undefined;
  readonly local: Node;
}

function specifierAt(node: Node): Specifier[] {
  if (node.type === "Property") return [{ node, imported: keyName(node.key, node.computed), local: node.value }];
  if (node.type !== "ImportSpecifier") return [];
  return [{ node, imported: node.importKind === "type" ? "" : keyName(node.imported, false), local: node.local }];
}

/** The names in the braces that declare a variable, and its own among them. */
function bracesOf(variable: Variable | undefined): { own: Specifier; all: Specifier[] } | undefined {
  const holder = variable?.defs[0]?.name.parent;
  const [own] = holder ? specifierAt(holder) : [];
  const list = holder?.parent;
  const nodes =
    list?.type === "ImportDeclaration" ? list.specifiers : list?.type === "ObjectPattern" && list.properties;
  return own && nodes ? { own, all: (nodes as Node[]).flatMap(specifierAt) } : undefined;
}

/** `fs.closeSync` beside `fs.openSync`, or `closeSync` beside an imported `openSync`. */
export function siblingOf(callee: Node, name: string): Sibling | undefined {
  const known = unwrap(callee);
  if (known.type === "MemberExpression") return { reference: `${textOf(known.object)}.${name}` };
  const braces = bracesOf(variableAt(known));
  if (!braces) return undefined;
  const source = fileOf(callee);
  const local = braces.all.find(({ imported }) => imported === name)?.local;
  if (local?.type === "Identifier") {
    const isHidden = mentionsInFile(source, local.name).some((use) => variableAt(use) !== variableAt(local));
    return isHidden ? undefined : { reference: local.name };
  }
  if (mentionsInFile(source, name).length > 0) return undefined;
  const lines = linesOf(source);
  const later = braces.all.find(({ imported = "" }) => imported > name);
  const [start, end] = (later ?? braces.all.at(-1) ?? braces.own).node.range;
  const gap = lines.isFirstOnLine(start) ? lines.lineEndAt(start) + lines.indentAt(start) : " ";

  return { reference: name, edit: later ? insertAt(start, `${name},${gap}`) : insertAt(end, `,${gap}${name}`) };
}

/** Edits that make a callee another export of its module, and drop the old import if nothing else needs it. */
export function swapImport(callee: Node, name: string): TextEdit[] | undefined {
  const sibling = siblingOf(callee, name);
  if (!sibling) return undefined;
  const renamed = { range: callee.range, text: sibling.reference };
  const variable = variableAt(callee);
  const braces = bracesOf(variable);
  const isStillUsed = variable?.references.some((use) => use.isRead() && use.identifier !== callee);
  if (!braces || isStillUsed) return sibling.edit ? [sibling.edit, renamed] : [renamed];
  const { range } = braces.own.node;
  if (sibling.edit) return [{ range, text: name }, renamed];
  const index = braces.all.findIndex(({ node }) => node.range[0] === range[0]);
  const [previous, next] = [braces.all[index - 1]?.node.range, braces.all[index + 1]?.node.range];
  const gone = next ? ([range[0], next[0]] as const) : ([previous?.[1] ?? range[0], range[1]] as const);
  return hasComments(callee, gone) ? [renamed] : [{ range: gone, text: "" }, renamed];
}
