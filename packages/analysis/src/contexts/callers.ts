import type { Analysis } from "../facts/analysis.ts";
import { isSameNode, programIn, remoteOf, type Ref, type Remote } from "../facts/remote.ts";
import { calleeOf, functionCalled } from "../origins/calls.ts";
import { isInvocation, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { allIn, type Unit } from "../syntax/outline.ts";
import { calleeName, pathOf, receiverOf } from "../syntax/shapes.ts";
import { isPublic, nameOf, optionsHolding } from "./references.ts";
import { startsOf } from "./starts.ts";

/* The calls of a function in the other files of its package. They are looked for only when a finding hangs on them. */

/** A function, as another file can know it. */
export interface Callee {
  readonly fn: Ref<FunctionNode>;
  readonly name: string;
  /** For a store's action, the name under which the store is made. A library puts the action on it. */
  readonly maker: string | undefined;
}

function makerOf(fn: FunctionNode): string | undefined {
  let top: Node = fn;
  for (let up: Node | undefined = fn.parent; up; up = up.parent) if (up.type === "VariableDeclarator") top = up;
  return top.type === "VariableDeclarator" && isInvocation(top.init) ? pathOf(top.id) : undefined;
}

/** Whether the function has a name under which other files could call it. */
export function isCallableElsewhere(analysis: Analysis, fn: FunctionNode): boolean {
  const isHandedOn = (): boolean => startsOf(analysis, fn).some(({ runs, node }) => !runs && !isInvocation(node));
  return nameOf(fn) !== "" && (isPublic(fn) || optionsHolding(fn) !== undefined || isHandedOn());
}

/** Puts a question to each file that may call the function. */
export function askCallers<Answer>(
  analysis: Analysis,
  fn: FunctionNode,
  ask: (program: ReturnType<typeof programIn>, callee: Callee) => readonly Answer[],
): Answer[] {
  if (!isCallableElsewhere(analysis, fn)) return [];
  const callee = { fn: remoteOf(fn) as Remote<FunctionNode>, name: nameOf(fn), maker: makerOf(fn) };
  const files = analysis.modules.mentionsOf(analysis.source.filename, `${callee.name}(`);
  return files.flatMap((file) => ask(programIn(file), callee));
}

/** This file's calls of a function of another. */
export function callsOf(analysis: Analysis, program: Unit, { fn, name, maker }: Callee): Invocation[] {
  return allIn(program, "calls").filter((call) => {
    if (calleeName(call) !== name) return false;
    const receiver = receiverOf(call);
    const made = receiver && unwrap(soleValueOf(variableAt(receiver)) ?? receiver);
    const isOnStore = maker !== undefined && isInvocation(made) && calleeName(made) === maker;
    return isOnStore ? calleeOf(analysis, call).kind === "library" : isSameNode(functionCalled(analysis, call), fn);
  });
}
