import { defineConfig } from "vitest/config";

// The runtime's tests again, with `using` left as it is written. node24.test.ts starts this on Node 24.
export default defineConfig({
  oxc: { target: "esnext" },
  test: {
    root: import.meta.dirname,
    // The type tests and the manual's examples choose their own compiler and engine, so once is enough.
    exclude: ["types/**", "manual.test.ts"],
    env: { NATIVE_USING: "1" },
    maxWorkers: 1,
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
  cacheDir: "../node_modules/.vite",
});
