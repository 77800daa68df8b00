import path from "node:path";
import type { Analysis } from "../facts/analysis.ts";
import { fact, fileFact, type Fact } from "../facts/fact.ts";
import { isFunction, isInvocation, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { isExported, readsOf, variableAt, variableSetBy, type Variable } from "../syntax/bindings.ts";
import { memberKey } from "../syntax/classes.ts";
import { isInSetUpCode } from "../syntax/components.ts";
import { allIn, outlineOf, unitOf, type Unit } from "../syntax/outline.ts";
import { isUnconditional, triesAround } from "../syntax/placement.ts";
import {
  awaitOf,
  calleeName,
  callOn,
  callTaking,
  carrierOf,
  isReturned,
  methodCallOn,
  pathOf,
  receiverOf,
  someNode,
} from "../syntax/shapes.ts";
import { PROMISE_REACTION } from "../vocabulary/callbacks.ts";
import {
  COMMAND_FOLDER,
  DECLARES_COMMAND,
  ENDS_PROCESS,
  PARSES_COMMANDS,
  SCRIPT_FILE,
  SCRIPT_FOLDER,
  SERVES,
  SETS_UP_ONCE,
  STARTS_PROCESS,
} from "../vocabulary/failures.ts";
import { placesOf } from "./places.ts";

/* Failures that nothing survives: they reach the top level of a script, or a handler that exits. */

function exits(handler: Node): boolean {
  return someNode(handler, (node) => node.type === "CallExpression" && ENDS_PROCESS.test(pathOf(node.callee) ?? ""));
}

function isFatalAt(analysis: Analysis, call: Node): boolean {
  let value = call;
  for (let link = methodCallOn(value); link && PROMISE_REACTION.test(calleeName(link) ?? "");) {
    const handler = link.arguments[calleeName(link) === "then" ? 1 : 0];
    if (handler && exits(handler)) return true;
    if (handler && calleeName(link) !== "finally") return false;
    value = link;
    link = methodCallOn(value);
  }
  const handler = triesAround(value, "block").find((statement) => statement.handler)?.handler;
  if (handler) return exits(handler);
  const unit = unitOf(value);
  if (isFunction(unit))
    return (awaitOf(value) !== undefined || isReturned(value)) && failureEndsProcess(analysis, unit);
  // A framework catches what set-up code throws.
  if (isInSetUpCode(value)) return false;
  const { parent } = carrierOf(value);
  return awaitOf(value) !== undefined || parent?.type === "ExpressionStatement" || parent?.type === "UnaryExpression";
}

function nameOf(fn: FunctionNode): Variable | undefined {
  return fn.type === "FunctionDeclaration" && fn.id ? variableAt(fn.id) : variableSetBy(carrierOf(fn).parent);
}

/** Where the function is called or handed on. */
function usesOf(fn: FunctionNode): readonly Node[] {
  const name = nameOf(fn);
  return name ? readsOf(name) : [fn];
}

/** `program.command("name").action(handler)`, after whose handler the tool has nothing left to do. */
function runsAsCommand(use: Node): boolean {
  const taker = callTaking(use);
  const command = taker && calleeName(taker) === "action" ? receiverOf(taker) : undefined;
  return isInvocation(command) && DECLARES_COMMAND.test(calleeName(command) ?? "");
}

function installsCommand(manifest: string): boolean {
  return /"bin"\s*:/.test(manifest);
}

/** Whether the file's package is a command-line tool that serves nothing, so that each run has a process of its own. */
export const isTool: (analysis: Analysis) => boolean = fileFact(false, (analysis) => {
  const manifest = placesOf(analysis)[0]?.manifest ?? "";
  return installsCommand(manifest) && PARSES_COMMANDS.test(manifest) && !SERVES.test(manifest);
});

/** Whether the file is run by hand, or is a command of a tool, going by where it lives. */
export const isScript: (analysis: Analysis) => boolean = fileFact(false, (analysis) => {
  const places = placesOf(analysis);
  const hasCommand = installsCommand(places[0]?.manifest ?? "");
  return (
    (places[0]?.folders.length === 0 && SCRIPT_FILE.test(path.basename(analysis.source.filename))) ||
    places.some(({ folders: [top = ""] }) => SCRIPT_FOLDER.test(top)) ||
    (places[0]?.folders ?? []).some((folder) => folder === "migrations" || (hasCommand && COMMAND_FOLDER.test(folder)))
  );
});

/**
 * Whether every use of the function is one where its failure ends the process. In a script or in start-up code, only a use
 * that is seen to catch the failure says otherwise.
 */
export const failureEndsProcess: Fact<Unit, boolean> = fact(false, (analysis, fn: Unit): boolean => {
  if (!isFunction(fn) || fn.generator) return false;
  const name = nameOf(fn);
  const uses = usesOf(fn);
  const runsOnce = (): boolean =>
    STARTS_PROCESS.test(name?.name ?? memberKey(fn.parent)?.replace("static ", "") ?? "") || isScript(analysis);
  const isFatal = (use: Node): boolean => {
    const call = callOn(use);
    return call ? isFatalAt(analysis, call) : runsAsCommand(use) || runsOnce();
  };
  return uses.every(isFatal) && ((uses.length > 0 && !(name && isExported(name))) || runsOnce());
});

/** `process.exit()` or `process.exit(0)`. */
function exitsWell(call: Invocation): boolean {
  const [code] = call.arguments;
  return ENDS_PROCESS.test(pathOf(call.callee) ?? "") && (!code || (code.type === "Literal" && code.value === 0));
}

/** Whether the function, by its name, sets up its object or its module and is not called again. */
export function setsUpOnce(fn: Unit): boolean {
  if (!isFunction(fn)) return false;
  const { parent } = carrierOf(fn);
  const assigned = parent?.type === "AssignmentExpression" ? pathOf(parent.left)?.split(".").at(-1) : undefined;
  return SETS_UP_ONCE.test(nameOf(fn)?.name ?? memberKey(fn.parent)?.replace("static ", "") ?? assigned ?? "");
}

/** Whether the function exits, or is the work of a script that does, as in `main().then(() => process.exit())`. */
export function successEndsProcess(analysis: Analysis, fn: Unit): boolean {
  const { program } = analysis.source;
  if (isFunction(fn) && outlineOf(fn).calls.some((call) => exitsWell(call) && isUnconditional(call))) return true;
  const uses = isFunction(fn) ? usesOf(fn) : [];
  const startsIt = (use: Node): boolean => callOn(use) !== undefined && unitOf(use) === program;
  return uses.length > 0 && uses.every(startsIt) && allIn(program, "calls").some(exitsWell);
}
