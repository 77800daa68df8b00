import type { TSESTree } from "@typescript-eslint/types";
import { isFunction, walk, type ClassNode, type FunctionNode, type Invocation, type Node } from "./ast.ts";
import { attached } from "./attached.ts";

/** Code that runs as one unit: a function, or the top level of a file. */
export type Unit = FunctionNode | TSESTree.Program;

/** What a unit holds itself, in source order. What its nested functions hold is in their own outlines. */
export interface Outline {
  readonly functions: FunctionNode[];
  readonly classes: ClassNode[];
  readonly calls: Invocation[];
  readonly declarators: TSESTree.VariableDeclarator[];
  readonly assignments: (TSESTree.AssignmentExpression | TSESTree.UpdateExpression)[];
  readonly deletes: TSESTree.UnaryExpression[];
  readonly returns: TSESTree.ReturnStatement[];
  readonly throws: TSESTree.ThrowStatement[];
  /** `await`, `for await` and `await using`. */
  readonly awaits: Node[];
  readonly yields: TSESTree.YieldExpression[];
  readonly tries: TSESTree.TryStatement[];
  readonly decorators: TSESTree.Decorator[];
  readonly selves: TSESTree.ThisExpression[];
}

const outlines = attached<Unit, Outline>();

function record(outline: Outline, node: Node): unknown {
  switch (node.type) {
    case "ClassDeclaration":
    case "ClassExpression":
      return outline.classes.push(node);
    case "CallExpression":
    case "NewExpression":
      return outline.calls.push(node);
    case "VariableDeclarator":
      return outline.declarators.push(node);
    case "AssignmentExpression":
    case "UpdateExpression":
      return outline.assignments.push(node);
    case "UnaryExpression":
      return node.operator === "delete" && outline.deletes.push(node);
    case "ReturnStatement":
      return outline.returns.push(node);
    case "ThrowStatement":
      return outline.throws.push(node);
    case "AwaitExpression":
      return outline.awaits.push(node);
    case "ForOfStatement":
      return node.await && outline.awaits.push(node);
    case "VariableDeclaration":
      return node.kind === "await using" && outline.awaits.push(node);
    case "YieldExpression":
      return outline.yields.push(node);
    case "TryStatement":
      return outline.tries.push(node);
    case "Decorator":
      return outline.decorators.push(node);
    case "ThisExpression":
      return outline.selves.push(node);
    default:
      return undefined;
  }
}

export function outlineOf(unit: Unit): Outline {
  const known = outlines.get(unit);
  if (known) return known;
  const outline: Outline = {
    functions: [],
    classes: [],
    calls: [],
    declarators: [],
    assignments: [],
    deletes: [],
    returns: [],
    throws: [],
    awaits: [],
    yields: [],
    tries: [],
    decorators: [],
    selves: [],
  };
  walk(unit, (node) => {
    const { type } = node;
    // Half of all nodes, and none has anything below it but types and, on a parameter, decorators.
    if (type === "Literal" || type === "TSTypeAnnotation" || (type === "Identifier" && !node.decorators?.length))
      return false;
    if (node !== unit && isFunction(node)) {
      outline.functions.push(node);
      return false;
    }
    record(outline, node);
    return true;
  });
  outlines.set(unit, outline);
  return outline;
}

/** Caches a question that only the syntax answers, for as long as the tree lives. */
export function perNode<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = attached<Key, Value>();
  return (key) => {
    const cached = known.get(key);
    if (cached !== undefined || known.has(key)) return cached as Value;
    const value = compute(key);
    known.set(key, value);
    return value;
  };
}

/** The unit and every function below it. */
export const unitsIn: (root: Unit) => readonly Unit[] = perNode((root) => {
  const units = [root];
  for (const unit of units) for (const nested of outlineOf(unit).functions) units.push(nested);
  return units;
});

/** One list of the outline, for the unit and every function below it. */
export function allIn<List extends keyof Outline>(root: Unit, list: List): Outline[List][number][] {
  const all: Outline[List][number][] = [];
  for (const unit of unitsIn(root)) for (const item of outlineOf(unit)[list]) all.push(item);
  return all;
}

export function unitOf(node: Node): Unit {
  let up = node.parent ?? node;
  while (up.parent && !isFunction(up)) up = up.parent;
  return up as Unit;
}

/** The expressions that a function returns. */
export function returnedBy(fn: FunctionNode): Node[] {
  if (fn.body.type !== "BlockStatement") return [fn.body];
  return outlineOf(fn).returns.flatMap(({ argument }) => argument ?? []);
}

/** The members of a list in source order that start inside `within`. */
export function inside<Item extends Node>(list: readonly Item[], within: Pick<Node, "range">): Item[] {
  const firstFrom = (offset: number): number => {
    let [low, high] = [0, list.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((list[middle] as Item).range[0] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return list.slice(firstFrom(within.range[0]), firstFrom(within.range[1]));
}
