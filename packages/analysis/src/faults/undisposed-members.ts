import { about, type Analysis } from "../analysis.ts";
import { touchesTopic } from "../modules/topics.ts";
import { madeBy } from "../resources/acquisitions.ts";
import type { Resource } from "../resources/resource.ts";
import { usesOfExpression } from "../resources/uses.ts";
import { isReleaseName } from "../resources/verbs.ts";
import {
  ASYNC_DISPOSE,
  contains,
  DISPOSE,
  isInvocation,
  unwrap,
  type ClassNode,
  type FunctionNode,
  type Node,
} from "../syntax/ast.ts";
import { homeOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { fieldsIn, fieldsOf, functionOf, membersOf, selvesOf } from "../syntax/classes.ts";
import { fieldAssignments } from "../origins/members.ts";
import { allIn, unitOf } from "../syntax/outline.ts";
import { alternativesOf, isUsing, withoutAwait } from "../syntax/shapes.ts";

/** A resource that a class makes and keeps in a field, but does not release. */
export interface UndisposedMember {
  /** The expression that the field is given. */
  readonly node: Node;
  readonly owner: ClassNode;
  readonly field: string;
  readonly resource: Resource;
  /** The method that should release it, if the class has one. */
  readonly disposer: { readonly name: string; readonly fn: FunctionNode } | undefined;
}

function resourceMade(analysis: Analysis, expression: Node): Resource | undefined {
  const variable = variableAt(expression);
  const isOwnVariable =
    variable && homeOf(variable) === unitOf(expression) && !isUsing(variable.defs[0]?.parent ?? undefined);
  const value = (isOwnVariable ? soleValueOf(variable) : undefined) ?? expression;
  const [only, ...others] = alternativesOf(value);
  const call = only && others.length === 0 ? withoutAwait(only) : undefined;
  const made = isInvocation(call) ? madeBy(analysis, call) : undefined;
  if (!made || (made.async && call === unwrap(value)) || made.resource.entry?.closesWithOwner) return undefined;
  // What was also handed to a stack, as in `stack.use(file)`, has its owner.
  const uses = usesOfExpression(analysis, value, made.resource);
  return uses.some(({ effect, node }) => effect !== "borrows" && isInvocation(node) && node !== value)
    ? undefined
    : made.resource;
}

/** The methods that run when the given ones do. */
function reachableFrom(owner: ClassNode, starts: readonly FunctionNode[]): Set<FunctionNode> {
  const methods = new Set(starts);
  for (const method of methods) {
    for (const name of fieldsIn(selvesOf(method)).keys()) {
      const called = functionOf(membersOf(owner).get(name));
      if (called) methods.add(called);
    }
  }
  return methods;
}

function membersIn(analysis: Analysis, owner: ClassNode): UndisposedMember[] {
  const members = membersOf(owner);
  const disposers = [...members].flatMap(([name, member]) => {
    const fn = isReleaseName(name) ? functionOf(member) : undefined;
    return fn ? [{ name, fn }] : [];
  });
  const disposer =
    disposers.find(({ name }) => name === ASYNC_DISPOSE) ??
    disposers.find(({ name }) => name === DISPOSE) ??
    disposers[0];
  const disposing = [
    ...reachableFrom(
      owner,
      disposers.map(({ fn }) => fn),
    ),
  ];
  // A disposer that passes `this` on, or takes it apart, can release any field.
  if (
    disposing.some((fn) =>
      selvesOf(fn).some(
        ({ parent }) =>
          parent.type !== "MemberExpression" || (parent.computed && parent.property.type === "Identifier"),
      ),
    )
  )
    return [];
  const names = new Set([...members.keys(), ...fieldsOf(owner).keys()].filter((name) => !name.startsWith("static ")));
  return [...names].flatMap((field) => {
    const made = fieldAssignments(owner, field).flatMap((node) => {
      const resource = resourceMade(analysis, node);
      return resource ? [{ node, resource }] : [];
    })[0];
    if (!made) return [];
    const ends = (fieldsOf(owner).get(field) ?? [])
      .flatMap((read) => usesOfExpression(analysis, read, made.resource))
      .filter(({ effect }) => effect !== "borrows");
    const isEnded = ends.some(({ effect, node }) => {
      if (disposing.some((fn) => contains(fn, node))) return true;
      return effect === "releases"
        ? disposers.length === 0 || unitOf(node) === unitOf(made.node)
        : effect === "moves" && isInvocation(node);
    });
    return isEnded ? [] : [{ ...made, owner, field, disposer }];
  });
}

export function undisposedMembersIn(whole: Analysis): UndisposedMember[] {
  const analysis = about(whole, "resources");
  if (!analysis.types && !touchesTopic(analysis)) return [];
  return allIn(analysis.source.program, "classes").flatMap((owner) => membersIn(analysis, owner));
}
