import {
  contains,
  enclosingFunction,
  isLoop,
  pathOf,
  perNode,
  readsOf,
  variableOf,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import { indexFrom } from "../edits/ranges.ts";
import type { Obstacle } from "../transform.ts";
import { ancestorsInFunction } from "../try-finally/site.ts";
import { isMovedFinally, type Context } from "./context.ts";
import { declarationOf, declaredTypeOf } from "./declared-type.ts";
import { narrowingsAt } from "./narrowings.ts";
import { isTested } from "./paths.ts";

/** How a read depends on the type that the flow gives it, from least to most. */
type Dependence = "saved" | "passed" | "tested" | "other";

/** `const saved = x`, where all that becomes of `saved` is `x = saved`. */
function isOnlySaved(source: Source, read: Node): boolean {
  const { parent } = read;
  if (parent?.type !== "VariableDeclarator" || parent.id.type !== "Identifier" || parent.id.typeAnnotation)
    return false;
  const variable = variableOf(source, parent.id);
  const restores = ({ parent: user }: Node): boolean =>
    user?.type === "AssignmentExpression" && pathOf(user.left) === pathOf(read);
  return parent.parent.kind === "const" && variable !== undefined && readsOf(variable).every(restores);
}

function dependenceOf(source: Source, read: Node): Dependence {
  const { parent } = read;
  if (isOnlySaved(source, read)) return "saved";
  if (isTested(read)) return "tested";
  const isPassed =
    parent?.type === "CallExpression"
      ? parent.callee !== read
      : /^(?:ReturnStatement|TemplateLiteral|Property)$/.test(parent?.type ?? "");
  return isPassed ? "passed" : "other";
}

const byDependence = perNode((source: Source) =>
  perNode((reads: readonly Node[]) => {
    const groups: Record<Dependence, Node[]> = { saved: [], passed: [], tested: [], other: [] };
    for (const read of reads) groups[dependenceOf(source, read)].push(read);
    return Object.entries(groups) as [Dependence, Node[]][];
  }),
);

/** Whether the compiler types the read by what the `finally` did, given that it can run after it. */
function seesFinally(context: Context, read: Node): boolean {
  const { site, flow } = context;
  if (contains(site.finalizer, read)) return false;
  const isInOuterCleanup = ancestorsInFunction(read).some(
    (up) => isMovedFinally(up, context) && up !== flow && contains(up.parent as Node, site),
  );
  return !isInOuterCleanup && (read.type === "Identifier" || enclosingFunction(read) === enclosingFunction(site));
}

/** Whether the path is read after the `finally`, other than in the ways that are `harmless`. */
export function isReadLater(context: Context, path: string, harmless: readonly Dependence[] = []): boolean {
  const { source, site, flow, facts } = context;
  const loop = ancestorsInFunction(site).findLast((up) => isLoop(up) && contains(flow, up));
  return byDependence(source)(facts.reads.get(path) ?? []).some(([dependence, reads]) => {
    if (harmless.includes(dependence)) return false;
    for (let index = indexFrom(reads, loop ? loop.range[0] : site.range[1]); index < reads.length; index += 1) {
      if (seesFinally(context, reads[index] as Node)) return true;
    }
    return false;
  });
}

/**
 * The later reads that do not mind. Without the write they see what the body assigned, which is within the declared
 * type, so they are as valid as before if the write gave them no more than that.
 */
function harmlessReads({ source, facts }: Context, target: Node, path: string): Dependence[] {
  const type = declaredTypeOf(source, target);
  const written = target.parent?.type === "AssignmentExpression" ? target.parent.right : undefined;
  if (type.kind === "literals" && type.empties.length === 0) return ["saved", "passed", "tested"];
  const saved = written && declarationOf(source, written)?.value;
  if (!saved || pathOf(saved) !== path) return ["saved"];
  return narrowingsAt(facts, path, saved.range[0]).length === 0 ? ["saved", "passed"] : ["saved"];
}

/** Whether the code after the site still type-checks when a closure, and not the `finally`, makes this assignment. */
export function checkWrite(context: Context, target: Node, path: string): Obstacle | undefined {
  const { source, site } = context;
  const definition = target.type === "Identifier" ? variableOf(source, target)?.defs[0]?.node : undefined;
  if (definition && contains(site.finalizer, definition)) return undefined;
  const { kind, empties } = declaredTypeOf(source, target);
  const hasValue = definition?.type !== "VariableDeclarator" || definition.init !== null;
  if (hasValue && kind === "single" && empties.length === 0) return undefined;
  if (!isReadLater(context, path, hasValue ? harmlessReads(context, target, path) : [])) return undefined;
  return {
    reason: "assigned-in-finally",
    message: `Later code reads \`${path}\`, and the compiler would not see a closure assign it. Move the \`try\` statement into a function of its own.`,
  };
}
