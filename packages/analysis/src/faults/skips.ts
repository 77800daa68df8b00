import { isExit, type Skip } from "../duties/call-owner.ts";
import { isLikely } from "../duties/likely-skips.ts";
import type { Analysis } from "../facts/analysis.ts";
import { failureEndsProcess } from "../flow/process-end.ts";
import { isFailedTest, isTestCode } from "../flow/tests.ts";
import type { FunctionNode } from "../syntax/ast.ts";
import { withoutAwait } from "../syntax/shapes.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";

/** The way out to name for a duty that a call leaves unmet: the likeliest of those that have the fewest doubts. */
export function likeliestSkip(
  analysis: Analysis,
  fn: FunctionNode,
  skips: readonly Skip[],
  isHarmful: (skip: Skip) => boolean,
  { mustBeLikely = false } = {},
): { skip: Skip; doubts: Doubt[] } | undefined {
  const judged = skips.map((skip) => {
    const isUncaught = skip.kind !== "return" && !("handler" in skip);
    const failedTests = isExit(skip) ? isFailedTest(analysis, skip) : isTestCode(analysis, skip.node);
    const isExpected = failedTests || isLikely(analysis, skip);
    const doubts = doubtsWhere({
      failedTests,
      unlikelyFailures:
        (mustBeLikely && !isExpected) || skip.kind === "call" || withoutAwait(skip.node).type === "ImportExpression",
      harmlessLeaks: !isHarmful(skip) || (isUncaught && failureEndsProcess(analysis, fn)),
    });
    return { skip, doubts, rank: doubts.length * 2 + Number(!isExpected) };
  });
  const [best] = judged.sort((first, second) => first.rank - second.rank);
  // The failure says more than the `return` by which its `catch` leaves.
  return (
    best && { skip: "givesUpAt" in best.skip ? { ...best.skip, givesUpAt: undefined } : best.skip, doubts: best.doubts }
  );
}
