import path from "node:path";
import type { ESLint } from "eslint";

/** `file:line rule` for each message in ESLint's JSON format. A message with no rule gives its text. */
export function findingsIn(json: string): string[] {
  return (JSON.parse(json) as ESLint.LintResult[]).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${path.basename(filePath)}:${line} ${ruleId ?? message}`),
  );
}
