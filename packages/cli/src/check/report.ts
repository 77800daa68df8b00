import type { ESLint, Linter } from "eslint";
import type { Problem } from "../problem.ts";
import type { CheckOutcome } from "./check-file.ts";

/** A piece of code that a finding is about. Lines and columns count from 1. */
export interface Mark {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The part that it plays. */
  readonly label?: string;
  /** The text of its first line. */
  readonly code: string;
}

export interface Finding extends Linter.LintMessage {
  readonly marks?: readonly Mark[];
}

export interface Report {
  /** One for each file that was checked, sorted by path. */
  readonly results: readonly ESLint.LintResult[];
  readonly problems: readonly Problem[];
}

/** ESLint's result for one file. */
export function lintResult(
  filePath: string,
  { messages, suppressedMessages, output }: CheckOutcome,
): ESLint.LintResult {
  const tally = (test: (message: Linter.LintMessage) => unknown): number => messages.filter(test).length;
  return {
    filePath,
    messages,
    suppressedMessages,
    errorCount: tally(({ severity }) => severity === 2),
    fatalErrorCount: tally(({ fatal }) => fatal),
    warningCount: tally(({ severity }) => severity === 1),
    fixableErrorCount: tally(({ severity, fix }) => severity === 2 && fix),
    fixableWarningCount: tally(({ severity, fix }) => severity === 1 && fix),
    output,
    usedDeprecatedRules: [],
  };
}
