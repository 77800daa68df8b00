import path from "node:path";
import { COMPILING_PLUGIN } from "@scopewise/analysis/vocabulary";
import { createFilesMatcher, getTsconfig } from "get-tsconfig";
import { isEnteredAsWritten } from "./as-written.ts";
import { roleOf } from "./file-roles.ts";
import { declares, namesIn, type Package, packagesAbove, tableOf } from "./manifest.ts";

/** Tools that compile JavaScript, by the name of their command and of their configuration file. */
const COMPILERS = [
  ...["babel", "swc", "esbuild", "tsup", "tsdown", "tsx", "unbuild", "bunchee", "microbundle", "pkgroll", "ncc"],
  ...["rollup", "rolldown", "webpack", "rspack", "rsbuild", "rslib", "parcel", "vite", "metro", "expo", "wrangler"],
  ...["next", "nuxt", "astro", "remix", "gatsby", "ng", "ember", "react-scripts", "vue-cli-service", "electron-vite"],
];
/** Bundlers that pass `using` through, unless a plugin or a loader has a compiler. */
export const PLAIN_BUNDLERS: readonly string[] = ["rollup", "webpack"];
/** Jest leaves `using` as it is, unless Babel is configured or it has one of these. */
const JEST_COMPILERS = ["ts-jest", "@swc/jest", "esbuild-jest"];

/** Those of the tools that a script of the package runs, or that a file configures. A mere dependency shows neither. */
function usedBy({ folder, manifest }: Package, tools: readonly string[]): string[] {
  const scripts = tableOf(manifest, "scripts");
  const words = Object.values(scripts).flatMap((script) => String(script).split(/[\s;&|"'=]+/));
  const configured = namesIn(folder).map((name) => /^\.(\w+)rc\b|^([\w-]+)\.(?:[\w-]+\.)?config\./.exec(name));
  const named = new Set([...words.map((word) => path.basename(word)), ...configured.map((at) => at?.[1] ?? at?.[2])]);
  // A script of the project's own, such as `node build.js`, may call the tool's API.
  return tools.filter(
    (tool) => named.has(tool) || tool in manifest || (declares(manifest, tool) && "build" in scripts),
  );
}

function usedIn(packages: readonly Package[], tools: readonly string[]): string[] {
  return [...new Set(packages.flatMap((each) => usedBy(each, tools)))];
}

function testCompilersIn(packages: readonly Package[]): string[] {
  const isDeclared = (name: string): boolean => packages.some(({ manifest }) => declares(manifest, name));
  const forJest = [...usedIn(packages, ["babel", "react-scripts", "next"]), ...JEST_COMPILERS.filter(isDeclared)];
  return [...usedIn(packages, ["vitest"]), ...(usedIn(packages, ["jest", "react-scripts"]).length > 0 ? forJest : [])];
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
  if (usedIn(packages, [...COMPILERS, "ts-node"]).length > 0) return false;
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

/**
 * The tools that may compile the file before it runs, and so could turn `using` into older syntax. `tsc` stands for
 * whatever reads TypeScript or JSX. With none, the file runs as it is written.
 */
export function buildToolsFor(filename: string): string[] {
  const file = path.resolve(filename);
  const packages = packagesAbove(file);
  const [owner] = packages;
  const role = owner && roleOf(file, owner);
  const tools = role === "test" ? testCompilersIn(packages) : role === "product" ? usedIn(packages, COMPILERS) : [];
  if (/\.[cm]?ts$/i.test(file) && (role !== "test" || tools.length === 0) && onlyStripsTypes(file, packages)) return [];
  if (!/\.[cm]?js$/i.test(file)) return ["tsc", ...tools];
  if (owner && role !== "test" && isEnteredAsWritten(file, owner)) return [];
  return isEmittedByTsc(file) ? ["tsc", ...tools] : tools;
}

/** Whether something on the file's way can turn `using` into older syntax. */
export function isCompiled(filename: string): boolean {
  const tools = buildToolsFor(filename);
  if (tools.some((tool) => !PLAIN_BUNDLERS.includes(tool))) return true;
  const dependencies = packagesAbove(filename).flatMap(({ manifest }) =>
    ["dependencies", "devDependencies"].flatMap((field) => Object.keys(tableOf(manifest, field))),
  );
  return tools.length > 0 && dependencies.some((name) => COMPILING_PLUGIN.test(name) && !name.includes("eslint"));
}
