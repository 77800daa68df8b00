// Runs rules of typescript-eslint in place of a build, each with its default options.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { type ESLint, Linter } from "eslint";
import type ts from "typescript";
import tseslint from "typescript-eslint";
import { repository } from "../support/repository.ts";
import { type AnswerOptions, keptAnswer } from "./answers.ts";
import { type Checked, type Checker, fromResults } from "./build.ts";
import { optionsFor, programOf, type Script, scriptOf } from "./peer-program.ts";
import { InputError } from "./tables.ts";

const PLUGIN = "@typescript-eslint";
const plugin = tseslint.plugin as ESLint.Plugin;

function fingerprint(): string {
  const code = [import.meta.filename, path.join(import.meta.dirname, "peer-program.ts")];
  const hash = createHash("sha256");
  for (const file of [...code, path.join(repository, "pnpm-lock.yaml")]) hash.update(fs.readFileSync(file));
  return hash.digest("hex").slice(0, 20);
}

/** The rules' findings, and why the script cannot be parsed. A comment that disables a rule is obeyed. */
export function lint({ name, text }: Script, program: ts.Program, rules: readonly string[]): Linter.LintMessage[] {
  const ids = rules.map((rule) => `${PLUGIN}/${rule}`);
  const config: Linter.Config = {
    files: [`*${path.extname(name)}`],
    plugins: { [PLUGIN]: plugin },
    languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } },
    rules: Object.fromEntries(ids.map((id) => [id, "error"])),
  };
  return new Linter({ cwd: path.dirname(name) })
    .verify(text, config, name)
    .filter(({ ruleId, fatal }) => (ruleId === null ? fatal : ids.includes(ruleId)));
}

function checkFile(root: string, file: string, rules: readonly string[]): Checked {
  const filePath = path.join(root, file);
  try {
    const script = scriptOf(filePath);
    const messages = lint(script, programOf([script], optionsFor(root, filePath)), rules);
    return fromResults([{ filePath, messages }], root);
  } catch (error) {
    return { files: 1, findings: [], problems: [`${file}: ${String(error)}`] };
  }
}

/** A checker for each rule. The program costs far more than a rule, so a file is linted once for all of them. */
export function peersFor(rules: readonly string[], options: AnswerOptions): Map<string, Checker> {
  const unknown = rules.find((rule) => !Object.hasOwn(plugin.rules ?? {}, rule));
  if (unknown !== undefined) throw new InputError(`${unknown}: typescript-eslint has no such rule`);
  const code = fingerprint();
  const answers = new Map<string, Promise<Checked>>();
  const checkerOf = (rule: string): Checker => ({
    async check(root, _preset, file) {
      const key = path.join(root, file);
      const answer =
        answers.get(key) ?? keptAnswer(options, code, [root, file, rules], () => checkFile(root, file, rules));
      answers.set(key, answer);
      const checked = await answer;
      return { ...checked, findings: checked.findings.filter((finding) => finding.rule === rule) };
    },
  });
  return new Map(rules.map((rule) => [rule, checkerOf(rule)]));
}
