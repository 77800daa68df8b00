import type { TSESTree } from "@typescript-eslint/types";
import { fieldAssignments } from "../origins/members.ts";
import {
  isFunction,
  isInvocation,
  memberName,
  unwrap,
  type ClassNode,
  type FunctionNode,
  type Node,
} from "../syntax/ast.ts";
import { parametersOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { fieldsOf, functionOf, memberKey, membersOf } from "../syntax/classes.ts";
import { allIn, outlineOf, perNode, returnedBy, unitOf } from "../syntax/outline.ts";
import { calleeName, isNullish, pathOf, propertyOf } from "../syntax/shapes.ts";
import { CANCELS } from "../vocabulary/callbacks.ts";
import {
  COMPONENT_DECORATOR,
  FINAL_METHOD,
  MOUNT_METHOD,
  SAYS_HOW_TO_END,
  STARTING_METHOD,
  STOPPING_METHOD,
  UNMOUNT_METHOD,
  UNMOUNT_METHOD_FOR,
} from "../vocabulary/owners.ts";
import { isReleaseName } from "../vocabulary/verbs.ts";
import { nameOf, type End, type Owner } from "./owners.ts";
import { placeOf } from "./places.ts";
import { functionsNamedBy, reachOf, type Members } from "./reach.ts";

/* Owners that have a teardown method: classes, object literals, constructor functions and factories. */

/** Whether the function, or one that it calls, clears a timer, removes a listener or releases something. */
export function releasesSomething(fn: FunctionNode, members: Members): boolean {
  return [...reachOf([fn], members)].some((reached) =>
    allIn(reached, "calls").some((call) => CANCELS.test(calleeName(call) ?? "") || isReleaseName(calleeName(call))),
  );
}

/** `close(id)` closes something else. What a teardown is told is why, or what to call afterwards. */
function takesNoSubject(fn: FunctionNode): boolean {
  const [first] = parametersOf(fn);
  return first?.type !== "Identifier" || first.optional || SAYS_HOW_TO_END.test(first.name);
}

function methodsNamed(pattern: RegExp, members: Members): End[] {
  return [...members].flatMap(([name, values]) =>
    pattern.test(name) ? values.flatMap((value) => functionsNamedBy(value, members)).map((fn) => ({ name, fn })) : [],
  );
}

export function decoratorsOf(node: Node): string[] {
  const decorators = "decorators" in node ? (node.decorators ?? []) : [];
  return decorators.flatMap(
    ({ expression }) => (isInvocation(expression) ? calleeName(expression) : pathOf(expression)) ?? [],
  );
}

function objectOf(node: Node, members: Members, bodies: readonly Node[] = [node]): Owner {
  const unmounts = methodsNamed(UNMOUNT_METHOD, members).filter(
    ({ fn }) => !("kind" in fn.parent && fn.parent.kind === "get"),
  );
  const mounts = methodsNamed(MOUNT_METHOD, members);
  const signs = [
    ...mounts.map(({ name }) => name),
    ...decoratorsOf(node).filter((name) => COMPONENT_DECORATOR.test(name)),
  ];
  const isComponent = unmounts.length + signs.length > 0;
  const finals = methodsNamed(FINAL_METHOD, members).filter(({ fn }) => takesNoSubject(fn));
  const stopping = methodsNamed(STOPPING_METHOD, members);
  const ends = [...unmounts, ...finals];
  if (ends.length === 0 && !isComponent)
    ends.push(
      ...stopping.filter(
        ({ name, fn }) => !name.startsWith("on") && takesNoSubject(fn) && releasesSomething(fn, members),
      ),
    );
  const missing = UNMOUNT_METHOD_FOR.find(([sign]) => signs.some((name) => sign.test(name)))?.[1];
  const endName = unmounts[0]?.name ?? missing ?? (ends.find(({ name }) => !/^[_#]/.test(name)) ?? ends[0])?.name;
  return {
    kind: isComponent ? "component" : "object",
    node,
    bodies,
    name: nameOf(node),
    members,
    starts: [
      ...(isFunction(node) ? [node] : []),
      ...[...mounts, ...methodsNamed(STARTING_METHOD, members)].map(({ fn }) => fn),
    ],
    ends,
    endName: endName === undefined ? "its teardown" : `\`${endName}\``,
    stops: stopping.filter((stop) => !ends.includes(stop)),
  };
}

/** A class as an owner. It has no ends if it inherits its teardown, or has none. */
export const ownerOfClass: (node: ClassNode) => Owner = perNode((node) => {
  const names = new Set([...membersOf(node).keys(), ...fieldsOf(node).keys()]);
  const own = [...names].filter((name) => !name.startsWith("static "));
  return objectOf(node, new Map(own.map((name) => [name, fieldAssignments(node, name)])));
});

function add(members: Map<string, Node[]>, name: string | undefined, value: Node): void {
  if (name !== undefined && !isNullish(value) && !members.get(name)?.push(value)) members.set(name, [value]);
}

function addAssigned(members: Map<string, Node[]>, fn: FunctionNode): void {
  for (const assignment of allIn(fn, "assignments")) {
    if (assignment.type !== "AssignmentExpression" || assignment.left.type !== "MemberExpression") continue;
    if (placeOf(assignment.left.object) === "this") add(members, memberName(assignment.left), assignment.right);
  }
}

function membersOfLiteral(literal: TSESTree.ObjectExpression): Members {
  const members = new Map<string, Node[]>();
  // Vue puts these on the component too.
  const methods = propertyOf(literal, "methods")?.value;
  for (const property of [...literal.properties, ...(methods?.type === "ObjectExpression" ? methods.properties : [])]) {
    if (property.type !== "Property") continue;
    add(members, memberKey(property), property.value);
    const fn = functionOf(property);
    if (fn) addAssigned(members, fn);
  }
  return members;
}

function isLifecycleName(name = ""): boolean {
  return [FINAL_METHOD, STOPPING_METHOD, UNMOUNT_METHOD, MOUNT_METHOD].some((pattern) => pattern.test(name));
}

/** The object literal that has this function as a method of its life cycle. */
export function ownerOfLiteralWith(fn: FunctionNode): Owner | undefined {
  const { parent } = fn;
  if (parent.type !== "Property" || parent.parent.type !== "ObjectExpression") return undefined;
  const name = memberKey(parent) ?? "";
  const isCreated =
    name === "created" &&
    parent.method &&
    /^(ExportDefaultDeclaration|CallExpression)$/.test(parent.parent.parent.type);
  if (!isCreated && !isLifecycleName(name)) return undefined;
  const owner = objectOf(parent.parent, membersOfLiteral(parent.parent));
  return isCreated && owner.kind === "object" && owner.ends.length === 0
    ? { ...owner, kind: "component", endName: "`beforeUnmount`" }
    : owner;
}

/** A function that returns an object with a teardown owns what it starts, and what that object does. */
export function ownerOfFactory(fn: FunctionNode): Owner | undefined {
  for (const returned of returnedBy(fn)) {
    const literal = unwrap(soleValueOf(variableAt(returned)) ?? returned);
    if (literal.type !== "ObjectExpression" || unitOf(literal) !== fn) continue;
    if (!literal.properties.some((property) => isLifecycleName(memberKey(property)))) continue;
    const owner = objectOf(fn, membersOfLiteral(literal));
    if (owner.ends.length > 0) return owner;
  }
  return undefined;
}

const prototypeAssignments = perNode((unit: FunctionNode | TSESTree.Program) =>
  outlineOf(unit).assignments.flatMap((assignment) => {
    if (assignment.type !== "AssignmentExpression" || assignment.left.type !== "MemberExpression") return [];
    const [, owner, name] = /^(\w+)\.prototype\.(\w+)$/.exec(pathOf(assignment.left) ?? "") ?? [];
    return owner ? [{ owner, name, value: assignment.right }] : [];
  }),
);

/** A function that is called with `new`, with the methods on its prototype or on `this`. */
export function ownerOfConstructor(fn: FunctionNode): Owner | undefined {
  if (fn.type !== "FunctionDeclaration" || outlineOf(fn).selves.length === 0) return undefined;
  const members = new Map<string, Node[]>();
  const methods = prototypeAssignments(unitOf(fn)).filter(({ owner }) => owner === fn.id?.name);
  const bodies = [fn, ...methods.flatMap(({ value }) => (isFunction(value) ? [value] : []))];
  for (const { name, value } of methods) add(members, name, value);
  for (const body of bodies) addAssigned(members, body);
  const owner = objectOf(fn, members, bodies);
  return owner.ends.length > 0 ? owner : undefined;
}
