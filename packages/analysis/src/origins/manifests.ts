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

/** The range of versions that the project asks for, if it depends on the package. */
export function declaredRange(analysis: Analysis, name: string): string | undefined {
  for (const { text } of manifestsOf(analysis)) {
    for (let at = text.indexOf(`"${name}"`); at >= 0; at = text.indexOf(`"${name}"`, at + 1)) {
      const range = /^\s*:\s*"([^"]*)"/.exec(text.slice(at + name.length + 2))?.[1];
      if (range !== undefined) return range;
    }
  }
  return undefined;
}
