import type { SwallowedError } from "@scopewise/analysis";
import {
  calleeName,
  isInvocation,
  leaves,
  returnedBy,
  withoutAwait,
  type FunctionNode,
  type Node,
} from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import { freshName } from "../edits/names.ts";
import { replaceWith } from "../edits/rewriter.ts";
import { siblingsOf } from "../edits/using-position.ts";
import { ownNodes } from "../try-finally/site.ts";
import { offer, type Remedy } from "./remedy.ts";
import { jumps } from "./shapes.ts";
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
  if ((param && param.type !== "Identifier") || leaves(body) || jumps([body], "Return", "Yield")) return [];
  const name = param?.name ?? freshName(handler, "error");
  const [start] = handler.range;
  const binding = param ? [] : [replaceWith([start, start + "catch".length], `catch (${name})`)];
  const added = appendTo(body, () => [terminated(handler, `throw ${name}`)]);
  return offer("rethrow", handler, binding, added);
}

/** Where the `try` has jumps of its own, it is not clear which of the two should win. */
function moveAfterTry(jump: Node): Remedy<Kind>[] {
  const statement = jump.parent?.parent;
  if (statement?.type !== "TryStatement" || statement.finalizer?.body.at(-1) !== jump || !siblingsOf(statement))
    return [];
  const { block, handler, finalizer } = statement;
  const hasOwnJump = jumps(handler ? [block, handler] : [block], "Return", "Break", "Continue");
  if (hasOwnJump || leaves(block) || localOf(jump, finalizer.body)) return [];
  const { replacements, comments } = removeStatements([jump], [extentOf(jump)]);
  const moved = insertAfter(statement, (layout) => [...comments(layout), ...copyOf([jump])(layout)]);
  return offer("moveAfterTry", jump, moved, replacements);
}

/** Lets the error through. */
export function remediesForSwallowedError(fault: SwallowedError): Remedy<Kind>[] {
  if (fault.kind === "exit") return stopSuppressing(fault.fn);
  return fault.kind === "catch" ? rethrow(fault.node) : moveAfterTry(fault.node);
}
