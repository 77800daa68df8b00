import { createRequire } from "node:module";
import path from "node:path";
import { expect, it } from "vitest";
import { node24 } from "../../../test/support/node24.ts";
import { packageRoot, runNode } from "./support/project.ts";

if (process.env.NATIVE_USING) {
  it("runs `using` as it is written", () => {
    function sample() {
      using _ = null;
    }
    expect(sample.toString()).toContain("using _ = null");
  });
} else {
  it("passes the runtime's tests on Node 24, with native `using`", { timeout: 600_000 }, () => {
    const vitest = path.join(path.dirname(createRequire(import.meta.url).resolve("vitest/package.json")), "vitest.mjs");
    const output = runNode(
      [vitest, "run", "--config", "test/node24.config.ts", "--reporter=tap-flat"],
      packageRoot,
      node24,
    );
    expect(output).toMatch(/^ok .*runs `using` as it is written/m);
  });
}
