import {
  contains,
  enclosingFunction,
  isLoop,
  outermost,
  pathOf,
  perNode,
  variableOf,
  walk,
  type Node,
  type Source,
  type Variable,
} from "@scopewise/analysis";
import type { TSESTree } from "@typescript-eslint/types";
import { isCertainlyModule, isTypeScript } from "../edits/module-format.ts";
import { indexFrom } from "../edits/ranges.ts";
import { emptyValue } from "../expressions.ts";
import type { Obstacle } from "../transform.ts";
import { ancestorsInFunction, ownNodes, type TryFinally } from "../try-finally/site.ts";
import { declarationOf, declaredTypeOf, type DeclaredType } from "./declared-type.ts";
import { assertedPaths, collectPathFacts, type Narrowing, type PathFacts } from "./narrowings.ts";
import { isFilledIn, isOverwritten, isTested, referencedPath } from "./paths.ts";
import { neverReturns } from "./signatures.ts";

export interface Surroundings {
  /** Whether the `finally` of this outer `try` statement becomes a closure in the same pass. */
  isRewritten(statement: Node): boolean;
  /** A variable that the rewrite turns into a constant. */
  readonly constant?: Variable;
}

interface Context extends Surroundings {
  readonly source: Source;
  readonly site: TryFinally;
  /** The code whose control flow the site is part of. */
  readonly flow: Node;
  readonly facts: PathFacts;
}

/** `State.Idle` has one value, so there is nothing to narrow. */
const CONSTANT_MEMBER = /^[A-Z]\w*\.[A-Z]\w*$/;

const factsOf = perNode((source: Source) => perNode((body: Node) => collectPathFacts(source, body)));

function isMovedFinally(node: Node, { isRewritten }: Surroundings): boolean {
  return node.parent?.type === "TryStatement" && node.parent.finalizer === node && isRewritten(node.parent);
}

function flowAround(node: Node, surroundings: Surroundings): Node {
  const ancestors = ancestorsInFunction(node);
  return ancestors.find((up) => isMovedFinally(up, surroundings)) ?? ancestors.at(-1) ?? node;
}

const writesOf = perNode((variable: Variable) => {
  const writes = variable.references.filter((use) => use.isWrite() && !use.init);
  return {
    last: writes.at(-1)?.identifier,
    inClosure: writes.some(({ from }) => from.variableScope !== variable.scope.variableScope),
  };
});

/** TypeScript carries narrowing into a closure for a constant, and for a `let` or parameter past its last assignment. */
function keepsNarrowing(context: Context, variable: Variable): boolean {
  const [definition] = variable.defs;
  if (!definition || variable === context.constant) return true;
  if (definition.node.type === "VariableDeclarator") {
    const { kind, parent } = definition.node.parent;
    if (kind !== "let") return kind !== "var";
    if (parent.type === "ExportNamedDeclaration") return false;
    if (parent.type === "Program" && !isCertainlyModule(context.source)) return false;
  }
  const { last, inClosure } = writesOf(variable);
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
  const statement = writesOf(variable).last?.parent.parent;
  const isCertain =
    statement?.type === "ExpressionStatement" &&
    statement.parent.type === "BlockStatement" &&
    contains(statement.parent, context.site);
  return !isCertain || !keepsNarrowing(context, variable);
}

/** Whether the code is valid for any type that the reference may have. */
function acceptsAnyType(reference: Node): boolean {
  const node = reference.parent?.type === "ChainExpression" ? reference.parent : reference;
  const { parent } = node;
  if (isTested(node) || parent?.type === "TemplateLiteral" || isFilledIn(node)) return true;
  if (parent?.type === "TSAsExpression" || parent?.type === "TSTypeAssertion") return true;
  if (parent?.type === "UnaryExpression") return parent.operator === "typeof";
  return parent?.type === "BinaryExpression" && /^[!=]==?$/.test(parent.operator);
}

/** The conditions within the `finally` under which the reference is reached. */
function conditionsAround({ site }: Context, reference: Node): Node[] {
  return ancestorsInFunction(reference).flatMap((up) => {
    if (!contains(site.finalizer, up)) return [];
    const test = up.type === "LogicalExpression" ? up.left : "test" in up ? up.test : undefined;
    return test && !contains(test, reference) ? [test] : [];
  });
}

