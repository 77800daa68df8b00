import type { TSESTree } from "@typescript-eslint/types";
import { keyName, unwrap, type Node } from "../syntax/ast.ts";
import { outlineOf, perNode } from "../syntax/outline.ts";
import { pathOf } from "../syntax/shapes.ts";

/** An export is a node of the file, or another module's export (`name`) or that whole module. */
export type Export = { readonly node: Node } | { readonly from: string; readonly name?: string };

export interface Exports {
  readonly named: Map<string, Export>;
  /** The modules of `export * from`. */
  readonly stars: string[];
  /** The value of `module.exports =` or `export =`. */
  whole?: Node;
}

function addNamed(exports: Exports, statement: TSESTree.ExportNamedDeclaration): void {
  const { declaration, source } = statement;
  if (declaration?.type === "VariableDeclaration") {
    for (const { id } of declaration.declarations) {
      const targets = id.type === "ObjectPattern" ? id.properties.map((property) => property.value ?? property) : [id];
      for (const node of targets) if (node.type === "Identifier") exports.named.set(node.name, { node });
    }
  } else if (declaration?.id?.type === "Identifier") {
    exports.named.set(declaration.id.name, { node: declaration.id });
  }
  for (const { local, exported } of statement.specifiers) {
    const origin = source ? { from: source.value, name: keyName(local, false) } : { node: local };
    exports.named.set(keyName(exported, false) ?? "", origin);
  }
}

function addCommonJs(exports: Exports, program: TSESTree.Program): void {
  for (const assignment of outlineOf(program).assignments) {
    if (assignment.type !== "AssignmentExpression") continue;
    const target = pathOf(assignment.left) ?? "";
    let value = unwrap(assignment.right);
    while (value.type === "AssignmentExpression") value = unwrap(value.right);
    const name = /^(?:module\.)?exports\.([^.]+)$/.exec(target)?.[1];
    if (name !== undefined) exports.named.set(name, { node: value });
    else if (target === "module.exports") exports.whole = value;
  }
}

export const exportsOf: (program: TSESTree.Program) => Exports = perNode((program) => {
  const exports: Exports = { named: new Map(), stars: [] };
  for (const statement of program.body) {
    if (statement.type === "ExportNamedDeclaration") addNamed(exports, statement);
    else if (statement.type === "ExportDefaultDeclaration")
      exports.named.set("default", { node: statement.declaration });
    else if (statement.type === "TSExportAssignment") exports.whole = statement.expression;
    else if (statement.type !== "ExportAllDeclaration") continue;
    else if (statement.exported)
      exports.named.set(keyName(statement.exported, false) ?? "", { from: statement.source.value });
    else exports.stars.push(statement.source.value);
  }
  if (exports.named.size === 0 && exports.stars.length === 0) addCommonJs(exports, program);
  return exports;
});
