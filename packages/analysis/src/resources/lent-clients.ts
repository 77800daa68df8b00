import type { ScopeEntry } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import type { Lifetime } from "./lifetimes.ts";
import { workAt } from "./needs.ts";
import { isInvocation, type Invocation, type Node } from "../syntax/ast.ts";
import { calleeName, memberOn, methodCallOn, receiverOf } from "../syntax/shapes.ts";
import { slotOf } from "../syntax/slots.ts";
import { keepsArgument } from "../vocabulary/verbs.ts";
import { scopeOpenedBy } from "../scopes/entries.ts";

/* The client that a library lends to a transaction's callback. */

/** The library's entry, where a transaction's callback is lent the resource. */
function lenderOf(analysis: Analysis, { by, end }: Lifetime): ScopeEntry | undefined {
  const entry = by === "callback" && isInvocation(end) ? scopeOpenedBy(analysis, end) : undefined;
  return entry?.lends ? entry : undefined;
}

/** The call that is given a transaction in its options, as in `row.save({ transaction })`. */
export function callGivenLoan(analysis: Analysis, reference: Node, lifetime: Lifetime): Invocation | undefined {
  const slot = slotOf(reference);
  const isGiven = slot?.option !== undefined && slot.option === lenderOf(analysis, lifetime)?.lentAs;
  return isGiven && receiverOf(slot.call) && !keepsArgument(calleeName(slot.call)) ? slot.call : undefined;
}

/** As `workAt`. A transaction's client also works through its parts, as in `tx.user.create()`, and in options. */
export function workDuring(analysis: Analysis, reference: Node, lifetime: Lifetime): Invocation | undefined {
  const direct = workAt(analysis, reference, lifetime.resource);
  if (direct ?? !lenderOf(analysis, lifetime)) return direct;
  const part = memberOn(reference);
  return (part && methodCallOn(part)) ?? callGivenLoan(analysis, reference, lifetime);
}