/** Whether the code at this very reference deals with its being `null`, or its being `undefined`. */
function allowsFor(reference: Node, empty: string): boolean {
  const { parent } = reference;
  if (parent?.type === "MemberExpression" && parent.optional) return parent.object === reference;
  if (parent?.type === "CallExpression" && parent.optional) return parent.callee === reference;
  if (parent?.type === "BinaryExpression" && parent.operator.length === 3) {
    return [parent.left, parent.right].some((side) => emptyValue(side) === empty);
  }
  return (
    parent?.type === "TSNonNullExpression" ||
    (parent?.type === "LogicalExpression" && parent.left === reference) ||
    acceptsAnyType(reference)
  );
}

function handlesAbsence(context: Context, reference: Node, path: string, empty: string): boolean {
  return (
    allowsFor(reference, empty) ||
    isRetested(context, reference, (node) => referencedPath(node) === path && allowsFor(node, empty))
  );
}

function isRetested(context: Context, reference: Node, isTest: (node: Node) => boolean): boolean {
  return conditionsAround(context, reference).some((test) => ownNodes(test).some(isTest));
}

/** Whether the use may rely on more than the removal of `null` and `undefined`. */
function reliesOnMember(
  context: Context,
  reference: Node,
  { kind }: DeclaredType,
  { cause, property }: Narrowing,
): boolean {
  const isOpen = kind === "union" || kind === "unseen";
  const readsTestedProperty = property !== undefined && pathOf(reference.parent as Node) === property;
  switch (cause) {
    case "kind":
      return true;
    case "equality":
      return kind !== "single";
    case "tag":
    case "flag":
      return isOpen && !readsTestedProperty;
    case "assignment":
      return isOpen;
    case "truth":
      // The test may have ruled out `false` or `0` as well.
      return (
        isOpen &&
        !isRetested(context, reference, (node) => isTested(node) && referencedPath(node) === pathOf(reference))
      );
    case "presence":
      return false;
  }
}

function checkRead(context: Context, reference: Node, path: string): Obstacle | "non-null" | undefined {
  const { source, site, facts } = context;
  const variable = reference.type === "Identifier" ? variableOf(source, reference) : undefined;
  if (reference.type === "Identifier" && (!variable || keepsNarrowing(context, variable))) return undefined;
  if (variable?.defs.some(({ name }) => contains(site.finalizer, name)) || acceptsAnyType(reference)) return undefined;
  if (CONSTANT_MEMBER.test(path)) return undefined;
  const [start] = site.range;
  const active = (facts.narrowings.get(path) ?? []).filter(({ range }) => range[0] <= start && start < range[1]);
  if (active.length === 0) return undefined;

  const type = declaredTypeOf(source, reference);
  const removesEmpty = active.some(({ cause }) => cause !== "tag" && cause !== "flag");
  const canAssert = isTypeScript(source) && !(reference.parent?.type === "Property" && reference.parent.shorthand);
  if (!active.some((narrowing) => reliesOnMember(context, reference, type, narrowing))) {
    if (!removesEmpty || type.empties.every((empty) => handlesAbsence(context, reference, path, empty)))
      return undefined;
    if (canAssert) return "non-null";
  }
  return {
    reason: "narrowed-type",
    message: `A closure would lose the narrowed type of \`${path}\`. Copy it to a \`const\` before the \`try\`, and use that in the \`finally\`.`,
  };
}

function isInitializedInConstructor({ source, site }: Context, target: Node): boolean {
  const owner = ancestorsInFunction(site).find(({ type }) => type === "StaticBlock") ?? enclosingFunction(site)?.parent;
  const isConstructor =
    owner?.type === "StaticBlock" || (owner?.type === "MethodDefinition" && owner.kind === "constructor");
  if (!isConstructor || target.type !== "MemberExpression" || target.object.type !== "ThisExpression") return false;
  const field = declarationOf(source, target);
  return !field || field.readonly === true || (!field.value && !field.optional);
}

/** The reads that can follow the `finally`, and that the compiler types by what it assigned. */
function laterReads(context: Context, path: string): Node[] {
  const { site, flow, facts } = context;
  const loop = ancestorsInFunction(site).findLast((up) => isLoop(up) && contains(flow, up));
  const reads = facts.reads.get(path) ?? [];
  return reads.slice(indexFrom(reads, loop ? loop.range[0] : site.range[1])).filter((read) => {
    if (contains(site.finalizer, read)) return false;
    const isInOuterCleanup = ancestorsInFunction(read).some(
      (up) => isMovedFinally(up, context) && up !== flow && contains(up.parent as Node, site),
    );
    return !isInOuterCleanup && (read.type === "Identifier" || enclosingFunction(read) === enclosingFunction(site));
  });
}

