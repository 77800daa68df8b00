import type { Analysis } from "../facts/analysis.ts";
import { anythingFails, explore } from "../flow/explore.ts";
import { isTestCode } from "../flow/tests.ts";
import { lazinessOf } from "../origins/laziness.ts";
import { aliasesOf, dependentsOf } from "../resources/dependents.ts";
import { workAt } from "../resources/needs.ts";
import { helperReleasesIn, releaseAt, type Release } from "../resources/releases.ts";
import { contains, isInvocation, unwrap, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt, writesOf, type Variable } from "../syntax/bindings.ts";
import { outlineOf, unitOf, unitsIn, type Unit } from "../syntax/outline.ts";
import { ancestry, guardsOf, isUnconditional, leaves, triesAround } from "../syntax/placement.ts";
import { awaitOf, pathOf, receiverOf } from "../syntax/shapes.ts";
import { REOPENING_MEMBER } from "../vocabulary/state.ts";
import { ASSERTION } from "../vocabulary/tests.ts";

/** Work on a resource after a call has released it. */
export interface LateUse {
  readonly node: Node;
  readonly reference: Node;
  readonly release: Release;
}

/** A test of what happens after the release expects the failure. */
export function isExpectedToFail(node: Node): boolean {
  const isAssertion = (up: Node): boolean => isInvocation(up) && ASSERTION.test(pathOf(up.callee) ?? "");
  const onlyStatement = triesAround(node, "block").some(
    ({ block, handler }) => handler && block.body.length <= 2 && !leaves(handler.body),
  );
  return onlyStatement || [...ancestry(node)].some(([up]) => isAssertion(up));
}

/** `if (!file.closed) file.read()` */
function asksFirst({ node, reference }: LateUse): boolean {
  const variable = variableAt(reference) as Variable;
  return guardsOf(node).some(({ test }) =>
    readsOf(variable).some((read) => contains(test, read) && read.parent?.type === "MemberExpression"),
  );
}

function isFault(use: LateUse): boolean {
  const { node, release } = use;
  // A branch between the two may be there to prevent just this.
  const isCertain =
    isUnconditional(release.call, node) ||
    guardsOf(node).every(({ construct }) => construct.range[0] <= release.call.range[0]);
  return isCertain && node !== release.call && !isExpectedToFail(node) && !asksFirst(use);
}

/** The first work that each of one variable's releases can lead to. */
function lateUsesOf(analysis: Analysis, unit: Unit, variable: Variable, releases: readonly Release[]): LateUse[] {
  const { resource } = releases[0] as Release;
  const names = [
    ...[...aliasesOf(variable)].map((alias) => ({ variable: alias, resource })),
    ...dependentsOf(analysis, variable, resource),
  ];
  const work = new Map<Node, Node>();
  const stops = new Set<Node>(releases.map(({ call }) => call));
  for (const name of names) {
    for (const reference of readsOf(name.variable).filter((read) => unitOf(read) === unit)) {
      const node = workAt(analysis, reference, name.resource);
      if (node && !stops.has(node)) work.set(node, reference);
      if (REOPENING_MEMBER.test(pathOf(reference.parent) ?? "")) stops.add(reference.parent as Node);
    }
    for (const { parent } of writesOf(name.variable))
      stops.add(parent?.type === "VariableDeclarator" ? parent.id : (parent as Node));
  }
  const watch = [...work.keys()];
  const found = new Map<Node, LateUse>();
  for (const release of work.size > 0 ? releases : []) {
    const fails = (node: Node): boolean => anythingFails(node) && node.range[0] > release.call.range[1];
    const [first] = [...(explore(unit, { from: release.call, stops, watch, goals: watch, fails })?.reached ?? [])]
      .flatMap((node) => (work.has(node) ? [{ node, reference: work.get(node) as Node, release }] : []))
      .filter(isFault)
      .sort((one, other) => one.node.range[0] - other.node.range[0]);
    if (first && !found.has(first.node)) found.set(first.node, first);
  }
  return [...found.values()];
}

export function lateUsesIn(analysis: Analysis): LateUse[] {
  // An async helper that is not awaited has yet to release anything.
  const byHelpers = helperReleasesIn(analysis).filter(({ call }) => awaitOf(call) ?? !lazinessOf(analysis, call));
  return unitsIn(analysis.source.program).flatMap((unit) => {
    const byVariable = new Map<Variable, Release[]>();
    for (const call of outlineOf(unit).calls) {
      const isOnName = unwrap(receiverOf(call) ?? call.callee).type === "Identifier" || call.arguments.length > 0;
      const own = isOnName ? releaseAt(analysis, call) : undefined;
      const release = own ?? byHelpers.find((helper) => helper.call === call);
      if (!release?.variable || release.resource.kind === "temporary-path") continue;
      // A test that goes on with the project's own object checks what that does once it is disposed.
      if (!release.resource.entry && isTestCode(analysis, call)) continue;
      if (!byVariable.get(release.variable)?.push(release)) byVariable.set(release.variable, [release]);
    }
    return [...byVariable].flatMap(([variable, releases]) => lateUsesOf(analysis, unit, variable, releases));
  });
}
