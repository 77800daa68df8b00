import { perNode, type Source } from "@scopewise/analysis/syntax";
import { flatten, type Replacement } from "../../edits/rewriter.ts";
import { importRuntime } from "../../edits/runtime-import.ts";
import type { TextEdit } from "../../edits/text-edit.ts";
import type { MigrateOptions } from "../../migration.ts";
import { usingSupportFor } from "../../project/using-support.ts";
import type { Outcome } from "../../transform.ts";
import { importsFor } from "../release-call.ts";

/** The remedy that comes first in a file: `using`, if its package can run that. */
export const usualStyleOf = perNode((source: Source): MigrateOptions["style"] =>
  usingSupportFor(source.filename).supported ? "using" : "finally",
);

/** The new text for one leak. */
export interface Rewrite {
  /** The function of the runtime that it calls, if any. */
  readonly deferrer?: "defer" | "deferAsync";
  /** Imports the function that does the release. */
  readonly edit?: TextEdit;
  /** `reference` is how the file names the deferrer. */
  replacements(reference: string): readonly Replacement[];
}

/** The edits for rewrites that do not overlap, with the imports that they need. */
export function editsOf(
  source: Source,
  rewrites: readonly Rewrite[],
  runtime?: string,
): Pick<Outcome, "edits" | "runtime"> {
  const deferrers = rewrites.flatMap(({ deferrer }) => deferrer ?? []);
  const imported = deferrers.length > 0 ? importRuntime(source, deferrers, runtime) : undefined;
  const replacements = rewrites.flatMap((rewrite) =>
    rewrite.replacements(imported?.references.get(rewrite.deferrer ?? "") ?? ""),
  );
  return {
    edits: [...(imported?.edits ?? []), ...importsFor(rewrites), ...flatten(source, replacements)],
    runtime: imported?.module,
  };
}
