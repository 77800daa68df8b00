import type { Node } from "@scopewise/analysis/syntax";

/* What the entry's declarations refer to. They may not name typescript-eslint's utilities, which are not installed with us. */

export type Preset = "recommended" | "strict";

/** A piece of code that a finding is about, and the part that it plays there. */
export interface Place {
  readonly node: Node;
  readonly label: string;
}

/** ESLint's messages have room for one place. A host that can show more, as the command can, gives its parser this service. */
export type PlaceListener = (ruleId: string, reported: Node, places: readonly Place[]) => void;
