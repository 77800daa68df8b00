import { ParseError } from "@scopewise/analysis/syntax";
import { type MigrateOptions, migrateSource, type Migration, mightMatch, type TransformName } from "@scopewise/codemod";
import { syntaxErrorIn } from "../files/flow.ts";
import { admit, type ReadOptions, readSource, type SourceFile } from "../files/read.ts";
import { writeSource } from "../files/write.ts";
import { type Additions, additionsTo } from "./additions.ts";
import { unifiedDiff } from "./diff.ts";
import { scanSyntax } from "./syntax-scan.ts";

export interface MigrateTask extends MigrateOptions, ReadOptions {
  readonly transform: TransformName;
  readonly write: boolean;
}

export interface MigrateOutcome extends Omit<Migration, "output" | "edits"> {
  /** Present when a dry run would change the file. */
  readonly diff?: Uint8Array;
  /** Present when the file changes. */
  readonly additions?: Additions;
}

function migrate({ path, text }: SourceFile, options: MigrateOptions): Migration {
  try {
    if (mightMatch(text, options.transform)) return migrateSource(text, path, options);
    scanSyntax(text, path);
    return { output: text, edits: [], rewritten: [], skipped: [] };
  } catch (error) {
    throw error instanceof ParseError ? syntaxErrorIn(text, error) : error;
  }
}

export function migrateFile(task: MigrateTask): MigrateOutcome {
  const source = readSource(task);
  admit(source, task);
  const { output, edits, ...sites } = migrate(source, task);
  if (output === source.text) return sites;
  const outcome = { ...sites, additions: additionsTo(source.text, output, source.path) };
  if (!task.write) return { ...outcome, diff: unifiedDiff(source, output, edits) };
  writeSource(source, output);
  return outcome;
}
