import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { systemCause } from "../problem.ts";
import { warn } from "../terminal/status.ts";
import { version } from "../version.ts";

/** The name that `npm pack` would give it. */
export const RUNTIME_TARBALL = `scopewise-runtime-${version}.tgz`;

/** Runs `scopewise pack-runtime`, and gives its exit code. */
export function packRuntime(): number {
  // Read and written, not copied: under Yarn Plug'n'Play it lies in an archive.
  const bytes = readFileSync(new URL("../runtime.tgz", import.meta.url));
  try {
    if (!existsSync(RUNTIME_TARBALL)) writeFileSync(RUNTIME_TARBALL, bytes, { flag: "wx" });
    // A lockfile may hold the checksum of the one that is there.
    else if (!readFileSync(RUNTIME_TARBALL).equals(bytes)) throw new Error("a different file has that name");
  } catch (error) {
    warn(`${RUNTIME_TARBALL}: cannot be written: ${systemCause(error)}`);
    return 2;
  }
  process.stdout.write(`${RUNTIME_TARBALL}\n`);
  return 0;
}
