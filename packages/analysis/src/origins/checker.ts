import type { TSESTree } from "@typescript-eslint/types";
import { isBuiltin } from "node:module";
import path from "node:path";
import type * as ts from "typescript";
import { GLOBALS, moduleKey, type Api } from "../catalog/api.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { programIn, type Ref } from "../facts/remote.ts";
import { isFunction, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { unitsIn } from "../syntax/outline.ts";

/*
 * Questions for the type checker, asked only when the source gave no answer. TypeScript itself is never loaded
 * here: the checker comes from the parser, in whichever version the project has.
 */

function lookUp(analysis: Analysis, node: Node): { checker: ts.TypeChecker; twin: ts.Node } | undefined {
  const twin = analysis.types?.esTreeNodeToTSNodeMap.get(node as never) as ts.Node | undefined;
  return twin && { twin, checker: (analysis.types?.program as ts.Program).getTypeChecker() };
}

function typeOf(analysis: Analysis, node: Node): ts.Type | undefined {
  const found = lookUp(analysis, node);
  return found?.checker.getTypeAtLocation(found.twin).getNonNullableType();
}

const PACKAGE_FILE = /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)\/(.*)\.d\.[cm]?ts$/;

/** The names under which the catalogue could know the module of a declaration. */
function modulesOf(declaration: ts.Node): string[] {
  const file = declaration.getSourceFile().fileName;
  const [, name, rest = ""] = PACKAGE_FILE.exec(file) ?? [];
  if (name === undefined) return [moduleKey(file)];
  if (name === "node") return [rest.replace(/^web-globals\/.*/, GLOBALS)];
  return name === "typescript" ? [GLOBALS] : [`${name}/${rest}`, name];
}

/** Whether a type could come from one of the modules. Asking for the type of every `map.get` would be slow. */
export function hasTypesOf({ types, modules, source }: Analysis, names: Iterable<string>): boolean {
  const isThere = (name: string): boolean =>
    name === GLOBALS ||
    name === "sqlite" ||
    path.isAbsolute(name) ||
    isBuiltin(`node:${name}`) ||
    modules.resolve(source.filename, name, "types") !== undefined;
  return types !== undefined && [...names].some(isThere);
}

/** The library types that an expression has, by the catalogue's names. */
export function checkedApis(analysis: Analysis, node: Node): Api[] {
  const type = typeOf(analysis, node);
  const parts = type?.isIntersection() ? type.types : type ? [type] : [];
  return [...parts, ...parts.flatMap((part) => part.getBaseTypes() ?? [])].flatMap((part) => {
    const symbol = part.getSymbol();
    const modules = symbol?.declarations?.flatMap(modulesOf) ?? [];
    return modules.map((module) => analysis.catalog.member(`${module}#`, symbol?.name ?? ""));
  });
}

function hasSymbol(type: ts.Type, name: string): boolean {
  return type.getProperties().some(({ escapedName }) => String(escapedName).startsWith(`__@${name}@`));
}

/** Which `using` takes a value of this type. Iterators, timers and streams have a disposer but need none. */
export function checkedDisposer(analysis: Analysis, node: Node): "sync" | "async" | undefined {
  const type = typeOf(analysis, node);
  const disposer =
    type && (hasSymbol(type, "dispose") ? "sync" : hasSymbol(type, "asyncDispose") ? "async" : undefined);
  if (!type || !disposer) return undefined;
  if (["next", "pipe", "unref", "mockRestore"].some((name) => type.getProperty(name))) return undefined;
  const fromNode = type
    .getProperties()
    .some(
      ({ escapedName, declarations }) =>
        /^__@(dispose|asyncDispose)@/.test(String(escapedName)) &&
        declarations?.every((item) => item.getSourceFile().fileName.includes("/@types/node/")) &&
        !/^(Async)?Disposable$/.test((declarations[0]?.parent as ts.InterfaceDeclaration).name?.text ?? ""),
    );
  return fromNode ? undefined : disposer;
}

function lazinessOfType(type: ts.Type | undefined): "promise" | "generator" | "asyncGenerator" | undefined {
  const name = type?.getSymbol()?.name;
  if (name === "Promise") return "promise";
  return name === "Generator" ? "generator" : name === "AsyncGenerator" ? "asyncGenerator" : undefined;
}

export function checkedLaziness(analysis: Analysis, node: Node): ReturnType<typeof lazinessOfType> {
  return lazinessOfType(typeOf(analysis, node));
}

/** As `checkedLaziness`, for what a function returns. */
export function checkedResultLaziness(analysis: Analysis, fn: Node): ReturnType<typeof lazinessOfType> {
  const [signature, ...overloads] = typeOf(analysis, fn)?.getCallSignatures() ?? [];
  return overloads.length === 0 ? lazinessOfType(signature?.getReturnType()) : undefined;
}

/** The function whose body starts at an offset. */
const functionWithBodyAt = summary(
  "function at",
  undefined,
  (_analysis, program: TSESTree.Program, start: number): Ref<FunctionNode> | undefined =>
    unitsIn(program).find((unit): unit is FunctionNode => isFunction(unit) && unit.body.range[0] === start),
);

/** The project's function that the checker resolves a call to. */
export function checkedFunction(analysis: Analysis, call: Invocation): Ref<FunctionNode> | undefined {
  const declaration = typeOf(analysis, call.callee)?.getCallSignatures()[0]?.declaration;
  if (!declaration || !("body" in declaration) || !declaration.body) return undefined;
  const { fileName, text } = declaration.getSourceFile();
  const file = path.resolve(fileName);
  const isOwn = file === analysis.source.filename;
  if (!isOwn && analysis.modules.textOf(file) !== text) return undefined;
  return functionWithBodyAt(analysis, isOwn ? analysis.source.program : programIn(file), declaration.body.getStart());
}
