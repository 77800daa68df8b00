import type { Remedy } from "@scopewise/codemod";
import type { TSESLint } from "@typescript-eslint/utils";

type Context = Pick<TSESLint.RuleContext<string, readonly unknown[]>, "languageOptions" | "physicalFilename">;

const FIRST_EDITION_WITH_USING = 2026;

/** A suggestion can hold a whole function, so a generated file with thousands of findings gets some only. */
const MOST_FINDINGS_WITH_SUGGESTIONS = 200;

/** Files that hold scripts among other text, where a compiler of their own has a say in syntax and imports. */
const HOST_FILE = /\.(?:vue|svelte|astro|html?|mdx?)$/i;

/** Whether new `using` declarations may be written. ESLint's own parser would reject one in an older edition. */
export function takesUsing({ languageOptions: { parser, ecmaVersion }, physicalFilename }: Context): boolean {
  if (HOST_FILE.test(physicalFilename)) return false;
  const isEspree = parser !== undefined && "name" in parser && parser.name === "espree";
  return !isEspree || typeof ecmaVersion !== "number" || ecmaVersion >= FIRST_EDITION_WITH_USING;
}

const findings = new WeakMap<Context, number>();

/** The remedies for one finding, as suggestions. The kind of each is the id of the message that offers it. */
export function suggestionsOf<Kind extends string>(
  context: Context,
  remedies: () => readonly Remedy<Kind>[],
): TSESLint.ReportSuggestionArray<Kind> {
  const count = (findings.get(context) ?? 0) + 1;
  findings.set(context, count);
  return (count > MOST_FINDINGS_WITH_SUGGESTIONS ? [] : remedies()).map(({ kind, data, edits }) => ({
    messageId: kind,
    data,
    fix: (fixer) => edits.map(({ range, text }) => fixer.replaceTextRange(range, text)),
  }));
}
