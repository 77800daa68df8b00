import { pathToFileURL } from "node:url";
import { test } from "vitest";
import { Folder } from "../support/folder.ts";
import { cloneInto } from "./clone.ts";
import { allInOne, installAndUse } from "./user-project.ts";

test.each([undefined, "7"])(
  "installs from a git URL; the project's TypeScript: %s",
  { timeout: 900_000 },
  async (typescript) => {
    using clone = new Folder();
    await cloneInto(clone);
    await installAndUse({ ...allInOne, specs: [`git+${pathToFileURL(clone.root).href}`] }, typescript);
  },
);
