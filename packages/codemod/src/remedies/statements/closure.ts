import {
  ancestry,
  assignedTo,
  calleeName,
  fileOf,
  isBefore,
  isInvocation,
  pathOf,
  someNode,
  unitOf,
  walk,
  writesOf,
  type Node,
} from "@scopewise/analysis/syntax";
import { NARROWS_TYPE } from "@scopewise/analysis/vocabulary";
import { namesBinding, variableNamedBy } from "../../edits/names.ts";
import { isTypeChecked } from "../../types/checked.ts";
import { isWithin } from "../shapes.ts";

/** Whether the compiler may learn something about a value from this mention of it. */
function narrows(mention: Node): boolean {
  if (assignedTo(mention) && mention.parent?.type === "AssignmentExpression") return true;
  return [...ancestry(mention)].some(
    ([up, child]) =>
      ("test" in up && up.test === child) ||
      (up.type === "SwitchStatement" && up.discriminant === child) ||
      (up.type === "LogicalExpression" && up.left === child) ||
      (isInvocation(up) && NARROWS_TYPE.test(calleeName(up) ?? "")),
  );
}

/** The paths whose type in a closure may differ from the one that the flow gives them. */
function unstablePaths(statements: readonly Node[]): Set<string | undefined> | undefined {
  const paths = new Set<string | undefined>();
  let isUntyped = false;
  for (const statement of statements) {
    walk(statement, (node) => {
      if (node.type === "MemberExpression") paths.add(pathOf(node));
      const variable = variableNamedBy(node);
      const definition = variable?.defs[0];
      if (!variable || !definition || isWithin(definition.name, statements)) return true;
      const declarator = definition.type === "Variable" ? definition.node : undefined;
      const isUnset = declarator?.parent.kind !== "const" && declarator?.init === null;
      const isEvolving = declarator?.init?.type === "ArrayExpression" && declarator.init.elements.length === 0;
      isUntyped ||= (isUnset || isEvolving) && !declarator?.id.typeAnnotation;
      isUntyped ||= isUnset && unitOf(definition.name) === unitOf(statement) && assignedTo(node) !== undefined;
      const isReassigned = writesOf(variable).some((write) => write !== definition.name);
      if (isReassigned || declarator?.parent.kind === "var") paths.add(variable.name);
      return true;
    });
  }
  paths.delete(undefined);
  return isUntyped ? undefined : paths;
}

/** Whether the statements are sure to type-check inside a closure, if they do outside one. */
export function keepsTypesInClosure(statements: readonly Node[]): boolean {
  const [first] = statements;
  if (!first || !isTypeChecked(fileOf(first))) return true;
  const paths = unstablePaths(statements);
  return (
    paths !== undefined &&
    !someNode(
      unitOf(first),
      (node) => paths.has(pathOf(node)) && isBefore(node, first) && namesBinding(node) && narrows(node),
    )
  );
}
