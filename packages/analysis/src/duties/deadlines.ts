import type { Analysis } from "../facts/analysis.ts";
import { fact } from "../facts/fact.ts";
import { declaredMajor } from "../origins/dependencies.ts";
import {
  contains,
  isClass,
  isFunction,
  isInvocation,
  memberName,
  outermost,
  walk,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { assignedTo, homeOf, readsOf, variableAt } from "../syntax/bindings.ts";
import { allIn, perNode, type Unit } from "../syntax/outline.ts";
import { calleeName, callTaking, carrierOf, memberOn, methodCallOn, pathOf, receiverOf } from "../syntax/shapes.ts";
import { ENDS_OBJECT, SIGNALS_END, STOPPING_METHOD, VISITS_FIELDS, VUE_2_NAMES } from "../vocabulary/owners.ts";
import { couldRelease } from "../vocabulary/verbs.ts";
import type { Owner } from "./owners.ts";
import { ownersFrom } from "./ownership.ts";
import { placeOf, type Place } from "./places.ts";
import { isSole } from "./repetition.ts";
import { callsIn, hooksOfParent, inheritedBy, ownTeardownOf } from "./teardowns.ts";

/** All that happens at the end of the owners around some code. */
export interface Deadline {
  /** The innermost owner that ends. */
  readonly owner: Owner;
  readonly owners: readonly Owner[];
  /** What a message calls the end. */
  readonly endName: string;
  readonly isComponent: boolean;
  /** Whether there is any teardown: a component always ends, and a class may have no way to. */
  readonly ends: boolean;
  /** There is seen to be only one of the owner. */
  readonly isSole: boolean;
  /** The functions that run at the end. */
  readonly functions: ReadonlySet<Node>;
  /** The calls that they make. */
  readonly calls: readonly Invocation[];
  /** Every call in the owners. */
  readonly allCalls: readonly Invocation[];
  /** The places that the teardown reads, a parent's included. */
  readonly reads: ReadonlySet<Place>;
  readonly inheritedReads: ReadonlySet<Place>;
  /** The places that it writes or stops, so that other code can tell that it has run. */
  readonly changes: ReadonlySet<Place>;
}

/** `this[key]` and `Object.values(this)`. */
function standsForAllFields(self: Node): boolean {
  const member = memberOn(self);
  const taker = callTaking(self);
  return member ? memberName(member) === undefined : taker !== undefined && VISITS_FIELDS.test(calleeName(taker) ?? "");
}

/** The places whose values a function reads. */
export const placesReadIn: (root: Node) => readonly Place[] = perNode((root) => {
  const places: Place[] = [];
  walk(root, (node) => {
    const { parent } = node;
    const isName = parent?.type === "MemberExpression" && parent.property === node && !parent.computed;
    const isRead = (node.type === "MemberExpression" || node.type === "Identifier") && !isName && !assignedTo(node);
    const place = isRead || (node.type === "ThisExpression" && standsForAllFields(node)) ? placeOf(node) : undefined;
    if (place) places.push(place);
    return true;
  });
  return places;
});

function placesChangedIn(unit: Unit): Place[] {
  const written = allIn(unit, "assignments").map((change) =>
    change.type === "UpdateExpression" ? change.argument : change.left,
  );
  const stopped = allIn(unit, "calls").flatMap((call) =>
    SIGNALS_END.test(calleeName(call) ?? "") || couldRelease(calleeName(call)) ? (receiverOf(call) ?? []) : [],
  );
  return [...written, ...stopped].flatMap((node) => placeOf(node) ?? []).filter((place) => place !== "this");
}

/** Vue 2 never calls the hooks that Vue 3 has for the end. */
function endNameOf(analysis: Analysis, { endName }: Owner): string {
  const former = VUE_2_NAMES.get(endName);
  return former !== undefined && declaredMajor(analysis, "vue") === 2 ? former : endName;
}

/** The deadline of just these owners. `deadlineOf` keeps the one of all that are around a node. */
export function deadlineFor(analysis: Analysis, owners: readonly Owner[]): Deadline | undefined {
  const [owner] = owners;
  if (!owner) return undefined;
  const inherited = inheritedBy(analysis, owner);
  const functions = new Set(
    owners.flatMap((each) => [
      ...ownTeardownOf(each),
      ...(isClass(each.node) ? hooksOfParent(analysis, each.node) : []),
    ]),
  );
  const parents = (inherited?.uses ?? []).map((name) => `this.${name}`);
  const isComponent = owner.kind === "component" || owner.kind === "effect" || inherited?.isComponent === true;
  return {
    owner,
    owners,
    endName: owner.ends.length === 0 && inherited ? inherited.endName : endNameOf(analysis, owner),
    isComponent,
    ends: isComponent || owner.kind === "connection" || owner.ends.length > 0 || inherited !== undefined,
    isSole: isSole(owners, inherited),
    functions,
    calls: [...new Set([...functions].flatMap((fn) => allIn(fn, "calls")))],
    allCalls: callsIn(owners.at(-1) ?? owner),
    reads: new Set([...[...functions].flatMap(placesReadIn), ...parents]),
    inheritedReads: new Set(parents),
    changes: new Set([...[...functions].flatMap(placesChangedIn), ...parents]),
  };
}

const deadlines = fact<Node, Deadline | undefined>(undefined, (analysis, node) =>
  deadlineFor(analysis, ownersFrom(node)),
);

export function deadlineOf(analysis: Analysis, [innermost]: readonly Owner[]): Deadline | undefined {
  return innermost && deadlines(analysis, innermost.node);
}

/** Whether the node is in one of the owners' ends. */
export function isAtEnd(node: Node, owners: readonly Owner[]): boolean {
  return owners.some(({ ends }) => ends.some(({ fn }) => contains(fn, node)));
}

/** Whether the end does anything with what is at one of these places, or with a list that holds it. */
export function isReadAtEnd(places: readonly Place[], { reads }: Deadline): boolean {
  return places.some((place) => reads.has(place) || reads.has(place.replace(/\.\[\].*/, "")));
}

/** Whether `place` is `whole`, or a part of it. */
export function isPartOf(place: Place, whole: Place): boolean {
  return place === whole || place.startsWith(`${whole}.`);
}

/** Whether the teardown closes the thing at this place, or what it is a part of. */
export function closes({ calls }: Deadline, place: Place | undefined): boolean {
  return calls.some((call) => {
    const name = calleeName(call) ?? "";
    const receiver = receiverOf(call);
    const whole = receiver && (STOPPING_METHOD.test(name) || ENDS_OBJECT.test(name)) ? placeOf(receiver) : undefined;
    return place !== undefined && whole !== undefined && whole !== "this" && isPartOf(place, whole);
  });
}

/** Whether a value goes to someone else: as an argument, as a result, or inside another value. */
export function isPassedOn(node: Node, isOwnUse: (call: Invocation) => boolean): boolean {
  const value = carrierOf(node);
  const { parent } = value;
  const taker = callTaking(value);
  if (taker) return !isOwnUse(taker);
  if (parent?.type === "AwaitExpression" || (parent?.type === "AssignmentExpression" && parent.right === value))
    return isPassedOn(parent, isOwnUse);
  if (parent?.type === "MemberExpression") {
    const chained = isInvocation(value) ? methodCallOn(value) : undefined;
    return chained ? isPassedOn(chained, isOwnUse) : isInvocation(value);
  }
  if (isFunction(parent)) return parent.body === value;
  if (parent?.type === "Property") return parent.parent.type === "ObjectExpression";
  return /^(ReturnStatement|ArrayExpression|SpreadElement|YieldExpression|JSXExpressionContainer)$/.test(
    parent?.type ?? "",
  );
}

/** Every mention of the variables and fields that keep a value. */
export function mentionsOf(places: readonly Place[], keepers: readonly Node[], { bodies }: Owner): Node[] {
  const mentions = keepers.flatMap((keeper) => {
    const variable = variableAt(keeper);
    return variable ? readsOf(variable) : [];
  });
  for (const member of bodies.flatMap(membersIn))
    if (places.includes(placeOf(member) ?? "") && !assignedTo(outermost(member))) mentions.push(member);
  return mentions;
}

const membersIn = perNode((root: Node): Node[] => {
  const members: Node[] = [];
  walk(root, (node) => node.type !== "MemberExpression" || members.push(node) > 0);
  return members;
});

/** Whether the place lasts as long as the owner: a field, a ref, or a variable of the owner's own function. */
export function lastsWith(keeper: Node, owners: readonly Owner[]): boolean {
  if (keeper.type === "PropertyDefinition" || /^this\.[^.]+$/.test(placeOf(keeper) ?? "")) return true;
  const isRef = keeper.type === "MemberExpression" && /\.(current|value)$/.test(pathOf(keeper) ?? "");
  const variable = variableAt(isRef ? keeper.object : keeper);
  return variable?.defs[0]?.type === "Variable" && owners.some(({ node }) => node === homeOf(variable));
}
