import { pathToFileURL } from "node:url";
import { test } from "vitest";
import { freshClone } from "./clone.ts";
import { allInOne, installAndUse } from "./user-project.ts";

test.each([undefined, "7"])(
  "installs from a git URL; the project's TypeScript: %s",
  { timeout: 900_000 },
  async (typescript) => {
    using clone = await freshClone();
    await installAndUse({ ...allInOne, specs: [`git+${pathToFileURL(clone.root).href}`] }, typescript);
  },
);
