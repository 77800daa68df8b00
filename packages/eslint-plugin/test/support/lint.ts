import { fileURLToPath } from "node:url";
import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import plugin from "../../src/index.ts";

export const fixtures = fileURLToPath(new URL("../../../../fixtures/", import.meta.url));

/** Lints with `recommended` and any `rules` named. JavaScript goes through ESLint's own parser. */
export function lint(text, filename, { rules = [], settings = undefined, program = undefined, cwd = "/" } = {}) {
  const messages = new Linter({ cwd }).verify(
    text,
    [
      plugin.configs.recommended,
      {
        files: ["**/*.{js,cjs,ts,vue}"],
        rules: Object.fromEntries(rules.map((name) => [`scopewise/${name}`, "error"])),
        settings: settings === undefined ? {} : { scopewise: settings },
      },
      {
        files: ["**/*.ts"],
        languageOptions: { parser: tseslint.parser, parserOptions: program ? { programs: [program] } : {} },
      },
    ],
    filename,
  );
  const failure = messages.find(({ ruleId }) => !ruleId);
  if (failure) throw new Error(`${filename}:${failure.line}: ${failure.message}`);
  return messages.map((message) => ({ ...message, rule: message.ruleId.replace("scopewise/", "") }));
}
