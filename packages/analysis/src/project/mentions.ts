import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { isInstalled } from "../syntax/source.ts";
import { ifReadable } from "./readable.ts";
import { foldersAbove } from "./versions.ts";

const SOURCES = "**/*.{js,jsx,mjs,ts,tsx,mts,vue,svelte}";
const LEFT_OUT = ["**/{node_modules,dist,build,coverage}/**", "**/*.{d,min,test,spec}.*"];

/** Finds the files of a package that may call one of its functions. It keeps the texts of one package at a time. */
export class Mentions {
  #kept: { readonly home: string; readonly texts: readonly (readonly [file: string, text: string])[] } | undefined;

  forget(): void {
    this.#kept = undefined;
  }

  /** The other files of the package that have the word. */
  of(file: string, word: string): string[] {
    const home = isInstalled(file)
      ? undefined
      : foldersAbove(file).find((it) => existsSync(path.join(it, "package.json")));
    if (home === undefined) return [];
    if (this.#kept?.home !== home) {
      const { globSync } = createRequire(import.meta.url)("tinyglobby") as typeof import("tinyglobby");
      const names = globSync(SOURCES, { cwd: home, ignore: LEFT_OUT, followSymbolicLinks: false }).sort();
      const files = names.map((name) => path.join(home, name));
      this.#kept = { home, texts: files.map((it) => [it, ifReadable(() => readFileSync(it, "latin1")) ?? ""]) };
    }
    return this.#kept.texts.flatMap(([other, text]) =>
      other !== path.resolve(file) && text.includes(word) ? [other] : [],
    );
  }
}
