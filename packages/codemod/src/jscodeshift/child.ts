import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { migrateSource } from "../migrate-source.ts";
import type { Migration } from "../migration.ts";
import { runtimeFor } from "../project/runtime.ts";
import { mightMatch } from "../registry.ts";
import type { Reply, Request } from "./protocol.ts";

const NOT_UTF8 =
  "The file is not UTF-8, and jscodeshift would damage it. Use `scopewise migrate`, which keeps encodings.";

/** jscodeshift reads every file as UTF-8, and puts U+FFFD in place of bytes that are not. */
function wasDecodedLossily({ text, filename }: Request): boolean {
  return text.includes("\uFFFD") && !(existsSync(filename) && isUtf8(readFileSync(filename)));
}

function migrate(request: Request): Migration {
  const { text, filename, options } = request;
  // In UTF-16, every other byte of a keyword is zero.
  const narrowed = text.replaceAll("\0", "");
  if (!mightMatch(narrowed, options.transform)) return { output: text, edits: [], rewritten: [], skipped: [] };
  if (text.slice(0, 4).includes("\0") || wasDecodedLossily(request)) throw new Error(NOT_UTF8);
  return migrateSource(text, filename, options);
}

function answer(request: Request): Reply {
  try {
    const migration = migrate(request);
    const isOurs = migration.runtime !== undefined && request.options.runtime === undefined;
    return { migration, lacksRuntime: isOurs && !runtimeFor(request.filename).installed };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

process.on("message", (request: Request) => process.send?.(answer(request)));
