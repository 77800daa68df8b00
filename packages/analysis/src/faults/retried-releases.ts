import { followsFailure } from "../duties/call-owner.ts";
import type { Analysis } from "../facts/analysis.ts";
import { contains, isFunction, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { variableAt, writesOf } from "../syntax/bindings.ts";
import { allIn, unitOf } from "../syntax/outline.ts";
import { calleeName, methodCallOn, receiverOf, someNode } from "../syntax/shapes.ts";
import { RETRIES } from "../vocabulary/endings.ts";
import { opens, releasesArgument, releaseStrength } from "../vocabulary/verbs.ts";

/** A failed attempt releases something that was made once for all attempts. */
export interface RetriedRelease {
  readonly node: Invocation;
  readonly subject: Node;
  readonly retry: Invocation;
}

function subjectOf(call: Invocation): Node | undefined {
  const name = calleeName(call);
  if (call.arguments.length === 0) return releaseStrength(name) === "strong" ? receiverOf(call) : undefined;
  return releasesArgument(name) ? call.arguments[0] : undefined;
}

function runsOnFailure(step: Node, attempt: FunctionNode): boolean {
  return step !== attempt && (followsFailure(step) || runsOnFailure(unitOf(step), attempt));
}

function releasesIn(attempt: FunctionNode, retry: Invocation): RetriedRelease[] {
  return allIn(attempt, "calls").flatMap((node) => {
    const subject = subjectOf(node);
    const variable = subject && variableAt(subject);
    if (!subject || !variable || !runsOnFailure(node, attempt)) return [];
    const isRenewed = [...variable.identifiers, ...writesOf(variable)].some((write) => contains(attempt, write));
    const takesAgain = (read: Node): boolean => {
      const call = read.type === "Identifier" && variableAt(read) === variable ? methodCallOn(read) : undefined;
      return call !== undefined && opens(calleeName(call));
    };
    return isRenewed || someNode(attempt, takesAgain) ? [] : [{ node, subject, retry }];
  });
}

export function retriedReleasesIn({ source }: Analysis): RetriedRelease[] {
  if (!/retr(y|ies)|backOff/i.test(source.text)) return [];
  return allIn(source.program, "calls").flatMap((retry) => {
    const attempt = RETRIES.test(calleeName(retry) ?? "") ? retry.arguments.find(isFunction) : undefined;
    return isFunction(attempt) ? releasesIn(attempt, retry) : [];
  });
}
