import path from "node:path";
import { keyName, perNode, variableOf, type Node, type Source } from "@scopewise/analysis/syntax";
import { analysisOf } from "../analysis-of.ts";

const MOST_FILES = 60;
const LOOKAHEAD = 1000;
const PASSES_ON = /\b(?:export|import)\s+(?:type\s+)?(\*|\{[^}]*\})\s*from\s*["']([^"'\n]+)["']/g;

/**
 * The start of an imported name's declaration, from its keyword on. `absent` when the module is built in or not
 * installed, and `hidden` when the module is there but the declaration cannot be found.
 */
export type Imported = { readonly text: string } | "absent" | "hidden";

const foundFor = perNode((_source: Source) => new Map<string, Imported>());

/** Goes by the text, through re-exports, since parsing a package's declarations would cost more than all the rest. */
function search(source: Source, specifier: string, name: string): Imported {
  const { modules } = analysisOf(source);
  // Only the lookup of code knows a tsconfig's `paths`.
  const resolve = (importer: string, from: string): string | undefined =>
    modules.resolve(importer, from, "types") ?? modules.resolve(importer, from, "code");
  const start = resolve(path.resolve(source.filename), specifier);
  if (start === undefined) return "absent";
  const word = String.raw`${name.replaceAll("$", "\\$&")}(?![\w$])`;
  const keywords = "(class|interface|type|enum|function)";
  const declaration = new RegExp(
    name === "default"
      ? String.raw`^[ \t]*export default (?:abstract )?${keywords}\b`
      : String.raw`^[ \t]*(?:(?:export|declare|abstract|const) )*${keywords} ${word}(?!\s*(?:[,}]|as\b))`,
    "dm",
  );
  const files = new Set([start]);
  for (const file of files) {
    const text = modules.textOf(file) ?? "";
    const match = declaration.exec(text);
    const keyword = match?.indices?.[1]?.[0];
    if (keyword !== undefined) return { text: text.slice(keyword, keyword + LOOKAHEAD) };
    for (const [, names = "", from = ""] of text.matchAll(PASSES_ON)) {
      const next =
        names === "*" || new RegExp(String.raw`(?<![\w$]|as )${word}`).test(names) ? resolve(file, from) : undefined;
      if (next !== undefined && files.size < MOST_FILES) files.add(next);
    }
  }
  return "hidden";
}

/** What is known of `Name` or `namespace.Name`, or nothing when it is not imported. */
export function importedAs(source: Source, node: Node): Imported | undefined {
  const root = node.type === "TSQualifiedName" ? node.left : node.type === "MemberExpression" ? node.object : node;
  const specifier = root.type === "Identifier" ? variableOf(source, root)?.defs[0]?.node : undefined;
  if (specifier?.parent?.type !== "ImportDeclaration") return undefined;
  const member =
    node.type === "TSQualifiedName" ? node.right : node.type === "MemberExpression" ? node.property : undefined;
  const named = member ?? (specifier.type === "ImportSpecifier" ? specifier.imported : undefined);
  const name = named ? keyName(named, false) : "default";
  if (name === undefined || !/^[\w$]+$/.test(name)) return "hidden";
  const found = foundFor(source);
  const key = `${name} ${specifier.parent.source.value}`;
  if (!found.has(key)) found.set(key, search(source, specifier.parent.source.value, name));
  return found.get(key);
}
