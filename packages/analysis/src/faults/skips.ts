import { isExit, type Skip } from "../duties/call-owner.ts";
import type { Analysis } from "../facts/analysis.ts";
import { failureEndsProcess } from "../flow/process-end.ts";
import { isFailedTest, isTestCode } from "../flow/tests.ts";
import type { FunctionNode } from "../syntax/ast.ts";
import { withoutAwait } from "../syntax/shapes.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";

/** The way out to name for a duty that a call leaves unmet: the first that has the fewest doubts. */
export function likeliestSkip(
  analysis: Analysis,
  fn: FunctionNode,
  skips: readonly Skip[],
  isHarmful: (skip: Skip) => boolean,
): { skip: Skip; doubts: Doubt[] } | undefined {
  const judged = skips.map((skip) => {
    const isUncaught = skip.kind !== "return" && !("handler" in skip);
    const doubts = doubtsWhere({
      failedTests: isExit(skip) ? isFailedTest(analysis, skip) : isTestCode(analysis, skip.node),
      unlikelyFailures: skip.kind === "call" || withoutAwait(skip.node).type === "ImportExpression",
      harmlessLeaks: !isHarmful(skip) || (isUncaught && failureEndsProcess(analysis, fn)),
    });
    return { skip, doubts };
  });
  return judged.sort((first, second) => first.doubts.length - second.doubts.length)[0];
}
