import path from "node:path";
import type { Analysis } from "@scopewise/analysis";
import { Linter } from "eslint";
import plugin from "eslint-plugin-scopewise";
import { isInside } from "../files/paths.ts";
import { InputError } from "../problem.ts";
import type { Rules } from "../project/settings.ts";
import { Marks } from "./marks.ts";
import { parserFor } from "./parser.ts";

export interface LintOptions {
  readonly file: string;
  readonly strict: boolean;
  readonly fix: boolean;
  readonly settings: unknown;
  readonly rules: Rules;
}

export interface Linted {
  readonly messages: Linter.LintMessage[];
  readonly suppressedMessages: Linter.SuppressedLintMessage[];
  /** The text after any fixes. */
  readonly output: string;
}

const PARSING_ERROR = "Parsing error: ";

function isOurs({ ruleId }: { ruleId: string | null }): boolean {
  return ruleId?.startsWith("scopewise/") ?? false;
}

/** Runs a preset as the settings change it, and no other rule whatever the file's comments ask for. */
export function lint(text: string, analyze: (text: string) => Analysis, options: LintOptions): Linted {
  const { file, strict, fix, settings, rules } = options;
  const marks = new Marks();
  // ESLint lints nothing outside its working directory.
  const linter = new Linter({ cwd: isInside(process.cwd(), file) ? process.cwd() : path.parse(file).root });
  // ESLint hands a parser the shebang as a comment of the same length.
  const withShebang = (next: string): string => (text.startsWith("#!") ? `#!${next.slice(2)}` : next);
  const config = [
    { ignores: ["!**/node_modules/", "!.git/"] },
    plugin.configs[strict ? "strict" : "recommended"] as Linter.Config,
    {
      files: [() => true],
      languageOptions: { parser: parserFor((next) => analyze(withShebang(next)), marks.listener) },
      linterOptions: { reportUnusedDisableDirectives: "off" },
      settings: settings === undefined ? {} : { scopewise: settings },
      rules,
    },
  ] as Linter.Config[];
  const verifyOptions = { filename: file, fix, ruleFilter: isOurs };
  const { messages, output } = linter.verifyAndFix(text, config, verifyOptions);

  const failure = messages.find(({ fatal, message }) => fatal && message.startsWith(PARSING_ERROR));
  if (failure) {
    const reason = failure.message.slice(PARSING_ERROR.length);
    throw new InputError(`was left as it is, because the new text would not parse: ${reason}`);
  }
  // ESLint documents this method, but its types leave it out.
  const suppressed = (
    linter as Linter & { getSuppressedMessages(): Linted["suppressedMessages"] }
  ).getSuppressedMessages();
  return {
    messages: marks.addTo(messages.filter(isOurs), output),
    suppressedMessages: suppressed.filter(isOurs),
    output,
  };
}
