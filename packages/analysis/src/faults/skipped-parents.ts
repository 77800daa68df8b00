import { ownerOfClass, releasesSomething } from "../duties/objects.ts";
import { reachOf } from "../duties/reach.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact, summary, type Summary } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import { parentOf } from "../origins/members.ts";
import { isFunction, type ClassNode, type FunctionNode, type Node } from "../syntax/ast.ts";
import { fieldsIn, functionOf, membersOf, selvesOf } from "../syntax/classes.ts";
import { allIn } from "../syntax/outline.ts";
import { calleeName, pathOf, receiverOf } from "../syntax/shapes.ts";
import { FINAL_METHOD, STOPPING_METHOD, UNMOUNT_METHOD } from "../vocabulary/owners.ts";
import { couldRelease } from "../vocabulary/verbs.ts";
import type { Doubt } from "./doubts.ts";

/** A teardown that overrides one with work to do, and neither calls it nor does that work. */
export interface SkippedParent {
  readonly method: Node;
  readonly name: string;
  readonly doubts: readonly Doubt[];
}

function isTeardownName(name: string): boolean {
  return [FINAL_METHOD, STOPPING_METHOD, UNMOUNT_METHOD].some((pattern) => pattern.test(name));
}

function reachedBy(node: ClassNode, fn: FunctionNode): FunctionNode[] {
  return [...reachOf([fn], ownerOfClass(node).members)];
}

/** `super.dispose()`, or `Base.prototype.dispose.call(this)`. */
function callsParent(functions: readonly FunctionNode[]): boolean {
  return functions
    .flatMap((fn) => allIn(fn, "calls"))
    .some((call) => receiverOf(call)?.type === "Super" || pathOf(call.callee)?.includes(".prototype."));
}

function membersUsedBy(functions: readonly FunctionNode[]): string[] {
  return functions.flatMap((fn) => [...fieldsIn(selvesOf(fn)).keys()]);
}

function inheritedWork(analysis: Analysis, node: ClassNode, name: string): readonly string[] {
  const parent = parentOf(analysis, { kind: "class", node });
  return parent.kind === "class" ? workOf(analysis, parent.node, name) : [];
}

/** The members of `this` that a method uses, if it releases something. */
const workOf: Summary<ClassNode, [string], readonly string[]> = summary(
  "work of teardown",
  [],
  (analysis, node: ClassNode, name: string): readonly string[] => {
    const fn = functionOf(membersOf(node).get(name));
    if (!fn) return inheritedWork(analysis, node, name);
    const reached = reachedBy(node, fn);
    const own = releasesSomething(fn, ownerOfClass(node).members) ? membersUsedBy(reached) : [];
    return [...new Set([...own, ...(callsParent(reached) ? inheritedWork(analysis, node, name) : [])])];
  },
);

function skippedBy(analysis: Analysis, node: ClassNode): SkippedParent[] {
  return [...membersOf(node)].flatMap(([name, method]) => {
    const fn = isTeardownName(name) ? functionOf(method) : undefined;
    // One that does nothing, or only throws, turns the parent's off on purpose.
    if (!isFunction(fn) || allIn(fn, "calls").every(({ type }) => type === "NewExpression")) return [];
    const reached = reachedBy(node, fn);
    if (callsParent(reached)) return [];
    const used = membersUsedBy(reached);
    const callsInherited = reached
      .flatMap((each) => allIn(each, "calls"))
      .some((call) => {
        const called = receiverOf(call)?.type === "ThisExpression" ? calleeName(call) : undefined;
        return called !== undefined && (couldRelease(called) || isTeardownName(called)) && !membersOf(node).has(called);
      });
    const work = callsInherited ? [] : inheritedWork(analysis, node, name);
    const left = work.filter((member) => !used.includes(member));
    // One that goes through much of the same state is a rewrite.
    if (left.length * 2 <= work.length || isTestCode(analysis, method)) return [];
    return { method: "key" in method ? method.key : method, name, doubts: ["unreleasedMembers"] };
  });
}

export const skippedParentsIn = fileFact<readonly SkippedParent[]>([], (analysis) =>
  allIn(analysis.source.program, "classes").flatMap((node) => (node.superClass ? skippedBy(analysis, node) : [])),
);
