import type { Analysis, Node } from "@scopewise/analysis";
import type { TextEdit } from "./edits/text-edit.ts";
import type { MigrateOptions } from "./migration.ts";

/** Why a site is left as it is. */
export interface Obstacle {
  readonly reason: string;
  readonly message: string;
}

export interface Outcome {
  readonly edits: readonly TextEdit[];
  readonly rewritten: readonly Node[];
  readonly skipped: readonly (Obstacle & { readonly node: Node })[];
  /** The module that the new code takes functions from, if any. */
  readonly runtime?: string;
}

export interface Transform {
  /** False only for text that holds no site. It runs on every file, before any parsing. */
  mightMatch(text: string): boolean;
  run(analysis: Analysis, options: MigrateOptions): Outcome;
}
