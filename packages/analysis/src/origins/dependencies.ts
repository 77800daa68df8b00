import path from "node:path";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";

/* What the manifest of a file's package says, which is there before anything is installed. */

type Ranges = Readonly<Record<string, unknown>>;

const FIELDS = ["devDependencies", "peerDependencies", "optionalDependencies", "dependencies"];

function rangesIn(text: string): Ranges {
  try {
    const manifest = Object(JSON.parse(text)) as Ranges;
    return Object.assign({}, ...FIELDS.map((field) => manifest[field])) as Ranges;
  } catch {
    return {};
  }
}

function rangesAbove(analysis: Analysis, file: string): Ranges {
  const folder = path.dirname(file);
  if (folder === file) return {};
  const ranges = rangesIn(analysis.modules.textOf(path.join(folder, "package.json")) ?? "{}");
  return Object.keys(ranges).length > 0 ? ranges : rangesAbove(analysis, folder);
}

/** The range of each package that the file's own depends on, itself or through a package of its workspace. */
export const dependenciesOf: (analysis: Analysis) => Ranges = fileFact<Ranges>({}, (analysis) => {
  const { filename } = analysis.source;
  const own = rangesAbove(analysis, path.resolve(filename));
  const siblings = Object.keys(own).filter((name) => String(own[name]).startsWith("workspace:"));
  const entries = siblings.flatMap((name) => analysis.modules.resolve(filename, name, "code") ?? []);
  return Object.assign({}, ...entries.map((entry) => rangesAbove(analysis, entry)), own) as Ranges;
});

/** `drizzle-orm` for `drizzle-orm/pg-core`. */
export function packageOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

/** The first major version that the manifest allows of a package, if it names one. */
export function declaredMajor(analysis: Analysis, name: string): number | undefined {
  const major = /^\D{0,2}(\d+)/.exec(String(dependenciesOf(analysis)[name]))?.[1];
  return major === undefined ? undefined : Number(major);
}
