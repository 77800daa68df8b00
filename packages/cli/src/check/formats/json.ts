import type { Linter } from "eslint";
import { lintResult, type Report } from "../report.ts";

function withoutMarks(key: string, value: unknown): unknown {
  return key === "marks" ? undefined : value;
}

/** ESLint's result format. As there, a file that could not be handled has a fatal message. */
export function format({ results, problems }: Report): string {
  const byFile = new Map(results.map((result) => [result.filePath, result]));
  for (const { file, cause, line = 1, column = 1 } of problems) {
    const fatal: Linter.LintMessage = { ruleId: null, fatal: true, severity: 2, message: cause, line, column };
    const { messages = [], suppressedMessages = [] } = byFile.get(file) ?? {};
    byFile.set(file, lintResult(file, { messages: [fatal, ...messages], suppressedMessages }));
  }
  return `${JSON.stringify(
    [...byFile.keys()].sort().map((file) => byFile.get(file)),
    withoutMarks,
  )}\n`;
}
