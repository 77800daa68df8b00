import type { ContextManager } from "../managers/protocol.ts";
import { reversible } from "../managers/reversible.ts";

/** Changes the working directory for the block. This changes the whole process. */
export function chdir(directory: string): ContextManager<undefined, void> {
  return reversible(undefined, () => {
    const previous = process.cwd();
    process.chdir(directory);
    return () => process.chdir(previous);
  });
}
