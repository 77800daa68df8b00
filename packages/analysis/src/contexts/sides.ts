import path from "node:path";
import type { TSESTree } from "@typescript-eslint/types";
import { GLOBALS } from "../catalog/api.ts";
import type { ContextKind } from "../catalog/catalog.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact, summary, type Fact } from "../facts/fact.ts";
import { programIn } from "../facts/remote.ts";
import { foldersOf, manifestsOf } from "../origins/manifests.ts";
import { isFunction, isInvocation, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { exportsOf } from "../syntax/exports.ts";
import { outlineOf, unitOf } from "../syntax/outline.ts";
import { isUnconditional } from "../syntax/placement.ts";
import { calleeName, propertyOf, rootOf } from "../syntax/shapes.ts";
import { WAITS_FOR_TIME } from "../vocabulary/callbacks.ts";
import {
  BROWSER_FILE,
  BROWSER_GLOBAL,
  CHANGING_METHOD,
  PREPARES_PAGE,
  RUNS_FOR_EACH_PAGE,
  USER_ACTION,
} from "../vocabulary/contexts.ts";
import { askCallers, callsOf, type Callee } from "./callers.ts";
import { testedSide } from "./guards.ts";
import { isKeptByCompiler } from "./keeping.ts";
import { nameOf } from "./references.ts";
import { callOf, startsOf, type Start } from "./starts.ts";

/* Whether code of an application that is rendered on both sides also runs on the server. */

type Side = "browser" | "server" | undefined;

const configuredAs = summary(
  "configured",
  undefined,
  (_analysis, program: TSESTree.Program, option: string): unknown => {
    const exported = exportsOf(program).named.get("default");
    const whole = exported && "node" in exported ? unwrap(exported.node) : undefined;
    let value: Node | undefined = isInvocation(whole) ? whole.arguments[0] : whole;
    for (const step of option.split(".")) value = propertyOf(value, step)?.value;
    return value?.type === "Literal" && typeof value.value === "boolean" ? value.value : undefined;
  },
);

/** The configuration of the application that the file is part of. */
export function configOf(analysis: Analysis, { entry: { keptByConfig } }: ContextKind): string | undefined {
  return (keptByConfig ? [...foldersOf(analysis)] : [])
    .flatMap((folder) => ["ts", "js", "mjs"].map((type) => path.join(folder, `${keptByConfig?.file}.${type}`)))
    .find((file) => analysis.modules.textOf(file) !== undefined);
}

/** Whether the project's configuration makes the context last: it renders on no server, say. */
export function isKeptByConfig(analysis: Analysis, kind: ContextKind): boolean {
  const config = configOf(analysis, kind);
  return Object.entries(kind.entry.keptByConfig?.options ?? {}).some(
    ([option, value]) => config !== undefined && configuredAs(analysis, programIn(config), option) === value,
  );
}

/** It uses what only a browser has, or sends a change. */
function doesBrowserWork(fn: FunctionNode): boolean {
  return outlineOf(fn).calls.some((call) => {
    const root = rootOf(call.callee);
    const isGlobal = root.type === "Identifier" && BROWSER_GLOBAL.test(root.name) && !variableAt(root);
    if (isGlobal) return isUnconditional(call) && !testedSide(call);
    const method = call.arguments.map((argument) => propertyOf(argument, "method")?.value).find(Boolean);
    return CHANGING_METHOD.test((method?.type === "Literal" ? String(method.value) : calleeName(call)) ?? "");
  });
}

/** `watch(source, callback, { immediate: true })` */
export function isImmediate(call: Invocation): boolean {
  const value = propertyOf(call.arguments.at(-1), "immediate")?.value;
  return value?.type === "Literal" && value.value === true;
}

function sideOfStart(analysis: Analysis, start: Start): Side {
  const call = callOf(start);
  if (call && isImmediate(call)) return sideAt(analysis, call);
  if (start.runs === "event" || (call && WAITS_FOR_TIME.test(calleeName(call) ?? ""))) return "browser";
  return start.runs ? sideAt(analysis, start.node) : undefined;
}

const sidesOfCalls = summary(
  "sides of calls",
  [],
  (analysis, program: TSESTree.Program, callee: Callee): readonly (Side | "unknown")[] =>
    callsOf(analysis, program, callee).map((call) => sideAt(analysis, call) ?? "unknown"),
);

const sideOfFunction: Fact<FunctionNode, Side> = fact<FunctionNode, Side>(undefined, (analysis, fn) => {
  if (isKeptByCompiler(analysis, fn)) return "server";
  if (fn.parent.type === "ExportDefaultDeclaration" && RUNS_FOR_EACH_PAGE.test(analysis.source.filename))
    return "server";
  const sides = startsOf(analysis, fn).map((start) => sideOfStart(analysis, start));
  if (sides.includes("server")) return "server";
  const name = nameOf(fn);
  const isKnown = sides.length > 0 && !sides.includes(undefined);
  if (isKnown || testedSide(fn) === "browser") return "browser";
  const others = askCallers(analysis, fn, (program, callee) => sidesOfCalls(analysis, program, callee));
  if (others.includes("server")) return "server";
  const isCalledInBrowser = sides.includes("browser") || (others.length > 0 && !others.includes("unknown"));
  if (isCalledInBrowser || USER_ACTION.test(name) || doesBrowserWork(fn) || sideAt(analysis, fn) === "browser")
    return "browser";
  return PREPARES_PAGE.test(name) ? "server" : undefined;
});

/** `server` is for code that runs on both. */
export function sideAt(analysis: Analysis, node: Node): Side {
  if (BROWSER_FILE.test(analysis.source.filename)) return "browser";
  const unit = unitOf(node);
  return testedSide(node) ?? (isFunction(unit) ? sideOfFunction(analysis, unit) : "server");
}

/** Whether a server runs the node. A library cannot know its callers, so all that shows no sign of a browser counts. */
export function runsOnServer(analysis: Analysis, node: Node, kind: ContextKind): boolean {
  const side = sideAt(analysis, node);
  if (side !== undefined || kind.entry.module === GLOBALS) return side === "server";
  const [config, [home]] = [configOf(analysis, kind), manifestsOf(analysis)];
  return config === undefined || (home !== undefined && !config.startsWith(home.folder + path.sep));
}
