import path from "node:path";
import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { fact, summary } from "../facts/fact.ts";
import { programIn } from "../facts/remote.ts";
import { placesOf } from "../flow/places.ts";
import { dependenciesOf } from "../origins/dependencies.ts";
import { isClass, isFunction, isInvocation, outermost, walk, type Node } from "../syntax/ast.ts";
import { memberKey } from "../syntax/classes.ts";
import { perNode, unitOf } from "../syntax/outline.ts";
import { calleeName, isReturned, pathOf } from "../syntax/shapes.ts";
import { HAS_ENTRY, IS_PROGRAM, PAGE_FILE, ROUTES_BY_PATH } from "../vocabulary/lifetimes.ts";
import {
  COMPONENT_FILE,
  ROOT_COMPONENT,
  ROOT_OBJECT,
  SINGLETON_DECORATOR,
  STARTING_METHOD,
} from "../vocabulary/owners.ts";
import { decoratorsOf } from "./objects.ts";
import { isRepeatedByTemplate, makesRepeatedly, showsRepeatedly } from "./placings.ts";

/*
 * Follows a component or a class up through those that use it, until one is seen to make it again and again. What a
 * list's item shows comes and goes with the item. It reads other files, so it is asked only when a finding hangs on it.
 */

/** A component or a hook is a `view`. */
type Sort = "view" | "object";

interface Usage {
  readonly isRepeated: boolean;
  /** The exports of the file that it comes and goes with. */
  readonly exports: readonly string[];
}

const REPEATED: Usage = { isRepeated: true, exports: [] };

/** What a file goes by in an import. */
export function stemOf(file: string): string {
  const { name, dir } = path.parse(file);
  return name === "index" ? path.basename(dir) : name;
}

interface Names {
  readonly uses: ReadonlyMap<string, readonly Node[]>;
  /** The string of each `import()` and `require()`. */
  readonly loads: readonly TSESTree.Literal[];
}

/** Not every parser's scopes know the names in JSX, so this goes by spelling. */
const namesIn = perNode((program: Node): Names => {
  const [uses, loads] = [new Map<string, Node[]>(), [] as TSESTree.Literal[]];
  walk(program, (node) => {
    const { parent, type } = node;
    if (/^(ImportDeclaration|JSXClosingElement|TSType(Annotation|Reference|Query))$/.test(type)) return false;
    const isLoad = parent?.type === "ImportExpression" || (isInvocation(parent) && calleeName(parent) === "require");
    if (type === "Literal" && isLoad) loads.push(node);
    if (type !== "Identifier" && type !== "JSXIdentifier") return true;
    const { id, key, property, value } = parent as { id?: Node; key?: Node; property?: Node; value?: Node };
    const isUse = value === node || ![id, key, property].includes(node);
    if (isUse && !uses.get(node.name)?.push(node)) uses.set(node.name, [node]);
    return true;
  });
  return { uses, loads };
});

/** What a statement at the top level calls the node's declaration, and exports it as. */
function declarationAround(node: Node): { local?: string; exported?: string } {
  let local: string | undefined;
  for (let up = node; up.parent; up = up.parent) {
    if (isClass(up) && decoratorsOf(up).some((name) => SINGLETON_DECORATOR.test(name))) return {};
    if (up.type === "ExportSpecifier") return { exported: pathOf(up.exported) };
    if ("id" in up && up.id?.type === "Identifier") local = up.id.name;
    if (up.type === "ExportDefaultDeclaration") return { local, exported: "default" };
    if (up.type === "ExportNamedDeclaration") return { local, exported: local };
    const assigned =
      up.type === "AssignmentExpression" ? /^(?:module\.)?exports(?:\.(\w+))?$/.exec(pathOf(up.left) ?? "") : null;
    if (assigned) return { exported: assigned[1] ?? "default" };
  }
  return { local };
}

/** Whether an object that is made here is made once for each of what it is made in. */
function isPartOfMaker(making: Node): boolean {
  const unit = unitOf(making);
  if (!isFunction(unit) || isReturned(making)) return true;
  return unit.parent.type === "MethodDefinition" && STARTING_METHOD.test(memberKey(unit.parent) ?? "");
}

