import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repository } from "../support/repository.ts";

function manifestOf(directory: string) {
  return JSON.parse(readFileSync(path.join(repository, directory, "package.json"), "utf8"));
}

const allInOne = manifestOf(".");
const packages = readdirSync(path.join(repository, "packages")).map((name) => manifestOf(`packages/${name}`));

test("the all-in-one package depends on exactly what its parts depend on", () => {
  const specsOf = ({ dependencies = {} }) => Object.entries(dependencies).map(([name, range]) => `${name}@${range}`);
  const external = packages.flatMap(specsOf).filter((spec) => !spec.includes("@workspace:"));
  expect(new Set(specsOf(allInOne))).toEqual(new Set(external));
});

test("every package has the same version and Node range", () => {
  for (const { version, engines } of packages)
    expect({ version, engines }).toEqual({ version: allInOne.version, engines: allInOne.engines });
});

test("the lockfile names no registry, so that it works with any", () => {
  expect(readFileSync(path.join(repository, "pnpm-lock.yaml"), "utf8")).not.toMatch(/tarball:/);
});
