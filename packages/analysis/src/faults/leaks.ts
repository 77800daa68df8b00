import { fileFact, type Analysis } from "../analysis.ts";
import { listOf } from "../catalog/schema.ts";
import { conditionOf, partsOf } from "../flow/conditions.ts";
import { explore, type Exit } from "../flow/explore.ts";
import { callsParameter, mayFail } from "../flow/failures.ts";
import { holdingsIn, type Holding } from "../resources/holdings.ts";
import { ownershipOf, type Ownership } from "../resources/ownership.ts";
import { usesOfVariable } from "../resources/uses.ts";
import { commits, makes, opens } from "../resources/verbs.ts";
import { isManager } from "../scopes/managers.ts";
import { contains, isFunction, isInvocation, memberName, unwrap, type Node } from "../syntax/ast.ts";
import { homeOf, parameterAt, readsOf, variableAt, writesOf, type Variable } from "../syntax/bindings.ts";
import { unitOf } from "../syntax/outline.ts";
import {
  ancestry,
  guardsOf,
  isInRecovery,
  isUnconditional,
  leaves,
  statementOf,
  statementsOf,
  triesAround,
  type Guard,
} from "../syntax/placement.ts";
import { calleeName, isLoop, methodCallOn, receiverOf, someNode, withoutAwait } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";

/** How a resource gets away: no release at all, a way out of the function, a lost variable, or a rejected promise. */
export type Escape = Exit | { readonly kind: "never" | "overwritten" | "rejection"; readonly node: Node };

export interface Leak {
  readonly holding: Holding;
  readonly ownership: Ownership;
  readonly escape: Escape;
}

function mentions(node: Node, variable: Variable | undefined): boolean {
  return variable !== undefined && readsOf(variable).some((read) => contains(node, read));
}

/** `if (!keepOpen) file.close()` is a decision, where `if (rows.length) { …; file.close() }` is an oversight. */
function isDeliberate({ test, construct }: Guard, release: Node, { variable }: Holding): boolean {
  if (isInRecovery(construct)) return true;
  const isOnlyStatement =
    construct.type !== "IfStatement" || (!construct.alternate && statementsOf(construct.consequent).length === 1);
  if (!isOnlyStatement || (isInvocation(release) && commits(calleeName(release)))) return false;
  return mentions(test, variable) || partsOf(test).every(([part]) => conditionOf(part).subject);
}

/** The outcomes that lead to a release whose condition is the author's own choice. */
function deliberateOutcomes(holding: Holding, stops: readonly Node[]): Map<Node, boolean> {
  const outcomes = new Map<Node, boolean>();
  for (const stop of stops) {
    const guard = guardsOf(stop)[0];
    if (!guard || (holding.start && contains(guard.construct, holding.start)) || !isDeliberate(guard, stop, holding))
      continue;
    for (const [part, outcome] of partsOf(guard.test, guard.outcome))
      outcomes.set(part, outcome ?? guard.outcome === (part.parent?.type !== "UnaryExpression"));
  }
  return outcomes;
}

/** A held resource is there, is not yet closed, and did not come with an error. */
function outcomeWhileHeld(test: Node, { variable, start, unit, resource }: Holding): boolean | undefined {
  if (test.type === "SwitchStatement") return undefined;
  const { subject, positive } = conditionOf(test);
  const tested = subject && variableAt(subject);
  if (tested && tested === variable) return positive;
  if (tested && !start && isFunction(unit) && resource.entry?.parameter === 1 && tested === parameterAt(unit, 0))
    return !positive;
  const asked = test.type === "CallExpression" ? unwrap(test.callee) : subject;
  if (!variable || asked?.type !== "MemberExpression" || variableAt(asked.object) !== variable) return undefined;
  const name = memberName(asked) ?? "";
  if (/^(is|has)?(closed|disposed|released|destroyed|ended|completed)$/i.test(name)) return !positive;
  return /^(ok|success|acquired|locked|isRecording|(is)?(open|connected))$/i.test(name) ? positive : undefined;
}

/** `if ("error" in result) return` tells a value that holds nothing from the one that the function releases. */
function outcomeForRightKind(test: Node, { pattern, variable }: Holding): boolean | undefined {
  const statement = pattern && statementOf(test);
  if (statement?.type !== "IfStatement" || !leaves(statement.consequent) || !mentions(test, variable)) return undefined;
  const asksForKind = /\b(in|instanceof|typeof)\b|\.(kind|type|tag|err|error|isErr)\b/.test(textOf(test));
  return asksForKind ? partsOf(statement.test, false).find(([part]) => part === test)?.[1] : undefined;
}

/** Failures that leave nothing to release, or that are too weak to hold against a value known only by its release. */
function isExcused(step: Node, { pattern, resource, variable }: Holding): boolean {
  const call = withoutAwait(step);
  const isOwn = isInvocation(call) && variable !== undefined && variableAt(receiverOf(call) ?? call) === variable;
  const method = isOwn ? calleeName(call) : undefined;
  if (resource.entry) return listOf(resource.entry.openingMethods).includes(method ?? "");
  // An iterator that fails has finished, and so has an emitter that reports an error.
  const awaitsOwnEvent =
    isInvocation(call) && calleeName(call) === "once" && variableAt(call.arguments[0] ?? call) === variable;
  if (opens(method) || method === "next" || awaitsOwnEvent) return true;
  return (
    pattern !== undefined &&
    isInvocation(step) &&
    !callsParameter(step) &&
    !triesAround(step, "block").some(({ handler }) => handler)
  );
}

