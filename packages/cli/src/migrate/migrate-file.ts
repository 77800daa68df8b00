import { ParseError } from "@scopewise/analysis";
import {
  type MigrateOptions,
  migrateSource,
  type Migration,
  mightMatch,
  runtimeFor,
  type TransformName,
} from "@scopewise/codemod";
import { readSource, type SourceFile } from "../files/read.ts";
import { writeSource } from "../files/write.ts";
import { InputError } from "../problem.ts";
import { unifiedDiff } from "./diff.ts";
import { scanSyntax } from "./syntax-scan.ts";

export interface MigrateTask extends MigrateOptions {
  readonly file: string;
  readonly transform: TransformName;
  readonly write: boolean;
}

export interface MigrateOutcome extends Omit<Migration, "output"> {
  /** Present when a dry run would change the file. */
  readonly diff?: Uint8Array;
  /** Whether the new code imports a runtime that its project does not have. */
  readonly lacksRuntime?: boolean;
}

function migrate({ path, text }: SourceFile, options: MigrateOptions): Migration {
  try {
    if (mightMatch(text, options.transform)) return migrateSource(text, path, options);
    scanSyntax(text, path);
    return { output: text, rewritten: [], skipped: [] };
  } catch (error) {
    throw error instanceof ParseError ? new InputError(`syntax error: ${error.reason}`, error) : error;
  }
}

export function migrateFile(task: MigrateTask): MigrateOutcome {
  const source = readSource(task.file);
  const { output, ...sites } = migrate(source, task);
  if (output === source.text) return sites;
  const isOurs = sites.runtime !== undefined && task.runtime === undefined;
  const outcome = { ...sites, lacksRuntime: isOurs && !runtimeFor(task.file).installed };
  if (!task.write) return { ...outcome, diff: unifiedDiff(source, output) };
  writeSource(source, output);
  return outcome;
}
