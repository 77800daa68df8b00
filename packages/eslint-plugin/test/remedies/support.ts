import type { Linter } from "eslint";
import { faultRules, lint } from "../support/lint.ts";

export type Finding = Linter.LintMessage & { readonly rule: string };

/** The findings of every rule that has suggestions. */
export function findingsIn(text: string, file: string): Finding[] {
  return lint(text, file, { rules: faultRules });
}

export function applied(text: string, { fix }: Linter.LintSuggestion): string {
  return text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
}

export interface Offer {
  readonly finding: Finding;
  readonly suggestion: Linter.LintSuggestion;
  readonly output: string;
}

/** Every suggestion for the text, each applied alone. */
export function offersFor(text: string, file: string): Offer[] {
  return findingsIn(text, file).flatMap((finding) =>
    (finding.suggestions ?? []).map((suggestion) => ({ finding, suggestion, output: applied(text, suggestion) })),
  );
}
