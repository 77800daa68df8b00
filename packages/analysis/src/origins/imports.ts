import path from "node:path";
import type { TSESTree } from "@typescript-eslint/types";
import { moduleKey, splitApi } from "../catalog/api.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { programIn } from "../facts/remote.ts";
import { keyName, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import type { Export } from "../syntax/commonjs.ts";
import { exportsOf } from "../syntax/exports.ts";
import { isInstalled, sourceOf, type Source } from "../syntax/source.ts";
import { AUTO_IMPORTS_MODULE, PLATFORM_GLOBAL } from "../vocabulary/contexts.ts";
import { valueOf } from "./evaluate.ts";
import { packageNameOf, packageOf } from "./manifests.ts";
import { memberOf } from "./members.ts";
import { alongRoute } from "./routes.ts";
import { library, UNKNOWN, type Value } from "./value.ts";

type Module = Extract<Value, { kind: "module" }>;

/** What `require(specifier)` or `import * as` gives. */
export function moduleValue(analysis: Analysis, importer: Source, specifier: string): Value {
  const listed = analysis.catalog.exports;
  const bare = specifier.startsWith(".") ? undefined : moduleKey(specifier);
  const resolve = (wanted: "code" | "types"): string | undefined =>
    analysis.modules.resolve(importer.filename, specifier, wanted);
  const file = resolve("code") ?? (bare !== undefined && !listed.has(bare) ? resolve("types") : undefined);
  const isPackage = bare !== undefined && (file === undefined || isInstalled(file));
  if (file === undefined || (isPackage && listed.get(bare)?.has("default"))) {
    const key = bare ?? moduleKey(specifier, `${importer.filename}/..`);
    return bare !== undefined || listed.has(key) ? library(`${key}#`) : UNKNOWN;
  }
  const key = [bare, moduleKey(file)].find((name) => name !== undefined && listed.has(name));
  return {
    kind: "module",
    file,
    key,
    route: isPackage ? { importer: importer.filename, specifier, steps: [] } : undefined,
  };
}

/** What a name is where a build tool imports it by itself, as Nuxt does. */
export function autoImported(analysis: Analysis, name: string): Value | undefined {
  const { catalog, modules, source } = analysis;
  if (PLATFORM_GLOBAL.test(name)) return undefined;
  for (const provider of modules.providersOf(source.filename, name)) {
    if (path.isAbsolute(provider)) {
      const module: Module = { kind: "module", file: provider, key: moduleKey(provider) };
      const named = exportOf(analysis, module, name);
      return named.kind === "unknown" ? callable(analysis, module) : named;
    }
    if (catalog.exports.get(provider)?.has(name)) return library(catalog.member(`${provider}#`, name));
  }
  return undefined;
}

/** A module has no application around it that would show what is provided, but Vue's functions always are. */
function providedValue(analysis: Analysis, name: string): Value | undefined {
  const { catalog } = analysis;
  const isVue = catalog.exports.get("vue")?.has(name);
  return autoImported(analysis, name) ?? (isVue ? library(catalog.member("vue#", name)) : undefined);
}

/** Inside a framework's own package, what the catalogue lists as a read of a context comes from a file beside. */
function ownLibrary(analysis: Analysis, { imported }: TSESTree.ImportSpecifier, specifier: string): Value | undefined {
  const { catalog, source } = analysis;
  const name = keyName(imported, false) ?? "";
  if (!specifier.startsWith(".") || !catalog.words.has(name) || isInstalled(source.filename)) return undefined;
  const home = packageNameOf(analysis);
  const isOwn = ([module, exported]: readonly string[]): boolean =>
    exported === name && packageOf(module ?? "") === home;
  const api = catalog.contexts.flatMap(({ apis }) => [...apis.read, ...apis.keptIn]).find((it) => isOwn(splitApi(it)));
  return api === undefined ? undefined : library(api);
}

/** The value of the binding that an import declaration makes. */
export function importedValue(analysis: Analysis, node: Node): Value {
  if (node.type === "TSImportEqualsDeclaration") {
    const reference = node.moduleReference;
    if (reference.type !== "TSExternalModuleReference") return UNKNOWN;
    return moduleValue(analysis, sourceOf(node), reference.expression.value);
  }
  if (node.parent?.type !== "ImportDeclaration") return UNKNOWN;
  const isProvided = node.type === "ImportSpecifier" && node.parent.source.value === AUTO_IMPORTS_MODULE;
  const provided = isProvided ? providedValue(analysis, keyName(node.imported, false) ?? "") : undefined;
  if (provided) return provided;
  const own = node.type === "ImportSpecifier" ? ownLibrary(analysis, node, node.parent.source.value) : undefined;
  if (own) return own;
  const module = moduleValue(analysis, sourceOf(node), node.parent.source.value);
  if (node.type === "ImportNamespaceSpecifier") return module;
  return memberOf(analysis, module, node.type === "ImportSpecifier" ? keyName(node.imported, false) : "default");
}

function follow(analysis: Analysis, source: Source, origin: Export): Value {
  if ("node" in origin) return valueOf(analysis, origin.node);
  const module = moduleValue(analysis, source, origin.from);
  return origin.name === undefined ? module : memberOf(analysis, module, origin.name);
}

/** A member of what `module.exports =` or `export =` gives. A namespace of the same name adds to it. */
function memberOfWhole(analysis: Analysis, whole: Node, name: string): Value {
  const namespaces = variableAt(whole)?.defs.filter((definition) => definition.type === "TSModuleName") ?? [];
  const declared = namespaces.map(({ node }) => memberOf(analysis, { kind: "namespace", node }, name));
  return declared.find(({ kind }) => kind !== "unknown") ?? memberOf(analysis, valueOf(analysis, whole), name);
}

/** An export that the file names itself. There is none if it could only come from an `export *`. */
const ownExport = summary(
  "own export",
  undefined,
  (analysis, program: TSESTree.Program, name: string): Value | undefined => {
    const source = sourceOf(program);
    const { named, whole, stars } = exportsOf(program);
    const origin = named.get(name);
    if (origin) return follow(analysis, source, origin);
    if (whole) return name === "default" ? valueOf(analysis, whole) : memberOfWhole(analysis, whole, name);
    if (name !== "default") return undefined;
    return named.size + stars.length > 0 ? { kind: "module", file: source.filename } : UNKNOWN;
  },
);

const starsOf = summary("stars", [], (analysis, program: TSESTree.Program): readonly Value[] =>
  exportsOf(program).stars.map((specifier) => moduleValue(analysis, sourceOf(program), specifier)),
);

/** What a file's text must hold for it to pass on a name that it does not spell out. */
const PASSES_ON =
  /export\s*(type\s*)?\*|_exportStar|_export_star|_reExport|_export\(|\.exports\s*=|export\s*=|Object\.keys\(/;

/** Searches the files in one loop, since `export *` often runs in a circle. */
const starredExport = summary("starred export", UNKNOWN, (analysis, program: TSESTree.Program, name: string): Value => {
  const seen = new Set([sourceOf(program).filename]);
  const pending = starsOf(analysis, program).toReversed();
  for (let module = pending.pop(); module; module = pending.pop()) {
    const key = module.kind === "library" ? splitApi(module.api)[0] : module.kind === "module" ? module.key : undefined;
    if (key !== undefined && analysis.catalog.exports.get(key)?.has(name)) return memberOf(analysis, module, name);
    if (module.kind !== "module" || seen.has(module.file)) continue;
    seen.add(module.file);
    const text = analysis.modules.textOf(module.file) ?? "";
    if (!text.includes(name) && !PASSES_ON.test(text)) continue;
    const value = ownExport(analysis, programIn(module.file), name);
    if (value && value.kind !== "unknown") return alongRoute(analysis, module, name, value);
    pending.push(...starsOf(analysis, programIn(module.file)).toReversed());
  }
  return UNKNOWN;
});

function exportedValue(analysis: Analysis, file: string, name: string): Value {
  const program = programIn(file);
  return ownExport(analysis, program, name) ?? starredExport(analysis, program, name);
}

/** An export of a module. The catalogue overrules its source. */
export function exportOf(analysis: Analysis, module: Module, name: string): Value {
  const { catalog } = analysis;
  const { file, key, route } = module;
  if (key !== undefined && catalog.exports.get(key)?.has(name)) return library(catalog.member(`${key}#`, name));
  // `import pg from "pg"` is there for `pg.Pool`, which the catalogue knows.
  if (key !== undefined && route && name === "default") return module;
  return alongRoute(analysis, module, name, exportedValue(analysis, file, name));
}

/** What is called when a module itself is: a CommonJS module can be a function or a class. */
export function callable(analysis: Analysis, value: Value): Value {
  if (value.kind !== "module") return value;
  return value.route
    ? alongRoute(analysis, value, "default", exportedValue(analysis, value.file, "default"))
    : exportOf(analysis, value, "default");
}
