import { defineConfig } from "vitest/config";

export default defineConfig({
  oxc: { target: "node20" },
  test: { include: ["test/installs/matrix.ts"], reporters: "verbose", testTimeout: 1_200_000, hookTimeout: 600_000 },
});
