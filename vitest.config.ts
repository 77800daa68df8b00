import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (file: string): string => fileURLToPath(new URL(`packages/${file}`, import.meta.url));

export default defineConfig({
  // Unit tests load sibling packages from source; tests that start a process use the build.
  resolve: {
    alias: [
      { find: /^@scopewise\/(analysis|codemod)$/, replacement: source("$1/src/index.ts") },
      { find: /^@scopewise\/analysis\/(syntax|vocabulary)$/, replacement: source("analysis/src/$1/index.ts") },
      { find: /^@scopewise\/analysis\/limits$/, replacement: source("analysis/src/project/limits.ts") },
      { find: /^eslint-plugin-scopewise$/, replacement: source("eslint-plugin/src/index.ts") },
    ],
  },
  // Node 20 has no `using` syntax, so it is compiled down.
  oxc: { target: "node20" },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    // Most tests wait for a process, so every core gets a worker, and no worker starts many processes at once.
    maxWorkers: "100%",
    maxConcurrency: 2,
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
