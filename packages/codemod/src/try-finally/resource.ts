import type { Analysis, Variable } from "@scopewise/analysis";
import { contains, perNode, scopeAt, variableOf, type Node, type Source } from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import { commentsAbove, governsNextLine, pastTrailingComments } from "../edits/comments.ts";
import { mentions } from "../edits/names.ts";
import { indexFrom, startingIn } from "../edits/ranges.ts";
import { continuesLineAbove } from "../edits/text-edit.ts";
import { siblingsOf } from "../edits/using-position.ts";
import { emptyValue, isConstant, isNamed } from "../expressions.ts";
import { disposerDoes } from "./disposer.ts";
import { blockScopedNames, bodyHidesNameIn, type Placement } from "./placement.ts";
import { readGuarded, readRelease, type Release } from "./release.ts";
import type { TryFinally } from "./site.ts";

export interface Declared {
  readonly variable: Variable;
  readonly declaration: TSESTree.VariableDeclaration;
  readonly id: TSESTree.Identifier;
  /** The statements between the declaration and the `try`. */
  readonly between: readonly Node[];
}

/** What the `using` declaration binds. */
export type Resource =
  /** `using _x = defer(() => cleanup)` */
  | { readonly kind: "deferred" }
  /** `using _x = x`, where the declaration of `x` cannot itself change. */
  | { readonly kind: "alias"; readonly variable: Variable }
  /** `const x = open()` becomes `using x = open()`. */
  | ({ readonly kind: "declared" } & Declared)
  /** `let x; try { x = open();` becomes `using x = open()`, or a `const` and a deferred cleanup. */
  | ({ readonly kind: "assigned"; readonly assignment: Node; readonly isDisposable: boolean } & Declared);

const reassignments = perNode((variable: Variable) => variable.references.filter((use) => use.isWrite() && !use.init));

/** The lone `let` or `const` of `subject` among the statements that lead up to the site, back to any other `try`. */
function declaredBefore(source: Source, site: TryFinally, subject: TSESTree.Identifier): Declared | undefined {
  const siblings = siblingsOf(site) ?? [];
  const siteIndex = indexFrom(siblings, site.range[0]);
  for (let index = siteIndex - 1; index >= 0; index -= 1) {
    const declaration = siblings[index] as Node;
    if (declaration.type === "TryStatement") break;
    if (declaration.type !== "VariableDeclaration" || declaration.declarations.length !== 1) continue;
    const { id, definite } = declaration.declarations[0];
    if (id.type !== "Identifier" || id.name !== subject.name) continue;
    const variable = variableOf(source, subject);
    const isPlain = (declaration.kind === "const" || declaration.kind === "let") && !declaration.declare && !definite;
    if (!isPlain || variable?.defs.length !== 1 || id.name === "await") return undefined;
    if (holdsBackFunction(site, variable)) return undefined;
    return { variable, declaration, id, between: siblings.slice(index + 1, siteIndex) };
  }
  return undefined;
}

/** In sloppy code, the declaration is all that keeps a function of the same name from being hoisted out of its block. */
function holdsBackFunction(site: TryFinally, { name }: Variable): boolean {
  const inScope = mentions(
    site,
    name,
    site.parent.type === "SwitchCase" ? site.parent.parent.range : site.parent.range,
  );
  return inScope.some((use) => use.parent.type === "FunctionDeclaration" && use.parent.id === use);
}

function isUsedOnlyIn(variable: Variable, ...nodes: Node[]): boolean {
  return variable.references.every(({ identifier }) => nodes.some((node) => contains(node, identifier)));
}

/** A statement that cannot fail and sees nothing, so that it may fall on either side of an acquisition. */
function isInert(statement: Node): boolean {
  if (statement.type !== "VariableDeclaration") return /^TS(?:Interface|TypeAlias)Declaration$/.test(statement.type);
  if (statement.kind !== "let" && statement.kind !== "const") return false;
  return statement.declarations.every(({ id, init }) => id.type === "Identifier" && (!init || isConstant(init)));
}

function canRebind(source: Source, site: TryFinally, placement: Placement, declared: Declared): boolean {
  const { variable, declaration, between } = declared;
  // Had a statement in between failed, the `finally` would not have run.
  if (!between.every(isInert)) return false;
  if (!placement.ownBlock) return true;
  return (
    isUsedOnlyIn(variable, declaration, site) &&
    between.flatMap(blockScopedNames).every((name) => mentions(site, name, declaration.range).length === 0) &&
    (site.handler !== null || placement.keepsBraces || !bodyHidesNameIn(source, site, declaration.range))
  );
}

