import type { Analysis } from "../facts/analysis.ts";
import { contains, isFunction, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { outlineOf, unitOf } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { calleeName, receiverOf, rootOf } from "../syntax/shapes.ts";
import { LISTENS } from "../vocabulary/callbacks.ts";
import { CONNECTION_EVENT, OWN_EVENT, REQUEST_PARAMETER } from "../vocabulary/contexts.ts";
import { accessesAt, isSameContext, type Access } from "./accesses.ts";
import { takersOf } from "./keeping.ts";
import { callOf, startsOf, type Start } from "./starts.ts";

/* A context that follows `await` and timers still does not follow a function that other code holds and calls. */

/** The function whose code has the context where the node stands: the callback of `run`, or one that has read it. */
export function scopeAround(analysis: Analysis, node: Node, read: Access): FunctionNode | undefined {
  const does = (call: Invocation, ...roles: string[]): boolean =>
    accessesAt(analysis, call).some(
      ({ role, context }) => roles.includes(role) && isSameContext(context, read.context),
    );
  for (let unit = unitOf(node); isFunction(unit); unit = unitOf(unit)) {
    if (takersOf(unit).some((call) => does(call, "run"))) return unit;
    if (outlineOf(unit).calls.some((call) => isBefore(call, node) && does(call, "enter", "install"))) return unit;
  }
  return undefined;
}

/** What is made inside the scope, such as a stream, mostly emits inside it too. */
function isFromOutside(source: Node, scope: FunctionNode): boolean {
  const root = rootOf(source);
  const definition = variableAt(root)?.defs[0];
  const isCalled = source.type === "CallExpression";
  return (
    !isCalled &&
    (root.type === "ThisExpression" || (definition !== undefined && !contains(scope.body, definition.name)))
  );
}

/** `req.on("end", …)` in a function that is given the request. */
export function listensToRequest(call: Invocation): boolean {
  const [event] = call.arguments;
  const source = receiverOf(call);
  const variable = source && variableAt(source);
  return (
    LISTENS.test(calleeName(call) ?? "") &&
    event?.type === "Literal" &&
    CONNECTION_EVENT.test(String(event.value)) &&
    variable?.defs[0]?.type === "Parameter" &&
    REQUEST_PARAMETER.test(variable.name) &&
    // A client's callback is given its response alone, which emits in the context that asked for it.
    (variable.scope.block as FunctionNode).params.length > 1
  );
}

function isForeign(analysis: Analysis, start: Start, read: Access): boolean {
  const call = callOf(start);
  if (!call) return false;
  if (listensToRequest(call)) return true;
  const [event] = call.arguments;
  const listens =
    LISTENS.test(calleeName(call) ?? "") && !(event?.type === "Literal" && OWN_EVENT.test(String(event.value)));
  const source = receiverOf(call) ?? (start.runs === "queued" ? call.callee : undefined);
  if (!source || (start.runs !== "queued" && !listens)) return false;
  // A queue that is made here holds this scope's tasks alone, and one from outside is shared wherever it is used.
  const unit = unitOf(call);
  const scope = scopeAround(analysis, call, read) ?? (start.runs === "queued" && isFunction(unit) ? unit : undefined);
  return scope !== undefined && isFromOutside(source, scope) && (listens || isShared(source));
}

function isShared(queue: Node): boolean {
  const variable = variableAt(rootOf(queue));
  return !variable || variable.scope.block.type === "Program";
}

/** The call that hands the function to an emitter or a queue which will call it in some other context. */
export function foreignStartOf(analysis: Analysis, fn: FunctionNode, read: Access): Node | undefined {
  return startsOf(analysis, fn).find((start) => isForeign(analysis, start, read))?.node;
}
