import { keepsToFunctions, type Remedy } from "@scopewise/codemod";
import type { TSESLint } from "@typescript-eslint/utils";
import { sourceOf } from "./create-rule.ts";

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

const FIRST_EDITION_WITH_USING = 2026;

/** A suggestion can hold a whole function, so a generated file with thousands of findings gets some only. */
const MOST_FINDINGS_WITH_SUGGESTIONS = 200;

/** Files that hold scripts among other text, where a compiler of their own has a say in syntax and imports. */
const HOST_FILE = /\.(?:vue|svelte|astro|html?|mdx?)$/i;

/** Whether new `using` declarations may be written. ESLint's own parser would reject one in an older edition. */
export function takesUsing(context: Context): boolean {
  const { parser, parserOptions, ecmaVersion } = context.languageOptions;
  const isHosted = HOST_FILE.test(context.physicalFilename);
  // Of a whole component, the codemod knows what its compiler takes.
  if (isHosted && !sourceOf(context).component) return false;
  // A framework's parser leaves scripts to ESLint's own, unless it is given another.
  const isEspree = isHosted
    ? !parserOptions?.parser
    : parser !== undefined && "name" in parser && parser.name === "espree";
  const edition = isHosted ? (parserOptions?.ecmaVersion ?? ecmaVersion) : ecmaVersion;
  return !isEspree || typeof edition !== "number" || edition >= FIRST_EDITION_WITH_USING;
}

const findings = new WeakMap<Context, number>();

/** The remedies for one finding, as suggestions. The kind of each is the id of the message that offers it. */
export function suggestionsOf<Kind extends string>(
  context: Context,
  remedies: () => readonly Remedy<Kind>[],
): TSESLint.ReportSuggestionArray<Kind> {
  const count = (findings.get(context) ?? 0) + 1;
  findings.set(context, count);
  const offered = count > MOST_FINDINGS_WITH_SUGGESTIONS ? [] : remedies();
  return offered
    .filter(({ edits }) => keepsToFunctions(sourceOf(context), edits))
    .map(({ kind, data, edits }) => ({
      messageId: kind,
      data,
      fix: (fixer) => edits.map(({ range, text }) => fixer.replaceTextRange(range, text)),
    }));
}
