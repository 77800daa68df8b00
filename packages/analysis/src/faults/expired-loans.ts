import type { ScopeEntry } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { isTestCode } from "../flow/tests.ts";
import { lazinessOfFunction } from "../origins/laziness.ts";
import { runsSlot, scopeOpenedBy } from "../scopes/entries.ts";
import { lateUseOf } from "../scopes/late-work.ts";
import { hasLentType, shortLoanAt, typeNameOf } from "../scopes/loans.ts";
import { isFunction, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { parameterAt, readsOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { outlineOf, unitsIn } from "../syntax/outline.ts";
import { calleeName, callTaking, isReturned, rootOf } from "../syntax/shapes.ts";
import { slotOf } from "../syntax/slots.ts";
import { ACCESSOR_TYPE, ESCAPES_OWNER } from "../vocabulary/scopes.ts";

/** A draft, an accessor or a tensor that is good for one synchronous call, and is used after it. */
export interface ExpiredLoan {
  readonly node: Node;
  readonly variable: Variable;
  /** The call that lends it. There is none where only the parameter's type tells. */
  readonly lender: Invocation | undefined;
}

/** What the function makes with the scope's own library, and neither returns nor saves from the scope. */
function ownedIn(fn: FunctionNode, lender: Invocation): Variable[] {
  const originOf = (node: Node): Node | undefined => variableAt(rootOf(node))?.defs[0]?.parent ?? undefined;
  const owned: Variable[] = [];
  for (const { id, init } of outlineOf(fn).declarators) {
    const [variable, call] = [variableAt(id), init && unwrap(init)];
    if (!variable || call?.type !== "CallExpression" || ESCAPES_OWNER.test(calleeName(call) ?? "")) continue;
    if (originOf(call) === originOf(lender) || owned.includes(variableAt(rootOf(call)) as Variable))
      owned.push(variable);
  }
  const isSaved = (read: Node): boolean => {
    const taker = callTaking(read);
    return taker ? ESCAPES_OWNER.test(calleeName(taker) ?? "") : isReturned(read);
  };
  return owned.filter((variable) => !readsOf(variable).some(isSaved));
}

function lentByLibrary(analysis: Analysis, fn: FunctionNode, call: Invocation, entry: ScopeEntry): Variable[] {
  if (entry.lasts !== "call" || !(entry.ownsResults ?? entry.lends)) return [];
  // A function that is itself unfinished is reported as a whole.
  if (lazinessOfFunction(analysis, fn)) return [];
  return entry.ownsResults ? ownedIn(fn, call) : [parameterAt(fn, 0) ?? []].flat();
}

function loansTo(analysis: Analysis, fn: FunctionNode): Omit<ExpiredLoan, "node">[] {
  const slot = slotOf(fn);
  const entry = slot && scopeOpenedBy(analysis, slot.call);
  if (entry) {
    const lent = runsSlot(entry, slot) ? lentByLibrary(analysis, fn, slot.call, entry) : [];
    return lent.map((variable) => ({ variable, lender: slot.call }));
  }
  const [first] = fn.params;
  if (!first) return [];
  const position = slot && slot.option === undefined ? shortLoanAt(analysis, slot.call, slot.index) : undefined;
  const isTyped =
    position === undefined &&
    ACCESSOR_TYPE.test(typeNameOf(first) ?? "") &&
    !isTestCode(analysis, fn) &&
    hasLentType(analysis, first);
  const variable = isTyped ? variableAt(first) : position === undefined ? undefined : parameterAt(fn, position);
  return variable ? [{ variable, lender: isTyped ? undefined : slot?.call }] : [];
}

export function expiredLoansIn(analysis: Analysis): ExpiredLoan[] {
  return unitsIn(analysis.source.program)
    .filter(isFunction)
    .flatMap((fn) =>
      loansTo(analysis, fn).flatMap((loan) => {
        const node = lateUseOf(analysis, loan.variable, fn);
        // A helper with such a parameter is reported where it is written.
        const isHandedOn = node?.type === "CallExpression" && !(loan.lender && scopeOpenedBy(analysis, loan.lender));
        return node && !isHandedOn ? [{ ...loan, node }] : [];
      }),
    );
}
