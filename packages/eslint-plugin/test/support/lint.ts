import { fileURLToPath } from "node:url";
import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import plugin from "../../src/index.ts";

export const fixtures = fileURLToPath(new URL("../../../../fixtures/", import.meta.url));

/** The rules that find faults, which is all but `prefer-using`. */
export const faultRules = Object.keys(plugin.rules).filter((name) => name !== "prefer-using");

/** The rules that have the option, each with that one turned on. */
function rulesWith(option) {
  const having = Object.keys(plugin.rules).filter(
    (name) => option in (plugin.rules[name].meta.defaultOptions?.[0] ?? {}),
  );
  return Object.fromEntries(
    having.map((name) => {
      const [, preset] = [plugin.configs.recommended.rules[`scopewise/${name}`]].flat();
      return [`scopewise/${name}`, ["error", { ...preset, [option]: true }]];
    }),
  );
}

/**
 * Lints with `recommended`, any `rules` named as `strict` sets them, and any `option` turned on.
 * JavaScript goes through ESLint's own parser.
 */
export function lint(
  text,
  filename,
  { rules = [], option = "", settings = undefined, program = undefined, cwd = "/" } = {},
) {
  const messages = new Linter({ cwd }).verify(
    text,
    [
      plugin.configs.recommended,
      { rules: rulesWith(option) },
      {
        files: ["**/*.{js,cjs,mjs,ts,tsx,vue}"],
        rules: Object.fromEntries(
          rules.map((name) => [`scopewise/${name}`, plugin.configs.strict.rules[`scopewise/${name}`]]),
        ),
        settings: settings === undefined ? {} : { scopewise: settings },
      },
      {
        files: ["**/*.{ts,tsx}"],
        languageOptions: { parser: tseslint.parser, parserOptions: program ? { programs: [program] } : {} },
      },
    ],
    filename,
  );
  const failure = messages.find(({ ruleId }) => !ruleId);
  if (failure) throw new Error(`${filename}:${failure.line}: ${failure.message}`);
  return messages.map((message) => ({ ...message, rule: message.ruleId.replace("scopewise/", "") }));
}
