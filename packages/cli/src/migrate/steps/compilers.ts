import path from "node:path";
import { project } from "@scopewise/codemod";
import { displayPath, isTypeScript } from "../../files/paths.ts";
import { count, someOf } from "../../terminal/text.ts";
import type { ChangedFile, ChangedPackage, Configuration } from "./changed-package.ts";
import { runAdd } from "./package-manager.ts";
import type { Step } from "./step.ts";
import { defaultLibs, libLine } from "./typescript.ts";

const BABEL_FILE = /^(?:\.babelrc|babel\.config)(?:\.\w+)?$/;
const BUNDLER_FILE = /^(?:rollup|webpack)(?:\.[\w-]+)*\.[cm]?[jt]s$/;
const BABEL_PLUGIN = "@babel/plugin-transform-explicit-resource-management";

/** The first version of each bundler that can parse `using`, and what to install. */
const PARSERS = [
  { name: "rollup", needed: "4.14.0", spec: "rollup@4" },
  { name: "webpack", needed: "5.100.0", spec: "webpack@5" },
  { name: "esbuild", needed: "0.18.7", spec: "esbuild@latest" },
];

/** The file that gives Babel its options: its own configuration, or a bundler's. */
function babelOptions(changed: ChangedPackage, bundlers: readonly Configuration[]): Configuration | undefined {
  for (const configuration of bundlers) {
    const found = [...configuration.parts].find(([, text]) => /babel/.test(text) && /\bpresets\b/.test(text));
    if (found) return { ...configuration, file: found[0] };
  }
  return changed.configurations(BABEL_FILE, "babel")[0];
}

/** What a file meets on its way through these bundlers. */
interface Route {
  readonly babel: Configuration | undefined;
  readonly bundlerText: string;
  readonly overridesTarget: boolean;
}

function routeThrough(changed: ChangedPackage, bundlers: readonly Configuration[]): Route {
  const bundlerText = bundlers.map(({ text }) => text).join("\n");
  const overridesTarget = /\btarget["']?\s*:\s*["']esnext/i.test(bundlerText);
  return { babel: babelOptions(changed, bundlers), bundlerText, overridesTarget };
}

function* babelSteps(changed: ChangedPackage, { file, text }: Configuration): Generator<Step> {
  const presetHasIt =
    /preset-env|@babel\/env/.test(text) &&
    !project.isBelow(changed.versionOf("@babel/preset-env") ?? "0.0.0", "7.28.0");
  const owner = changed.declaring("@babel/core") ?? changed.own;
  if (presetHasIt || text.includes("explicit-resource-management") || !owner) return;
  const core = changed.versionOf("@babel/core");
  const major = core && !project.isBelow(core, "8.0.0-0") ? 8 : 7;
  const specs = [...(project.isBelow(core, "7.23.9") ? ["@babel/core@7"] : []), `${BABEL_PLUGIN}@${major}`];
  const how = runAdd(changed.packages, owner, ...specs);
  yield { before: `Let Babel compile \`using\`: ${how}, and add "${BABEL_PLUGIN}" to \`plugins\` in`, file };
}

function emitsOldSyntax({ tsconfig }: ChangedFile): boolean {
  if (!tsconfig) return false;
  const { target, noEmit, emitDeclarationOnly } = tsconfig.config.compilerOptions ?? {};
  return !noEmit && !emitDeclarationOnly && String(target).toLowerCase() !== "esnext";
}

/** The statements that hold a package below Node 24, each as it should read. */
export function raiseNode(nodes: readonly project.StatedNode[]): string {
  const old = nodes.filter(({ oldest }) => project.isBelow(oldest, project.FIRST_NODE_WITH_USING));
  const lines = old.map(({ file, field }) => {
    if (field === "engines.node") return `\`"engines": { "node": ">=24" }\` in ${displayPath(file)}`;
    return `Node 24 in ${field ? `\`${field}\` of ` : ""}${displayPath(file)}`;
  });
  return lines.join(" and ");
}

function* lowerWithTsc(changed: ChangedPackage, { tsconfig }: ChangedFile): Generator<Step> {
  if (!tsconfig) return;
  const libs = defaultLibs("esnext", changed.versionOf("typescript"));
  const lines = `\`"target": "es2022"\`${tsconfig.config.compilerOptions?.lib ? "" : ` and \`${libLine(libs)}\``}`;
  yield {
    before: `Use Node 24 or later, or have tsc compile \`using\`, which the target "esnext" keeps: set ${lines} in`,
    file: tsconfig.path,
  };
}

