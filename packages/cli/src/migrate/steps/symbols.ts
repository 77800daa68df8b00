import path from "node:path";
import { project } from "@scopewise/codemod";
import { displayPath, withSlashes } from "../../files/paths.ts";
import type { ChangedPackage } from "./changed-package.ts";
import type { Step } from "./step.ts";

/** The keys are Node's own, so that its file handles and timers can be disposed of too. */
const POLYFILL =
  'Symbol.dispose ??= Symbol.for("nodejs.dispose"); Symbol.asyncDispose ??= Symbol.for("nodejs.asyncDispose");';
const SETUP_FILE = "jest.dispose-symbols.cjs";
const FIRST_NODE_WITH_SYMBOLS = "18.18.0";

/** Before Node 24 the symbols are Node's addition, and a sandbox has only those that Jest copies into it. */
function* jestSteps(changed: ChangedPackage): Generator<Step> {
  const owner = changed.packages.findLast(({ manifest }) => project.declares(manifest, "jest"));
  if (!owner || changed.statesNode(project.FIRST_NODE_WITH_USING)) return;
  const isOld = project.isBelow(changed.versionOf("jest"), "30.0.0");
  const configurations = changed.configurations(/^jest\.config\.\w+$/, "jest");
  const implied = { file: path.join(owner.folder, "package.json"), text: "" };
  const setup = path.join(owner.folder, SETUP_FILE);
  for (const { file, text } of configurations.length > 0 ? configurations : [implied]) {
    const onlyListsProjects = configurations.length > 1 && /\bprojects["']?\s*:/.test(text);
    if (/dispose/i.test(text) || onlyListsProjects || !(isOld || text.includes("jsdom"))) continue;
    const root = path.resolve(path.dirname(file), /\brootDir["']?\s*:\s*["']([^"']*)/.exec(text)?.[1] ?? "");
    const entry = JSON.stringify(`<rootDir>/${withSlashes(path.relative(root, setup))}`);
    yield {
      before: `Jest's sandbox lacks the dispose symbols before Node 24. Write \`${POLYFILL}\` to ${displayPath(setup)}`,
    };
    const what = /\bsetupFiles\b/.test(text) ? `${entry} to \`setupFiles\`` : `\`"setupFiles": [${entry}]\``;
    yield { before: `Add ${what} ${file.endsWith("package.json") ? 'under "jest" ' : ""}in`, file };
  }
}

/** Code that does not go through `defer` needs `Symbol.dispose` to be there already. */
export function* symbolSteps(changed: ChangedPackage): Generator<Step> {
  if (!changed.files.some(({ symbols }) => symbols)) return;
  yield* jestSteps(changed);
  const [node] = changed.nodes;
  const disposes = changed.files.some(({ using, symbols, isProduct }) => using && symbols && isProduct);
  if (!node || !disposes || !project.isBelow(node.oldest, FIRST_NODE_WITH_SYMBOLS)) return;
  const remedy =
    node.field === "engines.node" ? `\`"engines": { "node": ">=${FIRST_NODE_WITH_SYMBOLS}" }\`` : "a later one";
  yield {
    before: `Node before ${FIRST_NODE_WITH_SYMBOLS} has no Symbol.dispose. Run \`${POLYFILL}\` first, or state ${remedy} in`,
    file: node.file,
  };
}
