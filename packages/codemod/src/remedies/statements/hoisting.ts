import path from "node:path";
import {
  contains,
  fileOf,
  perNode,
  textOf,
  unitOf,
  unwrap,
  variableOf,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import { getTsconfig } from "get-tsconfig";
import { commentsAbove } from "../../edits/comments.ts";
import { isTypeScript } from "../../edits/module-format.ts";
import { mentions } from "../../edits/names.ts";
import { replaceWith, type Replacement } from "../../edits/rewriter.ts";
import { styleOf } from "../../edits/style.ts";
import { isConstant } from "../../expressions.ts";
import type { Obstacle } from "../../transform.ts";
import { blockScopedNames } from "../../try-finally/placement.ts";
import { isTypeChecked } from "../../types/checked.ts";
import { obstacle } from "../obstacles.ts";
import { soleDeclarator } from "../shapes.ts";
import { extentOf, layoutAt, spanOf, terminated, textAt } from "./layout.ts";
import { removeStatements } from "./removal.ts";

/** What lets statements go into a new block when code outside it needs the names that they declare. */
export interface Hoisting {
  /** Declarations for above the block. */
  readonly declarations: readonly string[];
  /** They remove the old declarations, or turn them into assignments. */
  readonly replacements: readonly Replacement[];
}

function usesOf(statement: Node): TSESTree.Identifier[] {
  const source = fileOf(statement);
  return blockScopedNames(statement)
    .flatMap((name) => mentions(statement, name))
    .filter((use) => variableOf(source, use)?.defs.some(({ name }) => contains(statement, name)));
}

/** Whether `let text;` takes its type from what is assigned. In TypeScript, only `noImplicitAny` makes it do so. */
const infersLet = perNode((source: Source): boolean => {
  if (!isTypeScript(source)) return true;
  try {
    const options = getTsconfig(path.dirname(path.resolve(source.filename)))?.config.compilerOptions;
    return (options?.noImplicitAny ?? options?.strict) === true;
  } catch {
    // It extends a file that is not installed.
    return false;
  }
});

/** An unannotated `let` is `any` in a closure or without `noImplicitAny`, widens a literal, and aliases no condition. */
function keepsType(statement: TSESTree.VariableDeclaration, { id, init }: TSESTree.VariableDeclarator): boolean {
  const source = fileOf(statement);
  if (!id.typeAnnotation && !infersLet(source)) return false;
  if (!isTypeChecked(source)) return true;
  if (commentsAbove(source, statement).some(({ value }) => value.includes("@type"))) return false;
  if (usesOf(statement).some((use) => unitOf(use) !== unitOf(statement))) return false;
  const isComputed = /^(?:Await|Call|New|Member|Yield)Expression$/.test(unwrap(init ?? id).type);
  return isComputed || statement.kind === "let" || id.typeAnnotation !== undefined;
}

function hoist(statement: Node): Hoisting | undefined {
  if (statement.type !== "VariableDeclaration" || !/^(?:let|const)$/.test(statement.kind)) return undefined;
  if (statement.declarations.every(({ id, init }) => id.type === "Identifier" && (!init || isConstant(init)))) {
    const declarations = [textAt(statement, layoutAt(statement), extentOf(statement))];
    return { declarations, replacements: removeStatements([statement]).replacements };
  }
  const declarator = soleDeclarator(statement);
  if (!declarator?.init || !keepsType(statement, declarator)) return undefined;
  const { id } = declarator;
  const keyword = [statement.range[0], id.range[0]] as const;
  const source = fileOf(statement);
  if (source.text.slice(...keyword).trim() !== statement.kind) return undefined;
  if (id.type === "Identifier") {
    const declarations = [terminated(statement, `let ${textOf(id)}`)];
    return { declarations, replacements: [replaceWith([keyword[0], id.range[1]], id.name)] };
  }
  if (id.typeAnnotation) return undefined;
  const [open, close] = id.type === "ObjectPattern" ? ["(", ")"] : ["", ""];
  const guard = styleOf(source).semicolon ? "" : ";";
  return {
    declarations: [terminated(statement, `let ${blockScopedNames(statement).join(", ")}`)],
    replacements: [
      {
        range: [keyword[0], declarator.range[1]],
        copiesFrom: [declarator],
        print: (copy, shift) => guard + open + copy(declarator.range, shift) + close,
      },
    ],
  };
}

/** The statements whose names are used outside the run that they form. */
export function neededOutside(statements: readonly Node[]): Node[] {
  const [start, end] = spanOf(statements).range;
  return statements.filter((statement) => usesOf(statement).some(({ range }) => range[0] < start || range[1] > end));
}

export function hoistFrom(statements: readonly Node[]): Hoisting | Obstacle {
  const hoistings: Hoisting[] = [];
  for (const statement of neededOutside(statements)) {
    const hoisting = hoist(statement);
    if (!hoisting) return obstacle("needed-outside", statement);
    hoistings.push(hoisting);
  }
  return {
    declarations: hoistings.flatMap(({ declarations }) => declarations),
    replacements: hoistings.flatMap(({ replacements }) => replacements),
  };
}
