import { existsSync, readdirSync, readFileSync, type Dirent } from "node:fs";
import path from "node:path";
import { moduleKey } from "../catalog/api.ts";
import type { Analysis } from "../facts/analysis.ts";
import { isInstalled } from "../syntax/source.ts";
import { foldersAbove, manifestIn } from "./versions.ts";

/* Which modules a project's tests replace. This goes by text: a false match only keeps a call that `using` could make. */

const MODULE_MOCK =
  /\b(?:(?:vi|vitest|jest|rs)\s*\.\s*(?:mock|doMock|setMock|unstable_mockModule)|mock\.module|td\.replace(?:Esm)?|mockery\.registerMock|rewiremock|mockRequire)\s*(?:<[^(]*>)?\(\s*(?:import\(\s*)?["'`]([^"'`\n]+)/g;
/** Loaders that take the stand-ins as an object, with a module's name for each key. */
const STUBBING_LOADER = /["'](?:proxyquire|esmock)["']|\.(?:mockRequire|mockImport)\(|\bmoduleNameMapper\b/;
const KEY = /[{,]\s*["']?\^?([\w@./:-]+)\$?["']?\s*:/g;
/** `vi.spyOn(chromium, "launch")` replaces a part of whichever module gave `chromium`. */
const SPY = /\b(?:spyOn|stub|mock\.method)\(\s*([\w$]+)[\w$.]*\s*,\s*["'`]/g;
const BINDING =
  /\bimport\s([^"';]+?)from\s*["']([^"']+)|\b(?:const|let|var)\s([^=;]+)=\s*(?:require|await import)\(\s*["']([^"']+)/g;
const NOT_SOURCE = /^(?:\..*|node_modules|dist|coverage)$/;

/** One scan serves a run over many files, and an editor still comes to see a new mock. */
const SCAN_LASTS_MS = 30_000;

/** One spelling for a module, whichever file imports it. */
export function moduleNamed({ modules }: Analysis, importer: string, specifier: string): string {
  const file = modules.resolve(importer, specifier, "code");
  return moduleKey(file === undefined || isInstalled(file) ? specifier : file, path.dirname(importer));
}

/** The workspace or repository around the file, or else its package. */
function rootOf(filename: string): string | undefined {
  let root: string | undefined;
  for (const folder of foldersAbove(filename)) {
    if (path.basename(folder) === "node_modules") break;
    const manifest = manifestIn(folder);
    const has = (name: string): boolean => existsSync(path.join(folder, name));
    if (manifest && (!root || manifest.workspaces || has("pnpm-workspace.yaml") || has(".git"))) root = folder;
    if (has(".git")) return root ?? folder;
  }
  return root;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function sourcesIn(folder: string, isDeep: boolean): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return isDeep && !NOT_SOURCE.test(entry.name) ? sourcesIn(file, true) : [];
    return entry.isFile() && /\.[cm]?[jt]sx?$|^package\.json$/.test(entry.name) ? [file] : [];
  });
}

function specifiersMockedIn(file: string): string[] {
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch {
    return [];
  }
  if (!/mock|stub|spyOn|td\.replace|proxyquire|moduleNameMapper/i.test(text)) return [];
  const matches = (pattern: RegExp): string[] => Array.from(text.matchAll(pattern), ([, name = ""]) => name);
  const spied = new Set(matches(SPY));
  const bindings = Array.from(spied.size > 0 ? text.matchAll(BINDING) : [], (match) => match.slice(1).filter(Boolean));
  const keys = STUBBING_LOADER.test(text) ? matches(KEY) : [];
  return [
    ...matches(MODULE_MOCK),
    // A manifest's other keys are its dependencies, and only those of the mapper are patterns.
    ...(file.endsWith(".json") ? keys.filter((key) => text.includes(`"^${key}`)) : keys),
    ...bindings.flatMap(([names = "", from = ""]) => (names.split(/[^\w$]+/).some((it) => spied.has(it)) ? from : [])),
  ];
}

function mockedBy(analysis: Analysis, file: string): string[] {
  const [folder, name] = file.split(`${path.sep}__mocks__${path.sep}`);
  if (name === undefined) return specifiersMockedIn(file).map((specifier) => moduleNamed(analysis, file, specifier));
  // It stands in for the file beside its folder, or for the package of its name.
  return [moduleKey(path.join(folder ?? "", name)), name.replace(/\.\w+$/, "").replaceAll(path.sep, "/")];
}

const scans = new Map<string, { readonly until: number; readonly modules: ReadonlySet<string> }>();

/** Whether any test in the file's project replaces the module, as `moduleNamed` spells it, or a part of it. */
export function isMocked(analysis: Analysis, module: string): boolean {
  const { filename } = analysis.source;
  const root = rootOf(filename);
  const folder = root ?? path.dirname(path.resolve(filename));
  let scan = scans.get(folder);
  if (!scan || scan.until < Date.now()) {
    const modules = new Set(sourcesIn(folder, root !== undefined).flatMap((file) => mockedBy(analysis, file)));
    scans.set(folder, (scan = { until: Date.now() + SCAN_LASTS_MS, modules }));
  }
  // `fs.promises` is `fs/promises`, so a stand-in for a package covers what is inside it.
  return scan.modules.has(module) || (!path.isAbsolute(module) && scan.modules.has(path.posix.dirname(module)));
}
