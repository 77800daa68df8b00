import path from "node:path";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isFunction, isInvocation, type Invocation, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { inside, outlineOf, unitOf } from "../syntax/outline.ts";
import { guardsOf, isUnconditional, statementOf } from "../syntax/placement.ts";
import { callTaking, pathOf, rootOf, someNode } from "../syntax/shapes.ts";
import { ASSERTION, DECLARES_TEST, FAILS_TEST, TEST_FILE, TEST_FOLDER, TEST_HOOK } from "../vocabulary/tests.ts";
import type { Exit } from "./explore.ts";
import { placesOf } from "./places.ts";

/* Which code is a test's, and which of its paths only a failed test takes. */

/** `test("title", body)`, `describe.each(rows)("title", body)` or `afterEach(hook)`. */
export function isRunnerCall(call: Invocation): boolean {
  const root = rootOf(call.callee);
  if (root.type !== "Identifier" || !call.arguments.some(isFunction)) return false;
  if (TEST_HOOK.test(root.name)) return true;
  if (!DECLARES_TEST.test(root.name) || variableAt(root)?.defs[0]?.type === "Parameter") return false;
  if (root.name === "Deno") return pathOf(call.callee) === "Deno.test";
  return call.arguments.length > 1;
}

function livesWithTests(analysis: Analysis): boolean {
  return (
    TEST_FILE.test(path.basename(analysis.source.filename)) ||
    placesOf(analysis).some(({ folders }) => folders.some((folder) => TEST_FOLDER.test(folder)))
  );
}

const isTestFile = fileFact(
  false,
  (analysis) =>
    outlineOf(analysis.source.program).calls.some((call) => isRunnerCall(call) && isUnconditional(call)) ||
    livesWithTests(analysis),
);

/** Whether the node is in a test, in a hook, or in a helper that lives with tests. */
export function isTestCode(analysis: Analysis, node: Node): boolean {
  for (let unit = isFunction(node) ? node : unitOf(node); isFunction(unit); unit = unitOf(unit)) {
    const taker = callTaking(unit);
    if (taker && isRunnerCall(taker)) return true;
  }
  return isTestFile(analysis);
}

/** Whether the node is in a test of a package that uses Jest, and the file names no other runner. */
export function runsInJest(analysis: Analysis, node: Node): boolean {
  if (!isTestCode(analysis, node) || /["'](vitest|node:test|bun:test)["']/.test(analysis.source.text)) return false;
  const runners = placesOf(analysis).map(({ manifest }) => /"(jest|vitest|mocha)"\s*:/.exec(manifest)?.[1]);
  return /\bjest[./]/.test(analysis.source.text) || runners.find(Boolean) === "jest";
}

function failsTest(node: Node): boolean {
  return isInvocation(node) && node.arguments.length > 0 && FAILS_TEST.test(pathOf(node.callee) ?? "");
}

function asserts(node: Node): boolean {
  return isInvocation(node) && ASSERTION.test(pathOf(node.callee) ?? "") && !FAILS_TEST.test(pathOf(node.callee) ?? "");
}

/** `if (error) return done(error)`, or `if (!result.ok) return` to narrow a type after asserting the same. */
function followsFailure(exit: Node): boolean {
  const [guard] = guardsOf(exit);
  if (!guard) return someNode(exit, failsTest);
  const statement = statementOf(guard.construct);
  const siblings: readonly Node[] = statement.parent?.type === "BlockStatement" ? statement.parent.body : [];
  const previous = siblings[siblings.indexOf(statement) - 1];
  return someNode(statement, failsTest) || (previous?.type === "ExpressionStatement" && someNode(previous, asserts));
}

/** Whether a test that takes this way out has failed. One that examines the error in a `catch` expects it. */
export function isFailedTest(analysis: Analysis, { kind, node, handler }: Exit): boolean {
  if (kind === "end" || !isTestCode(analysis, node)) return false;
  // In `co.wrap(function* () {…})`, a `yield` stands for an `await`.
  if (kind === "yield" && !callTaking(unitOf(node))) return false;
  if (kind === "return") return followsFailure(node);
  return !handler || !inside(outlineOf(unitOf(node)).calls, handler).some(asserts);
}