/** Something has to turn `using` into older syntax, or else each tool and engine after it has to take it. */
export function* compilerSteps(changed: ChangedPackage): Generator<Step> {
  const files = changed.files.filter(({ using }) => using);
  if (files.length === 0) return;
  const [bundled, unbundled] = [routeThrough(changed, changed.configurations(BUNDLER_FILE)), routeThrough(changed, [])];
  const isOnNewNode = changed.statesNode(project.FIRST_NODE_WITH_USING);
  const asWritten: string[] = [];

  for (const each of files) {
    const tools = project.buildToolsFor(each.file);
    // A test runner that compiles for itself never meets the bundler.
    const { babel, bundlerText, overridesTarget } =
      each.isProduct || tools.every((tool) => tool === "tsc") ? bundled : unbundled;
    const isLoweredByTsc = tools.includes("tsc") && emitsOldSyntax(each) && !overridesTarget;
    const bundlerHasTsc = /typescript|ts-loader/.test(bundlerText) && isTypeScript(each.file);
    const meetsBabel = babel && tools.length > 0 && (tools.includes("babel") || !isLoweredByTsc || !bundlerHasTsc);
    if (meetsBabel) {
      yield* babelSteps(changed, babel);
      continue;
    }
    const isLowered = isLoweredByTsc || tools.includes("ts-jest") || /esbuild|swc/.test(bundlerText);
    for (const { name, needed, spec } of PARSERS) {
      const old = tools.includes(name) && (!isLowered || name === "esbuild") && changed.outdated(name, needed);
      // webpack parses with Acorn, and an earlier 5 may have been given a newer one than it asks for.
      const hasNewAcorn =
        name === "webpack" &&
        !changed.outdated(name, "5.0.0") &&
        !project.isBelow(changed.versionOf("acorn") ?? "0.0.0", "8.15.0");
      if (!old || hasNewAcorn) continue;
      const how = runAdd(changed.packages, old.owner, spec);
      yield {
        before: `Upgrade ${name} from ${old.version}, which cannot parse \`using\`, to ${needed} or later: ${how}`,
      };
    }
    if (isOnNewNode) continue;
    const compilers = tools.filter((tool) => !["tsc", ...project.PLAIN_BUNDLERS].includes(tool));
    const { noEmit, emitDeclarationOnly } = each.tsconfig?.config.compilerOptions ?? {};
    if (compilers.includes("esbuild") && changed.own) {
      const before =
        "Use Node 24 or later, or see that esbuild, which keeps `using` by default, gets `--target=es2022` or older in";
      const isTargeted = /--target=(?:es20|node(?:1\d|2[0-3]))/.test(
        JSON.stringify(changed.own.manifest.scripts ?? ""),
      );
      if (!isTargeted) yield { before, file: path.join(changed.own.folder, "package.json") };
    } else if (isLowered) {
      continue;
    } else if (compilers.length > 0) {
      yield {
        before: `Use Node 24 or later, or see that the target of ${compilers.join(" and ")} is below "esnext", so that \`using\` is compiled`,
      };
    } else if (tools.includes("tsc") && each.tsconfig && !noEmit && !emitDeclarationOnly && !overridesTarget) {
      yield* lowerWithTsc(changed, each);
    } else {
      asWritten.push(displayPath(each.file));
    }
  }
  if (asWritten.length === 0) return;
  const stated = raiseNode(changed.nodes);
  yield {
    before:
      `Use Node 24 or later${stated && ` and state ${stated}`}, or a build step that compiles \`using\`: ` +
      `nothing does that for ${count(asWritten.length, "changed file")} (${someOf(asWritten)})`,
  };
}
