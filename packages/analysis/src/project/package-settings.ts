// `@scopewise/analysis/settings`: the `scopewise` key of package.json, for the command and the plugin alike.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { CATALOG_KEYS, type Settings } from "../catalog/schema.ts";
import { readSettings } from "../catalog/settings.ts";

/** The key of one package.json, or why it cannot be used. */
export interface StoredSettings {
  readonly file: string;
  /** Its paths to modules are absolute. */
  readonly settings?: Settings;
  readonly fault?: string;
}

const EXTENSIONS = ["", ".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

function* ancestorsOf(directory: string): Generator<string> {
  yield directory;
  if (path.dirname(directory) !== directory) yield* ancestorsOf(path.dirname(directory));
}

/** A path that names nothing beside the package.json was written for a run from another folder, and is looked for there. */
function located(specifier: string, home: string, cwd: string): string {
  const exists = (file: string): boolean =>
    EXTENSIONS.some((extension) => existsSync(file.replace(/\.[cm]?[jt]sx?$/, "") + extension));
  const candidates = [home, cwd, ...ancestorsOf(home)].map((base) => path.resolve(base, specifier));
  return candidates.find(exists) ?? path.resolve(home, specifier);
}

function withAbsolutePaths(settings: Settings, home: string, cwd: string): Settings {
  const visit = (value: unknown, key: string): unknown => {
    if (Array.isArray(value)) return value.map((item) => visit(item, key));
    if (typeof value === "object" && value !== null) {
      return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, visit(item, name)]));
    }
    if (typeof value !== "string") return value;
    return value.replace(key === "module" ? /^\..*/ : /^\.[^#]*(?=#)/, (specifier) => located(specifier, home, cwd));
  };
  const entries = CATALOG_KEYS.filter((key) => settings[key]).map((key) => [key, visit(settings[key], key)]);
  return { ...settings, ...(Object.fromEntries(entries) as Settings) };
}

function readText(file: string): string {
  const bytes = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
  return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes);
}

function storedIn(directory: string, cwd: string, forCommand: boolean): StoredSettings | undefined {
  const file = path.join(directory, "package.json");
  try {
    const text = readText(file);
    // A broken manifest that cannot hold settings, such as a template or a test fixture, is no concern here.
    if (!text.includes('"scopewise"')) return undefined;
    const { scopewise } = JSON.parse(text) as { scopewise?: Record<string, unknown> };
    if (scopewise === undefined) return undefined;
    for (const key of forCommand ? [] : ["ignore", "rules"]) if (scopewise?.[key]) scopewise[key] = undefined;
    return { file, settings: withAbsolutePaths(readSettings(scopewise), directory, cwd) };
  } catch (error) {
    return { file, fault: `${error instanceof SyntaxError ? "is not valid JSON: " : ""}${(error as Error).message}` };
  }
}

/** The settings in a directory and above it, nearest first. Once there are some, the search ends with the repository. */
export function settingsAround(directory: string, cwd: string, { forCommand = false } = {}): StoredSettings[] {
  const found: StoredSettings[] = [];
  for (const ancestor of ancestorsOf(directory)) {
    const stored = storedIn(ancestor, cwd, forCommand);
    if (stored) found.push(stored);
    if (found.length > 0 && existsSync(path.join(ancestor, ".git"))) break;
  }
  return found;
}

/** The one that gives the catalogue entries: the nearest, unless it holds only what is for the command. */
export function catalogSourceIn(found: readonly StoredSettings[]): StoredSettings | undefined {
  return found.find(
    ({ settings }) =>
      !settings || CATALOG_KEYS.some((key) => key in settings) || !("ignore" in settings || "rules" in settings),
  );
}

/** The catalogue entries alone. */
export function entriesOf(settings: Settings | undefined): Settings | undefined {
  const keys = CATALOG_KEYS.filter((key) => settings?.[key]?.length);
  return keys.length === 0 ? undefined : Object.fromEntries(keys.map((key) => [key, settings?.[key]]));
}
