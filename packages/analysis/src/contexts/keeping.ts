import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { isInvocation, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt } from "../syntax/bindings.ts";
import { copiesOf } from "../syntax/copies.ts";
import { ancestry, statementsOf } from "../syntax/placement.ts";
import { callTaking } from "../syntax/shapes.ts";
import { accessAt, accessesAt, isSameContext, type Access } from "./accesses.ts";
import { isPublic, nameOf } from "./references.ts";

/* What the call that is given a function does to the contexts in it. */

/** The calls that are given the function, inline or by its name. */
export function takersOf(fn: FunctionNode): Invocation[] {
  const name = fn.type === "FunctionDeclaration" && fn.id ? variableAt(fn.id) : undefined;
  return [...copiesOf(name ? readsOf(name) : [fn])].flatMap((copy) => callTaking(copy) ?? []);
}

/** The directive or the call that hides the context from the function, or the function if its name does. */
export function hiddenBy(analysis: Analysis, fn: FunctionNode, read: Access): Node | undefined {
  const directives = listOf(read.context.kind.entry.hiddenUnder);
  const isExportedAsync = fn.async && [...ancestry(fn)].some(([up]) => up.type.startsWith("Export"));
  const bodies = [statementsOf(fn.body), isExportedAsync ? analysis.source.program.body : []];
  const directive = bodies
    .flat()
    .find((statement) => "directive" in statement && directives.includes(statement.directive ?? ""));
  const hides = (call: Invocation): boolean =>
    accessesAt(analysis, call).some(({ role, context }) => role === "hiddenIn" && isSameContext(context, read.context));
  const isLeftOut = listOf(read.context.kind.entry.absentFrom).includes(nameOf(fn)) && isPublic(fn);
  return directive ?? (isLeftOut ? fn : takersOf(fn).find(hides));
}

/** Whether a compiler rewrites the function so that it keeps the context, or with no `read` any context. */
export function isKeptByCompiler(analysis: Analysis, fn: FunctionNode, read?: Access): boolean {
  const around = [...ancestry(fn)].map(([up]) => up).filter(isInvocation);
  const keeps = (call: Invocation): boolean =>
    read && !read.context.kind.entry.create
      ? accessesAt(analysis, call).some(
          ({ role, context }) => role === "keptIn" && context.kind.entry === read.context.kind.entry,
        )
      : accessAt(analysis, call, "keptIn") !== undefined;
  return [...takersOf(fn), ...around].some(keeps);
}
