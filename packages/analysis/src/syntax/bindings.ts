import type { Scope, Variable } from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/types";
import { keyName, unwrap, type FunctionNode, type Node } from "./ast.ts";
import { perNode, unitOf, type Unit } from "./outline.ts";
import { sourceOf, type Source } from "./source.ts";

export type { Scope, Variable };

/** The commonest nodes, for which the scope manager need not be asked. */
function opensNoScope({ type, parent }: Node): boolean {
  // The value of a class field is a scope of its own.
  if (parent?.type === "PropertyDefinition" || parent?.type === "AccessorProperty") return false;
  return (
    type === "Identifier" ||
    type === "MemberExpression" ||
    type === "CallExpression" ||
    type === "ExpressionStatement" ||
    type === "VariableDeclarator" ||
    type === "VariableDeclaration" ||
    type === "IfStatement"
  );
}

/** The innermost scope that holds the node. */
export function scopeAt(source: Source, node: Node): Scope {
  for (let up: Node | undefined = node; up; up = up.parent) {
    const scope = opensNoScope(up) ? undefined : source.scopeManager.acquire(up, true);
    if (scope) return scope;
  }
  return source.scopeManager.scopes[0] as Scope;
}

/** The variable that an identifier names, or `undefined` for a global that the file does not declare. */
export function variableOf(source: Source, identifier: TSESTree.Identifier): Variable | undefined {
  for (let scope: Scope | null = scopeAt(source, identifier); scope; scope = scope.upper) {
    const variable = scope.set.get(identifier.name);
    if (variable && variable.defs.length > 0) return variable;
  }
  return undefined;
}

/** The variable that an expression names, in whichever file it is. */
export function variableAt(node: Node): Variable | undefined {
  const inner = unwrap(node);
  return inner.type === "Identifier" ? variableOf(sourceOf(inner), inner) : undefined;
}

/** The places that read a variable's value. */
export const readsOf: (variable: Variable) => readonly Node[] = perNode((variable) =>
  variable.references.flatMap((reference) =>
    reference.isRead() && reference.identifier.parent.type !== "TSTypeQuery" ? [reference.identifier] : [],
  ),
);

/** The identifiers through which a variable is given a value, its initialiser's included. */
export const writesOf: (variable: Variable) => readonly Node[] = perNode((variable) => [
  ...new Set(variable.references.flatMap((reference) => (reference.isWrite() ? [reference.identifier] : []))),
]);

/** The expression in `target = value` or `const target = value`. */
export function assignedTo(target: Node): Node | undefined {
  const { parent } = target;
  if (parent?.type === "VariableDeclarator" && parent.id === target) return parent.init ?? undefined;
  if (parent?.type !== "AssignmentExpression" || parent.left !== target) return undefined;
  return ["=", "??=", "||="].includes(parent.operator) ? parent.right : undefined;
}

/** The variable that a declarator or an assignment sets. */
export function variableSetBy(node: Node | undefined): Variable | undefined {
  if (node?.type === "VariableDeclarator") return variableAt(node.id);
  return node?.type === "AssignmentExpression" ? variableAt(node.left) : undefined;
}

/** The only expression that a variable is ever given. */
export function soleValueOf(variable: Variable | undefined): Node | undefined {
  if (variable?.defs[0]?.type !== "Variable") return undefined;
  const [write, ...others] = writesOf(variable);
  return write && others.length === 0 ? assignedTo(write) : undefined;
}

/** The unit that declares a variable. */
export function homeOf(variable: Variable): Unit {
  const [definition] = variable.defs;
  return unitOf(definition?.type === "FunctionName" ? definition.node : (definition?.name ?? variable.scope.block));
}

/** Whether code in other files can name the variable. */
export function isExported(variable: Variable): boolean {
  const isExport = (node: Node | undefined): boolean => node?.type.startsWith("Export") ?? false;
  return (
    variable.defs.some(({ node }) => isExport(node.type === "VariableDeclarator" ? node.parent.parent : node.parent)) ||
    variable.references.some(({ identifier }) => isExport(identifier.parent))
  );
}

/** The variable of a plain parameter, with or without a default. */
export function parameterAt(fn: FunctionNode, index: number): Variable | undefined {
  let parameter: Node | undefined = parametersOf(fn)[index];
  if (parameter?.type === "TSParameterProperty") parameter = parameter.parameter;
  if (parameter?.type === "AssignmentPattern") parameter = parameter.left;
  return parameter && variableAt(parameter);
}

/** A function's parameters without TypeScript's `this`. */
export function parametersOf(fn: { params: TSESTree.Parameter[] }): TSESTree.Parameter[] {
  const [first] = fn.params;
  return first?.type === "Identifier" && first.name === "this" ? fn.params.slice(1) : fn.params;
}

/** The name that an import or a destructured variable has where it comes from: `b` in `import { b as a }`. */
export function importedName(node: Node): string | undefined {
  const definition = variableAt(node)?.defs[0];
  if (definition?.node.type === "ImportSpecifier") return keyName(definition.node.imported, false);
  const holder = definition?.name.parent;
  return holder?.type === "Property" ? keyName(holder.key, holder.computed) : undefined;
}
