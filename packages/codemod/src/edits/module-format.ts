import { isFunction, pathOf, perNode, variableOf, walk, type Node, type Source } from "@scopewise/analysis/syntax";
import { isInModulePackage } from "../project/manifest.ts";
import { mentionsInFile } from "./names.ts";

/** How a file takes in another module. A `script` has no way to: it runs in a page or under a loader. */
export type ModuleFormat = "import" | "require" | "import-equals" | "script";

export function isTypeScript(source: Source): boolean {
  const blocks = source.component?.blocks.filter(({ role }) => role !== "browser");
  return blocks ? blocks.some(({ language }) => language.startsWith("ts")) : /\.[cm]?tsx?$/i.test(source.filename);
}

/** Whether evaluating the node itself suspends an async function. */
export function isAwait(node: Node): boolean {
  if (node.type === "ForOfStatement") return node.await;
  return node.type === "AwaitExpression" || (node.type === "VariableDeclaration" && node.kind === "await using");
}

function isModuleStatement(node: Node): boolean {
  return /^(?:Import|Export\w+)Declaration$/.test(node.type);
}

function isTypeOnly(node: Node): boolean {
  return ("importKind" in node && node.importKind === "type") || ("exportKind" in node && node.exportKind === "type");
}

function hasModuleExpression({ program, text }: Source): boolean {
  let found = /\bimport\.meta\b/.test(text);
  walk(program, (node) => {
    found ||= isAwait(node);
    return !found && !isFunction(node);
  });
  return found;
}

function usesGlobal(source: Source, names: readonly string[]): boolean {
  return names.some((name) => mentionsInFile(source, name).some((use) => !variableOf(source, use)));
}

function usesCommonJs(source: Source): boolean {
  if (source.program.body.some(needsCommonJs)) return true;
  // A UMD wrapper asks first, because it also runs where there is no `require`. Under AMD, `require` takes a list.
  if (/\btypeof (?:module|exports|require)\b/.test(source.text) || usesAmd(source)) return false;
  return usesGlobal(source, ["require", "module", "exports", "__dirname"]);
}

function usesAmd(source: Source): boolean {
  return /\brequire(?:js)?\(\s*\[/.test(source.text) || usesGlobal(source, ["define"]);
}

/** In a bundle, `require` can be the file's own function, which knows only the modules in it. */
function hasOwnRequire(source: Source): boolean {
  const mayDeclare = /\b(?:function|var|let|const)\s+require\b/.test(source.text);
  return (
    mayDeclare &&
    mentionsInFile(source, "require").some((use) => variableOf(source, use)?.scope.block === source.program)
  );
}

/** The module named by `require("name")`, or by a property or call of it. */
export function requiredModule(node: Node | null | undefined): string | undefined {
  if (node?.type === "MemberExpression") return requiredModule(node.object);
  if (node?.type !== "CallExpression") return undefined;
  if (node.callee.type !== "Identifier" || node.callee.name !== "require") return requiredModule(node.callee);
  const [name] = node.arguments;
  return name?.type === "Literal" && typeof name.value === "string" ? name.value : undefined;
}

/** Whether a top-level statement requires or exports without first asking whether it can. */
function needsCommonJs(statement: Node): boolean {
  if (statement.type === "VariableDeclaration") return statement.declarations.some(({ init }) => requiredModule(init));
  const value = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  return value?.type === "AssignmentExpression" && /^(?:module\.exports\b|exports\.)/.test(pathOf(value.left) ?? "");
}

/** What only a page, a worker, an extension or a user script has. */
const HOST_GLOBALS = ["window", "document", "self", "importScripts", "jQuery", "chrome", "browser", "unsafeWindow"];

/** A file that neither imports nor exports has `require` only if Node runs it. */
function runsOnNode(source: Source): boolean {
  if (/^#!.*\bnode\b/.test(source.text)) return true;
  return !/\btypeof (?:process|global)\b/.test(source.text) && usesGlobal(source, ["process", "__filename"]);
}

function sharesGlobals(source: Source): boolean {
  return (
    source.program.body.some((node) => node.type === "TSModuleDeclaration") ||
    /\btypeof (?:module|exports|require)\b|^\/\/\/\s*<reference path/m.test(source.text) ||
    usesAmd(source) ||
    usesGlobal(source, HOST_GLOBALS)
  );
}

function apparentFormat(source: Source): ModuleFormat {
  const { filename, program } = source;
  if (/\.m[jt]s$/i.test(filename)) return "import";
  // Under webpack, an import would take `module.exports` away from a Vue script that sets it.
  if (source.component && !/\bmodule\.exports\b/.test(source.text)) return "import";
  if (/\.cjs$/i.test(filename)) return "require";
  if (program.body.some((node) => isModuleStatement(node) && !isTypeOnly(node))) return "import";
  const hasAssignments = program.body.some(
    (node) =>
      node.type === "TSExportAssignment" ||
      (node.type === "TSImportEqualsDeclaration" && node.moduleReference.type === "TSExternalModuleReference"),
  );
  if (hasAssignments || /\.cts$/i.test(filename)) return "import-equals";
  if (usesCommonJs(source)) return "require";
  if (program.body.some(isModuleStatement) || hasModuleExpression(source)) return "import";
  if (sharesGlobals(source)) return "script";
  if (isTypeScript(source) || isInModulePackage(filename)) return "import";
  return runsOnNode(source) ? "require" : "script";
}

export const moduleFormatOf: (source: Source) => ModuleFormat = perNode((source) => {
  const format = apparentFormat(source);
  return format === "require" && hasOwnRequire(source) ? "script" : format;
});

/** Whether the file is an ES module whatever the configuration around it says. */
export const isCertainlyModule: (source: Source) => boolean = perNode(
  ({ filename, program }) => /\.m[jt]s$/i.test(filename) || program.body.some(isModuleStatement),
);
