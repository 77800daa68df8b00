import type { Variable } from "@scopewise/analysis";
import { contains, isFunction, scopeAt, variableOf, type Node, type Source } from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import { commentsAbove, governsNextStatement } from "../edits/comments.ts";
import { mentions, someMention } from "../edits/names.ts";
import { indexFrom } from "../edits/ranges.ts";
import type { Range } from "../edits/text-edit.ts";
import { allowsUsing, siblingsOf } from "../edits/using-position.ts";
import { returnsSettledValue } from "./following.ts";
import type { TryFinally } from "./site.ts";

/** Where the `using` declaration and the statements of the `try` go. */
export interface Placement {
  /** The declaration gets a block of its own, so that it is disposed where the `finally` ran. */
  readonly ownBlock: boolean;
  /** The body keeps its braces, because a name that it declares means something else around it. */
  readonly keepsBraces: boolean;
  /** The code whose scope the statements of the `try` block end up in. */
  readonly bodyScope: Range;
}

const DOES_NOT_RUN =
  /^(?:EmptyStatement|FunctionDeclaration|TS(?:DeclareFunction|(?:Interface|TypeAlias)Declaration))$/;

/** In sloppy code, reaching a function declared in a block gives its value to the name outside the block. */
function setsOuterName(statement: Node): boolean {
  const block = statement.parent;
  if (statement.type !== "FunctionDeclaration" || !statement.id || !block) return false;
  if (block.type === "Program" || isFunction(block.parent)) return false;
  return mentions(block, statement.id.name).some((use) => !contains(block, use));
}

/** Whether nothing after the site in its block could tell that the cleanup runs when the block ends. */
function endsItsBlock(source: Source, site: TryFinally): boolean {
  const siblings = siblingsOf(site) ?? [];
  for (let index = indexFrom(siblings, site.range[1]); index < siblings.length; index += 1) {
    const statement = siblings[index] as Node;
    if (returnsSettledValue(source, site, statement)) continue;
    if (!DOES_NOT_RUN.test(statement.type) || setsOuterName(statement)) return false;
  }
  return true;
}

function boundNames(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((item) => boundNames(item.type === "Property" ? item.value : item));
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "AssignmentPattern":
      return boundNames(pattern.left);
    case "RestElement":
      return boundNames(pattern.argument);
    default:
      return [];
  }
}

/** The names that a statement declares for its block alone. */
export function blockScopedNames(statement: Node): string[] {
  if (statement.type === "LabeledStatement") return blockScopedNames(statement.body);
  if (statement.type !== "VariableDeclaration") return "id" in statement ? boundNames(statement.id) : [];
  return statement.kind === "var" ? [] : statement.declarations.flatMap(({ id }) => boundNames(id));
}

/** The name of a class or a function belongs to the scope around it, whatever is declared inside. */
function bindingOf(source: Source, use: TSESTree.Identifier): Variable | undefined {
  const { parent } = use;
  const isOwnName = (parent.type === "ClassDeclaration" || parent.type === "FunctionDeclaration") && parent.id === use;
  return isOwnName ? scopeAt(source, parent.parent).set.get(use.name) : variableOf(source, use);
}

/** Whether a name that the `try` block declares would clash with, or hide, one in `range` if they shared a scope. */
export function bodyHidesNameIn(source: Source, site: TryFinally, range: Range): boolean {
  const isAffected = (use: TSESTree.Identifier): boolean => {
    const { parent } = use;
    // In sloppy code a function declared in a block is also a `var` of the function around it.
    const isHoisted = parent.type === "FunctionDeclaration" && parent.id === use && parent.parent !== site.block;
    if (!isHoisted && contains(site.block, use)) return false;
    const variable = bindingOf(source, use);
    if (!variable || contains(variable.scope.block, site.block)) return true;
    return isHoisted && variable.scope.variableScope === scopeAt(source, site).variableScope;
  };
  return site.block.body.flatMap(blockScopedNames).some((name) => someMention(site, name, range, isAffected));
}

/** A block's range, along with the parameters that share its scope. */
function scopeRange(block: Node): Range {
  const owner = block.parent;
  if (isFunction(owner)) return [owner.id?.range[1] ?? owner.range[0], owner.range[1]];
  return owner?.type === "CatchClause" ? owner.range : block.range;
}

/** `around` is the placement of the site whose `try` block holds this one directly, if that is rewritten too. */
export function place(source: Source, site: TryFinally, around: Placement | undefined): Placement {
  const staysOneStatement = !site.handler && governsNextStatement(commentsAbove(source, site).at(-1));
  const fitsInParent = allowsUsing(source, site) && endsItsBlock(source, site) && !staysOneStatement;
  const blockRange = site.block.range;
  if (site.handler) return { ownBlock: !fitsInParent, keepsBraces: false, bodyScope: blockRange };
  if (bodyHidesNameIn(source, site, site.finalizer.range)) {
    return { ownBlock: !fitsInParent, keepsBraces: true, bodyScope: blockRange };
  }
  const parentScope = around?.bodyScope ?? scopeRange(site.parent);
  return fitsInParent && !bodyHidesNameIn(source, site, parentScope)
    ? { ownBlock: false, keepsBraces: false, bodyScope: parentScope }
    : { ownBlock: true, keepsBraces: false, bodyScope: site.range };
}
