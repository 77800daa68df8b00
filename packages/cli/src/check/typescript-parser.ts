// The build replaces this module's output with a bundle of typescript-eslint's parser. Installed as a dependency,
// parts of that parser are hoisted beside the project's own TypeScript, and crash on load if that is version 7.
export { parseForESLint } from "@typescript-eslint/parser";
