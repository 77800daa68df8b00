import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
// The built plugin, so run `npm run build` first.
import scopewise from "./packages/eslint-plugin/dist/index.js";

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
  {
    files: ["packages/*/src/**/*.{ts,cts,mts}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
);