/** A reader that is read to its end leaves a stream that nobody can use again. */
function isDrained({ variable, resource, start }: Holding): boolean {
  const method = resource.entry?.drainedBy;
  return (variable && method ? readsOf(variable) : []).some((read) => {
    const call = methodCallOn(read);
    if (!call || calleeName(call) !== method) return false;
    return (
      unitOf(call) !== homeOf(variable as Variable) ||
      [...ancestry(call)].some(([up]) => isLoop(up) && !(start && contains(up, start)))
    );
  });
}

/** A page is closed with its browser, so it is only a duty of its own when the browser outlives the function. */
function goesWithOwner(analysis: Analysis, { call, resource, unit }: Holding): boolean {
  const receiver = resource.entry?.closesWithOwner ? receiverOf(call) : undefined;
  const owner = receiver && variableAt(receiver);
  if (!receiver || !owner) return receiver !== undefined && isInvocation(withoutAwait(receiver));
  if (owner.defs[0]?.type === "Parameter") return owner.defs[0].name.parent.type === "Property";
  const isClosed = usesOfVariable(analysis, owner, resource)?.some(({ effect }) => effect === "releases");
  return homeOf(owner) === unit || isClosed === true;
}

function isExempt(analysis: Analysis, holding: Holding, { releases }: Ownership): boolean {
  if (goesWithOwner(analysis, holding) || (releases.length === 0 && isDrained(holding))) return true;

  const { variable, resource, call } = holding;
  // A reader that is dropped on the spot is only there to lock the stream.
  if (resource.entry?.drainedBy && call.parent.type === "ExpressionStatement") return true;
  // A subscription that nobody keeps is meant to last.
  return !variable && resource.evidence === "disposer" && (call.type === "NewExpression" || !makes(calleeName(call)));
}

/** For a value known only by its release, the ways out that this release is evidence against. */
function kindsShownBy({ pattern, start, variable }: Holding, { moves }: Ownership): (escape: Escape) => boolean {
  if (!pattern) return () => true;
  const isMain = (call: Node): boolean => {
    const guard = guardsOf(call)[0];
    const isNullCheck =
      guard && partsOf(guard.test).every(([part]) => variableAt(conditionOf(part).subject ?? part) === variable);
    return isUnconditional(isNullCheck ? guard.construct : call, start);
  };
  const isReturned = moves.some(({ type }) => type === "ReturnStatement");
  if (pattern.releases.some(({ call, strength }) => isMain(call) && (strength === "strong" || !isReturned)))
    return ({ kind }) => kind !== "end" && kind !== "never";
  const isOnSuccess = ({ call, strength }: (typeof pattern.releases)[number]): boolean => {
    const block = [...ancestry(call)].find(([up]) => up.type === "BlockStatement")?.[0];
    return (
      strength === "strong" &&
      !isInRecovery(call) &&
      !(block && someNode(block, ({ type }) => type === "ThrowStatement"))
    );
  };
  return ({ kind }) => kind === "return" && moves.length === 0 && pattern.releases.some(isOnSuccess);
}

function escapesOf(analysis: Analysis, holding: Holding, ownership: Ownership): Escape[] {
  const { unit, start, variable, call } = holding;
  const ends = [...ownership.releases, ...ownership.moves];
  const writes = (variable ? writesOf(variable) : []).flatMap((write) =>
    unitOf(write) === unit ? [write.parent as Node] : [],
  );
  const deliberate = deliberateOutcomes(holding, ends);
  const paths = explore(unit, {
    from: start,
    stops: new Set([...ends, ...writes]),
    fails: (node) => !isExcused(node, holding) && mayFail(analysis, node, start ?? unit),
    throwsAtYield: isManager(analysis, unit),
    decide: (test) => outcomeWhileHeld(test, holding),
    assume: (test) => deliberate.get(test) ?? outcomeForRightKind(test, holding),
  });
  if (!paths) return [];
  // With an alias, the variable can be given another value and nothing is lost.
  const hasAlias =
    variable &&
    readsOf(variable).some(({ parent }) => /^(VariableDeclarator|AssignmentExpression)$/.test(parent?.type ?? ""));
  const lost = hasAlias ? undefined : writes.find((write) => paths.reached.has(write) && !ends.includes(write));
  const overwritten = lost ? [{ kind: "overwritten", node: lost } as const] : [];
  // What the top level makes lives as long as the process, unless it is made again and again.
  if (!isFunction(unit)) return overwritten;
  if (ends.length === 0 && (lost || paths.exits.length > 0)) return [{ kind: "never", node: call }];
  const exits = paths.exits.filter(({ kind }) => kind !== "call" || ownership.releases.length > 0);
  const rejections = ownership.releasedOnSuccess.map((node) => ({ kind: "rejection", node }) as const);
  return [
    ...exits.filter(({ kind }) => kind === "return" || kind === "throw"),
    ...overwritten,
    ...exits,
    ...rejections,
  ];
}

function leakOf(analysis: Analysis, holding: Holding): Leak | undefined {
  const ownership = ownershipOf(analysis, holding);
  if (!ownership || isExempt(analysis, holding, ownership)) return undefined;
  const escape = escapesOf(analysis, holding, ownership).find(kindsShownBy(holding, ownership));
  return escape && { holding, ownership, escape };
}

/** Resources that some way out of their function leaves unreleased. */
export const allLeaksIn = fileFact<readonly Leak[]>([], (analysis) =>
  holdingsIn(analysis).flatMap((holding) => leakOf(analysis, holding) ?? []),
);
