import { isFunction, type FunctionNode, type Node } from "../syntax/ast.ts";
import { homeOf, parameterAt, variableAt } from "../syntax/bindings.ts";
import { outlineOf, perNode, unitOf } from "../syntax/outline.ts";
import { pathOf, rootOf } from "../syntax/shapes.ts";
import { CLOSING_EVENT, NEW_CONNECTION } from "../vocabulary/owners.ts";
import { dutiesOf } from "./duties.ts";
import type { Owner } from "./owners.ts";
import { functionsNamedBy } from "./reach.ts";
import { triggerOf, type Trigger } from "./triggers.ts";

/* A function that serves one socket, request, window or panel owns what it starts until that closes. */

const NO_MEMBERS = new Map<string, Node[]>();

function isOwnClosing({ target, event = "" }: Trigger, fn: FunctionNode): boolean {
  const variable = target && CLOSING_EVENT.test(event) && pathOf(target) ? variableAt(rootOf(target)) : undefined;
  return variable !== undefined && homeOf(variable) === fn;
}

const ownerOfConnection = perNode((fn: FunctionNode): Owner | undefined => {
  const handlers = [...dutiesOf(fn).flatMap(({ handler }) => handler ?? []), ...outlineOf(fn).functions];
  const closings = [...new Set(handlers)].map(triggerOf).filter((trigger) => isOwnClosing(trigger, fn));
  const [first] = closings;
  const accepted = NEW_CONNECTION.test(triggerOf(fn).event ?? "") ? parameterAt(fn, 0)?.name : undefined;
  const name = pathOf(first?.target) ?? accepted;
  if (name === undefined) return undefined;
  return {
    kind: "connection",
    node: fn,
    bodies: [fn],
    name,
    members: NO_MEMBERS,
    starts: [],
    ends: closings.flatMap(({ mention, event = "" }) =>
      functionsNamedBy(mention, NO_MEMBERS).map((end) => ({ name: event, fn: end })),
    ),
    endName: first ? `its \`${first.event}\` handler` : "a handler for its end",
    stops: [],
  };
});

/** The nearest such function around a node. */
export function connectionAround(node: Node): Owner | undefined {
  for (let unit = unitOf(node); isFunction(unit); unit = unitOf(unit)) {
    const owner = ownerOfConnection(unit);
    if (owner) return owner;
  }
  return undefined;
}
