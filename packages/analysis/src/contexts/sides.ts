import path from "node:path";
import type { TSESTree } from "@typescript-eslint/types";
import type { ContextKind } from "../catalog/catalog.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact, summary, type Fact } from "../facts/fact.ts";
import { programIn } from "../facts/remote.ts";
import { foldersOf } from "../origins/manifests.ts";
import { isFunction, isInvocation, unwrap, type FunctionNode, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { exportsOf } from "../syntax/exports.ts";
import { outlineOf, unitOf } from "../syntax/outline.ts";
import { isUnconditional } from "../syntax/placement.ts";
import { calleeName, propertyOf, rootOf } from "../syntax/shapes.ts";
import { WAITS_FOR_TIME } from "../vocabulary/callbacks.ts";
import { BROWSER_FILE, BROWSER_GLOBAL, CHANGING_METHOD, PREPARES_PAGE, USER_ACTION } from "../vocabulary/contexts.ts";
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

/** Whether the project's configuration makes the context last: it renders on no server, say. */
export function isKeptByConfig(analysis: Analysis, { entry: { keptByConfig } }: ContextKind): boolean {
  if (!keptByConfig) return false;
  const config = [...foldersOf(analysis)]
    .flatMap((folder) => ["ts", "js", "mjs"].map((type) => path.join(folder, `${keptByConfig.file}.${type}`)))
    .find((file) => analysis.modules.textOf(file) !== undefined);
  return Object.entries(keptByConfig.options).some(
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

function sideOfStart(analysis: Analysis, start: Start): Side {
  const call = callOf(start);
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