/** The call that a disposer could replace. A directive to a tool must stay with the line that it is about. */
function replaceableRelease(source: Source, { finalizer }: TryFinally): Release | undefined {
  return startingIn(source.comments, finalizer.range).some(governsNextLine) ? undefined : readRelease(finalizer);
}

function releasedVariable(analysis: Analysis, site: TryFinally, placement: Placement): Resource | undefined {
  const { source } = analysis;
  const release = replaceableRelease(source, site);
  const variable = release && variableOf(source, release.subject);
  const [definition, redefinition] = variable?.defs ?? [];
  if (!release || !variable || !definition || redefinition || reassignments(variable).length > 0) return undefined;

  // `using` reads the variable before the body, so it must hold its value by then.
  if (variable.scope.variableScope !== scopeAt(source, site).variableScope) return undefined;
  if (definition.name.range[0] > site.range[0]) return undefined;
  const declarator = definition.node.type === "VariableDeclarator" ? definition.node : undefined;
  if (declarator ? declarator.parent.kind === "var" : definition.type !== "Parameter") return undefined;
  if (declarator && !declarator.init && !/^For(?:In|Of)/.test(declarator.parent.parent.type)) return undefined;

  const value = declarator?.id.type === "Identifier" ? (declarator.init ?? undefined) : undefined;
  if (!disposerDoes(analysis, release, variable, value)) return undefined;
  const declared = value && declaredBefore(source, site, release.subject);
  if (declared && canRebind(source, site, placement, declared)) return { kind: "declared", ...declared };
  return { kind: "alias", variable };
}

/** Whether the declaration can go without stranding a comment or changing how the next statement is read. */
function canRemove(source: Source, placement: Placement, { declaration, between }: Declared): boolean {
  const [start, end] = declaration.range;
  if (source.comments[indexFrom(source.comments, start)] !== source.comments[indexFrom(source.comments, end)])
    return false;
  if (pastTrailingComments(source, end) !== end) return false;
  const [next] = between;
  if ((next || placement.ownBlock) && commentsAbove(source, declaration).length > 0) return false;
  return !next || !(continuesLineAbove(source.text, next.range[0]) || /["']/.test(source.text.charAt(next.range[0])));
}

/** A variable that is empty until the first statement of the `try` fills it, and is released only if it was filled. */
function assignedFirst(analysis: Analysis, site: TryFinally, placement: Placement): Resource | undefined {
  const { source } = analysis;
  const [assignment] = site.block.body;
  if (site.handler || placement.keepsBraces || assignment?.type !== "ExpressionStatement") return undefined;
  const { expression } = assignment;
  if (expression.type !== "AssignmentExpression" || expression.operator !== "=" || isConstant(expression.right))
    return undefined;
  const guarded = readGuarded(site.finalizer);
  if (!guarded || expression.left.type !== "Identifier" || !isNamed(expression.left, guarded.subject.name))
    return undefined;
  const declared = declaredBefore(source, site, guarded.subject);
  if (declared?.declaration.kind !== "let" || expression.left.range[0] !== assignment.range[0]) return undefined;

  const { variable, declaration } = declared;
  const init = declaration.declarations[0]?.init;
  const initial = init ? emptyValue(init) : "undefined";
  if (!initial || !["falsy", "nullish", initial].includes(guarded.guard)) return undefined;
  if (reassignments(variable).length !== 1 || !isUsedOnlyIn(variable, declaration, site)) return undefined;
  // As a constant, the variable could not be read while its value is being computed.
  const unready = [variable.name, ...site.block.body.flatMap(blockScopedNames)];
  if (unready.some((name) => mentions(site, name, expression.right.range).length > 0)) return undefined;
  if (!canRemove(source, placement, declared)) return undefined;

  const release = replaceableRelease(source, site);
  const isDisposable = release !== undefined && disposerDoes(analysis, release, variable, expression.right);
  return { kind: "assigned", assignment, isDisposable, ...declared };
}

export function chooseResource(analysis: Analysis, site: TryFinally, placement: Placement): Resource {
  return (
    assignedFirst(analysis, site, placement) ?? releasedVariable(analysis, site, placement) ?? { kind: "deferred" }
  );
}

export function needsRuntime(resource: Resource): boolean {
  return resource.kind === "deferred" || (resource.kind === "assigned" && !resource.isDisposable);
}