function usageOf({ source }: Analysis, sort: Sort, starts: readonly Node[], locals: readonly string[]): Usage {
  const [names, exports] = [new Set(locals), new Set<string>()];
  const isRoot = (name: string): boolean => (sort === "view" ? ROOT_COMPONENT : ROOT_OBJECT).test(name);
  const climb = (node: Node): void => {
    const { local, exported } = declarationAround(node);
    if (isRoot(local ?? (exported ? stemOf(source.filename).replace(/\.component$/, "") : ""))) return;
    if (local) names.add(local);
    if (exported) exports.add(exported);
  };
  for (const start of starts) {
    if (sort === "view" && start.type === "Literal" && showsRepeatedly(start, "")) return REPEATED;
    climb(start);
  }
  for (const name of names) {
    if (sort === "view" && isRepeatedByTemplate(source, name)) return REPEATED;
    for (const use of namesIn(source.program).uses.get(name) ?? []) {
      const { parent } = outermost(use);
      // A static member is no instance.
      if (sort === "view" && parent?.type === "MemberExpression" && parent.object === outermost(use)) continue;
      const making = isInvocation(parent) && parent.callee === outermost(use) ? parent : undefined;
      if (sort === "view" ? showsRepeatedly(use, name) : making && makesRepeatedly(making)) return REPEATED;
      if (sort === "view" || (making ? isPartOfMaker(making) : !isFunction(unitOf(use)))) climb(use);
    }
  }
  const isView = sort === "view" && COMPONENT_FILE.test(source.filename) && names.size + starts.length > 0;
  if (isView && !isRoot(stemOf(source.filename))) exports.add("default");
  return { isRepeated: false, exports: [...exports] };
}

/** What a file does with an export of another. There is nothing if it imports no more than its type. */
const usageOfImport = summary(
  "usage of import",
  undefined,
  (analysis, program: TSESTree.Program, sort: Sort, file: string, name: string): Usage | undefined => {
    const leadsToFile = ({ value }: TSESTree.Literal): boolean => {
      const specifier = String(value);
      if (!specifier.includes(stemOf(file))) return false;
      const resolved = analysis.modules.resolve(analysis.source.filename, specifier, "code");
      // A bundler's alias may not be known.
      return resolved ? resolved === file : specifier.includes("/") && stemOf(specifier) === stemOf(file);
    };
    const [locals, passed]: [string[], string[]] = [[], []];
    for (const statement of program.body) {
      if (statement.type !== "ImportDeclaration" && statement.type !== "ExportNamedDeclaration") continue;
      for (const item of statement.source ? statement.specifiers : []) {
        const taken = item.type === "ExportSpecifier" ? item.local : "imported" in item ? item.imported : undefined;
        // A name is taken at its word, since it often comes through an index.
        if (
          (pathOf(taken) ?? "default") !== name ||
          (name === "default" && !leadsToFile(statement.source as TSESTree.Literal))
        )
          continue;
        if (item.type === "ExportSpecifier") passed.push(pathOf(item.exported) ?? name);
        else locals.push(item.local.name);
      }
    }
    const loads = namesIn(program).loads.filter(leadsToFile);
    const used = locals.filter((local) => sort === "view" || namesIn(program).uses.has(local));
    if (used.length + passed.length + loads.length === 0) return undefined;
    const { isRepeated, exports } = usageOf(analysis, sort, loads, used);
    return { isRepeated, exports: [...exports, ...passed] };
  },
);

/** The files whose text may import the export. */
function importersOf({ modules }: Analysis, file: string, name: string): string[] {
  const word = name === "default" ? `/${stemOf(file)}` : name;
  const escaped = word.replace(/\W/g, "\\$&");
  const imports = new RegExp(name === "default" ? `${escaped}(/index)?(\\.\\w+)?["']` : `\\b${escaped}\\b`);
  return modules.mentionsOf(file, word).filter((other) => imports.test(modules.textOf(other) ?? ""));
}

function isSeenRepeated(analysis: Analysis, node: Node, sort: Sort): boolean {
  const own = usageOf(analysis, sort, [node], []);
  if (own.isRepeated) return true;
  const [place] = placesOf(analysis);
  if (!place) return false;
  const filename = path.resolve(analysis.source.filename);
  const home = path.resolve(path.dirname(filename), ...place.folders.map(() => ".."));
  const hasPages = sort === "view" && ROUTES_BY_PATH.some((name) => name in dependenciesOf(analysis));
  const pending = new Map(own.exports.map((name) => [`${filename} ${name}`, { file: filename, name }]));
  let isUsed = false;
  for (const { file, name } of pending.values()) {
    if (hasPages && PAGE_FILE.test(path.relative(home, file).replaceAll("\\", "/"))) return true;
    for (const other of importersOf(analysis, file, name)) {
      const usage = usageOfImport(analysis, programIn(other), sort, file, name);
      if (usage?.isRepeated) return true;
      if (usage?.exports.length === 0) isUsed = true;
      for (const next of usage?.exports ?? []) pending.set(`${other} ${next}`, { file: other, name: next });
    }
  }
  // What a library only hands out, its users make and end as they please.
  return own.exports.length > 0 && !isUsed && HAS_ENTRY.test(place.manifest) && !IS_PROGRAM.test(place.manifest);
}

/** Whether the component or hook that is declared at or around the node is seen to be mounted again and again. */
export const isShownRepeatedly = fact<Node, boolean>(false, (analysis, node) => isSeenRepeated(analysis, node, "view"));

/** The same for a class or a factory. */
export const isMadeRepeatedly = fact<Node, boolean>(false, (analysis, node) =>
  isSeenRepeated(analysis, node, "object"),
);
