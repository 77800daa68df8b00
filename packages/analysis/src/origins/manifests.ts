import path from "node:path";
import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";

/** A `package.json` above the analysed file. */
export interface Manifest {
  readonly folder: string;
  readonly text: string;
}

/** The folder of the analysed file, then each one above it. */
export function* foldersOf({ source }: Analysis): Generator<string> {
  for (let inner = path.resolve(source.filename); inner !== path.dirname(inner); inner = path.dirname(inner))
    yield path.dirname(inner);
}

/** The nearest comes first. */
export const manifestsOf: (analysis: Analysis) => readonly Manifest[] = fileFact<readonly Manifest[]>([], (analysis) =>
  [...foldersOf(analysis)].flatMap((folder) => {
    const text = analysis.modules.textOf(path.join(folder, "package.json"));
    return text === undefined ? [] : [{ folder, text }];
  }),
);

export function packageOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

const MOST_KEPT_MANIFESTS = 64;
const stringsByText = new Map<string, ReadonlyMap<string, string>>();

/** The first string under each key, at any depth. Every file of a package asks, so it is kept. */
function stringsIn(text: string): ReadonlyMap<string, string> {
  let strings = stringsByText.get(text);
  if (!strings) {
    if (stringsByText.size === MOST_KEPT_MANIFESTS) stringsByText.clear();
    const pairs = [...text.matchAll(/"([^"\s]+)"\s*:\s*"([^"]*)"/g)];
    stringsByText.set(text, (strings = new Map(pairs.reverse().map(([, key = "", value = ""]) => [key, value]))));
  }
  return strings;
}

/** The range of versions that the project asks for, if it depends on the package. */
export function declaredRange(analysis: Analysis, name: string): string | undefined {
  for (const { text } of manifestsOf(analysis)) {
    const range = stringsIn(text).get(name);
    if (range !== undefined) return range;
  }
  return undefined;
}

/** The name of the package that the analysed file is part of. */
export function packageNameOf(analysis: Analysis): string | undefined {
  const [home] = manifestsOf(analysis);
  return home && stringsIn(home.text).get("name");
}

/** Whether the text stands in the analysed file, or in another source of its package. */
export function isMentionedInPackage({ modules, source }: Analysis, text: string): boolean {
  return source.text.includes(text) || modules.mentionsOf(source.filename, text).length > 0;
}
