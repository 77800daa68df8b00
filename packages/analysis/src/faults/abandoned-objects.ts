import { holderMadeBy, type Holder } from "../duties/holders.ts";
import { nameOf } from "../duties/owners.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import { madeBy } from "../resources/acquisitions.ts";
import { isFunction, isInvocation, memberName, type Invocation, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt } from "../syntax/bindings.ts";
import { allIn, unitOf } from "../syntax/outline.ts";
import { calleeName, isUsing, memberOn, methodCallOn, withoutAwait } from "../syntax/shapes.ts";
import { ADDS_LISTENER } from "../vocabulary/releases.ts";
import { STARTING_METHOD } from "../vocabulary/owners.ts";
import { couldRelease } from "../vocabulary/verbs.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { forgottenMembersIn } from "./forgotten-members.ts";

/** A local object that holds something outside itself, and that its function neither tears down nor passes on. */
export interface AbandonedObject {
  readonly call: Invocation;
  readonly name: string;
  readonly holder: Holder;
  readonly doubts: readonly Doubt[];
}

/** Reading from the object in its own function, as opposed to starting it, or listening to it for good. */
function onlyUses(read: Node, unit: Node): boolean {
  const member = memberOn(read);
  const name = member && memberName(member);
  if (name === undefined || unitOf(read) !== unit || couldRelease(name)) return false;
  return !methodCallOn(read) || !(ADDS_LISTENER.test(name) || STARTING_METHOD.test(name));
}

function abandonedIn(analysis: Analysis, id: Node, call: Invocation): AbandonedObject | undefined {
  const unit = unitOf(call);
  const variable = variableAt(id);
  const reads = variable ? readsOf(variable) : [];
  if (!variable || !isFunction(unit) || reads.length === 0 || !reads.every((read) => onlyUses(read, unit)))
    return undefined;
  const holder = holderMadeBy(analysis, call);
  if (!holder?.held?.fromStart || madeBy(analysis, call)) return undefined;
  if (reads.some((read) => holder.ends.includes(calleeName(methodCallOn(read) ?? call) ?? ""))) return undefined;
  if (isTestCode(analysis, call) || forgottenMembersIn(analysis).some((member) => member.call === call))
    return undefined;
  const name = nameOf(unit) ?? "";
  return {
    call,
    name: variable.name,
    holder,
    doubts: doubtsWhere({ longLivedOwners: name === "main" || STARTING_METHOD.test(name) }),
  };
}

export const abandonedObjectsIn = fileFact<readonly AbandonedObject[]>([], (analysis) =>
  allIn(analysis.source.program, "declarators").flatMap(({ id, init, parent }) => {
    const call = init && !isUsing(parent) ? withoutAwait(init) : undefined;
    return (isInvocation(call) && abandonedIn(analysis, id, call)) || [];
  }),
);
