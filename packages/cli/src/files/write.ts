import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { checkSyntax, ParseError } from "@scopewise/analysis";
import { InputError, systemCause } from "../problem.ts";
import { decode, encode } from "./encoding.ts";
import type { SourceFile } from "./read.ts";

function assertParses(bytes: Buffer, file: string): void {
  try {
    checkSyntax(decode(bytes).text, file);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new InputError(`was left as it is, because the new text would not parse: ${error.reason}`);
  }
}

function keepOwner(file: string, { uid, gid }: fs.Stats): void {
  try {
    fs.chownSync(file, uid, gid);
  } catch {
    // Only root may give a file away, and some file systems have no owners.
  }
}

function draftBeside(target: string): string {
  return path.join(path.dirname(target), `.scopewise-${randomBytes(6).toString("hex")}.tmp`);
}

// write-file-atomic is not used: it makes one `write` call and ignores a short count, so a full disk truncates the file.
function replaceAtomically(source: SourceFile, bytes: Buffer): void {
  const target = fs.realpathSync(source.path);
  const stats = fs.statSync(target);
  // A rename ignores the file's own permissions, and so does root.
  if ((stats.mode & 0o222) === 0) throw new Error("it is read-only");
  fs.accessSync(target, fs.constants.W_OK);

  const draft = draftBeside(target);
  try {
    fs.writeFileSync(draft, bytes, { flag: "wx", mode: 0o600, flush: true });
    keepOwner(draft, stats);
    fs.chmodSync(draft, stats.mode);
    if (!fs.readFileSync(target).equals(source.bytes)) throw new Error("something else changed it during the run");
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Gives a file new text in its old encoding, all at once or not at all. */
export function writeSource(source: SourceFile, text: string): void {
  const bytes = encode(text, source.encoding);
  assertParses(bytes, source.path);
  try {
    replaceAtomically(source, bytes);
  } catch (error) {
    throw new InputError(`cannot be written: ${systemCause(error)}`);
  }
}

/** Writes a file of the command's own, all at once or not at all. */
export function writeWhole(file: string, text: string): void {
  const target = fs.existsSync(file) ? fs.realpathSync(file) : file;
  const draft = draftBeside(target);
  try {
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(draft, text, { flag: "wx", flush: true });
    fs.renameSync(draft, target);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw new InputError(`cannot be written: ${systemCause(error)}`);
  }
}
