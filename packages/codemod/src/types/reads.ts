import { contains, pathOf, variableOf, type Node } from "@scopewise/analysis/syntax";
import { CONSTANT_MEMBER } from "@scopewise/analysis/vocabulary";
import { isTypeScript } from "../edits/module-format.ts";
import { emptyValue } from "../expressions.ts";
import type { Obstacle } from "../transform.ts";
import { ancestorsInFunction, ownNodes } from "../try-finally/site.ts";
import type { Context } from "./context.ts";
import { declaredTypeOf, type DeclaredType } from "./declared-type.ts";
import { narrowingsAt, type Narrowing } from "./narrowings.ts";
import { isFilledIn, isTested, referencedPath } from "./paths.ts";
import { keepsNarrowing } from "./variables.ts";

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

/** Whether a read in the `finally` keeps its type in a closure, needs a `!` for that, or cannot. */
export function checkRead(context: Context, reference: Node, path: string): Obstacle | "non-null" | undefined {
  const { source, site, facts } = context;
  const variable = reference.type === "Identifier" ? variableOf(source, reference) : undefined;
  if (reference.type === "Identifier" && (!variable || keepsNarrowing(context, variable))) return undefined;
  if (variable?.defs.some(({ name }) => contains(site.finalizer, name)) || acceptsAnyType(reference)) return undefined;
  if (CONSTANT_MEMBER.test(path)) return undefined;
  const active = narrowingsAt(facts, path, site.range[0]);
  if (active.length === 0) return undefined;

  const type = declaredTypeOf(source, reference);
  const removesEmpty = active.some(({ cause }) => cause !== "tag" && cause !== "flag");
  const isInShorthand = reference.parent?.type === "Property" && reference.parent.shorthand;
  const canAssert = isTypeScript(source) && !isInShorthand && reference.type !== "Property";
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
