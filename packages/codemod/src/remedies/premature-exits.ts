import { callsParameter, isCommit, type Analysis, type EarlyCleanup, type PrematureExit } from "@scopewise/analysis";
import {
  calleeName,
  callOn,
  carrierOf,
  contains,
  enclosingFunction,
  fileOf,
  isExported,
  isFunction,
  isReturned,
  isUsing,
  outermost,
  outlineOf,
  parametersOf,
  readsOf,
  receiverOf,
  statementOf,
  textOf,
  triesAround,
  unitOf,
  variableAt,
  variableSetBy,
  type FunctionNode,
  type Invocation,
  type Node,
  type Variable,
} from "@scopewise/analysis/syntax";
import { CALLS_INDIRECTLY } from "@scopewise/analysis/vocabulary";
import { replaceWith, type Replacement } from "../edits/rewriter.ts";
import { siblingsOf } from "../edits/using-position.ts";
import { isTypeChecked } from "../types/checked.ts";
import { awaitWork } from "./late-uses.ts";
import { offer, type Change, type Remedy } from "./remedy.ts";
import { isCaught, isPassedOn } from "./shapes.ts";
import { protect } from "./statements/enclose.ts";
import { prefix } from "./statements/insertion.ts";
import { statementsAfter } from "./statements/layout.ts";

type Kind = "awaitInWrapper" | "makeWrapperAsync";

/** The one call in the wrapper that runs the wrapped function. */
function wrappedCall(fn: FunctionNode): Invocation | undefined {
  const runsWrapped = (call: Invocation): boolean =>
    callsParameter(call) ||
    (CALLS_INDIRECTLY.test(calleeName(call) ?? "") && variableAt(receiverOf(call) ?? call) !== undefined);
  const [only, second] = outlineOf(fn).calls.filter(runsWrapped);
  return second ? undefined : only;
}

function onlyPassesOn(call: Node): boolean {
  if (isPassedOn(call)) return true;
  const variable = variableSetBy(call.parent);
  return variable !== undefined && !variable.identifiers[0]?.typeAnnotation && readsOf(variable).every(isReturned);
}

function variableOfFunction(fn: FunctionNode): Variable | undefined {
  const holder = carrierOf(fn).parent;
  if (fn.type === "FunctionDeclaration") return fn.id ? variableAt(fn.id) : undefined;
  return holder?.type === "VariableDeclarator" && !holder.id.typeAnnotation ? variableAt(holder.id) : undefined;
}

/** An `async` wrapper would hand a promise to a caller that gives it a synchronous function. */
function onlyWrapsPromises(fn: FunctionNode, exits: readonly PrematureExit[]): boolean {
  if (fn.returnType && /^:\s*Promise</.test(textOf(fn.returnType))) return true;
  const factory = isReturned(fn) ? enclosingFunction(fn) : undefined;
  if (factory?.returnType) return false;
  const wrapper = factory ?? fn;
  const variable = variableOfFunction(wrapper);
  if (!variable || variable.defs.length > 1) return false;
  const asksForPromise = parametersOf(wrapper).some((parameter) => /=>\s*Promise<[^|]*$/.test(textOf(parameter)));
  const isReported = (read: Node): boolean =>
    exits.some(({ node, laziness }) => laziness === "promise" && (node === callOn(read) || node === read.parent));
  return asksForPromise || (!isExported(variable) && readsOf(variable).every(isReported));
}

function madeAsync(fn: FunctionNode): Replacement[] | undefined {
  const { parent, returnType } = fn;
  const source = fileOf(fn);
  const isMethod =
    parent.type === "MethodDefinition" || (parent.type === "Property" && (parent.method || parent.kind !== "init"));
  const isDocumented = isTypeChecked(source) && !returnType && /@(?:returns?|type)\b/.test(source.text);
  if (isDocumented || (isMethod && (parent.computed || !/^(?:method|init)$/.test(parent.kind)))) return undefined;
  const keyword = prefix(isMethod ? parent.key : fn, "async ");
  const type = returnType?.typeAnnotation;
  if (!type || /^Promise</.test(textOf(type))) return [keyword];
  if (type.type === "TSTypePredicate") return undefined;
  const result = type.type.endsWith("Keyword") ? textOf(type) : `Awaited<${textOf(type)}>`;
  return [keyword, replaceWith(type.range, `Promise<${result}>`)];
}

/** Cleanup that plainly follows the call runs today even if the promise rejects, so it needs a `finally` to go on doing so. */
function protectedCleanup(call: Node, cleanup: Node): Change {
  const isProtected = triesAround(call, "block").some(({ finalizer }) => finalizer && contains(finalizer, cleanup));
  if (isUsing(cleanup) || isCaught(call) || isProtected) return [];
  const [calling, statement] = [statementOf(call), statementOf(cleanup)];
  const following = statementsAfter(calling);
  const isOnlyCleanup =
    following[0] === statement && following.slice(1).every(({ type }) => type === "ReturnStatement");
  const isMovable = siblingsOf(calling) && isOnlyCleanup && !isCommit(cleanup);
  return isMovable ? protect([calling, ...following], statement) : undefined;
}

/** Makes a wrapper in this file wait for the promise. `all` is every premature exit in the file. */
export function remediesForPrematureExit(
  { source }: Analysis,
  { laziness, end }: PrematureExit,
  all: readonly PrematureExit[],
): Remedy<Kind>[] {
  if (laziness !== "promise" || end.by === "library" || fileOf(end.node).program !== source.program) return [];
  const fn = unitOf(end.node);
  const call = isFunction(fn) && !fn.generator ? wrappedCall(fn) : undefined;
  if (!isFunction(fn) || !call || !onlyPassesOn(call) || outermost(call) !== call) return [];
  const signature = fn.async ? [] : onlyWrapsPromises(fn, all) ? madeAsync(fn) : undefined;
  const kind = fn.async ? "awaitInWrapper" : "makeWrapperAsync";
  return offer(kind, fn, signature, protectedCleanup(call, end.node), prefix(call, "await "));
}

/** Awaits the promise where it is returned or dropped. */
export function remediesForEarlyCleanup(analysis: Analysis, { node, how }: EarlyCleanup): Remedy<"awaitWork">[] {
  return how === "promise" && node.type !== "AssignmentExpression" ? awaitWork(analysis, node) : [];
}
