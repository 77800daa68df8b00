import { closes, deadlineOf, isPartOf, isPassedOn, lastsWith, mentionsOf, type Deadline } from "../duties/deadlines.ts";
import { dutyAt, placesOf } from "../duties/duties.ts";
import { holderMadeBy } from "../duties/holders.ts";
import { ownersAround } from "../duties/ownership.ts";
import { keepersOf, placeOf } from "../duties/places.ts";
import { isWithin } from "../duties/reach.ts";
import { callsIn } from "../duties/teardowns.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import { calleeOf } from "../origins/calls.ts";
import { madeBy } from "../resources/acquisitions.ts";
import { isFunction, outermost, type Invocation, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt } from "../syntax/bindings.ts";
import { allIn, unitOf } from "../syntax/outline.ts";
import { calleeName, callTaking, carrierOf, isReturned, memberOn, methodCallOn, pathOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import {
  DELAYS_CALLS,
  KEEPS_FOR_COMPONENT,
  MAKES_HOLDER,
  SHOWS_NEED_OF_RELEASE,
  TAKES_OVER,
} from "../vocabulary/owners.ts";
import { couldRelease, keepsArgument, makes } from "../vocabulary/verbs.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { allLeaksIn } from "./leaks.ts";
import { undisposedMembersIn } from "./undisposed-members.ts";

/** Something that an owner makes and keeps, which needs a release that the owner's teardown leaves out. */
export interface ForgottenMember {
  readonly call: Invocation;
  /** The field or the variable, as it is written. */
  readonly name: string;
  /** What stays behind: `interval`, `connection`. */
  readonly holds: string | undefined;
  readonly deadline: Deadline;
  readonly doubts: readonly Doubt[];
}

/** The variable in `const [chart] = useState(() => new Chart())`, or in `useMemo` with a local in between. */
function keptByHook(call: Invocation): Node | undefined {
  const unit = unitOf(call);
  const variable = keepersOf(call).map(variableAt)[0];
  const isResult = isReturned(carrierOf(call)) || (variable !== undefined && readsOf(variable).some(isReturned));
  const hook = callTaking(isResult && isFunction(unit) ? unit : call);
  const [keeper] = hook && KEEPS_FOR_COMPONENT.test(calleeName(hook) ?? "") ? keepersOf(hook) : [];
  return keeper?.type === "ArrayPattern" ? (keeper.elements[0] ?? undefined) : keeper;
}

function isMaking(call: Invocation): boolean {
  return call.type === "NewExpression" || makes(calleeName(call)) || DELAYS_CALLS.test(calleeName(call) ?? "");
}

function takesOver(call: Invocation): boolean {
  const name = calleeName(call) ?? "";
  return (
    call.callee.type === "Super" ||
    (keepsArgument(name) && name !== "resolve") ||
    couldRelease(name) ||
    TAKES_OVER.test(name)
  );
}

/** A use that may leave the release to someone else. Lending it to a call, or showing it, does not. */
function givesAway(mention: Node, isKnown: boolean): boolean {
  const value = outermost(
    memberOn(mention) && /\.(current|value)$/.test(pathOf(memberOn(mention)) ?? "")
      ? (memberOn(mention) as Node)
      : mention,
  );
  const { parent } = carrierOf(value);
  if (
    parent?.type === "ArrayExpression" &&
    /^use[A-Z]/.test(calleeName(callTaking(parent) ?? ({ callee: parent } as never)) ?? "")
  )
    return false;
  if (parent?.type === "JSXExpressionContainer") return false;
  if (
    parent?.type === "AssignmentExpression" &&
    parent.left.type === "MemberExpression" &&
    !placeOf(parent.left)?.startsWith("this.")
  )
    return true;
  const method = unitOf(value).parent;
  if (
    isReturned(value) &&
    method?.type === "MethodDefinition" &&
    (method.kind === "get" || /^(get|_|#)/.test(pathOf(method.key) ?? "#"))
  )
    return false;
  return isPassedOn(value, (call) => isKnown && !takesOver(call));
}

function forgottenAt(analysis: Analysis, call: Invocation): ForgottenMember | undefined {
  const hooked = keptByHook(call);
  const direct = keepersOf(call);
  if (!hooked && direct.length === 0) return undefined;
  const copies = direct.flatMap((keeper) => {
    const variable = variableAt(keeper);
    return variable ? readsOf(variable).flatMap(keepersOf) : [];
  });
  const owners = ownersAround(call);
  const keeper = hooked ?? [...direct, ...copies].findLast((each) => lastsWith(each, owners));
  if (!keeper || owners.length === 0 || dutyAt(call)) return undefined;
  if (owners.some(({ ends }) => isWithin(call, new Set(ends.map(({ fn }) => fn))))) return undefined;
  const deadline = deadlineOf(analysis, owners);
  if (!deadline?.ends || deadline.reads.has("this")) return undefined;
  const keepers = hooked ? [hooked] : direct;
  const places = placesOf({ call, keepers });
  if (
    places.some(
      (place) =>
        deadline.reads.has(place) || deadline.reads.has(place.replace(/\.\[\].*/, "")) || closes(deadline, place),
    )
  )
    return undefined;
  const mentions = mentionsOf(places, [...keepers, keeper], owners.at(-1) ?? deadline.owner);
  const resource = madeBy(analysis, call)?.resource;
  if (resource?.entry?.closesWithOwner) return undefined;
  const holder = resource?.evidence === "catalog" ? undefined : holderMadeBy(analysis, call);
  const maker = calleeName(call) ?? "";
  const releases = mentions
    .flatMap((mention) => methodCallOn(mention) ?? [])
    .filter((use) =>
      DELAYS_CALLS.test(maker) ? calleeName(use) === "cancel" : SHOWS_NEED_OF_RELEASE.test(calleeName(use) ?? ""),
    );
  if (
    !resource &&
    !holder &&
    !(
      isMaking(call) &&
      (releases.length > 0 || (MAKES_HOLDER.test(maker) && !/^(class|function)$/.test(calleeOf(analysis, call).kind)))
    )
  )
    return undefined;
  if (releases.some((release) => unitOf(release) === unitOf(call) && release.range[0] > call.range[0]))
    return undefined;
  if (mentions.some((mention) => givesAway(mention, true)) || (!hooked && isPassedOn(call, () => false)))
    return undefined;
  if (
    mentions.some((mention) => {
      const member = memberOn(mention);
      return member && !methodCallOn(mention) && couldRelease(pathOf(member)?.split(".").pop());
    })
  )
    return undefined;
  if (isTestCode(analysis, call) || allLeaksIn(analysis).some(({ holding }) => holding.call === call)) return undefined;
  if (
    undisposedMembersIn(analysis).some(
      ({ owner, field }) => owner === deadline.owner.node && places.some((place) => isPartOf(place, `this.${field}`)),
    )
  )
    return undefined;
  const holds = resource?.evidence === "catalog" ? resource.label : holder?.holds;
  const releasesSibling = callsIn(deadline.owner).some(
    (other) => other !== call && keepersOf(other).some((each) => closes(deadline, placeOf(each))),
  );
  const { repetition } = deadline;
  const doubts = doubtsWhere({
    harmlessLeaks: holds === undefined,
    longLivedOwners: repetition === "once" || (repetition === "unknown" && !releasesSibling),
  });
  return {
    call,
    name: keeper.type === "PropertyDefinition" ? textOf(keeper.key) : textOf(keeper).replace(/^this\.|:.*/s, ""),
    holds,
    deadline,
    doubts,
  };
}

export const forgottenMembersIn = fileFact<readonly ForgottenMember[]>([], (analysis) => {
  const found = new Map<string, ForgottenMember>();
  for (const call of allIn(analysis.source.program, "calls")) {
    const member =
      isMaking(call) || analysis.catalog.words.has(calleeName(call) ?? "") ? forgottenAt(analysis, call) : undefined;
    const key = `${member?.deadline.owner.node.range[0]} ${member?.name}`;
    if (member && !found.has(key)) found.set(key, member);
  }
  return [...found.values()];
});
