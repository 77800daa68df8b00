import type { TextEdit } from "./edits/text-edit.ts";

export type TransformName = "try-finally" | "fix-leaks" | "add-dispose";

export interface MigrateOptions {
  /** Default: `try-finally`. */
  readonly transform?: TransformName;
  /** Also rewrite the sites that release nothing, or would read worse. */
  readonly all?: boolean;
  /**
   * Where `defer` is imported from. `inline` writes an object with the dispose symbol, and imports nothing.
   * Default: the name that the file's project depends on.
   */
  readonly runtime?: string;
  /** How `fix-leaks` releases. Default: `using`, or `finally` where the file's package cannot run `using`. */
  readonly style?: "finally" | "using";
  /** Write `using` even where the file's package cannot run it. */
  readonly force?: boolean;
  /** The value of `settings.scopewise`, whose resources can say which disposer equals which method. */
  readonly settings?: unknown;
}

/** A place in the original text; both numbers start at 1. */
export interface Site {
  readonly line: number;
  readonly column: number;
}

export interface SkippedSite extends Site {
  /** A stable kebab-case key to count by, such as `return-in-finally`. */
  readonly reason: string;
  /** Why the site was left, and what a person can do about it. */
  readonly message: string;
}

export interface Migration {
  /** The same text as the input when nothing was rewritten. */
  readonly output: string;
  /** What turns the input into `output`. */
  readonly edits: readonly TextEdit[];
  readonly rewritten: readonly Site[];
  readonly skipped: readonly SkippedSite[];
  /** The module that the new code takes `defer` or `deferAsync` from, if it needs them. */
  readonly runtime?: string;
}
