import { ParseError } from "@scopewise/analysis";
import { migrateSource, type Migration, mightMatch, type TransformName } from "@scopewise/codemod";
import { readSource, type SourceFile } from "../files/read.ts";
import { writeSource } from "../files/write.ts";
import { InputError } from "../problem.ts";
import { unifiedDiff } from "./diff.ts";
import { scanSyntax } from "./syntax-scan.ts";

export interface MigrateTask {
  readonly file: string;
  readonly transform: TransformName;
  readonly all: boolean;
  readonly write: boolean;
}

export interface MigrateOutcome extends Omit<Migration, "output"> {
  /** Present when a dry run would change the file. */
  readonly diff?: Uint8Array;
}

function migrate({ path, text }: SourceFile, { transform, all }: MigrateTask): Migration {
  try {
    if (mightMatch(text, transform)) return migrateSource(text, path, { transform, all });
    scanSyntax(text, path);
    return { output: text, rewritten: [], skipped: [] };
  } catch (error) {
    throw error instanceof ParseError ? new InputError(`syntax error: ${error.reason}`, error) : error;
  }
}

export function migrateFile(task: MigrateTask): MigrateOutcome {
  const source = readSource(task.file);
  const { output, ...outcome } = migrate(source, task);
  if (output === source.text) return outcome;
  if (!task.write) return { ...outcome, diff: unifiedDiff(source, output) };
  writeSource(source, output);
  return outcome;
}
