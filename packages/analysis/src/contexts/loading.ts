import path from "node:path";
import type { TSESTree } from "@typescript-eslint/types";
import type { ContextKind } from "../catalog/catalog.ts";
import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { programIn } from "../facts/remote.ts";
import { manifestsOf } from "../origins/manifests.ts";
import type { Node } from "../syntax/ast.ts";
import { outlineOf } from "../syntax/outline.ts";
import { isInstalled, sourceOf } from "../syntax/source.ts";
import { EARLY_FILES, ENTRY_FILES, MAKES_APPLICATION } from "../vocabulary/contexts.ts";
import { entersAt } from "./needs.ts";
import { configOf, isKeptByConfig } from "./sides.ts";

/* The order in which an application's modules load. */

/** What a statement loads before its own module runs. An import of types alone loads nothing. */
function specifierOf(statement: Node): string | undefined {
  if (statement.type === "ImportDeclaration") {
    const { importKind, specifiers, source } = statement;
    const areTypes = specifiers.length > 0 && specifiers.every((it) => "importKind" in it && it.importKind === "type");
    return importKind === "type" || areTypes ? undefined : source.value;
  }
  const isExport = statement.type === "ExportAllDeclaration" || statement.type === "ExportNamedDeclaration";
  return isExport && statement.exportKind !== "type" ? statement.source?.value : undefined;
}

const filesImportedBy = summary("imports", [], (analysis, program: TSESTree.Program): readonly string[] =>
  program.body.flatMap((statement) => {
    const specifier = specifierOf(statement);
    const file = specifier && analysis.modules.resolve(sourceOf(program).filename, specifier, "code");
    return file && !isInstalled(file) ? [file] : [];
  }),
);

const installsAtLoad = summary("installs", false, (analysis, program: TSESTree.Program, kind: ContextKind): boolean =>
  outlineOf(program).calls.some((call) =>
    entersAt(analysis, call).some(({ context }) => context.kind.entry === kind.entry),
  ),
);

/** The files that load with the entry, in the order in which they run. */
function loadOrder(analysis: Analysis, entry: string): string[] {
  const order: string[] = [];
  const seen = new Set([entry]);
  const open = (file: string): [string, string[]] => [file, filesImportedBy(analysis, programIn(file)).toReversed()];
  const stack = [open(entry)];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top[1].pop();
    if (next === undefined) order.push(...stack.splice(-1).map(([file]) => file));
    else if (seen.size < seen.add(next).size) stack.push(open(next));
  }
  return order;
}

function filesAtHome(analysis: Analysis, names: readonly string[]): string[] {
  const [home] = manifestsOf(analysis);
  const files = home ? names.map((name) => path.join(home.folder, name)) : [];
  return files.filter((file) => analysis.modules.textOf(file) !== undefined);
}

/** What starts the application that this file is part of. A file that only mounts a dialog does not name the library. */
function entriesOf(analysis: Analysis, library: string): string[] {
  const { modules, source } = analysis;
  const found = filesAtHome(analysis, ENTRY_FILES);
  if (found.length > 0) return found;
  const makers = modules.mentionsOf(source.filename, MAKES_APPLICATION);
  const isAbove = (file: string): boolean => path.resolve(source.filename).startsWith(path.dirname(file) + path.sep);
  return makers.filter((file) => isAbove(file) && modules.textOf(file)?.toLowerCase().includes(library));
}

/** Whether the file may load only once the context is there: after the entry has installed it, or on demand. */
export function loadsAfterInstall(analysis: Analysis, kind: ContextKind): boolean {
  const [library = ""] = listOf(kind.entry.module);
  const entries = entriesOf(analysis, library);
  if (entries.length === 0) {
    // A server keeps what one request has read for all the others.
    if (configOf(analysis, kind) !== undefined && !isKeptByConfig(analysis, kind)) return false;
    // With no entry in sight, a module that defines a store is taken to load early: so many others import it.
    if (analysis.source.program.body.some((it) => specifierOf(it) === library)) return false;
  }
  return (entries.length > 0 ? entries : filesAtHome(analysis, EARLY_FILES)).every((entry) => {
    const order = loadOrder(analysis, entry);
    const index = order.indexOf(path.resolve(analysis.source.filename));
    return index < 0 || order.slice(0, index).some((file) => installsAtLoad(analysis, programIn(file), kind));
  });
}
