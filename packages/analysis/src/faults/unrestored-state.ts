import type { TSESTree } from "@typescript-eslint/types";
import { isDiscardedByFailure, isLocalState } from "../duties/discarded.ts";
import { isLikely } from "../duties/likely-skips.ts";
import type { Analysis } from "../facts/analysis.ts";
import { conditionOf, partsOf } from "../flow/conditions.ts";
import { anythingFails, explore, type Exit } from "../flow/explore.ts";
import { callsParameter, mayFail } from "../flow/failures.ts";
import { failureEndsProcess } from "../flow/process-end.ts";
import { isFailedTest, runsInJest } from "../flow/tests.ts";
import { isManager } from "../scopes/managers.ts";
import { effectsOf, targetOf } from "../scopes/pairing.ts";
import { contains, isFunction, isInvocation, unwrap, type FunctionNode, type Node } from "../syntax/ast.ts";
import { homeOf, readsOf, soleValueOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { inside, outlineOf, unitOf, unitsIn } from "../syntax/outline.ts";
import { ancestry, guardsOf, isBefore, isUnconditional, statementOf } from "../syntax/placement.ts";
import { calleeName, pathOf, receiverOf, rootOf, withoutAwait } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { ENVIRONMENT_VARIABLE, SAYS_SUCCESS, SETTER } from "../vocabulary/state.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";

/** State that is put back from a saved copy. */
interface Restore {
  readonly node: Node;
  readonly saved: Variable;
  /** The state as the code writes it: `process.env.TZ`, `process.cwd()`. */
  readonly state: string;
  readonly changes: (effect: Node) => boolean;
}

export type UnrestoredState =
  | {
      readonly kind: "skipped";
      readonly node: Node;
      readonly state: string;
      readonly change: Node;
      readonly exit: Exit;
      /** Other state whose restore the same way out skips. */
      readonly others: readonly { readonly node: Node; readonly state: string; readonly change: Node }[];
      readonly doubts: readonly Doubt[];
    }
  | {
      readonly kind: "absent";
      readonly node: TSESTree.AssignmentExpression;
      readonly state: string;
      readonly doubts: readonly Doubt[];
    };

/** `out.write` in `out.write.bind(out)`, and `process.env` in `{ ...process.env }`. */
function originalOf(copy: Node | undefined): Node | undefined {
  const node = copy && unwrap(copy);
  if (node?.type === "CallExpression" && calleeName(node) === "bind") return receiverOf(node);
  const [only, second] = node?.type === "ObjectExpression" ? node.properties : [];
  return only?.type === "SpreadElement" && !second ? only.argument : node;
}

/** The path that a variable is a copy of, also in `const { level } = logger`. */
function copiedPath(saved: Variable): string | undefined {
  const property = saved.defs[0]?.name.parent;
  const declarator = property?.type === "Property" && !property.computed ? property.parent.parent : undefined;
  if (declarator?.type !== "VariableDeclarator" || property?.type !== "Property")
    return pathOf(originalOf(soleValueOf(saved)));
  const owner = pathOf(declarator.init ?? undefined);
  return owner && `${owner}.${textOf(property.key)}`;
}

function restoreAt(node: Node): Restore | undefined {
  if (node.type === "AssignmentExpression") {
    const saved = node.operator === "=" ? variableAt(node.right) : undefined;
    const path = saved && pathOf(node.left);
    if (!saved || !path || copiedPath(saved) !== path) return undefined;
    const isSnapshot = soleValueOf(saved)?.type === "ObjectExpression";
    const changes = (effect: Node): boolean => {
      const target = targetOf(effect);
      return (
        pathOf(target) === path || (isSnapshot && target?.type === "MemberExpression" && pathOf(target.object) === path)
      );
    };
    return { node, saved, state: textOf(node.left), changes };
  }
  const name = isInvocation(node) && node.arguments.length === 1 ? calleeName(node) : undefined;
  if (!isInvocation(node) || !name || !SETTER.test(name)) return undefined;
  const saved = variableAt(node.arguments[0] as Node);
  const read = soleValueOf(saved);
  const getter = read && unwrap(read);
  if (!saved || !isInvocation(getter) || calleeName(getter) !== (name === "chdir" ? "cwd" : `g${name.slice(1)}`))
    return undefined;
  if (pathOf(receiverOf(getter)) !== pathOf(receiverOf(node))) return undefined;
  return {
    node,
    saved,
    state: textOf(getter),
    changes: (effect) => isInvocation(effect) && pathOf(effect.callee) === pathOf(node.callee),
  };
}

/** `if (saved === undefined) delete state; else state = saved;` restores on both sides. */
function wholeRestore({ node, saved }: Restore): Node {
  const [guard] = guardsOf(node);
  return guard && readsOf(saved).some((read) => contains(guard.test, read)) ? guard.construct : node;
}

/** A restore that is followed by a report of failure undoes an attempt. The path that succeeded keeps its change. */
function backtracks(restore: Node, exit: Exit): boolean {
  const statement = statementOf(restore);
  const siblings = statement.parent?.type === "BlockStatement" ? (statement.parent.body as Node[]) : [];
  const next = siblings[siblings.indexOf(statement) + 1];
  const isFailure = (node: Node | undefined): boolean =>
    node?.type === "ThrowStatement" ||
    (node?.type === "ReturnStatement" && /^return\s+(false|null|undefined|-1)\b/.test(textOf(node)));
  const givesResult = exit.node.type === "ReturnStatement" && exit.node.argument !== null && !isFailure(exit.node);
  return givesResult && (isFailure(next) || next === undefined);
}

/** An optimistic change is only taken back after a failure: one that was caught, or `if (ok) return` came first. */
function rollsBack(fn: FunctionNode, change: Node, restore: Node): boolean {
  const succeeds = (test: Node): boolean | undefined => (SAYS_SUCCESS.test(pathOf(test) ?? "") ? true : undefined);
  const isReached = (fails?: typeof anythingFails): boolean =>
    explore(fn, { from: change, goals: [restore], fails, decide: fails ? undefined : succeeds })?.reached.has(
      restore,
    ) === true;
  return !isReached() && isReached(anythingFails);
}

/** An object that some call was given or has made may well not outlast that call's failure. */
function isShortLived(subject: Node): boolean {
  const root = variableAt(rootOf(subject));
  return root !== undefined && isFunction(homeOf(root));
}

/** A function that wraps a callback is there to put the state back, whatever the callback does. */
function runsCallback({ node }: Exit): boolean {
  const awaited = withoutAwait(node);
  return isInvocation(awaited) && callsParameter(awaited);
}

function skippedAt(analysis: Analysis, fn: FunctionNode, restore: Restore): UnrestoredState[] {
  const { node, saved, state, changes } = restore;
  const subject = isInvocation(node) ? node.callee : (targetOf(node) as Node);
  // The working directory is often saved once, at the top of the file.
  const isSavedOutside = homeOf(saved) !== fn;
  if ((isSavedOutside && pathOf(subject) !== "process.chdir") || isLocalState(fn, subject)) return [];
  const end = [wholeRestore(restore), ...readsOf(saved).map(statementOf)].reduce(
    (last, { range }) => Math.max(last, range[1]),
    0,
  );
  const writes = inside(effectsOf(fn), { range: [saved.defs[0]?.name.range[0] ?? 0, end] }).filter(changes);
  const restores = writes.filter(
    (write) =>
      restoreAt(write)?.saved === saved || (write.type === "UnaryExpression" && contains(wholeRestore(restore), write)),
  );
  const change = writes.find(
    (write) => !restores.includes(write) && isBefore(saved.defs[0]?.name as Node, write) && isBefore(write, node),
  );
  // A position that is moved on step by step and then set back is a parser trying something.
  if (
    !change ||
    restores.findLast((write) => write.type !== "UnaryExpression") !== node ||
    ("operator" in change && !/^(=|delete)$/.test(change.operator))
  )
    return [];
  const isSameCondition =
    guardsOf(node).length > 0 &&
    guardsOf(node).every(({ test, outcome }) =>
      guardsOf(change).some((guard) => textOf(guard.test) === textOf(test) && guard.outcome === outcome),
    );
  if (!isUnconditional(wholeRestore(restore), change) && !isSameCondition) return [];
  if (rollsBack(fn, change, node)) return [];
  const elsewhere = isSavedOutside ? [] : readsOf(saved).filter((read) => unitOf(read) !== fn);
  const fails = (step: Node): boolean => !isInvocation(step) && mayFail(analysis, step, change);
  // `if (saved) state = saved` has done its job once it has asked.
  const stops = new Set([...restores, ...readsOf(saved).filter((read) => contains(wholeRestore(restore), read))]);
  const exits = elsewhere.length > 0 ? [] : (explore(fn, { from: change, stops, fails })?.exits ?? []);
  const isUncaught = (exit: Exit): boolean => exit.kind !== "return" && !exit.handler;
  const isThisRules = (exit: Exit): boolean =>
    exit.kind !== "end" &&
    !backtracks(node, exit) &&
    !(isUncaught(exit) && isDiscardedByFailure(fn, subject)) &&
    (exit.kind === "return" || !isManager(analysis, fn));
  const faults = exits.filter(isThisRules).map((exit) => {
    const failedTests = isFailedTest(analysis, exit);
    const doubts = doubtsWhere({
      failedTests,
      unlikelyFailures: !failedTests && !isLikely(analysis, exit),
      harmlessLeaks:
        isUncaught(exit) && (failureEndsProcess(analysis, fn) || (isShortLived(subject) && !runsCallback(exit))),
    });
    return { kind: "skipped", node, state, change, exit, others: [], doubts } as const;
  });
  const fault = faults.find(({ doubts }) => doubts.length === 0) ?? faults[0];
  return fault ? [fault] : [];
}

function absentAt(analysis: Analysis, { node, saved, state }: Restore): UnrestoredState[] {
  const name = ENVIRONMENT_VARIABLE.exec(pathOf(targetOf(node)) ?? "");
  // A process without these is too rare to be evidence.
  if (node.type !== "AssignmentExpression" || !name || /^(PATH|HOME)$/i.test(name[1] ?? "")) return [];
  const isTested = (read: Node): boolean =>
    [...ancestry(read)].some(
      ([up, child]) => ("test" in up && up.test === child) || (up.type === "LogicalExpression" && up.left === child),
    );
  const asksEnvironment = guardsOf(node).some(({ test }) =>
    partsOf(test).some(([part]) => conditionOf(part).subject !== undefined || textOf(part).includes("process.env")),
  );
  // Jest gives each test file a plain copy of the environment, which stores `undefined` as it is.
  if (readsOf(saved).some(isTested) || asksEnvironment || runsInJest(analysis, node)) return [];
  return [{ kind: "absent", node, state, doubts: ["harmlessLeaks"] }];
}

/** The restores that one way out skips are one fault. */
function merged(faults: readonly UnrestoredState[]): UnrestoredState[] {
  const byExit = new Map<Node, UnrestoredState>();
  for (const fault of faults.toSorted((first, second) => first.doubts.length - second.doubts.length)) {
    const key = fault.kind === "skipped" ? fault.exit.node : fault.node;
    const first = byExit.get(key);
    const isJoined = first?.kind === "skipped" && fault.kind === "skipped";
    byExit.set(key, isJoined ? { ...first, others: [...first.others, fault] } : fault);
  }
  return [...byExit.values()];
}

export function unrestoredStateIn(analysis: Analysis): UnrestoredState[] {
  return unitsIn(analysis.source.program).flatMap((unit) => {
    const { assignments, calls } = outlineOf(unit);
    const faults = [...assignments, ...calls].flatMap((node) => {
      const restore = restoreAt(node);
      if (!restore) return [];
      const skipped = isFunction(unit) ? skippedAt(analysis, unit, restore) : [];
      return skipped.length > 0 ? skipped : absentAt(analysis, restore);
    });
    return merged(faults);
  });
}
