import { explore, mayFail, type Analysis, type Holding } from "@scopewise/analysis";
import {
  awaitOf,
  calleeName,
  methodCallOn,
  readsOf,
  textOf,
  unitOf,
  type Invocation,
  type Node,
} from "@scopewise/analysis/syntax";
import {
  BEGINS_TRANSACTION,
  ENDS_TRANSACTION,
  SQL_BEGINS_TRANSACTION,
  SQL_ENDS_TRANSACTION,
} from "@scopewise/analysis/vocabulary";

/** Whether the call is the given step of a transaction, by its name or by the SQL that it sends. */
function isStep(call: Invocation, name: RegExp, statement: RegExp): boolean {
  const [first] = call.arguments;
  return name.test(calleeName(call) ?? "") || (first !== undefined && statement.test(textOf(first)));
}

/**
 * The start of a transaction on the resource that some way out leaves unsettled. Releasing the resource there would
 * give the pool a connection that is still inside it.
 */
export function openTransactionOf(analysis: Analysis, { variable, unit, resource }: Holding): Node | undefined {
  // These end their transactions as they close.
  if (!variable || resource.kind === "connection") return undefined;
  const calls = readsOf(variable).flatMap((read) => (unitOf(read) === unit && methodCallOn(read)) || []);
  const stops = new Set<Node>(calls.filter((call) => isStep(call, ENDS_TRANSACTION, SQL_ENDS_TRANSACTION)));
  return calls.find((call) => {
    if (!isStep(call, BEGINS_TRANSACTION, SQL_BEGINS_TRANSACTION)) return false;
    const from = awaitOf(call) ?? call;
    return explore(unit, { from, stops, fails: (step) => mayFail(analysis, step, from) })?.exits.length !== 0;
  });
}
