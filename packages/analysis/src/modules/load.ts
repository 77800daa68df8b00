import { isAscii } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import type { Analysis } from "../analysis.ts";
import { ParseError, parseSource } from "../syntax/parse.ts";
import { registerSource, type Source } from "../syntax/source.ts";

/** Larger imports are bundles or data, and stay unknown. */
const MAX_FILE_BYTES = 200_000;
/** The native parser overflows its stack, and ends the process, at a few thousand levels. */
const MAX_NESTING = 400;
const MAX_LINE_LENGTH = 10_000;
/** A tree takes some fifty times the memory of its text. */
const MAX_CACHED_CHARACTERS = 6_000_000;

interface CachedFile {
  readonly stamp: string;
  readonly text: string;
  /** `null` when the file cannot be parsed. */
  source?: Source | null;
}

/** In order of last use. */
const files = new Map<string, CachedFile>();
let cachedCharacters = 0;

function decode(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString("latin1");
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

function forget(file: string): void {
  cachedCharacters -= files.get(file)?.text.length ?? 0;
  files.delete(file);
}

/** An import that has gone or cannot be read is unknown. */
function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Error && "syscall" in error) return undefined;
    throw error;
  }
}

/** Changes whenever the file does. A file that is not read has none. */
export function stampOf(file: string): string | undefined {
  const stats = ifReadable(() => statSync(file));
  return stats && stats.size <= MAX_FILE_BYTES ? `${stats.mtimeMs}:${stats.ctimeMs}:${stats.size}` : undefined;
}

/** The file as it is on disk now, read again only when it has changed. */
function current(file: string, stamp = stampOf(file)): CachedFile | undefined {
  let entry = files.get(file);
  forget(file);
  if (stamp === undefined) return undefined;
  if (entry?.stamp !== stamp) entry = ifReadable(() => ({ stamp, text: decode(readFileSync(file)) }));
  if (!entry) return undefined;
  files.set(file, entry);
  cachedCharacters += entry.text.length;
  for (const oldest of files.keys()) {
    if (cachedCharacters <= MAX_CACHED_CHARACTERS) break;
    forget(oldest);
  }
  return entry;
}

/** A rough measure, taken before parsing: brackets in strings count too, which errs on the safe side. */
function isTooDeep(text: string): boolean {
  let depth = 0;
  let lineStart = 0;
  let operators = 0;
  for (let index = 0; index < text.length; index += 1) {
    const character = text[index];
    if (character === "(" || character === "[" || character === "{") depth += 1;
    else if (character === ")" || character === "]" || character === "}") depth = Math.max(0, depth - 1);
    else if (character === "\n") lineStart = index;
    else if (character === "+" || character === "?" || character === "|" || character === "&") operators += 1;
    else if (character === ";" || character === "," || character === "=") operators = 0;
    if (depth > MAX_NESTING || operators > MAX_NESTING * 5 || index - lineStart > MAX_LINE_LENGTH) return true;
  }
  return text.split("else if").length > MAX_NESTING * 5;
}

function parse(file: string, text: string): Source | null {
  if (isTooDeep(text)) return null;
  try {
    const source = parseSource(text, file);
    registerSource(source);
    return source;
  } catch (error) {
    // The error is reported when that file is checked itself.
    if (error instanceof ParseError) return null;
    throw error;
  }
}

export function readModule(file: string, stamp?: string): string | undefined {
  return current(file, stamp)?.text;
}

/** An imported file, parsed. One analysis always gets the same tree. */
export function loadModule(analysis: Analysis, file: string): Source | undefined {
  const { modules } = analysis.run;
  if (!modules.has(file)) {
    const entry = current(file);
    if (entry && entry.source === undefined) entry.source = parse(file, entry.text);
    modules.set(file, entry?.source ?? undefined);
  }
  return modules.get(file);
}
