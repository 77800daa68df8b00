import type { Analysis, DroppedCleanup } from "@scopewise/analysis";
import {
  calleeName,
  carrierOf,
  methodCallOn,
  outermost,
  readsOf,
  receiverOf,
  soleValueOf,
  variableAt,
  type Invocation,
  type Node,
} from "@scopewise/analysis/syntax";
import { STACK_METHOD, SYNC_STACK } from "@scopewise/analysis/vocabulary";
import { insertAt, type TextEdit } from "../edits/text-edit.ts";
import { allowsAwait } from "../edits/using-position.ts";
import { isNamed, lastName } from "../expressions.ts";
import { swapImport } from "./imports.ts";
import { withKeyword, type Remedy } from "./remedy.ts";

type Kind = "awaitCall" | "markDropped" | "awaitUsing" | "useAsyncTwin";

/** Makes `using name = make()` an `await using` of the async twin of `make`. */
function withAsyncTwin(analysis: Analysis, maker: Invocation, twin: string): Remedy<Kind>[] {
  const declarator = carrierOf(maker).parent;
  if (declarator?.type !== "VariableDeclarator" || declarator.id.typeAnnotation) return [];
  const { parent: declaration } = declarator;
  const variable = variableAt(declarator.id);
  const isShared = (read: Node): boolean => {
    const call = methodCallOn(read);
    return call !== undefined && STACK_METHOD.test(calleeName(call) ?? "");
  };
  if (!declaration.kind.endsWith("using") || !allowsAwait(analysis.source, declaration)) return [];
  if (!variable || !readsOf(variable).every(isShared)) return [];
  const isGlobal = isNamed(maker.callee, "DisposableStack") && !variableAt(maker.callee);
  const renamed = isGlobal ? [{ range: maker.callee.range, text: twin }] : swapImport(maker.callee, twin);
  const keyword: TextEdit[] = declaration.kind === "using" ? [insertAt(declaration.range[0], "await ")] : [];
  return renamed ? [{ kind: "useAsyncTwin", edits: [...keyword, ...renamed], data: { twin } }] : [];
}

function forCallback(analysis: Analysis, call: Invocation): Remedy<Kind>[] {
  const receiver = receiverOf(call);
  const stack = receiver && soleValueOf(variableAt(receiver));
  if (stack?.type !== "NewExpression") return withAsyncTwin(analysis, call, "deferAsync");
  const name = lastName(stack.callee) ?? "";
  return SYNC_STACK.test(name) ? withAsyncTwin(analysis, stack, `Async${name}`) : [];
}

/** Waits for the cleanup, or says that it is not waited for. */
export function remediesForDroppedCleanup(analysis: Analysis, { kind, node }: DroppedCleanup): Remedy<Kind>[] {
  if (kind === "callback") return forCallback(analysis, node);
  const canAwait = allowsAwait(analysis.source, node);
  if (kind === "using") return canAwait ? [withKeyword("awaitUsing", "await", node.parent)] : [];
  // A cast of the promise would not fit its result.
  if (outermost(node).type.startsWith("TS")) return [];
  const dropped = withKeyword("markDropped", "void", node);
  return canAwait ? [withKeyword("awaitCall", "await", node), dropped] : [dropped];
}
