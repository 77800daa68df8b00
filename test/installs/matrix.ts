// `npm run installs`: every package manager with every source. It takes too long for `npm test`.
import { afterAll, beforeAll, describe, test } from "vitest";
import { Folder } from "../support/folder.ts";
import { cloneInto, specOf } from "./clone.ts";
import { serve } from "./git-server.ts";
import { packageManagers } from "./package-managers.ts";
import { adoptWith } from "./team-project.ts";
import { allInOne, separate } from "./user-project.ts";

const clone = new Folder();

beforeAll(async () => {
  await cloneInto(clone);
  await clone.output("npm", ["run", "tarballs"]);
});
afterAll(() => clone[Symbol.dispose]());

describe.each(Object.entries(packageManagers))("%s", (_name, manager) => {
  test("the all-in-one tarball", async () => {
    await adoptWith(manager, { ...allInOne, specs: [specOf(clone, "scopewise")] });
  });

  test("the separate tarballs", async () => {
    const names = ["@scopewise/cli", "eslint-plugin-scopewise", "@scopewise/codemod", "@scopewise/analysis"];
    await adoptWith(manager, { ...separate, specs: names.map((name) => specOf(clone, name)) });
  });

  test("a git URL", async () => {
    using server = await serve(clone);
    const files = manager.filesForGit?.(server.url, (await clone.git("rev-parse", "HEAD")).trim());
    await adoptWith(manager, { ...allInOne, specs: [`scopewise@${server.url}${manager.gitSuffix ?? ""}`], files });
  });
});
