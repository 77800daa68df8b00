import { readFileSync, statSync } from "node:fs";
import { findExcessNesting, MAX_MEBIBYTES, MAX_NESTING } from "@scopewise/analysis/limits";
import { positionAt } from "@scopewise/analysis/syntax";
import { InputError, systemCause } from "../problem.ts";
import { decode, type Encoding } from "./encoding.ts";

export interface SourceFile {
  readonly path: string;
  readonly bytes: Buffer;
  readonly text: string;
  readonly encoding: Encoding;
}

function readBytes(path: string, given: Uint8Array | undefined): Buffer {
  try {
    const size = given?.length ?? statSync(path).size;
    if (size <= MAX_MEBIBYTES * 2 ** 20) return given ? Buffer.from(given) : readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot be read: ${systemCause(error)}`);
  }
  throw new InputError(`is larger than the size limit of ${MAX_MEBIBYTES} MiB`);
}

/** Decodes a file, or the bytes given in its place, or throws an `InputError` that says why it cannot be given to a parser. */
export function readSource(path: string, given?: Uint8Array): SourceFile {
  const bytes = readBytes(path, given);
  const { text, encoding } = decode(bytes);
  const excess = findExcessNesting(text, path);
  if (excess !== undefined) {
    throw new InputError(`is nested too deeply: past the nesting limit of ${MAX_NESTING}`, positionAt(text, excess));
  }
  return { path, bytes, text, encoding };
}
