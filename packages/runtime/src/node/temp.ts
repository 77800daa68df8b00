import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve, sep } from "node:path";
import { contextManager } from "../managers/from-generator.ts";
import type { ContextManager } from "../managers/protocol.ts";

export interface TempDirOptions {
  /** Where to make the directory. Default: the system's temporary directory. */
  readonly parent?: string;
  /** How the directory's name starts. Default: `scopewise-`. */
  readonly prefix?: string;
}

export interface TempFileOptions extends TempDirOptions {
  /** How the file's name ends, such as `.json`. */
  readonly suffix?: string;
}

/** Makes a private directory, gives the block the path that `prepare` returns, and removes the directory. */
function* temporaryPath(
  { parent = tmpdir(), prefix = "scopewise-" }: TempDirOptions,
  prepare: (directory: string) => string,
): Generator<string, void, undefined> {
  // Absolute, so that it is still found after the block has changed directory.
  const directory = resolve(mkdtempSync(resolve(parent) + sep + prefix));
  try {
    yield prepare(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Gives the block the path of a new, empty directory, and removes it afterwards with all that it holds. */
export function tempDir(options: TempDirOptions = {}): ContextManager<string, void> {
  return contextManager(temporaryPath)(options, (directory) => directory) as ContextManager<string, void>;
}

/** Gives the block the path of a new, empty file in a directory of its own, and removes both afterwards. */
export function tempFile(options: TempFileOptions = {}): ContextManager<string, void> {
  return contextManager(temporaryPath)(options, (directory) => {
    const file = join(directory, `file${options.suffix ?? ""}`);
    writeFileSync(file, "", { flag: "wx", mode: 0o600 });
    return file;
  }) as ContextManager<string, void>;
}
