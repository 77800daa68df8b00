import {
  ASYNC_DISPOSE,
  DISPOSE,
  isFunction,
  memberName,
  outermost,
  unwrap,
  variableOf,
  type Node,
  type Source,
  type Variable,
} from "@scopewise/analysis";
import { emptyValue, lastName } from "../expressions.ts";
import type { Release } from "./release.ts";
import { ownNodes } from "./site.ts";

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

/** Whether the code shows that the value can be something other than an object. */
function showsNonObject(source: Source, node: Node, followCalls = true): boolean {
  return alternatives(node).some((option) => {
    if (option.type === "ChainExpression") return true;
    const value = unwrap(option);
    if (value.type === "AwaitExpression") return showsNonObject(source, value.argument, followCalls);
    if (value.type === "LogicalExpression") return value.operator === "&&" || showsNonObject(source, value.right);
    if (value.type !== "CallExpression") return value.type === "Literal" || emptyValue(value) !== undefined;
    const callee = followCalls ? localFunction(source, value.callee) : undefined;
    if (!isFunction(callee)) return false;
    if (callee.body.type !== "BlockStatement") return showsNonObject(source, callee.body, false);
    return (
      !/^(?:Return|Throw|Try)Statement$/.test(callee.body.body.at(-1)?.type ?? "") ||
      ownNodes(callee.body).some(
        (inner) =>
          inner.type === "ReturnStatement" && (!inner.argument || showsNonObject(source, inner.argument, false)),
      )
    );
  });
}

/** `using` reads the disposer once, at the start, where the `finally` read the method at the end. */
function mayReplaceMethod(variable: Variable, method: string): boolean {
  return variable.references.some(({ identifier }) => {
    const use = outermost(identifier);
    const { parent } = use;
    if (parent?.type === "CallExpression") {
      const isMutator = /^(?:assign|defineProperty|defineProperties|setPrototypeOf)$/.test(
        lastName(parent.callee) ?? "",
      );
      return isMutator && parent.arguments[0] === use;
    }
    if (parent?.type !== "MemberExpression" || parent.object !== use) return false;
    const isTarget = parent.parent.type === "AssignmentExpression" && parent.parent.left === parent;
    return isTarget && [method, DISPOSE, ASYNC_DISPOSE].includes(memberName(parent) ?? method);
  });
}

/** Whether `using` passes over every value that the guard did, and over no other. */
function guardMatches(source: Source, { guard }: Release, value: Node | undefined, isKnownObject: boolean): boolean {
  if (guard === "nullish") return true;
  if (guard === undefined) return value === undefined || !showsNonObject(source, value);
  if (value === undefined) return false;
  // `if (x)` also passes over `false` and `0`, on which `using` throws.
  return alternatives(value).every((option) => {
    const empty = emptyValue(option);
    if (empty) return guard === "falsy" || guard === empty;
    return isKnownObject || /^(?:New|Object)Expression$/.test(unwrap(option).type);
  });
}

/** Whether disposing `variable`, which holds `value` if that is known, does just what the `finally` did. */
export function disposerDoes(source: Source, release: Release, variable: Variable, value: Node | undefined): boolean {
  if (mayReplaceMethod(variable, release.method)) return false;
  if (release.method === DISPOSE || release.method === ASYNC_DISPOSE) {
    return release.awaited === (release.method === ASYNC_DISPOSE) && guardMatches(source, release, value, false);
  }
  return false;
}
