import type { Analysis } from "../facts/analysis.ts";
import { fact, summary, type Summary } from "../facts/fact.ts";
import { parentOf } from "../origins/members.ts";
import {
  isClass,
  isFunction,
  unwrap,
  type ClassNode,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { fieldsIn, memberKey, selvesOf } from "../syntax/classes.ts";
import { allIn, inside, outlineOf, perNode, unitOf, unitsIn, type Unit } from "../syntax/outline.ts";
import { calleeName, callTaking, isReturned, pathOf } from "../syntax/shapes.ts";
import { PROMISE_REACTION } from "../vocabulary/callbacks.ts";
import { AT_THE_END, DISPOSABLE_BASE, FINAL_METHOD } from "../vocabulary/owners.ts";
import { ownerOfClass } from "./objects.ts";
import type { Owner } from "./owners.ts";
import { placeOf } from "./places.ts";
import { functionsNamedBy, reachOf } from "./reach.ts";

/* What runs when an owner ends. */

/** Every call in an owner's code. */
export function callsIn({ bodies }: Owner): Invocation[] {
  return bodies.flatMap((body) => {
    if (isFunction(body) || body.type === "Program") return allIn(body, "calls");
    const { calls, functions } = outlineOf(unitOf(body));
    return [...inside(calls, body), ...inside(functions, body).flatMap((fn) => allIn(fn, "calls"))];
  });
}

export function functionsIn({ bodies }: Owner): Unit[] {
  return bodies.flatMap((body) =>
    isFunction(body) || body.type === "Program"
      ? unitsIn(body)
      : inside(outlineOf(unitOf(body)).functions, body).flatMap(unitsIn),
  );
}

/** The teardown that a class inherits, with the members of `this` that it uses. */
export interface Inherited {
  readonly endName: string;
  readonly isComponent: boolean;
  readonly uses: readonly string[];
}

const teardownOfClass: Summary<ClassNode, [], Inherited | undefined> = summary(
  "teardown",
  undefined,
  (analysis, node: ClassNode) => {
    const owner = ownerOfClass(node);
    const inherited = inheritedBy(analysis, owner);
    if (owner.ends.length === 0) return inherited;
    const used = [
      ...reachOf(
        owner.ends.map(({ fn }) => fn),
        owner.members,
      ),
    ].flatMap((fn) => [...fieldsIn(selvesOf(fn)).keys()]);
    return {
      endName: owner.endName,
      isComponent: owner.kind === "component",
      uses: [...new Set([...used, ...(inherited?.uses ?? [])])],
    };
  },
);

function isDisposableChild(node: Node): boolean {
  return isClass(node) && DISPOSABLE_BASE.test(pathOf(node.superClass ?? undefined) ?? "");
}

export function inheritedBy(analysis: Analysis, { node }: Owner): Inherited | undefined {
  const parent = isClass(node) && node.superClass ? parentOf(analysis, { kind: "class", node }) : undefined;
  if (parent?.kind === "class") return teardownOfClass(analysis, parent.node);
  return isDisposableChild(node) ? { endName: "`dispose`", isComponent: false, uses: [] } : undefined;
}

/** `stack.defer(…)`, `socket.on("close", …)`, `this.destroyed$.subscribe(…)`. */
function runsCallbackAtEnd(call: Invocation, { node }: Owner): boolean {
  // A `Disposable` is given the function that its `dispose` runs.
  if (call.callee.type === "Super") return isDisposableChild(node);
  const [first, second] = call.arguments;
  const event = first && second && !isFunction(unwrap(first)) ? (placeOf(first) ?? "") : "";
  // The name of `addDisposableListener(…)` says how it is removed, and not when it runs.
  if (/Listener$/.test(calleeName(call) ?? "")) return AT_THE_END.test(event);
  return AT_THE_END.test(`${pathOf(call.callee) ?? ""} ${event}`);
}

/** In `register(source.onChange(handler))` it is the subscription that is registered, and not its handler. */
function isCallback(argument: Node): boolean {
  const value = unwrap(argument);
  return value.type !== "CallExpression" || calleeName(value) === "bind";
}

/** A framework ignores what a mount hook returns. Where it does not, that is among the owner's ends. */
function returnsInVain(unit: Unit, { kind, starts }: Owner): boolean {
  const taker = callTaking(unit);
  return (
    (kind === "component" || kind === "effect") &&
    taker !== undefined &&
    (starts.includes(unit) || PROMISE_REACTION.test(calleeName(taker) ?? ""))
  );
}

/** `{ dispose: () => … }`, `socket.onclose = …`, and a function that is returned for the caller to clean up with. */
function isKeptForEnd(fn: FunctionNode, owner: Owner): boolean {
  const { parent } = fn;
  if (parent.type === "Property") return parent.parent !== owner.node && FINAL_METHOD.test(memberKey(parent) ?? "");
  if (parent.type === "AssignmentExpression")
    return /\.on[a-z]+$/.test(pathOf(parent.left) ?? "") && AT_THE_END.test(pathOf(parent.left) ?? "");
  const taker = callTaking(fn);
  return taker
    ? /\.(push|add)$/.test(pathOf(taker.callee) ?? "") &&
        taker.arguments[0]?.type !== "Literal" &&
        fn.params.length === 0
    : isReturned(fn) && fn.params.length === 0 && !returnsInVain(unitOf(fn), owner);
}

/** The functions that run at an owner's end, as far as its own file shows. */
export const ownTeardownOf: (owner: Owner) => ReadonlySet<FunctionNode> = perNode((owner) => {
  const registered = callsIn(owner).flatMap((call) =>
    call.arguments.length > 0 && runsCallbackAtEnd(call, owner)
      ? call.arguments.filter(isCallback).flatMap((argument) => functionsNamedBy(argument, owner.members))
      : [],
  );
  const kept = functionsIn(owner)
    .filter(isFunction)
    .filter((fn) => isKeptForEnd(fn, owner));
  return reachOf([...owner.ends.map(({ fn }) => fn), ...registered, ...kept], owner.members);
});

/** The methods that a parent's teardown calls, and all that they reach. */
export const hooksOfParent = fact<ClassNode, ReadonlySet<FunctionNode>>(new Set(), (analysis, node) => {
  const owner = ownerOfClass(node);
  const values: Node[] = (inheritedBy(analysis, owner)?.uses ?? []).flatMap((name) => owner.members.get(name) ?? []);
  return reachOf(values.filter(isFunction), owner.members);
});
