import {
  isFunction,
  isInvocation,
  keyName,
  perNode,
  variableOf,
  walk,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import { deferModuleFor, runtimeNames } from "../project/runtime.ts";
import { insertImport } from "./import-position.ts";
import { linesOf } from "./lines.ts";
import { moduleFormatOf, requiredModule } from "./module-format.ts";
import { firstFree, mentionsInFile } from "./names.ts";
import { startingIn } from "./ranges.ts";
import { quoted, styleOf } from "./style.ts";
import { insertAt, type TextEdit } from "./text-edit.ts";

export interface RuntimeImport {
  /** The module that the functions come from. */
  readonly module: string;
  /** How code in this file refers to each function that was asked for. */
  readonly references: ReadonlyMap<string, string>;
  /** Empty when the file has them all already. */
  readonly edits: readonly TextEdit[];
}

interface Existing {
  readonly module: string;
  readonly namespace?: TSESTree.Identifier;
  readonly named: readonly { readonly node: Node; readonly imported?: string; readonly local?: Node }[];
  readonly separator: " as " | ": ";
}

function fromImport(node: TSESTree.ImportDeclaration): Existing {
  return {
    module: node.source.value,
    namespace: node.specifiers.find((specifier) => specifier.type === "ImportNamespaceSpecifier")?.local,
    named: node.specifiers
      .filter((specifier) => specifier.type === "ImportSpecifier")
      .map((specifier) => ({
        node: specifier,
        imported: keyName(specifier.imported, false),
        local: specifier.importKind === "type" ? undefined : specifier.local,
      })),
    separator: " as ",
  };
}

function fromRequire({ id, init }: TSESTree.VariableDeclarator): Existing[] {
  const module = init?.type === "CallExpression" && init.callee.type === "Identifier" && requiredModule(init);
  if (!module) return [];
  if (id.type === "Identifier") return [{ module, namespace: id, named: [], separator: ": " }];
  if (id.type !== "ObjectPattern" || !id.properties.every((node) => node.type === "Property")) return [];
  const named = id.properties.map((node) => ({ node, imported: keyName(node.key, node.computed), local: node.value }));
  return [{ module, named, separator: ": " }];
}

function runsCode(statement: Node): boolean {
  let runs = false;
  walk(statement, (node) => {
    runs ||= isInvocation(node) && requiredModule(node) === undefined;
    return !runs && !isFunction(node);
  });
  return runs;
}

const importsOf = perNode(({ program }: Source) => {
  const imports: Existing[] = [];
  // A `require` is not hoisted, so one that follows running code may come too late.
  let isEarly = true;
  for (const node of program.body) {
    if (node.type === "ImportDeclaration") {
      if (node.importKind !== "type") imports.push(fromImport(node));
    } else if (node.type === "TSImportEqualsDeclaration") {
      if (node.importKind === "type" || node.moduleReference.type !== "TSExternalModuleReference") continue;
      imports.push({ module: node.moduleReference.expression.value, namespace: node.id, named: [], separator: ": " });
    } else if (isEarly) {
      if (node.type === "VariableDeclaration") imports.push(...node.declarations.flatMap(fromRequire));
      isEarly = !runsCode(node);
    }
  }
  return imports;
});

const reliableNames = new WeakMap<Node, boolean>();

/** Whether the name means this import everywhere in the file. */
function isReliable(source: Source, local: Node | undefined): local is TSESTree.Identifier {
  if (local?.type !== "Identifier") return false;
  if (!reliableNames.has(local)) {
    const variable = variableOf(source, local);
    const isReassigned = variable?.references.some((reference) => reference.isWrite() && !reference.init);
    const isHidden = mentionsInFile(source, local.name).some((use) => variableOf(source, use) !== variable);
    reliableNames.set(local, !isReassigned && !isHidden);
  }
  return reliableNames.get(local) === true;
}

function existingReference(source: Source, imports: readonly Existing[], name: string): string | undefined {
  for (const { named, namespace } of imports) {
    for (const { imported, local } of named) if (imported === name && isReliable(source, local)) return local.name;
    if (isReliable(source, namespace)) return `${namespace.name}.${name}`;
  }
  return undefined;
}

/** Adds a specifier to a list that is not empty: in its place if the list is sorted, and else at the end. */
function addSpecifier(source: Source, { named }: Existing, specifier: string): TextEdit {
  const lines = linesOf(source);
  const names = named.map(({ imported = "" }) => imported.toLowerCase());
  const list = named[0]?.node.parent as Node;
  const keepsOrder =
    startingIn(source.comments, list.range).length === 0 && names.every((name, at) => name >= (names[at - 1] ?? ""));
  const next = keepsOrder ? named[names.findIndex((name) => name > specifier.toLowerCase())] : undefined;
  const [start, end] = ((next ?? named.at(-1))?.node as Node).range;
  const gap = lines.isFirstOnLine(start) ? lines.lineEndAt(start) + lines.indentAt(start) : " ";
  // A comment that ends the line stays with the name that it is about.
  return next || /^\s*,?[ \t]*\/[/*]/.test(source.text.slice(end, end + 80))
    ? insertAt(start, `${specifier},${gap}`)
    : insertAt(end, `,${gap}${specifier}`);
}

const projectRuntime = perNode((source: Source) => deferModuleFor(source.filename));

/**
 * Makes `defer` or `deferAsync` available to the whole file, under names that nothing in it hides. It reuses or
 * extends an import that is there. The file's `moduleFormatOf` must not be `script`.
 */
export function importRuntime(source: Source, names: readonly string[], runtime?: string): RuntimeImport {
  const imports = importsOf(source).filter(({ module }) => module === runtime || runtimeNames.includes(module));
  const module = imports[0]?.module ?? runtime ?? projectRuntime(source);
  const references = new Map<string, string>();
  const missing: string[] = [];
  for (const name of new Set(names.toSorted())) {
    const reference = existingReference(source, imports, name);
    if (reference === undefined) missing.push(name);
    else references.set(name, reference);
  }
  if (missing.length === 0) return { module, references, edits: [] };

  const isTaken = (name: string): boolean => mentionsInFile(source, name).length > 0;
  const specifiers = (separator: string): string[] =>
    missing.map((name) => {
      const local = firstFree([name, `scopewise${name.charAt(0).toUpperCase()}${name.slice(1)}`], isTaken);
      references.set(name, local);
      return local === name ? name : name + separator + local;
    });

  const extended = imports.find(({ named }) => named.length > 0);
  if (extended) {
    const edits = specifiers(extended.separator).map((specifier) => addSpecifier(source, extended, specifier));
    return { module, references, edits };
  }

  const { bracePadding, semicolon } = styleOf(source);
  const braced = (separator: string): string => `{${bracePadding}${specifiers(separator).join(", ")}${bracePadding}}`;
  const format = moduleFormatOf(source);
  let statement: string;
  if (format === "import") {
    statement = `import ${braced(" as ")} from ${quoted(source, module)}`;
  } else if (format === "import-equals") {
    const namespace = firstFree(["scopewise"], isTaken);
    for (const name of missing) references.set(name, `${namespace}.${name}`);
    statement = `import ${namespace} = require(${quoted(source, module)})`;
  } else {
    statement = `const ${braced(": ")} = require(${quoted(source, module)})`;
  }
  return { module, references, edits: [insertImport(source, statement + semicolon)] };
}
