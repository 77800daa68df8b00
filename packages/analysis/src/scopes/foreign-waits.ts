import type { Analysis } from "../facts/analysis.ts";
import { fact, summary, type Summary } from "../facts/fact.ts";
import { callsParameter } from "../flow/failures.ts";
import { calleeOf } from "../origins/calls.ts";
import { isFunction, isInvocation, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { allIn, outlineOf, returnedBy } from "../syntax/outline.ts";
import { alternativesOf, calleeName, pathOf, receiverOf } from "../syntax/shapes.ts";
import { callsBuiltIn } from "../vocabulary/built-ins.ts";
import { PROMISE_REACTION } from "../vocabulary/callbacks.ts";
import {
  LEAVES_DATABASE,
  MAY_STORE,
  READS_BODY,
  REMOTE_LIBRARY,
  STORE_METHOD,
  WORKS_ELSEWHERE,
} from "../vocabulary/scopes.ts";
import { functionBehind } from "./implementations.ts";

/* An IndexedDB transaction commits as soon as none of its own requests is open. What does an `await` wait for? */

/**
 * Stronger evidence comes first. `foreign` takes a turn of the event loop. `database` may be a request.
 * `elsewhere` is a function that waits, and shows no sign of a request. `unknown` is anything else.
 */
const WAITS = ["foreign", "database", "elsewhere", "unknown"] as const;

export type Wait = (typeof WAITS)[number];

function strongest(waits: readonly Wait[]): Wait {
  return WAITS.find((wait) => waits.includes(wait)) ?? "unknown";
}

const waitInFunction: Summary<FunctionNode, [], Wait> = summary(
  "waits for",
  "unknown",
  (analysis, fn: FunctionNode) => {
    const { awaits } = outlineOf(fn);
    const awaited = awaits.flatMap((wait) => (wait.type === "AwaitExpression" ? wait.argument : []));
    const waits = [...awaited, ...returnedBy(fn)].map((value) => waitFor(analysis, value));
    return strongest(awaits.length > 0 ? [...waits, "elsewhere"] : waits);
  },
);

function leavesDatabase(analysis: Analysis, call: Invocation): boolean {
  const name = calleeName(call) ?? "";
  if (LEAVES_DATABASE.test(pathOf(call.callee) ?? "") || WORKS_ELSEWHERE.test(name)) return true;
  if (READS_BODY.test(name) && receiverOf(call) && !call.arguments[0]) return true;
  const callee = calleeOf(analysis, call);
  return callee.kind === "library" && REMOTE_LIBRARY.test(callee.api);
}

function waitInCall(analysis: Analysis, call: Invocation): Wait {
  const [name, path, receiver] = [calleeName(call) ?? "", pathOf(call.callee) ?? "", receiverOf(call)];
  if (name === "waitFor" || (callsParameter(call) && !WORKS_ELSEWHERE.test(name))) return "database";
  if (path === "Promise") {
    const steps = call.arguments.filter((argument) => isFunction(argument)).flatMap((fn) => allIn(fn, "calls"));
    return steps.some((step) => LEAVES_DATABASE.test(pathOf(step.callee) ?? "")) ? "foreign" : "database";
  }
  const fn = functionBehind(analysis, call);
  if (!fn && leavesDatabase(analysis, call)) return "foreign";
  const isJoin = path.startsWith("Promise.") || name === "map" || PROMISE_REACTION.test(name);
  const parts = isJoin ? [...call.arguments, ...(receiver ? [receiver] : [])] : call.arguments.filter(isFunction);
  const isRequest = STORE_METHOD.test(name) || MAY_STORE.test(path);
  return strongest([
    isRequest ? "database" : "unknown",
    fn ? waitInFunction(analysis, fn) : "unknown",
    ...parts.map((part) => waitFor(analysis, part)),
  ]);
}

/** What awaiting the expression, or the result of calling it, waits for. */
export const waitFor: (analysis: Analysis, expression: Node) => Wait = fact<Node, Wait>(
  "unknown",
  (analysis, expression) =>
    strongest(
      alternativesOf(expression).map((node): Wait => {
        if (isFunction(node)) return waitInFunction(analysis, node);
        if (isInvocation(node)) return waitInCall(analysis, node);
        if (node.type === "ImportExpression") return "foreign";
        if (node.type === "ArrayExpression")
          return strongest(node.elements.flatMap((element) => (element ? waitFor(analysis, element) : [])));
        const value = soleValueOf(variableAt(node));
        return value && unwrap(value).type !== "AwaitExpression" ? waitFor(analysis, value) : "unknown";
      }),
    ),
);

const opensTransaction: Summary<FunctionNode, [], boolean> = summary(
  "opens transaction",
  false,
  (analysis, fn: FunctionNode) =>
    allIn(fn, "calls").some((call) => {
      if (calleeName(call) === "transaction") return true;
      const next = callsBuiltIn(call) ? undefined : functionBehind(analysis, call);
      return next !== undefined && opensTransaction(analysis, next);
    }),
);

/** Whether a call that has no hold on a transaction makes it wait. One that only gives an open connection does not. */
export function isOtherWork(analysis: Analysis, work: Node, connection: string | undefined): boolean {
  const call = unwrap(work);
  if (call.type !== "CallExpression" || callsParameter(call) || pathOf(call.callee)?.startsWith("Promise."))
    return false;
  const fn = functionBehind(analysis, call);
  if (fn) return waitFor(analysis, call) === "elsewhere" || opensTransaction(analysis, fn);
  const isOnConnection = connection !== undefined && pathOf(receiverOf(call)) === connection;
  return isOnConnection || waitFor(analysis, call) === "unknown";
}
