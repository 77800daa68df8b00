import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { packageDirectories, root } from "./workspace.js";

/** Names this build, so that the command's cache is never read by another. Two installs from git share one version. */
export function writeFingerprint() {
  const hash = createHash("sha1").update(readFileSync(path.join(root, "pnpm-lock.yaml")));
  for (const dist of packageDirectories().map((directory) => path.join(directory, "dist"))) {
    const files = readdirSync(dist, { recursive: true }).filter((file) => /\.c?js$/.test(file));
    for (const file of files.sort()) hash.update(file).update(readFileSync(path.join(dist, file)));
  }
  writeFileSync(path.join(root, "packages/cli/dist/fingerprint.txt"), hash.digest("hex"));
}
