import { calleeName, perNode, receiverOf, unwrap, type Source } from "@scopewise/analysis/syntax";
import { MAY_ASSERT, MAY_EXIT, PROCESS_OBJECT } from "@scopewise/analysis/vocabulary";
import type { TSESTree } from "@typescript-eslint/types";
import { importedAs } from "./imported.ts";

type Call = TSESTree.CallExpression;

/** Parameters, with two levels of brackets inside them, and then a result that steers the flow. */
const STEERING = String.raw`\s*(?:<[^()]*>)?\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)\s*(?::|=>)\s*(asserts|never)\b(?!\[)`;

const LONGEST_SIGNATURE = 600;
const SIGNATURE = new RegExp(String.raw`(?<![\w$#])([\w$#]+)(?:\s*:)?${STEERING}$`);

const declaredIn = perNode(({ text }: Source) => {
  const results = new Map<string | undefined, string | undefined>();
  for (const { index, 0: result } of text.matchAll(/\)\s*(?::|=>)\s*(?:asserts|never)\b(?!\[)/g)) {
    const signature = SIGNATURE.exec(text.slice(Math.max(0, index - LONGEST_SIGNATURE), index + result.length));
    results.set(signature?.[1], signature?.[2]);
  }
  return results;
});

/** Whether the callee is declared to assert something or never to return. */
function declaredResult(source: Source, call: Call): string | undefined {
  const imported = importedAs(source, unwrap(call.callee));
  if (typeof imported !== "object") return declaredIn(source).get(calleeName(call) ?? "");
  return new RegExp(String.raw`^function\s*[\w$]*${STEERING}`).exec(imported.text)?.[1];
}

/** Whether the call, as a statement, may narrow its arguments. */
export function mayAssert(source: Source, call: Call): boolean {
  const receiver = receiverOf(call);
  const isOnAssert = receiver?.type === "Identifier" && receiver.name === "assert";
  return isOnAssert || MAY_ASSERT.test(calleeName(call) ?? "") || declaredResult(source, call) === "asserts";
}

export function neverReturns(source: Source, call: Call): boolean {
  const receiver = receiverOf(call);
  const isExit = calleeName(call) === "exit" && receiver?.type === "Identifier" && PROCESS_OBJECT.test(receiver.name);
  return isExit || declaredResult(source, call) === "never";
}

export function mayNotReturn(source: Source, call: Call): boolean {
  return MAY_EXIT.test(calleeName(call) ?? "") || neverReturns(source, call);
}
