import {
  accessAt,
  isSameContext,
  shownAccess,
  type Access,
  type OwnAccess,
  type ShownAccess,
} from "../contexts/accesses.ts";
import { needsAt } from "../contexts/needs.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { explore } from "../flow/explore.ts";
import { apiOf, functionCalled } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { generatorOfManager, isManager } from "../scopes/managers.ts";
import {
  contains,
  isFunction,
  isInvocation,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { readsOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { copiesOf } from "../syntax/copies.ts";
import { allIn, outlineOf, returnedBy, unitOf } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import {
  calleeName,
  callOn,
  callTaking,
  carrierOf,
  isNullish,
  isUsing,
  memberOn,
  methodCallOn,
  pathOf,
  receiverOf,
  withoutAwait,
} from "../syntax/shapes.ts";
import { ONE_SHOT_TIMER } from "../vocabulary/callbacks.ts";
import { CONTEXT_API, ENTER_API, PUTS_ON_STACK } from "../vocabulary/runtime.ts";

/** A context that its function's caller, or its generator's consumer, comes to see. */
export interface ContextLeak {
  readonly enter: ShownAccess;
  readonly fn: FunctionNode;
  /** The `await` or `yield` at which the function hands control back with the context still on. */
  readonly pause: Node;
  /** The `using` declaration or the calls that are meant to end it. */
  readonly ends: readonly Node[];
  /** `enter.call` is of a helper or a manager that does the entering. */
  readonly isIndirect: boolean;
}

/** `enterWith(previous)` or `enterWith(undefined)`, which ends a scope and opens none. */
function restores(analysis: Analysis, { call }: OwnAccess): boolean {
  const [argument] = call.arguments;
  const saved = argument && soleValueOf(variableAt(argument));
  const value = saved && withoutAwait(saved);
  return (
    (argument !== undefined && isNullish(argument)) ||
    (isInvocation(value) && accessAt(analysis, value, "read") !== undefined)
  );
}

/** The `using` that binds the value, or that binds the stack which it is put on. */
function usingOf(value: Node): Node | undefined {
  const taker = callTaking(value);
  const stack = taker && PUTS_ON_STACK.test(calleeName(taker) ?? "") ? receiverOf(taker) : undefined;
  const declaration = stack ? variableAt(stack)?.defs[0]?.parent : carrierOf(value).parent?.parent;
  return isUsing(declaration ?? undefined) ? (declaration as Node) : undefined;
}

/** The context that a manager's generator has entered when it yields. */
const enteredAroundYield = summary(
  "enters around yield",
  undefined,
  (analysis, generator: FunctionNode): Access | undefined => {
    const { calls, yields } = outlineOf(generator);
    const isHeld = (inner: Invocation): boolean =>
      yields.some((node) => isBefore(inner, node) && contains(usingOf(inner)?.parent ?? inner, node));
    return calls.filter(isHeld).flatMap((held) => accessAt(analysis, held, "enter") ?? [])[0];
  },
);

/** `using scope = enter(asUser(id))`, where the manager enters a context and yields inside it. */
function enteredByManager(analysis: Analysis, call: Invocation): OwnAccess | undefined {
  const [manager] = ENTER_API.test(apiOf(analysis, call) ?? "") ? call.arguments : [];
  const generator = manager && generatorOfManager(analysis, manager);
  const inner = generator && enteredAroundYield(analysis, generator);
  return inner && { ...inner, call };
}

const returnedScope = summary("returns scope", undefined, (analysis, helper: FunctionNode): Access | undefined => {
  const [returned, ...others] = helper.async ? [] : returnedBy(helper).map(unwrap);
  return isInvocation(returned) && others.length === 0 ? accessAt(analysis, returned, "enter") : undefined;
});

/** `using scope = enterTenant(id)`, where the helper returns the scope that it has entered. */
function enteredByHelper(analysis: Analysis, call: Invocation): OwnAccess | undefined {
  const helper = functionCalled(analysis, call);
  const inner = helper && returnedScope(analysis, helper);
  return inner && { ...inner, call };
}

function endsOf(analysis: Analysis, fn: FunctionNode, enter: OwnAccess): Node[] {
  const declaration = usingOf(enter.call);
  if (declaration) return [declaration];
  const disposals = [...copiesOf([enter.call])].flatMap((copy) => methodCallOn(copy) ?? []);
  const resets = allIn(fn, "calls").filter((call) => {
    const other = accessAt(analysis, call, "enter");
    const isDisabled = calleeName(call) === "disable" && pathOf(receiverOf(call)) === enter.context.path;
    return (
      call !== enter.call &&
      (isDisabled || (other && isSameContext(other.context, enter.context) && restores(analysis, other)))
    );
  });
  return [...disposals, ...resets];
}

/** A function that reads the context after entering it did so for its own work. One that fills it works for its caller. */
function readsOwnScope(analysis: Analysis, fn: FunctionNode, enter: OwnAccess): boolean {
  return outlineOf(fn).calls.some((call) => {
    const member = memberOn(call);
    const fills = member && (callOn(member) || member.parent.type === "AssignmentExpression");
    return (
      isBefore(enter.call, call) &&
      !fills &&
      needsAt(analysis, call).some(({ read }) => isSameContext(read.context, enter.context))
    );
  });
}

/** Whether each step of the generator runs inside a scope that another function keeps to itself. */
function isDrivenInScope(analysis: Analysis, fn: FunctionNode): boolean {
  const name = fn.type === "FunctionDeclaration" && fn.id ? variableAt(fn.id) : undefined;
  const isContextRun = (call: Invocation | undefined): boolean => {
    const api = call && apiOf(analysis, call);
    return api !== undefined && analysis.catalog.scopes.get(api)?.lasts === "iteration" && CONTEXT_API.test(api);
  };
  return (
    isManager(analysis, fn) || [...copiesOf(name ? readsOf(name) : [fn])].some((copy) => isContextRun(callTaking(copy)))
  );
}

function leakAt(analysis: Analysis, enter: OwnAccess): ContextLeak[] {
  const fn = unitOf(enter.call);
  if (
    !isFunction(fn) ||
    !(fn.async || fn.generator) ||
    enter.context.kind.entry.lostAtAwait ||
    restores(analysis, enter)
  )
    return [];
  const { awaits, yields } = outlineOf(fn);
  const ends = endsOf(analysis, fn, enter);
  const held = explore(fn, { from: enter.call, stops: new Set(ends) })?.reached;
  const isHeldAt = (pause: Node): boolean => held?.has(pause) === true;
  const waits = awaits.filter((wait) => wait.type !== "VariableDeclaration");
  // After its first `await` an async function has a context of its own, which nobody else shares.
  const isOnCallersTime =
    explore(fn, { stops: new Set(waits) })?.reached.has(enter.call) === true ||
    (fn.generator &&
      yields.some(
        (node) =>
          isBefore(node, enter.call) && !waits.some((wait) => isBefore(node, wait) && isBefore(wait, enter.call)),
      ));
  if (!isOnCallersTime || (fn.generator && isDrivenInScope(analysis, fn))) return [];
  const pause =
    yields.find(isHeldAt) ?? (ends.length > 0 || readsOwnScope(analysis, fn, enter) ? waits.find(isHeldAt) : undefined);
  const shown = pause && !isOwnScope(analysis, fn) ? shownAccess(analysis, enter) : undefined;
  return pause && shown
    ? [{ enter: shown, fn, pause, ends, isIndirect: !accessAt(analysis, enter.call, "enter") }]
    : [];
}

/** The callback of `run` has a scope to itself, which ends when the callback returns. */
function isOwnScope(analysis: Analysis, fn: FunctionNode): boolean {
  const taker = callTaking(fn);
  return (
    !fn.generator &&
    taker !== undefined &&
    (accessAt(analysis, taker, "run") !== undefined ||
      (valueOf(analysis, taker.callee).kind === "library" && ONE_SHOT_TIMER.test(calleeName(taker) ?? "")))
  );
}

export function contextLeaksIn(analysis: Analysis): ContextLeak[] {
  return allIn(analysis.source.program, "calls").flatMap((call) => {
    const enter =
      accessAt(analysis, call, "enter") ??
      (usingOf(call) && (enteredByHelper(analysis, call) ?? enteredByManager(analysis, call)));
    return enter ? leakAt(analysis, enter) : [];
  });
}
