import { createRequire } from "node:module";
import path from "node:path";

const manifest = createRequire(import.meta.url).resolve("node24/package.json");

/** A Node 24 executable, for tests that need native `using`. */
export const node24: string = path.join(
  path.dirname(manifest),
  "bin",
  process.platform === "win32" ? "node.exe" : "node",
);
