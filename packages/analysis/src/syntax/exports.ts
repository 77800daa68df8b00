import type { TSESTree } from "@typescript-eslint/types";
import { keyName, type Node } from "./ast.ts";
import { addCommonJsExports, type Exports } from "./commonjs.ts";
import { perNode } from "./outline.ts";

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

/** The statements of a file, and those of the `declare module "x"` that is all there is to it. */
function statementsIn(program: TSESTree.Program): readonly Node[] {
  const [only, ...others] = program.body;
  const isWrapped = only?.type === "TSModuleDeclaration" && only.id.type === "Literal" && others.length === 0;
  return isWrapped ? (only.body?.body ?? []) : program.body;
}

export const exportsOf: (program: TSESTree.Program) => Exports = perNode((program) => {
  const exports: Exports = { named: new Map(), stars: [] };
  for (const statement of statementsIn(program)) {
    if (statement.type === "ExportNamedDeclaration") addNamed(exports, statement);
    else if (statement.type === "ExportDefaultDeclaration")
      exports.named.set("default", { node: statement.declaration });
    else if (statement.type === "TSExportAssignment") exports.whole = statement.expression;
    else if (statement.type !== "ExportAllDeclaration") continue;
    else if (statement.exported)
      exports.named.set(keyName(statement.exported, false) ?? "", { from: statement.source.value });
    else exports.stars.push(statement.source.value);
  }
  if (exports.named.size === 0 && exports.stars.length === 0) addCommonJsExports(exports, program);
  return exports;
});
