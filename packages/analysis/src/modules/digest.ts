import { perNode } from "../syntax/outline.ts";
import type { Source } from "../syntax/source.ts";
import { perBatch } from "./batch.ts";
import { readModule, stampOf } from "./load.ts";

/** The second half leaves out `{import("./x").Type}` in a doc comment. */
const IMPORT = /(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["'](?!\)(?:\.[\w$]+)?[}<])/g;

/** What the text of a file shows without being parsed. It stays small, so one is kept for every file. */
export class Digest {
  readonly filename: string;
  readonly specifiers: readonly string[];
  /** The specifiers that are not relative. */
  readonly packages: readonly string[];
  readonly size: number;
  /** Whether it passes on what other files export. */
  readonly reExports: boolean;
  readonly #read: () => string;
  readonly #answers = new Map<unknown, boolean>();

  constructor(filename: string, read: () => string) {
    this.filename = filename;
    this.#read = read;
    const text = read();
    this.size = text.length;
    this.reExports = /\bexport\s*(\*[^;\n]*|\{[^}]*\}\s*)from\b|\bmodule\.exports\s*=\s*require\(/.test(text);
    // Copied, because a slice of a string keeps all of it in memory.
    this.specifiers = structuredClone([...new Set(Array.from(text.matchAll(IMPORT), ([, name = ""]) => name))]);
    this.packages = this.specifiers.filter((specifier) => !specifier.startsWith("."));
  }

  get text(): string {
    return this.#read();
  }

  passes(test: (file: Digest) => boolean): boolean {
    if (!this.#answers.has(test)) this.#answers.set(test, test(this));
    return this.#answers.get(test) === true;
  }
}

const digests = new Map<string, { readonly stamp: string; readonly digest: Digest }>();

const stamps = perBatch(() => new Map<string, string | undefined>());

/** The digest of a file as it is on disk. */
export function digestOf(file: string): Digest | undefined {
  if (!stamps().has(file)) stamps().set(file, stampOf(file));
  const stamp = stamps().get(file);
  if (stamp === undefined) return undefined;
  if (digests.get(file)?.stamp !== stamp)
    digests.set(file, { stamp, digest: new Digest(file, () => readModule(file, stamp) ?? "") });
  return digests.get(file)?.digest;
}

/** The digest of the analysed file, which an editor may not have saved. */
export const digestOfSource = perNode(({ filename, text }: Source) => new Digest(filename, () => text));
