import type { Analysis } from "../facts/analysis.ts";
import { isRunnerCall, isTestCode } from "../flow/tests.ts";
import { isFunction, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { unitOf } from "../syntax/outline.ts";
import { calleeName, callTaking, rootOf, someNode } from "../syntax/shapes.ts";
import { GIVES_BACK } from "../vocabulary/releases.ts";
import { AFTER_TESTS } from "../vocabulary/tests.ts";
import type { Holding } from "./holdings.ts";

/* What a test runner cleans up after a test. */

/** `page` in `test("title", ({ page }) => …)`. */
function isFixture(variable: Variable | undefined): boolean {
  const definition = variable?.defs[0];
  const taker = definition?.type === "Parameter" ? callTaking(definition.node) : undefined;
  return taker !== undefined && isRunnerCall(taker) && definition?.name.parent.type === "Property";
}

function isInAfterHook(node: Node): boolean {
  for (let unit = unitOf(node); isFunction(unit); unit = unitOf(unit)) {
    const taker = callTaking(unit);
    if (taker && AFTER_TESTS.test(calleeName(taker) ?? "")) return true;
  }
  return false;
}

/** A fixture, or a variable that a hook tears down. */
function endsWithTest(node: Node): boolean {
  const variable = node.type === "Identifier" ? variableAt(node) : undefined;
  return isFixture(variable) || (variable?.defs[0]?.type === "Variable" && readsOf(variable).some(isInAfterHook));
}

/**
 * Whether the resource comes from something that ends with the test, or is a folder inside one.
 * What is borrowed does not count: its pool waits for it.
 */
export function isOwnedByRunner(analysis: Analysis, { call, resource, pattern }: Holding): boolean {
  const isBorrowed = pattern?.releases.some((release) => GIVES_BACK.test(calleeName(release.call) ?? "")) ?? true;
  const isOwned =
    resource.kind === "temporary-path"
      ? call.arguments.some((argument) => someNode(argument, endsWithTest))
      : (!isBorrowed || resource.entry?.closesWithOwner === true) && endsWithTest(rootOf(call.callee));
  return isOwned && isTestCode(analysis, call);
}
