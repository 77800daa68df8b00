import type { Resource } from "../catalog/resource.ts";
import { isFunction, memberName, outermost, type Invocation, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt } from "../syntax/bindings.ts";
import { memberKey } from "../syntax/classes.ts";
import { isInTemplate, scriptBlockOf } from "../syntax/components.ts";
import { unitOf } from "../syntax/outline.ts";
import { isInFieldInitializer } from "../syntax/placement.ts";
import {
  awaitOf,
  calleeName,
  callOn,
  callTaking,
  carrierOf,
  isReturned,
  memberOn,
  receiverOf,
} from "../syntax/shapes.ts";
import {
  ACCESSOR,
  HOLDS_REF,
  KEEPS_FOR_COMPONENT,
  SHOWS_NEED_OF_RELEASE,
  TAKES_DEPENDENCIES,
  TAKES_OVER,
} from "../vocabulary/owners.ts";
import { couldRelease, keepsArgument } from "../vocabulary/verbs.ts";
import { collectionOf } from "./collections.ts";
import { isPassedOn, lastsWith, type Deadline } from "./deadlines.ts";
import { placesOf } from "./duties.ts";
import type { Owner } from "./owners.ts";
import { ownersAround } from "./ownership.ts";
import { keepersOf, placeOf, type Place } from "./places.ts";

/** The result of a call, which an owner keeps for as long as it lives. */
export interface Member {
  readonly call: Invocation;
  readonly owners: readonly Owner[];
  /** The field, ref or variable that keeps it. */
  readonly keeper: Node;
  /** That one, and the locals that it passes through. */
  readonly keepers: readonly Node[];
  readonly places: readonly Place[];
}

function readsAt(keeper: Node): readonly Node[] {
  const variable = variableAt(keeper);
  return variable ? readsOf(variable) : [];
}

/** The variable in `const [chart] = useState(() => new Chart())`, or in `useMemo` with a local in between. */
function keptByHook(call: Invocation): Node | undefined {
  const unit = unitOf(call);
  const isResult = [carrierOf(call), ...keepersOf(call).flatMap(readsAt)].some(isReturned);
  const hook = callTaking(isResult && isFunction(unit) ? unit : call);
  const [keeper] = hook && KEEPS_FOR_COMPONENT.test(calleeName(hook) ?? "") ? keepersOf(hook) : [];
  return keeper?.type === "ArrayPattern" ? (keeper.elements[0] ?? undefined) : keeper;
}

export function memberMadeBy(call: Invocation): Member | undefined {
  // What a component's module block makes as it loads belongs to no instance.
  const isAtLoad = !isFunction(unitOf(call)) && !isInFieldInitializer(call);
  if (isAtLoad && scriptBlockOf(call)?.role === "module") return undefined;
  const hooked = keptByHook(call);
  const direct = hooked ? [hooked] : keepersOf(call);
  if (direct.length === 0 || (!hooked && isPassedOn(call, () => false))) return undefined;
  const owners = ownersAround(call);
  const keeper = [...direct, ...direct.flatMap(readsAt).flatMap(keepersOf)].findLast((each) => lastsWith(each, owners));
  return keeper && { call, owners, keeper, keepers: [...direct, keeper], places: placesOf({ call, keepers: direct }) };
}

/** The result of a call as an element of a collection, with the one mention that puts it there. */
export function elementMadeBy(call: Invocation): { member: Member; added: Node } | undefined {
  const locals = keepersOf(call);
  if (locals.some((keeper) => !variableAt(keeper))) return undefined;
  const added = [awaitOf(call) ?? call, ...locals.flatMap(readsAt)].find(collectionOf);
  const keeper = added && collectionOf(added);
  const places = locals.flatMap((local) => placeOf(local) ?? []);
  return keeper && { member: { call, owners: ownersAround(call), keeper, keepers: locals, places }, added };
}

function takesOver(call: Invocation): boolean {
  const name = calleeName(call) ?? "";
  // A promise of the member only lends it, as a getter does.
  if (name === "resolve") return false;
  return call.callee.type === "Super" || keepsArgument(name) || couldRelease(name) || TAKES_OVER.test(name);
}

/** The mention itself, or `ref.current` for a mention of `ref`. */
export function contentOf(mention: Node): Node {
  const member = memberOn(mention);
  return outermost(member && HOLDS_REF.test(memberName(member) ?? "") ? member : mention);
}

/** Whether a mention of a member may leave its release to someone else. Lending it or showing it does not. */
export function givesAway(mention: Node): boolean {
  // What a template does with it cannot be seen, and may be the release.
  if (isInTemplate(mention)) return true;
  const value = contentOf(mention);
  const { parent } = carrierOf(value);
  const part = memberOn(value);
  if (part) return !callOn(part) && couldRelease(memberName(part));
  if ((parent?.type === "ArrayExpression" ? parent.parent : parent)?.type === "JSXExpressionContainer") return false;
  const listTaker = parent?.type === "ArrayExpression" ? callTaking(parent) : undefined;
  if (listTaker && TAKES_DEPENDENCIES.test(calleeName(listTaker) ?? "")) return false;
  if (parent?.type === "AssignmentExpression" && parent.left.type === "MemberExpression")
    return !placeOf(parent.left)?.startsWith("this.");
  const method = unitOf(value).parent;
  if (isReturned(value) && method?.type === "MethodDefinition")
    return method.kind !== "get" && !ACCESSOR.test(memberKey(method) ?? "");
  return isPassedOn(value, (call) => !takesOver(call));
}

/** Whether such a resource is often meant to last, so that leaving it matters only for an owner that comes and goes. */
export function mayBeMeantToLast({ entry, kind }: Resource): boolean {
  return entry?.harmless === "always" || (kind !== "connection" && Boolean(entry?.lasting ?? entry?.lastingAfter));
}

/** The other calls whose results the end releases. */
export function releasedSiblingsOf(call: Node, deadline: Deadline): Invocation[] {
  const released = deadline.calls.flatMap((end) =>
    SHOWS_NEED_OF_RELEASE.test(calleeName(end) ?? "") ? (placeOf(receiverOf(end) ?? end) ?? []) : [],
  );
  return deadline.allCalls.filter(
    (other) => other !== call && keepersOf(other).some((keeper) => released.includes(placeOf(keeper) ?? "")),
  );
}

/** Whether nothing shows that leaving a member behind happens more than once, or by mistake. */
export function mayLastAnyway(call: Node, deadline: Deadline, isMeantToLast: boolean): boolean {
  if (deadline.isSole) return true;
  return !deadline.isComponent && isMeantToLast && releasedSiblingsOf(call, deadline).length === 0;
}
