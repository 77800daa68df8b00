import type { Resource } from "../catalog/resource.ts";
import { deadlineOf } from "../duties/deadlines.ts";
import { mayBeMeantToLast, mayLastAnyway } from "../duties/members.ts";
import { ownerOfClass } from "../duties/objects.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact, summary } from "../facts/fact.ts";
import { fieldAssignments, parentOf } from "../origins/members.ts";
import { madeBy } from "../resources/acquisitions.ts";
import { usesOfExpression } from "../resources/uses.ts";
import {
  ASYNC_DISPOSE,
  contains,
  DISPOSE,
  isFunction,
  isInvocation,
  unwrap,
  type ClassNode,
  type FunctionNode,
  type Node,
} from "../syntax/ast.ts";
import { homeOf, readsOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { fieldsIn, fieldsOf, functionOf, memberKey, membersOf, selvesOf } from "../syntax/classes.ts";
import { allIn, unitOf } from "../syntax/outline.ts";
import { alternativesOf, calleeName, isUsing, memberOn, methodCallOn, withoutAwait } from "../syntax/shapes.ts";
import { couldRelease, isReleaseName } from "../vocabulary/verbs.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";

/** A resource that a class makes and keeps in a field, but does not release. */
export interface UndisposedMember {
  /** The expression that the field is given. */
  readonly node: Node;
  readonly owner: ClassNode;
  readonly field: string;
  readonly resource: Resource;
  /** The method that should release it, if the class has one. */
  readonly disposer: { readonly name: string; readonly fn: FunctionNode } | undefined;
  readonly doubts: readonly Doubt[];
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

/** A release in a callback, or bound to its object, is there to be called by whatever keeps that. */
function isRegistered(end: Node): boolean {
  const unit = unitOf(end);
  const isBound = end.type === "MemberExpression" && memberOn(end) !== undefined;
  return isBound || (isFunction(unit) && !/^(Method|Property)Definition$/.test(unit.parent.type));
}

function isNamedByParent(analysis: Analysis, owner: ClassNode, field: string): boolean {
  const parent = parentOf(analysis, { kind: "class", node: owner });
  return parent.kind === "class" && namesField(analysis, parent.node, field);
}

const namesField = summary(
  "names field",
  false,
  (analysis, node: ClassNode, field: string): boolean =>
    fieldsOf(node).has(field) || isNamedByParent(analysis, node, field),
);

/** Whether a parent class names the field, or a method takes it out of `this` by destructuring. */
function isTakenElsewhere(analysis: Analysis, owner: ClassNode, field: string): boolean {
  if (isNamedByParent(analysis, owner, field)) return true;
  return allIn(unitOf(owner), "declarators").some(
    ({ id, init }) =>
      contains(owner, id) &&
      init?.type === "ThisExpression" &&
      id.type === "ObjectPattern" &&
      id.properties.some((property) => {
        const variable = memberKey(property) === field && property.value ? variableAt(property.value) : undefined;
        return (
          variable &&
          readsOf(variable)
            .flatMap((read) => methodCallOn(read) ?? [])
            .some((call) => couldRelease(calleeName(call)))
        );
      }),
  );
}

/** There are none at all where the class has a teardown of another sort, which is for `forgottenMembersIn` to judge. */
function doubtsAbout(
  analysis: Analysis,
  { node, owner, field, resource, disposer }: Omit<UndisposedMember, "doubts">,
): Doubt[] | undefined {
  const { shared, lasting, lastingAfter, harmless } = resource.entry ?? {};
  const deadline =
    (shared ?? lasting ?? lastingAfter ?? harmless) ? deadlineOf(analysis, [ownerOfClass(owner)]) : undefined;
  if (!deadline) return [];
  if (!disposer && (deadline.ends || harmless)) return undefined;
  // `kill(this.child.pid)` and the like
  if (resource.kind !== "connection" && deadline.reads.has(`this.${field}`)) return undefined;
  // A class without a teardown is most often made once, and its server or client is meant to stay.
  return doubtsWhere({
    longLivedOwners: !disposer || mayLastAnyway(node, deadline, mayBeMeantToLast(resource)),
    harmlessLeaks: harmless === "always",
  });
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
    if (!made || isTakenElsewhere(analysis, owner, field)) return [];
    const ends = (fieldsOf(owner).get(field) ?? [])
      .flatMap((read) => usesOfExpression(analysis, read, made.resource))
      .filter(({ effect }) => effect !== "borrows");
    const isEnded = ends.some(({ effect, node }) => {
      if (disposing.some((fn) => contains(fn, node)) || isRegistered(node)) return true;
      return effect === "releases"
        ? disposers.length === 0 || unitOf(node) === unitOf(made.node)
        : effect === "moves" && isInvocation(node);
    });
    const doubts = isEnded ? undefined : doubtsAbout(analysis, { ...made, owner, field, disposer });
    return doubts ? [{ ...made, owner, field, disposer, doubts: [...doubts, "unreleasedMembers"] }] : [];
  });
}

export const undisposedMembersIn = fileFact<readonly UndisposedMember[]>([], (analysis) =>
  allIn(analysis.source.program, "classes").flatMap((owner) => membersIn(analysis, owner)),
);
