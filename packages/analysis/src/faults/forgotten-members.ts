import { collectionOf, neglectedCollectionOf } from "../duties/collections.ts";
import { closes, deadlineOf, isAtEnd, isReadAtEnd, mentionsOf, type Deadline } from "../duties/deadlines.ts";
import { dutyAt } from "../duties/duties.ts";
import { holderMadeBy } from "../duties/holders.ts";
import {
  contentOf,
  elementMadeBy,
  givesAway,
  mayBeMeantToLast,
  mayLastAnyway,
  memberMadeBy,
  releasedSiblingsOf,
  type Member,
} from "../duties/members.ts";
import { placeOf } from "../duties/places.ts";
import { isWithin } from "../duties/reach.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import { calleeOf } from "../origins/calls.ts";
import { madeBy } from "../resources/acquisitions.ts";
import { isFunction, type Invocation, type Node } from "../syntax/ast.ts";
import { allIn, unitOf } from "../syntax/outline.ts";
import { isBefore } from "../syntax/placement.ts";
import { calleeName, callOn, callTaking, memberOn, methodCallOn, pathOf, propertyOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { CANCELS } from "../vocabulary/callbacks.ts";
import { DELAYS_CALLS, GIVES_SUBSCRIPTION, MAKES_HOLDER, SHOWS_NEED_OF_RELEASE } from "../vocabulary/owners.ts";
import { makes } from "../vocabulary/verbs.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { allLeaksIn } from "./leaks.ts";
import { survivingDutiesIn } from "./surviving-duties.ts";
import { undisposedMembersIn } from "./undisposed-members.ts";

/** Something that an owner makes and keeps, which needs a release that the owner's teardown leaves out. */
export interface ForgottenMember {
  readonly call: Invocation;
  /** The field or the variable, as it is written. */
  readonly name: string;
  /** What stays behind, where that is known: `interval`, `connection`. */
  readonly holds: string | undefined;
  readonly deadline: Deadline;
  readonly doubts: readonly Doubt[];
}

function subscribes(call: Invocation): boolean {
  return GIVES_SUBSCRIPTION.test(calleeName(call) ?? "") && call.arguments.length > 0;
}

function isMaking(call: Invocation): boolean {
  const name = calleeName(call) ?? "";
  return call.type === "NewExpression" || makes(name) || DELAYS_CALLS.test(name) || subscribes(call);
}

/** Whether a function from `debounce` or `throttle` can run its work later. A project's own throttle often cannot. */
function hasTrailingCall(analysis: Analysis, call: Invocation, { isComponent, isSole }: Deadline): boolean {
  const [, ...rest] = call.arguments;
  if (
    rest.some(isFunction) ||
    rest.some((options) => textOf(propertyOf(options, "trailing")?.value ?? options) === "false")
  )
    return false;
  if (!isComponent) return true;
  return !isSole && (calleeName(call) === "debounce" || calleeOf(analysis, call).kind === "library");
}

/** Whether the end has any say over a delayed function. To remove it as a listener leaves its last call pending. */
function mayBeCancelled(
  mentions: readonly Node[],
  { functions, inheritedReads }: Deadline,
  { places }: Member,
): boolean {
  const isCancelled = (mention: Node): boolean => {
    const taker = callTaking(contentOf(mention));
    if (taker && (dutyAt(taker) || CANCELS.test(calleeName(taker) ?? ""))) return false;
    // `useEffect(() => search.cancel, [search])` makes the method the cleanup.
    const method = memberOn(contentOf(mention));
    return isWithin(mention, functions) || givesAway(mention) || (method !== undefined && !callOn(method));
  };
  return places.some((place) => inheritedReads.has(place)) || mentions.some(isCancelled);
}

interface Need {
  readonly holds?: string;
  readonly mayBeMeantToLast?: boolean;
}

/** Why the member needs a release, from the surest evidence to the weakest, and what it holds where that is known. */
function needOf(analysis: Analysis, member: Member, deadline: Deadline, isReleased: boolean): Need | undefined {
  const { call } = member;
  const resource = madeBy(analysis, call)?.resource;
  if (resource?.entry?.closesWithOwner) return undefined;
  if (resource?.evidence === "catalog") return { holds: resource.label, mayBeMeantToLast: mayBeMeantToLast(resource) };
  const holder = holderMadeBy(analysis, call);
  if (holder || resource) return { holds: holder?.held?.label, mayBeMeantToLast: holder?.held?.mayBeMeantToLast };
  if (!isMaking(call)) return undefined;
  const name = calleeName(call) ?? "";
  if (isReleased) return { holds: subscribes(call) && call.arguments.some(isFunction) ? "subscription" : undefined };
  if (DELAYS_CALLS.test(name)) return hasTrailingCall(analysis, call, deadline) ? {} : undefined;
  // The source would have shown it.
  if (!subscribes(call) && /^(class|function)$/.test(calleeOf(analysis, call).kind)) return undefined;
  const hasTwin = releasedSiblingsOf(call, deadline).some((other) => pathOf(other.callee) === pathOf(call.callee));
  return hasTwin || MAKES_HOLDER.test(name) ? {} : undefined;
}

function nameOf(keeper: Node): string {
  if (keeper.type === "PropertyDefinition") return textOf(keeper.key);
  return (pathOf(keeper) ?? textOf(keeper)).replace(/^this\./, "");
}

function isReportedElsewhere(analysis: Analysis, { call, owners, places }: Member): boolean {
  const isAddedToIt = (value: Node): boolean => {
    const list = collectionOf(value);
    return list !== undefined && places.includes(placeOf(list) ?? "");
  };
  return (
    survivingDutiesIn(analysis).some(({ duty }) => isAddedToIt(duty.call)) ||
    allLeaksIn(analysis).some(({ holding }) => holding.call === call) ||
    undisposedMembersIn(analysis).some(
      ({ owner, field }) => owner === owners.at(-1)?.node && places.includes(`this.${field}`),
    )
  );
}

/** `added` is the mention that puts it in a collection. */
function forgottenAt(analysis: Analysis, member: Member, added?: Node): ForgottenMember | undefined {
  const { call, owners, keeper, keepers, places } = member;
  const deadline = isAtEnd(call, owners) ? undefined : deadlineOf(analysis, owners);
  if (!deadline?.ends || deadline.reads.has("this")) return undefined;
  if (added && !neglectedCollectionOf(added, deadline)) return undefined;
  const isDelayed = DELAYS_CALLS.test(calleeName(call) ?? "");
  if ((!isDelayed && isReadAtEnd(places, deadline)) || places.some((place) => closes(deadline, place)))
    return undefined;
  const mentions = mentionsOf(places, keepers, owners.at(-1) ?? deadline.owner).filter((mention) => mention !== added);
  if (isDelayed ? mayBeCancelled(mentions, deadline, member) : mentions.some(givesAway)) return undefined;
  const releasing = isDelayed ? /^cancel$/ : SHOWS_NEED_OF_RELEASE;
  const releases = mentions
    .flatMap((mention) => methodCallOn(contentOf(mention)) ?? [])
    .filter((use) => releasing.test(calleeName(use) ?? ""));
  // What a function both makes and releases is that call's duty.
  if (releases.some((release) => unitOf(release) === unitOf(call) && isBefore(call, release))) return undefined;
  const need = needOf(analysis, member, deadline, releases.length > 0);
  if (!need || isTestCode(analysis, call) || isReportedElsewhere(analysis, member)) return undefined;
  const doubts = doubtsWhere({
    unreleasedMembers: true,
    harmlessLeaks: need.holds === undefined,
    longLivedOwners: mayLastAnyway(call, deadline, need.mayBeMeantToLast === true),
  });
  return { call, name: nameOf(keeper), holds: need.holds, deadline, doubts };
}

export const forgottenMembersIn = fileFact<readonly ForgottenMember[]>([], (analysis) => {
  const found: ForgottenMember[] = [];
  for (const call of allIn(analysis.source.program, "calls")) {
    const mayNeedRelease = isMaking(call) || analysis.catalog.words.has(calleeName(call) ?? "");
    if (!mayNeedRelease || dutyAt(call)) continue;
    const member = memberMadeBy(call);
    const element = member ? undefined : elementMadeBy(call);
    const forgotten = member
      ? forgottenAt(analysis, member)
      : element && forgottenAt(analysis, element.member, element.added);
    const isSameField = ({ name, deadline }: ForgottenMember): boolean =>
      name === forgotten?.name && deadline.owner === forgotten.deadline.owner;
    if (forgotten && !found.some(isSameField)) found.push(forgotten);
  }
  return found;
});
