import { readdirSync } from "node:fs";
import path from "node:path";
import { createFilesMatcher, getTsconfig } from "get-tsconfig";
import { isEnteredAsWritten } from "./as-written.ts";
import { declares, type Package, packagesAbove, tableOf } from "./manifest.ts";

/** Tools that compile JavaScript, by the name of their command and of their configuration file. */
const COMPILERS = [
  ...["babel", "swc", "esbuild", "tsup", "tsdown", "tsx", "unbuild", "bunchee", "microbundle", "pkgroll", "ncc"],
  ...["rollup", "rolldown", "webpack", "rspack", "rsbuild", "rslib", "parcel", "vite", "metro", "expo", "wrangler"],
  ...["next", "nuxt", "astro", "remix", "gatsby", "ng", "ember", "react-scripts", "vue-cli-service", "electron-vite"],
];
const TEST_COMPILERS = ["jest", "vitest"];

const TEST_FILE = /(?:^|\/)(?:tests?|__tests__|specs?|e2e)\/|[.-](?:test|spec)\.\w+$/;
const TOOLING_FILE = /^(?:scripts?|tools?|bin|\.[^/]+)\/|(?:^|\/)(?:[^/]*\.config|gulpfile|gruntfile)\.\w+$/i;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Whether a script of the package runs one of the tools, or a file configures it. A mere dependency shows neither. */
function uses({ folder, manifest }: Package, tools: readonly string[]): boolean {
  const words = Object.values(tableOf(manifest, "scripts")).flatMap((script) => String(script).split(/[\s;&|"'=]+/));
  const configured = namesIn(folder).map((name) => /^\.(\w+)rc\b|^([\w-]+)\.(?:[\w-]+\.)?config\./.exec(name));
  const named = new Set([...words.map((word) => path.basename(word)), ...configured.map((at) => at?.[1] ?? at?.[2])]);
  // A script of the project's own, such as `node build.js`, may call the tool's API.
  const isCalled = (tool: string): boolean => declares(manifest, tool) && "build" in tableOf(manifest, "scripts");
  return tools.some((tool) => named.has(tool) || isCalled(tool));
}

function isEmittedByTsc(file: string): boolean {
  try {
    const tsconfig = getTsconfig(path.dirname(file));
    const { allowJs, checkJs, noEmit, emitDeclarationOnly, outDir } = tsconfig?.config.compilerOptions ?? {};
    if (!tsconfig || !(allowJs ?? checkJs) || noEmit || emitDeclarationOnly || !outDir) return false;
    return createFilesMatcher(tsconfig)(file) !== undefined;
  } catch {
    return false;
  }
}

/** Node 22 and later can run TypeScript by dropping its types, which leaves `using` as it is. */
function onlyStripsTypes(file: string, packages: readonly Package[]): boolean {
  if (packages.some((owner) => uses(owner, [...COMPILERS, "ts-node"]))) return false;
  const scripts = packages.flatMap(({ manifest }) => Object.values(tableOf(manifest, "scripts")).map(String));
  if (!scripts.some((script) => /\bnode\s[^;&|]*(?:-(?:strip|transform)-types|\.[cm]?ts\b)/.test(script))) return false;
  if (scripts.some((script) => /\bnode\s[^;&|]*(?:--import|--loader|--require|-r)\b/.test(script))) return false;
  try {
    const options = getTsconfig(path.dirname(file))?.config.compilerOptions;
    return options === undefined || options.noEmit === true;
  } catch {
    return false;
  }
}

/** Whether something compiles the file before it runs, and so can turn `using` into older syntax. */
export function hasBuildStep(filename: string): boolean {
  const file = path.resolve(filename);
  const packages = packagesAbove(file);
  if (/\.[cm]?ts$/i.test(file)) return !onlyStripsTypes(file, packages);
  if (!/\.[cm]?js$/i.test(file)) return true;
  // A manifest that only sets `type`, as in `test/package.json`, has nothing to say about entries.
  const owner = packages.find(({ manifest }) => Object.keys(manifest).some((key) => key !== "type")) ?? packages[0];
  if (!owner) return isEmittedByTsc(file);
  const relative = path.relative(owner.folder, file).replaceAll(path.sep, "/");
  if (TEST_FILE.test(relative) && packages.some((each) => uses(each, TEST_COMPILERS))) return true;
  if (isEnteredAsWritten(file, owner)) return false;
  if (isEmittedByTsc(file)) return true;
  return !TEST_FILE.test(relative) && !TOOLING_FILE.test(relative) && packages.some((each) => uses(each, COMPILERS));
}
