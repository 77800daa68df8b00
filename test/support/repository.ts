import path from "node:path";
import { fileURLToPath } from "node:url";

export const repository = path.resolve(fileURLToPath(import.meta.url), "../../..");

/** The built command. */
export const scopewiseBin = path.join(repository, "packages/cli/bin/scopewise.js");

/** The folders of packages that the workspace has installed, and the scripts of its commands. */
export const tools = {
  eslint9: path.join(repository, "test/node_modules/eslint9"),
  eslint10: path.join(repository, "node_modules/eslint"),
  typescriptEslint: path.join(repository, "node_modules/typescript-eslint"),
  nodeTypes: path.join(repository, "node_modules/@types/node"),
  plugin: path.join(repository, "packages/eslint-plugin"),
  runtime: path.join(repository, "packages/runtime"),
  tsc: path.join(repository, "node_modules/typescript/bin/tsc"),
  // The scripts in `test/node_modules/.bin` would start the Node 24 that lies beside them.
  oxlint: path.join(repository, "test/node_modules/oxlint/bin/oxlint"),
  jscodeshift: path.join(repository, "test/node_modules/jscodeshift/bin/jscodeshift.js"),
  attw: path.join(repository, "test/node_modules/@arethetypeswrong/cli/dist/index.js"),
  languageServer: path.join(
    repository,
    "test/node_modules/vscode-langservers-extracted/bin/vscode-eslint-language-server",
  ),
};
