import { entersContext, type Analysis } from "@scopewise/analysis";
import {
  allIn,
  assignedTo,
  calleeName,
  callTaking,
  inside,
  isInvocation,
  outlineOf,
  pathOf,
  perNode,
  someNode,
  unitOf,
  writesOf,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import { cleanupSteps } from "@scopewise/analysis/vocabulary";
import { variableNamedBy } from "../edits/names.ts";
import { awaits, ownNodes, type TryFinally } from "./site.ts";

/** The values that the file assigns to each path such as `this.scope`. */
const propertyValues = perNode(({ program }: Source) => {
  const values = new Map<string | undefined, Node[]>();
  for (const node of allIn(program, "assignments")) {
    if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") continue;
    const list = values.get(pathOf(node.left)) ?? [];
    if (list.push(node.right) === 1) values.set(pathOf(node.left), list);
  }
  values.delete(undefined);
  return values;
});

function valuesOf(source: Source, node: Node): readonly Node[] {
  if (node.type === "MemberExpression") return propertyValues(source).get(pathOf(node)) ?? [];
  const variable = variableNamedBy(node);
  return variable ? writesOf(variable).flatMap((write) => declaredValue(write) ?? []) : [];
}

/** What a variable is set to, or destructured from. */
function declaredValue(write: Node): Node | undefined {
  return assignedTo(write.parent?.type === "Property" ? write.parent.parent : write);
}

/**
 * Whether the cleanup changes what an `AsyncLocalStorage` holds. That lasts for the rest of the running function
 * only, which an async disposer is not; and compilers run even a synchronous disposer in a promise's callback when
 * its block also has an `await using`.
 */
export function restoresContext(analysis: Analysis, site: TryFinally): boolean {
  // Where nothing can wait, a disposer does no harm, so no other file is opened to look for a helper.
  const unit = unitOf(site);
  const mayWait = unit.type === "Program" || unit.async;
  const enters = (node: Node): boolean =>
    isInvocation(node) &&
    (mayWait || cleanupSteps.CONTEXT_ENTERING_METHOD.test(calleeName(node) ?? "")) &&
    entersContext(analysis, node);
  const reads = (node: Node): boolean =>
    isInvocation(node) && cleanupSteps.CONTEXT_READING_METHOD.test(calleeName(node) ?? "");
  if (inside(outlineOf(unit).calls, site.finalizer).some(enters)) return true;
  // It ends a scope that was entered, or hands back a value that was read.
  return ownNodes(site.finalizer).some((node) =>
    valuesOf(analysis.source, node).some(
      (value) =>
        (!awaits(value) && ownNodes(value).some(enters)) || (callTaking(node) !== undefined && someNode(value, reads)),
    ),
  );
}
