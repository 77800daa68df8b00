import type { Analysis } from "../facts/analysis.ts";
import { nodeOf } from "../facts/fact.ts";
import { isRemote, type Remote } from "../facts/remote.ts";
import { calleeOf, functionCalled } from "../origins/calls.ts";
import type { Value } from "../origins/value.ts";
import type { FunctionNode, Invocation, Node } from "../syntax/ast.ts";

/* For callers outside the analysis, who get nodes of other files. A file is parsed when its node is first read. */

type WithNode<Kind> = Kind extends { readonly node: infer Place }
  ? Omit<Kind, "node"> & { readonly node: Exclude<Place, Remote> }
  : Kind extends { readonly kind: "library" }
    ? Omit<Kind, "site"> & { readonly site?: Invocation }
    : Kind;

export type ValueWithNodes =
  WithNode<Exclude<Value, { kind: "promise" }>> | { readonly kind: "promise"; readonly of: ValueWithNodes };

function withNodes(analysis: Analysis, value: Value): ValueWithNodes {
  if (value.kind === "promise") return { kind: "promise", of: withNodes(analysis, value.of) };
  const [key, ref] = "node" in value ? ["node", value.node] : ["site", "site" in value ? value.site : undefined];
  if (!ref || !isRemote<Node>(ref)) return value as ValueWithNodes;
  return Object.defineProperty({ ...value }, key, { get: () => nodeOf<Node>(analysis, ref) }) as ValueWithNodes;
}

/** What a call runs. */
export function calleeWithNodes(analysis: Analysis, call: Invocation): ValueWithNodes {
  return withNodes(analysis, calleeOf(analysis, call));
}

/** The source of the function or constructor that a call runs. */
export function functionNodeCalled(analysis: Analysis, call: Invocation): FunctionNode | undefined {
  const fn = functionCalled(analysis, call);
  return fn && nodeOf(analysis, fn);
}
