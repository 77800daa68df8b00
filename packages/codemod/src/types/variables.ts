import type { Variable } from "@scopewise/analysis";
import { contains, perNode, variableOf, walk } from "@scopewise/analysis/syntax";
import { isCertainlyModule, isTypeScript } from "../edits/module-format.ts";
import { indexFrom } from "../edits/ranges.ts";
import { emptyValue } from "../expressions.ts";
import { ancestorsInFunction } from "../try-finally/site.ts";
import type { Context } from "./context.ts";
import { isOverwritten, referencedPath } from "./paths.ts";

const assignmentsOf = perNode((variable: Variable) => {
  const writes = variable.references.filter((use) => use.isWrite() && !use.init);
  return {
    last: writes.at(-1)?.identifier,
    inClosure: writes.some(({ from }) => from.variableScope !== variable.scope.variableScope),
  };
});

/** TypeScript carries narrowing into a closure for a constant, and for a `let` or parameter past its last assignment. */
export function keepsNarrowing(context: Context, variable: Variable): boolean {
  const [definition] = variable.defs;
  if (!definition || variable === context.constant) return true;
  if (definition.node.type === "VariableDeclarator") {
    const { kind, parent } = definition.node.parent;
    if (kind !== "let") return kind !== "var";
    if (parent.type === "ExportNamedDeclaration") return false;
    if (parent.type === "Program" && !isCertainlyModule(context.source)) return false;
  }
  const { last, inClosure } = assignmentsOf(variable);
  if (!last) return true;
  if (inClosure) return false;
  // An assignment counts until the end of the outermost statement around it that follows the declaration.
  const statement = ancestorsInFunction(last).findLast(
    (up) =>
      up.range[0] > definition.name.range[0] &&
      /^(?!Block|Labeled)\w+Statement$|^VariableDeclaration$/.test(up.type) &&
      !(up.type === "TryStatement" && !up.handler && context.isRewritten(up)),
  );
  return (statement ?? last).range[1] <= context.site.range[0];
}

/** `let x;`, `let x = null` and `const x = []` take their type from the flow, and a closure is outside it. */
function hasEvolvingType(context: Context, variable: Variable): boolean {
  const declarator = variable.defs[0]?.node;
  if (declarator?.type !== "VariableDeclarator" || variable === context.constant) return false;
  const { id, init, parent } = declarator;
  if (id.type !== "Identifier" || id.typeAnnotation || /^For(?:In|Of)/.test(parent.parent.type)) return false;
  const above = context.source.comments[indexFrom(context.source.comments, id.range[0]) - 1];
  if (!isTypeScript(context.source) && above?.value.includes("@type") && parent.range[0] - above.range[1] < 40)
    return false;
  if (init?.type === "ArrayExpression") return init.elements.length === 0;
  if (parent.kind === "const" || (init && !emptyValue(init))) return false;
  // A closure takes over the type from the flow only when every path to it has assigned one.
  const statement = assignmentsOf(variable).last?.parent.parent;
  const isCertain =
    statement?.type === "ExpressionStatement" &&
    statement.parent.type === "BlockStatement" &&
    contains(statement.parent, context.site);
  return !isCertain || !keepsNarrowing(context, variable);
}

/** A variable that the `finally` reads, and that would be an implicit `any` in a closure. */
export function untypedVariable(context: Context): Variable | undefined {
  let found: Variable | undefined;
  walk(context.site.finalizer, (node) => {
    if (found || node.type !== "Identifier" || referencedPath(node) === undefined || isOverwritten(node)) return !found;
    const variable = variableOf(context.source, node);
    const isOuter = variable?.defs.some(({ name }) => !contains(context.site.finalizer, name));
    if (variable && isOuter && hasEvolvingType(context, variable)) found = variable;
    return true;
  });
  return found;
}
