import path from "node:path";
import { isCompiled } from "./build-step.ts";
import { statedNodes } from "./node-version.ts";
import { isBelow } from "./versions.ts";

export type UsingSupport =
  | { readonly supported: true }
  | {
      readonly supported: false;
      /** A clause with no full stop, such as ".nvmrc allows Node 20, which has no `using`, and nothing compiles this file". */
      readonly why: string;
    };

export const FIRST_NODE_WITH_USING = "24.0.0";

/**
 * Whether `using` in this file would run. It would not where the package states a Node below 24 and nothing compiles
 * the file. This reads the project's configuration, so ask once for a file, and only when it has a site.
 */
export function usingSupportFor(filename: string): UsingSupport {
  const [node] = statedNodes(filename);
  const isOld = node !== undefined && isBelow(node.oldest, FIRST_NODE_WITH_USING);
  if (!isOld || isCompiled(filename)) return { supported: true };
  const place = node.field ? `\`${node.field}\` in package.json` : path.basename(node.file);
  return {
    supported: false,
    why: `${place} allows Node ${parseInt(node.oldest)}, which has no \`using\`, and nothing compiles this file`,
  };
}
