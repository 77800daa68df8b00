import { about, type Analysis } from "../analysis.ts";
import { anythingFails, explore } from "../flow/explore.ts";
import { touchesTopic } from "../modules/topics.ts";
import { workAt } from "../resources/needs.ts";
import { releaseAt, type Release } from "../resources/releases.ts";
import { contains, isInvocation, type Node } from "../syntax/ast.ts";
import { readsOf, soleValueOf, variableAt, writesOf, type Variable } from "../syntax/bindings.ts";
import { outlineOf, unitOf, unitsIn, type Unit } from "../syntax/outline.ts";
import { ancestry, guardsOf, isUnconditional, leaves, triesAround } from "../syntax/placement.ts";
import { carrierOf, pathOf } from "../syntax/shapes.ts";

/** Work on a resource after a call has released it. */
export interface LateUse {
  readonly node: Node;
  readonly reference: Node;
  readonly release: Release;
}

/** The variable, and those that are only ever another name for it. */
export function aliasesOf(start: Variable): Set<Variable> {
  const aliases = new Set([start]);
  for (const variable of aliases) {
    const origin = soleValueOf(variable);
    const source = origin && variableAt(origin);
    if (source && writesOf(source).length <= 1) aliases.add(source);
    for (const read of writesOf(variable).length <= 1 ? readsOf(variable) : []) {
      const { parent } = carrierOf(read);
      const alias = parent?.type === "VariableDeclarator" && parent.init === read ? variableAt(parent.id) : undefined;
      if (alias && soleValueOf(alias)) aliases.add(alias);
    }
  }
  return aliases;
}

/** A test of what happens after the release expects the failure. */
export function isExpectedToFail(node: Node): boolean {
  const isAssertion = (up: Node): boolean => isInvocation(up) && /^(expect|assert|t\.)/.test(pathOf(up.callee) ?? "");
  const onlyStatement = triesAround(node, "block").some(
    ({ block, handler }) => handler && block.body.length <= 2 && !leaves(handler.body),
  );
  return onlyStatement || [...ancestry(node)].some(([up]) => isAssertion(up));
}

function lateUseOf(analysis: Analysis, unit: Unit, release: Release, reported: Set<Node>): LateUse[] {
  const { call, variable, resource } = release;
  if (!variable || resource.label === "temporary folder") return [];
  const aliases = [...aliasesOf(variable)];
  const references = aliases.flatMap(readsOf).filter((reference) => unitOf(reference) === unit);
  const work = references.flatMap((reference) => {
    const node = workAt(analysis, reference, resource);
    return node && node !== call ? [{ node, reference, release }] : [];
  });
  const reopens = references.flatMap(({ parent }) =>
    /\.(open|reopen|connect|reconnect|start|reset)$/.test(pathOf(parent) ?? "") ? [parent as Node] : [],
  );
  const writes = aliases
    .flatMap(writesOf)
    .map(({ parent }) => (parent?.type === "VariableDeclarator" ? (parent.id as Node) : (parent as Node)));
  const stops = new Set([...writes, ...reopens]);
  const watch = work.map(({ node }) => node);
  const reached =
    work.length > 0
      ? explore(unit, {
          from: call,
          stops,
          watch,
          fails: (node) => anythingFails(node) && node.range[0] > call.range[1],
        })?.reached
      : undefined;
  // A branch between the two may be there to prevent just this.
  const isCertain = ({ node }: LateUse): boolean =>
    isUnconditional(call, node) || guardsOf(node).every(({ construct }) => construct.range[0] <= call.range[0]);
  const first = work.find(
    (use) => reached?.has(use.node) && isCertain(use) && !isExpectedToFail(use.node) && !asksFirst(use),
  );
  if (!first || reported.has(first.node)) return [];
  reported.add(first.node);
  return [first];
}

/** `if (!file.closed) file.read()` */
function asksFirst({ node, reference }: LateUse): boolean {
  const variable = variableAt(reference) as Variable;
  return guardsOf(node).some(({ test }) =>
    readsOf(variable).some((read) => contains(test, read) && read.parent?.type === "MemberExpression"),
  );
}

export function lateUsesIn(whole: Analysis): LateUse[] {
  const analysis = about(whole, "resources");
  if (!analysis.types && !touchesTopic(analysis)) return [];
  const reported = new Set<Node>();
  return unitsIn(analysis.source.program).flatMap((unit) =>
    outlineOf(unit).calls.flatMap((call) => {
      const release = releaseAt(analysis, call);
      return release ? lateUseOf(analysis, unit, release, reported) : [];
    }),
  );
}
