import {
  contains,
  isClass,
  isFunction,
  memberName,
  outermost,
  walk,
  type FunctionNode,
  type Node,
} from "../syntax/ast.ts";
import { readsOf, variableAt, variableSetBy } from "../syntax/bindings.ts";
import { memberKey } from "../syntax/classes.ts";
import { perNode, unitOf } from "../syntax/outline.ts";
import { calleeName, callTaking, methodCallOn } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { WRAPS_FUNCTION } from "../vocabulary/endings.ts";
import { REMOVES_LISTENER } from "../vocabulary/releases.ts";
import { placeOf } from "./places.ts";

/* Follows a step up through the functions of its file that run it. */

const membersByName = perNode((program: Node): ReadonlyMap<string, readonly (Node & { object: Node })[]> => {
  const members = new Map<string, (Node & { object: Node })[]>();
  walk(program, (node) => {
    if (node.type !== "MemberExpression") return true;
    const name = memberName(node);
    if (name !== undefined && !members.get(name)?.push(node)) members.set(name, [node]);
    return true;
  });
  return members;
});

export function classAround(node: Node): Node | undefined {
  for (let up = node.parent; up; up = up.parent) if (isClass(up)) return up;
  return undefined;
}

/** `this.name`, and `owner.name` where the function is written in the declaration of `owner`. */
function membersNaming(fn: FunctionNode, name: string | undefined): Node[] {
  return (membersByName(sourceOf(fn).program).get(name ?? "") ?? []).filter((member) => {
    if (placeOf(member.object) === "this") return classAround(member) === classAround(fn);
    const definition = variableAt(member.object)?.defs[0];
    return definition !== undefined && definition.type !== "Parameter" && contains(definition.node, fn);
  });
}

/** The function with what only wraps it, as in `useCallback(fn)` and `fn.bind(this)`. */
export function wrapped(fn: Node): Node {
  const [taker, bound] = [callTaking(fn), methodCallOn(fn)];
  if (bound && calleeName(bound) === "bind") return wrapped(bound);
  const isWrapper = taker?.arguments[0] === outermost(fn) && WRAPS_FUNCTION.test(calleeName(taker) ?? "");
  return isWrapper ? wrapped(taker) : outermost(fn);
}

function namesOf(fn: FunctionNode): readonly Node[] {
  const { parent } = wrapped(fn);
  const variable = fn.type === "FunctionDeclaration" ? fn.id && variableAt(fn.id) : variableSetBy(parent);
  if (variable) return readsOf(variable);
  if (parent?.type === "MethodDefinition" || parent?.type === "PropertyDefinition")
    return membersNaming(fn, memberKey(parent)?.replace(/^static /, ""));
  if (parent?.type === "Property") return [fn, ...membersNaming(fn, memberKey(parent))];
  const member =
    parent?.type === "AssignmentExpression" && parent.left.type === "MemberExpression" ? parent.left : undefined;
  return [fn, ...(member ? membersNaming(fn, memberName(member)).filter((other) => other !== member) : [])];
}

/** A test of whether there is a function, or its removal as a listener, never leads to a call. */
function mayRun(name: Node): boolean {
  const taker = callTaking(name);
  if (taker) return !REMOVES_LISTENER.test(calleeName(taker) ?? "") && calleeName(taker) !== "unsubscribe";
  const { parent } = outermost(name);
  return parent?.type === "LogicalExpression"
    ? parent.operator !== "&&"
    : !/^(If|Unary|Binary)/.test(parent?.type ?? "");
}

/** The expressions of the file by which a function is called or handed on. One that has no name is its own mention. */
export const mentionsOf: (fn: FunctionNode) => readonly Node[] = perNode((fn) => namesOf(fn).filter(mayRun));

/** Some steps, and the mentions of functions that may run one, each with the function that it names. */
export type Routes = ReadonlyMap<Node, FunctionNode | undefined>;

/** It goes no further up than the functions that hold `origin`. */
export function routesTo(steps: readonly Node[], origin: Node): Routes {
  const routes = new Map<Node, FunctionNode | undefined>(steps.map((step) => [step, undefined]));
  for (const step of routes.keys()) {
    const unit = unitOf(step);
    if (!isFunction(unit) || contains(unit, origin)) continue;
    for (const mention of mentionsOf(unit)) if (!routes.has(mention)) routes.set(mention, unit);
  }
  return routes;
}
