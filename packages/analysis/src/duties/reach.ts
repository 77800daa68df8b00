import { isFunction, memberName, unwrap, type FunctionNode, type Node } from "../syntax/ast.ts";
import { assignedTo, variableAt, writesOf } from "../syntax/bindings.ts";
import { fieldsIn, selvesOf } from "../syntax/classes.ts";
import { allIn, perNode, type Unit } from "../syntax/outline.ts";
import { alternativesOf, calleeName, receiverOf } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { CANCELS } from "../vocabulary/callbacks.ts";
import { dutyAt } from "./duties.ts";
import { placeOf, type Place } from "./places.ts";

/** What each member of an object is given, by its name. */
export type Members = ReadonlyMap<string, readonly Node[]>;

const assignedProperties = perNode((program: Unit) => {
  const values = new Map<Place | undefined, Node[]>();
  for (const assignment of allIn(program, "assignments")) {
    if (assignment.type !== "AssignmentExpression" || assignment.left.type !== "MemberExpression") continue;
    const place = placeOf(assignment.left);
    if (place && !values.get(place)?.push(assignment.right)) values.set(place, [assignment.right]);
  }
  return values;
});

/** The expressions that a variable, or a member of the object, is given. */
export function valuesOf(expression: Node, members: Members): readonly Node[] {
  const node = unwrap(expression);
  const [, name] = /^this\.([^.]+)$/.exec(placeOf(node) ?? "") ?? [];
  if (name !== undefined) return members.get(name) ?? [];
  if (node.type === "MemberExpression") return assignedProperties(sourceOf(node).program).get(placeOf(node)) ?? [];
  const variable = variableAt(node);
  const declared = variable?.defs.flatMap((definition) => (definition.type === "FunctionName" ? definition.node : []));
  return variable ? [...(declared ?? []), ...writesOf(variable).flatMap((write) => assignedTo(write) ?? [])] : [];
}

/** The functions of this file that an expression can stand for, through `bind` and wrappers such as `useCallback`. */
export function functionsNamedBy(expression: Node, members: Members): FunctionNode[] {
  const nodes = new Set(alternativesOf(expression));
  for (const node of nodes) {
    let next: readonly Node[];
    if (node.type === "CallExpression") {
      const bound = calleeName(node) === "bind" ? receiverOf(node) : undefined;
      next = bound ? [bound] : node.arguments.slice(0, 1);
    } else if (node.type === "MemberExpression" && /^(call|apply)$/.test(memberName(node) ?? "")) {
      next = [node.object];
    } else {
      next = node.type === "AssignmentExpression" ? [node.right] : valuesOf(node, members);
    }
    for (const value of next.flatMap(alternativesOf)) nodes.add(value);
  }
  return [...nodes].filter(isFunction);
}

function isGetter(value: Node): value is FunctionNode {
  return isFunction(value) && "kind" in value.parent && value.parent.kind === "get";
}

/** The given functions, and those of this file that they call or pass on. */
export function reachOf(starts: Iterable<FunctionNode>, members: Members): Set<FunctionNode> {
  const reached = new Set(starts);
  for (const fn of reached) {
    for (const name of fieldsIn(selvesOf(fn)).keys())
      for (const value of members.get(name) ?? []) if (isGetter(value)) reached.add(value);
    for (const call of allIn(fn, "calls")) {
      // A handler that is added or removed does not run.
      const handsOver = dutyAt(call)?.target !== undefined || CANCELS.test(calleeName(call) ?? "");
      for (const named of [call.callee, ...(handsOver ? [] : call.arguments)])
        for (const next of functionsNamedBy(named, members)) reached.add(next);
    }
  }
  return reached;
}

/** Whether the node is in one of the functions, at any depth. */
export function isWithin(node: Node, functions: ReadonlySet<Node>): boolean {
  for (let up: Node | undefined = node; up; up = up.parent) if (functions.has(up)) return true;
  return false;
}
