import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
// The built plugin, so run `npm run build` first.
import scopewise from "./packages/eslint-plugin/dist/index.js";

/** The folders of the analysis, lowest first. Each may import from those before it only. */
const LAYERS = "syntax vocabulary catalog facts origins flow scopes resources duties contexts faults project".split(
  " ",
);

const layering = LAYERS.map((layer, index) => ({
  files: [`packages/analysis/src/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(?!\\.\\./|(${LAYERS.slice(0, index + 1).join("|")})/|schema\\.ts)`,
            message: "It is in a higher layer: see docs/architecture.md.",
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(["**/dist/", ".cache/", "fixtures/"]),
  js.configs.recommended,
  tseslint.configs.strict,
  // The runtime's tests misuse scopes on purpose.
  { ...scopewise.configs.recommended, ignores: ["packages/runtime/test/**"] },
  {
    languageOptions: { globals: globals.node },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreUsingDeclarations: true }],
    },
  },
  layering,
  {
    files: ["packages/*/src/**/*.{ts,cts,mts}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
);
