import { disposerEquals, type Analysis, type Variable } from "@scopewise/analysis";
import {
  ASYNC_DISPOSE,
  DISPOSE,
  isFunction,
  outlineOf,
  returnedBy,
  unwrap,
  variableOf,
  withoutAwait,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import { emptyValue } from "../expressions.ts";
import { isTypeChecked } from "../types/checked.ts";
import { isDisposableType, showsDisposer } from "../types/disposable.ts";
import { makersOf, mayReplaceMethod } from "./provenance.ts";
import type { Release } from "./release.ts";

/** The expressions that a value may come from, through `? :`; `undefined` stands for a missing value. */
function alternatives(node: Node): Node[] {
  const value = unwrap(node);
  if (value.type === "ConditionalExpression") return [value.consequent, value.alternate].flatMap(alternatives);
  return [node];
}

function localFunction(source: Source, callee: Node): Node | undefined {
  const definition = callee.type === "Identifier" ? variableOf(source, callee)?.defs[0]?.node : undefined;
  return definition?.type === "VariableDeclarator" ? (definition.init ?? undefined) : definition;
}

type Flaw = "empty" | "primitive";

/** What the code shows that the value can be, other than an object. */
function flawsOf(source: Source, node: Node, followCalls = true): Flaw[] {
  return alternatives(node).flatMap((option): Flaw[] => {
    if (option.type === "ChainExpression" || emptyValue(option)) return ["empty"];
    const value = unwrap(option);
    if (value.type === "AwaitExpression") return flawsOf(source, value.argument, followCalls);
    if (value.type === "LogicalExpression")
      return value.operator === "&&" ? ["primitive"] : flawsOf(source, value.right);
    if (value.type !== "CallExpression") return value.type === "Literal" ? ["primitive"] : [];
    const callee = followCalls ? localFunction(source, value.callee) : undefined;
    if (!isFunction(callee)) return [];
    const fallsOff =
      callee.body.type === "BlockStatement" &&
      !/^(?:Return|Throw|Try)Statement$/.test(callee.body.body.at(-1)?.type ?? "");
    const givesNothing = fallsOff || outlineOf(callee).returns.some(({ argument }) => !argument);
    const returned = returnedBy(callee).flatMap((result) => flawsOf(source, result, false));
    return givesNothing ? ["empty", ...returned] : returned;
  });
}

/** Whether `using` passes over every value that the guard did, and over no other. */
function guardMatches(source: Source, { guard }: Release, value: Node | undefined, isKnownObject: boolean): boolean {
  const flaws = value ? flawsOf(source, value) : [];
  if (flaws.includes("primitive")) return false;
  if (guard === "nullish") return true;
  if (guard === undefined) return flaws.length === 0;
  if (value === undefined) return false;
  // `if (x)` also passes over `false` and `0`, on which `using` throws.
  return alternatives(value).every((option) => {
    const empty = emptyValue(option);
    if (empty) return guard === "falsy" || guard === empty;
    if (guard !== "falsy" && flawsOf(source, option).length > 0) return false;
    return isKnownObject || /^(?:New|Object)Expression$/.test(unwrap(option).type);
  });
}

/** Whether the value is known to have a disposer that only calls the method. */
function hasEqualDisposer(analysis: Analysis, { method, awaited }: Release, value: Node): boolean {
  const options = alternatives(value).filter((option) => !emptyValue(option));
  const isEqual = (node: Node | undefined): boolean =>
    node !== undefined && disposerEquals(analysis, node, method) === (awaited ? "async" : "sync");
  // What comes from another variable is shared, and other code may have changed it.
  const isFresh = (option: Node): boolean => withoutAwait(option).type !== "Identifier";
  return (
    options.length > 0 &&
    options.every((option) => isFresh(option) && isEqual(option) && makersOf(analysis, option, method).every(isEqual))
  );
}

function compilerSeesDisposer(analysis: Analysis, variable: Variable, value: Node): boolean {
  if (!isTypeChecked(analysis.source)) return true;
  const annotation = variable.identifiers[0]?.typeAnnotation;
  return annotation ? isDisposableType(analysis, annotation) : showsDisposer(analysis, value);
}

/** Whether disposing `variable`, which holds `value` if that is known, does just what the `finally` did. */
export function disposerDoes(
  analysis: Analysis,
  release: Release,
  variable: Variable,
  value: Node | undefined,
): boolean {
  const { source } = analysis;
  if (mayReplaceMethod(variable, release.method)) return false;
  if (release.method === DISPOSE || release.method === ASYNC_DISPOSE) {
    return release.awaited === (release.method === ASYNC_DISPOSE) && guardMatches(source, release, value, false);
  }
  return (
    value !== undefined &&
    guardMatches(source, release, value, true) &&
    hasEqualDisposer(analysis, release, value) &&
    compilerSeesDisposer(analysis, variable, value)
  );
}
