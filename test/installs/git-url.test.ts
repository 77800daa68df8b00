import { pathToFileURL } from "node:url";
import { test } from "vitest";
import { Folder } from "../support/folder.ts";
import { cloneInto } from "./clone.ts";
import { allInOne, installAndUse } from "./user-project.ts";

test("installs from a git URL, beside TypeScript 7", { timeout: 900_000 }, async () => {
  using clone = new Folder();
  await cloneInto(clone);
  await installAndUse({ ...allInOne, specs: [`git+${pathToFileURL(clone.root).href}`] }, "7");
});
