import path from "node:path";
import { hasBuildStep } from "./build-step.ts";
import { statedNodes } from "./node-version.ts";

export type UsingSupport =
  | { readonly supported: true }
  | {
      readonly supported: false;
      /** A clause with no full stop, such as ".nvmrc allows Node 20, which has no `using`, and nothing compiles this file". */
      readonly why: string;
    };

export const FIRST_NODE_WITH_USING = 24;

/**
 * Whether `using` in this file would run. It would not where the package states a Node below 24 and nothing compiles
 * the file. This reads the project's configuration, so ask once for a file, and only when it has a site.
 */
export function usingSupportFor(filename: string): UsingSupport {
  const [oldest] = statedNodes(filename);
  if (!oldest || oldest.major >= FIRST_NODE_WITH_USING || hasBuildStep(filename)) return { supported: true };
  const place = oldest.field ? `\`${oldest.field}\` in package.json` : path.basename(oldest.file);
  return {
    supported: false,
    why: `${place} allows Node ${oldest.major}, which has no \`using\`, and nothing compiles this file`,
  };
}
