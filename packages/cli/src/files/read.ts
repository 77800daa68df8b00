import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { findExcessNesting, MAX_MEBIBYTES, MAX_NESTING } from "@scopewise/analysis/limits";
import { positionAt } from "@scopewise/analysis/syntax";
import { InputError, NotForUs, systemCause } from "../problem.ts";
import { decode, type Encoding } from "./encoding.ts";
import { isGenerated, isMinified } from "./machine-written.ts";

export interface SourceFile {
  readonly path: string;
  readonly bytes: Buffer;
  readonly text: string;
  readonly encoding: Encoding;
}

export interface ReadOptions {
  readonly file: string;
  /** The file's content, when it does not come from disk. */
  readonly stdin?: Uint8Array;
  /** The file is passed over if its text shows that a tool wrote it. */
  readonly isUnproven: boolean;
}

function refuseMachineWritten(text: string): void {
  const reason = isMinified(text) ? "minified" : isGenerated(text) ? "generated" : undefined;
  if (reason) throw new NotForUs(reason, `is ${reason}`);
}

function startOf(file: string): Buffer {
  const start = Buffer.alloc(2 ** 16);
  const descriptor = openSync(file, "r");
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return start;
}

/** Of a file past the size limit it gives the start, which is enough to know a bundle by. */
function readBytes({ file, stdin }: ReadOptions): { bytes: Buffer; isTooLarge: boolean } {
  try {
    const isTooLarge = (stdin?.length ?? statSync(file).size) > MAX_MEBIBYTES * 2 ** 20;
    return { bytes: stdin ? Buffer.from(stdin) : isTooLarge ? startOf(file) : readFileSync(file), isTooLarge };
  } catch (error) {
    throw new InputError(`cannot be read: ${systemCause(error)}`);
  }
}

/** Decodes a file, or throws an `InputError`. Only what `admit` has passed may be given to a parser. */
export function readSource(options: ReadOptions): SourceFile {
  const { bytes, isTooLarge } = readBytes(options);
  if (!isTooLarge) return { path: options.file, bytes, ...decode(bytes) };
  if (options.isUnproven) refuseMachineWritten(decode(bytes).text);
  throw new InputError(`is larger than the size limit of ${MAX_MEBIBYTES} MiB`);
}

/** Throws an `InputError` that says why the text is not to be parsed. */
export function admit({ path, text }: SourceFile, { isUnproven }: ReadOptions): void {
  if (isUnproven) refuseMachineWritten(text);
  const excess = findExcessNesting(text, path);
  if (excess !== undefined) {
    throw new InputError(`is nested too deeply: past the nesting limit of ${MAX_NESTING}`, positionAt(text, excess));
  }
}
