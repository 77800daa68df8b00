import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { programIn, type Ref } from "../facts/remote.ts";
import { annotatedValue } from "../origins/annotations.ts";
import { calleeOf, functionCalled, functionCalledOrChecked } from "../origins/calls.ts";
import { memberOf } from "../origins/members.ts";
import type { SignatureNode } from "../origins/value.ts";
import { keyName, memberName, unwrap, type ClassNode, type FunctionNode, type Invocation } from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { outlineOf } from "../syntax/outline.ts";
import { calleeName, pathOf, receiverOf } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { INTERFACE_AFFIX } from "../vocabulary/scopes.ts";

/* Finds the code behind a method of which a call shows only the type. */

const classesImplementing = summary(
  "implements",
  [],
  (_analysis, program: TSESTree.Program, name: string): readonly Ref<ClassNode>[] =>
    outlineOf(program).classes.filter((node) =>
      (node.implements as typeof node.implements | undefined)?.some(({ expression }) => pathOf(expression) === name),
    ),
);

/** The files beside an interface that are named for it: `IJobQueue` leads to `jobQueue` and `job-queue`. */
function filesNamedFor(name: string): string[] {
  const bare = name.replace(INTERFACE_AFFIX, "");
  const camel = bare.replace(/^./, (first) => first.toLowerCase());
  const joined = ["-", "."].map((last) => camel.replace(/[A-Z](?=[^A-Z]*$)/, `${last}$&`));
  const lower = joined.map((text) => text.replace(/(?<=\w)[A-Z]/g, "-$&").toLowerCase());
  return [...new Set([bare, camel, `${bare}Impl`, `${camel}Impl`, ...lower])].map((stem) => `./${stem}`);
}

/** The method of the only class that implements an interface, in its file or in those that are named for it. */
export const implementationOf = summary(
  "implementation",
  undefined,
  (analysis, signature: SignatureNode): Ref<FunctionNode> | undefined => {
    const member = signature.type === "TSMethodSignature" ? signature : signature.parent.parent;
    const owner = member?.parent?.parent;
    if (!member || !("key" in member) || owner?.type !== "TSInterfaceDeclaration") return undefined;
    const { filename, program } = sourceOf(signature);
    const files = new Set(filesNamedFor(owner.id.name).map((file) => analysis.modules.resolve(filename, file, "code")));
    const others = [...files].flatMap((file) => (file === undefined || file === filename ? [] : [programIn(file)]));
    const [only, second] = [program, ...others].flatMap((file) => classesImplementing(analysis, file, owner.id.name));
    if (!only || second) return undefined;
    const method = memberOf(analysis, { kind: "instance", node: only }, keyName(member.key, false));
    return method.kind === "function" ? method.node : undefined;
  },
);

/** `graph.current.load()`, where `graph` is a `useRef<Graph>()`. */
function methodOfRef(analysis: Analysis, call: Invocation): Ref<FunctionNode> | undefined {
  const receiver = receiverOf(call);
  if (receiver?.type !== "MemberExpression" || memberName(receiver) !== "current") return undefined;
  const maker = unwrap(soleValueOf(variableAt(receiver.object)) ?? receiver);
  const type = maker.type === "CallExpression" && calleeName(maker) === "useRef" ? maker.typeArguments : undefined;
  const method = memberOf(analysis, annotatedValue(analysis, type?.params[0]), calleeName(call));
  return method.kind === "function" ? method.node : undefined;
}

/** As `functionCalled`, also behind an interface with one implementation. */
export function functionBehind(analysis: Analysis, call: Invocation): Ref<FunctionNode> | undefined {
  const callee = calleeOf(analysis, call);
  if (callee.kind === "signature") return implementationOf(analysis, callee.node);
  return functionCalled(analysis, call) ?? methodOfRef(analysis, call);
}

/** As `functionBehind`, and where that gives nothing, the type checker's answer. */
export function wrapperBehind(analysis: Analysis, call: Invocation): Ref<FunctionNode> | undefined {
  if (call.type !== "CallExpression") return undefined;
  return functionBehind(analysis, call) ?? functionCalledOrChecked(analysis, call);
}
