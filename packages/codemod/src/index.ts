export { migrateSource } from "./migrate-source.ts";
export type { MigrateOptions, Migration, Site, SkippedSite, TransformName } from "./migration.ts";
export { runtimeFor } from "./project.ts";
export { mightMatch, transformNames } from "./registry.ts";
export type { Obstacle, Outcome, Transform } from "./transform.ts";
export { rewriteTryFinally } from "./try-finally/transform.ts";

export { commentsAbove, pastTrailingComments } from "./edits/comments.ts";
export { linesOf, type Lines } from "./edits/lines.ts";
export { isTypeScript, moduleFormatOf, type ModuleFormat } from "./edits/module-format.ts";
export { freshName, mentions } from "./edits/names.ts";
export { Reindenter, type Shift } from "./edits/reindent.ts";
export { flatten, replaceWith, type Copy, type Replacement } from "./edits/rewriter.ts";
export { importRuntime, type RuntimeImport } from "./edits/runtime-import.ts";
export { indentStep, quoted, styleOf, type Style } from "./edits/style.ts";
export { applyEdits, continuesLineAbove, insertAt, type Range, type TextEdit } from "./edits/text-edit.ts";
export { allowsAwait, allowsUsing, siblingsOf } from "./edits/using-position.ts";
export { verifyEdits } from "./edits/verify.ts";
export { isTypeChecked } from "./types/checked.ts";
export { checkClosureTypes } from "./types/closure.ts";
export { isDisposableType, showsDisposer } from "./types/disposable.ts";
export { isSerialized } from "./try-finally/serialized.ts";
export { guardNameFor } from "./try-finally/guard-name.ts";

export { remediesForLeak } from "./remedies/leaks.ts";
export type { Remedy } from "./remedies/remedy.ts";