function restoresSavedValue(source: Source, target: Node, path: string): boolean {
  const saved = target.parent?.type === "AssignmentExpression" ? declarationOf(source, target.parent.right) : undefined;
  return saved?.value !== undefined && pathOf(saved.value) === path;
}

function checkWrite(context: Context, target: Node, path: string): Obstacle | undefined {
  const { source, site } = context;
  const definition = target.type === "Identifier" ? variableOf(source, target)?.defs[0]?.node : undefined;
  if (definition && contains(site.finalizer, definition)) return undefined;
  const type = declaredTypeOf(source, target);
  const hasValue = definition?.type !== "VariableDeclarator" || definition.init !== null;
  if (hasValue && type.kind === "single" && type.empties.length === 0) return undefined;

  const isHarmless = (read: Node): boolean => {
    if (!hasValue) return false;
    // Left with what the body assigned, the type is still within the declared one.
    const { parent } = read;
    const isPassedOn =
      parent?.type === "CallExpression"
        ? parent.callee !== read
        : /^(?:ReturnStatement|TemplateLiteral|Property)$/.test(parent?.type ?? "");
    if (type.kind === "literals" && type.empties.length === 0) return isPassedOn || isTested(read);
    return isPassedOn && restoresSavedValue(source, target, path);
  };
  if (laterReads(context, path).every(isHarmless)) return undefined;
  return {
    reason: "assigned-in-finally",
    message: `Later code reads \`${path}\`, and the compiler would not see a closure assign it. Move the \`try\` statement into a function of its own.`,
  };
}

/** A call that steers the compiler's view of the flow does so only in its own function. */
function checkCall(context: Context, call: TSESTree.CallExpression): Obstacle | undefined {
  if (neverReturns(context.source, call)) {
    return {
      reason: "never-returns",
      message: "The compiler would no longer see that the `finally` never returns. Make that call after the statement.",
    };
  }
  const path = assertedPaths(context.source, call).find((asserted) => laterReads(context, asserted).length > 0);
  if (path === undefined) return undefined;
  return {
    reason: "asserted-in-finally",
    message: `Later code reads \`${path}\`, and would lose what the \`finally\` asserts about it. Assert it after the statement.`,
  };
}

function checkNode(context: Context, node: Node): Obstacle | "non-null" | undefined {
  if (node.type === "CallExpression" && node.parent.type === "ExpressionStatement") return checkCall(context, node);
  const path = referencedPath(node);
  if (path === undefined) return undefined;
  const user = outermost(node).parent;
  const isChanged = user?.type === "UpdateExpression" || (user?.type === "AssignmentExpression" && user.left === node);
  if ((isChanged || isOverwritten(node)) && isInitializedInConstructor(context, node)) {
    return {
      reason: "field-initializer",
      message: `Only the constructor itself can initialize \`${path}\`, and a closure cannot. Assign it outside the \`finally\`.`,
    };
  }
  return isOverwritten(node) || isFilledIn(node) ? checkWrite(context, node, path) : checkRead(context, node, path);
}

function untypedVariable(context: Context): Variable | undefined {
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

/**
 * Judges, from the file alone, whether the `finally` still type-checks as a closure declared before the body.
 * Gives the expressions that need a `!` for that, or what stands in the way.
 */
export function checkClosureTypes(source: Source, site: TryFinally, surroundings: Surroundings): Node[] | Obstacle {
  const flow = flowAround(site, surroundings);
  const context: Context = { ...surroundings, source, site, flow, facts: factsOf(source)(flow) };
  const untyped = untypedVariable(context);
  if (untyped) {
    return {
      reason: "untyped-variable",
      message: `\`${untyped.name}\` has no declared type, so in a closure it would be an implicit \`any\`. Give it a type annotation.`,
    };
  }
  const nonNull: Node[] = [];
  for (const node of ownNodes(site.finalizer)) {
    const verdict = checkNode(context, node);
    if (verdict === "non-null") nonNull.push(node);
    else if (verdict) return verdict;
  }
  return nonNull;
}
