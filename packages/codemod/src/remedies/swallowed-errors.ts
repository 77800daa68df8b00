import {
  calleeName,
  fileOf,
  inside,
  isInvocation,
  leaves,
  outlineOf,
  returnedBy,
  unitOf,
  withoutAwait,
  type FunctionNode,
  type Node,
  type SwallowedError,
} from "@scopewise/analysis";
import type { TSESTree } from "@typescript-eslint/types";
import { freshName } from "../edits/names.ts";
import { flatten, replaceWith } from "../edits/rewriter.ts";
import { siblingsOf } from "../edits/using-position.ts";
import { ownNodes } from "../try-finally/site.ts";
import type { Remedy } from "./remedy.ts";
import { copyOf } from "./statements/enclose.ts";
import { appendTo, insertAfter } from "./statements/insertion.ts";
import { extentOf, terminated } from "./statements/layout.ts";
import { localOf } from "./statements/region.ts";
import { removeStatements } from "./statements/removal.ts";

type Kind = "returnFalse" | "rethrow" | "moveAfterTry";

function stopSuppressing(fn: FunctionNode): Remedy<Kind>[] {
  const isDeclaredTrue = fn.returnType && ownNodes(fn.returnType).some(({ type }) => type === "TSLiteralType");
  const edits = returnedBy(fn).map((returned) => {
    const value = withoutAwait(returned);
    const literal = isInvocation(value) && calleeName(value) === "resolve" ? (value.arguments[0] as Node) : value;
    return { range: literal.range, text: "false" };
  });
  return isDeclaredTrue ? [] : [{ kind: "returnFalse", edits }];
}

function rethrow(handler: TSESTree.CatchClause): Remedy<Kind>[] {
  const { param, body } = handler;
  const { returns, yields } = outlineOf(unitOf(handler));
  if (
    (param && param.type !== "Identifier") ||
    leaves(body) ||
    inside(returns, body).length + inside(yields, body).length > 0
  )
    return [];
  const name = param?.name ?? freshName(handler, "error");
  const [start] = handler.range;
  const binding = param ? [] : [replaceWith([start, start + "catch".length], `catch (${name})`)];
  const added = appendTo(body, () => [terminated(handler, `throw ${name}`)]);
  return [{ kind: "rethrow", edits: flatten(fileOf(handler), [...binding, added]) }];
}

/** Where the `try` has jumps of its own, it is not clear which of the two should win. */
function moveAfterTry(jump: Node): Remedy<Kind>[] {
  const statement = jump.parent?.parent;
  if (statement?.type !== "TryStatement" || statement.finalizer?.body.at(-1) !== jump || !siblingsOf(statement))
    return [];
  const { block, handler, finalizer } = statement;
  const jumps = [block, ...(handler ? [handler] : [])]
    .flatMap(ownNodes)
    .some(({ type }) => /^(?:Return|Break|Continue)Statement$/.test(type));
  if (jumps || leaves(block) || localOf(jump, finalizer.body)) return [];
  const { replacements, comments } = removeStatements([jump], [extentOf(jump)]);
  const moved = insertAfter(statement, (layout) => [...comments(layout), ...copyOf([jump])(layout)]);
  return [{ kind: "moveAfterTry", edits: flatten(fileOf(jump), [moved, ...replacements]) }];
}

/** Lets the error through. */
export function remediesForSwallowedError(fault: SwallowedError): Remedy<Kind>[] {
  if (fault.kind === "exit") return stopSuppressing(fault.fn);
  return fault.kind === "catch" ? rethrow(fault.node) : moveAfterTry(fault.node);
}
