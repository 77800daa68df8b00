import { isSentAsText, isSentVariable, type Analysis } from "@scopewise/analysis";
import {
  callOn,
  enclosingFunction,
  isExported,
  keyName,
  memberName,
  outermost,
  pathOf,
  perNode,
  variableAt,
  walk,
  type ClassNode,
  type FunctionNode,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import { analysisOf } from "../analysis-of.ts";
import { isCertainlyModule } from "../edits/module-format.ts";
import { lastName } from "../expressions.ts";
import { namesSentFrom } from "./senders.ts";

const sentByOthers = perNode(({ filename }: Source) => namesSentFrom(filename));

/** The properties that the file reads without calling them, such as `helpers.count` in `evaluate(helpers.count)`. */
const membersUsedAsValues = perNode(({ program }: Source) => {
  const members = new Map<string | undefined, Node[]>();
  walk(program, (node) => {
    if (node.type !== "MemberExpression" || callOn(node)) return true;
    const list = members.get(memberName(node)) ?? [];
    if (list.push(node) === 1) members.set(memberName(node), list);
    return true;
  });
  return members;
});

/** The name of the property, method or export that the function is the value of. */
function memberNameOf(node: FunctionNode): string | undefined {
  const holder = outermost(node).parent as Node;
  if (holder.type === "ExportDefaultDeclaration" || holder.type === "TSExportAssignment") return "default";
  if (holder.type === "AssignmentExpression")
    return pathOf(holder.left) === "module.exports" ? "default" : lastName(holder.left);
  return "key" in holder && "computed" in holder ? keyName(holder.key, holder.computed) : undefined;
}

/** The names by which another file can ask for a function that stands at the top of this one. */
function exportedNames(source: Source, node: FunctionNode, id: Node | undefined): (string | undefined)[] {
  const variable = id && variableAt(id);
  if (!variable || (!isExported(variable) && isCertainlyModule(source))) return [memberNameOf(node)];
  const isDefault = variable.references.some(
    ({ identifier: { parent } }) =>
      /^(?:ExportDefaultDeclaration|TSExportAssignment)$/.test(parent.type) ||
      (parent.type === "AssignmentExpression" && pathOf(parent.left) === "module.exports"),
  );
  return [variable.name, isDefault ? "default" : memberNameOf(node)];
}

function isSentClass(analysis: Analysis, node: ClassNode): boolean {
  if (node.type === "ClassExpression") return isSentAsText(analysis, node);
  return analysis.source.scopeManager.getDeclaredVariables(node).some((name) => isSentVariable(analysis, name));
}

/** As `isSerialized`, within a run that has its analysis. */
export function runsElsewhere(analysis: Analysis, node: FunctionNode): boolean {
  const { source } = analysis;
  const first = node.body.type === "BlockStatement" ? node.body.body[0] : undefined;
  if (first?.type === "ExpressionStatement" && first.directive === "worklet") return true;
  const holder = outermost(node).parent as Node;
  const id = holder.type === "VariableDeclarator" ? holder.id : (node.id ?? undefined);
  if (
    node.type === "FunctionDeclaration" ? id && isSentVariable(analysis, variableAt(id)) : isSentAsText(analysis, node)
  )
    return true;
  // The text of a class holds its methods, as when it is made into a worklet.
  const owner = holder.parent?.type === "ClassBody" ? holder.parent.parent : undefined;
  if (owner && isSentClass(analysis, owner)) return true;
  // A method of an instance needs its `this`, which no text carries.
  if (holder.type === "MethodDefinition" && !holder.static) return false;
  const member = memberNameOf(node);
  const uses = member === undefined ? undefined : membersUsedAsValues(source).get(member);
  if (uses?.some((use) => isSentAsText(analysis, use))) return true;
  if (enclosingFunction(node)) return false;
  return exportedNames(source, node, id).some((name) => name !== undefined && sentByOthers(source).has(name));
}

/** Whether the function runs away from its file: as text in a page or a worker, or hoisted by a test runner. */
export function isSerialized(source: Source, node: FunctionNode): boolean {
  return runsElsewhere(analysisOf(source), node);
}
