import { pairFact, type Analysis } from "../analysis.ts";
import { moduleKey } from "../catalog/api.ts";
import { exportsOf, type Export } from "../modules/exports.ts";
import { loadModule, readModule } from "../modules/load.ts";
import { resolveImport } from "../modules/resolve.ts";
import { bearsOnTopic } from "../modules/topics.ts";
import { keyName, type Node } from "../syntax/ast.ts";
import { sourceOf, type Source } from "../syntax/source.ts";
import { valueOf } from "./evaluate.ts";
import { memberOf } from "./members.ts";
import { library, UNKNOWN, type Value } from "./value.ts";

type Module = Extract<Value, { kind: "module" }>;

/** What `require(specifier)` or `import * as` gives. */
export function moduleValue(analysis: Analysis, importer: Source, specifier: string): Value {
  const listed = analysis.catalog.exports;
  const bare = specifier.startsWith(".") ? undefined : moduleKey(specifier);
  const file = resolveImport(importer.filename, specifier);
  if (file === undefined) {
    const key = bare ?? moduleKey(specifier, `${importer.filename}/..`);
    return bare !== undefined || listed.has(key) ? library(`${key}#`) : UNKNOWN;
  }
  return { kind: "module", file, key: [bare, moduleKey(file)].find((key) => key !== undefined && listed.has(key)) };
}

/** The value of the binding that an import declaration makes. */
export function importedValue(analysis: Analysis, node: Node): Value {
  if (node.type === "TSImportEqualsDeclaration") {
    const reference = node.moduleReference;
    if (reference.type !== "TSExternalModuleReference") return UNKNOWN;
    return moduleValue(analysis, sourceOf(node), reference.expression.value);
  }
  if (node.parent?.type !== "ImportDeclaration") return UNKNOWN;
  const module = moduleValue(analysis, sourceOf(node), node.parent.source.value);
  if (node.type === "ImportNamespaceSpecifier") return module;
  return memberOf(analysis, module, node.type === "ImportSpecifier" ? keyName(node.imported, false) : "default");
}

function follow(analysis: Analysis, source: Source, origin: Export): Value {
  if ("node" in origin) return valueOf(analysis, origin.node);
  const module = moduleValue(analysis, source, origin.from);
  return origin.name === undefined ? module : memberOf(analysis, module, origin.name);
}

function fromStars(analysis: Analysis, source: Source, name: string): Value {
  for (const specifier of exportsOf(source.program).stars) {
    const module = moduleValue(analysis, source, specifier);
    if (module.kind === "library" && !analysis.catalog.exports.get(moduleKey(specifier))?.has(name)) continue;
    if (module.kind === "module") {
      const text = readModule(module.file) ?? "";
      if (!text.includes(name) && !/export\s*\*/.test(text)) continue;
    }
    const value = memberOf(analysis, module, name);
    if (value.kind !== "unknown") return value;
  }
  return UNKNOWN;
}

const exportedValue = pairFact(UNKNOWN, (analysis, file: string, name: string): Value => {
  const source = bearsOnTopic(analysis, file) ? loadModule(analysis, file) : undefined;
  if (!source) return UNKNOWN;
  const { named, whole } = exportsOf(source.program);
  const origin = named.get(name);
  if (origin) return follow(analysis, source, origin);
  if (whole) {
    const value = valueOf(analysis, whole);
    return name === "default" ? value : memberOf(analysis, value, name);
  }
  if (name === "default") return named.size > 0 ? { kind: "module", file } : UNKNOWN;
  return fromStars(analysis, source, name);
});

/** An export of one of the project's files. The user's settings take precedence over its source. */
export function exportOf(analysis: Analysis, { file, key }: Module, name: string): Value {
  const { catalog } = analysis;
  if (key !== undefined && catalog.exports.get(key)?.has(name)) return library(catalog.member(`${key}#`, name));
  return exportedValue(analysis, file, name);
}

/** What is called when a module itself is: a CommonJS module can be a function or a class. */
export function callable(analysis: Analysis, value: Value): Value {
  return value.kind === "module" ? exportOf(analysis, value, "default") : value;
}
