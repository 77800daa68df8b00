import { isAscii } from "node:buffer";
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import type { Input } from "../facts/evaluation.ts";
import { MAX_MEBIBYTES } from "./limits.ts";
import { Mentions } from "./mentions.ts";
import { ifReadable } from "./readable.ts";
import { Resolver } from "./resolve.ts";

/** A file that changed this recently may change again within the same tick of its clock, so its stamp proves nothing. */
const SETTLING_MS = 2500;
/** Texts are read again when they are needed after this many others. */
const MAX_KEPT_CHARACTERS = 16_000_000;

interface Observation {
  readonly input: Input;
  readonly epoch: number;
  readonly stamp?: string;
}

function decode(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString("latin1");
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

export function versionOf(text: string): string {
  return createHash("sha1").update(text).digest("base64");
}

/**
 * What files hold and where imports lead. Each is an `Input`, whose version is a hash or a path, and empty for nothing.
 * It is looked at once between two calls of `refresh`, and stays the same object for as long as its version does.
 */
export class Disk {
  #epoch = 0;
  readonly #seen = new Map<string, Observation>();
  readonly #resolver = new Resolver();
  readonly #mentions = new Mentions();
  /** In order of reading. */
  readonly #texts = new Map<Input, string>();
  #keptCharacters = 0;

  get epoch(): number {
    return this.#epoch;
  }

  refresh(): void {
    this.#epoch += 1;
    this.#resolver.forget();
    this.#mentions.forget();
  }

  content(file: string): Input {
    return this.current(file);
  }

  resolution(importer: string, specifier: string, wanted: "code" | "types"): Input {
    return this.current(`${importer}\0${wanted}\0${specifier}`);
  }

  /** Its version has a line for each place that the name may be imported from, or for each file that mentions it. */
  listing(file: string, of: "providers" | "mentions", name: string): Input {
    return this.current(`${file}\0${of}\0${name}`);
  }

  current(key: string): Input {
    const known = this.#seen.get(key);
    if (known?.epoch === this.#epoch) return known.input;
    const [file = "", wanted, specifier = ""] = key.split("\0");
    const { version, stamp, text } =
      wanted === undefined ? this.#look(file, known) : { version: this.#lead(file, wanted, specifier) };
    const input = known?.input.version === version ? known.input : { key, version };
    if (known && known.input !== input) this.#drop(known.input);
    this.#seen.set(key, { input, epoch: this.#epoch, stamp });
    if (text !== undefined) this.#keep(input, text);
    return input;
  }

  isCurrent({ key, version }: Input): boolean {
    return this.current(key).version === version;
  }

  /** The text of that version, unless the file has just changed. */
  textOf(content: Input): string | undefined {
    const kept = this.#texts.get(content);
    if (kept !== undefined || content.version === "") return kept;
    const { version, text } = this.#look(content.key, undefined);
    if (text === undefined || version !== content.version) return undefined;
    this.#keep(content, text);
    return text;
  }

  #lead(importer: string, wanted: string, name: string): string {
    if (wanted === "mentions") return this.#mentions.of(importer, name).join("\n");
    if (wanted === "providers") return this.#resolver.conventions.providersOf(importer, name).join("\n");
    return this.#resolver.resolve(importer, name, wanted as "code" | "types") ?? "";
  }

  #look(file: string, known: Observation | undefined): { version: string; stamp?: string; text?: string } {
    const stats = ifReadable(() => statSync(file, { throwIfNoEntry: false }));
    if (!stats?.isFile() || stats.size > MAX_MEBIBYTES * 2 ** 20) return { version: "" };
    const stamp = `${stats.ino}:${stats.mtimeMs}:${stats.ctimeMs}:${stats.size}`;
    if (known?.stamp === stamp) return { version: known.input.version, stamp };
    const isSettled = Date.now() - stats.ctimeMs > SETTLING_MS;
    const text = ifReadable(() => decode(readFileSync(file)));
    return text === undefined ? { version: "" } : { version: versionOf(text), stamp: isSettled ? stamp : "", text };
  }

  #drop(content: Input): void {
    this.#keptCharacters -= this.#texts.get(content)?.length ?? 0;
    this.#texts.delete(content);
  }

  #keep(content: Input, text: string): void {
    this.#drop(content);
    this.#texts.set(content, text);
    this.#keptCharacters += text.length;
    for (const oldest of this.#texts.keys()) {
      if (this.#keptCharacters <= MAX_KEPT_CHARACTERS) break;
      this.#drop(oldest);
    }
  }
}
