import type { TextEdit } from "../edits/text-edit.ts";

/** One way to mend a finding. It changes behaviour, so it is offered and never applied unasked. */
export interface Remedy<Kind extends string> {
  readonly kind: Kind;
  readonly edits: readonly TextEdit[];
  /** Pieces of code for the text that offers it. */
  readonly data?: Readonly<Record<string, string>>;
}
