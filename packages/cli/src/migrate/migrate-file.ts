import { ParseError } from "@scopewise/analysis";
import { migrateSource, type Migration, mightMatch, runtimeFor, type TransformName } from "@scopewise/codemod";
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
  readonly settings: unknown;
}

export interface MigrateOutcome extends Omit<Migration, "output"> {
  /** Present when a dry run would change the file. */
  readonly diff?: Uint8Array;
  /** Whether the new code imports a runtime that its project does not have. */
  readonly lacksRuntime?: boolean;
}

function migrate({ path, text }: SourceFile, { transform, all, settings }: MigrateTask): Migration {
  try {
    if (mightMatch(text, transform)) return migrateSource(text, path, { transform, all, settings });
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
  const outcome = { ...sites, lacksRuntime: sites.runtime !== undefined && !runtimeFor(task.file).installed };
  if (!task.write) return { ...outcome, diff: unifiedDiff(source, output) };
  writeSource(source, output);
  return outcome;
}
